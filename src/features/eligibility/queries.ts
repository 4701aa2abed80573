import { sql } from 'slonik';
import { z } from 'zod';
import { actJson } from '../../core/audit/act.js';
import { actOfEntry, ENTRY_COLUMNS, entryRow, stands } from '../../core/papers/history.js';
import type { Calendar } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import type { DrivingRecord } from './judge.js';

const recordRow = z.object({
  since: z.date(),
  entries: z.array(
    entryRow.extend({
      series: z.int(),
      effect: z.enum(['begins', 'corrects', 'ends']),
      counts_from: z.string(),
      valid_from: z.string().nullable(),
      aceptada: actJson,
    }),
  ),
  periods: z.array(z.object({ since: z.string(), until: z.string().nullable() })),
  claims: z.array(z.object({ claimed_at: z.string(), type_id: z.int(), expires_on: z.string().nullable() })),
});

/** One statement, so that a review settled meanwhile is seen either as open or as accepted. */
export async function findDrivingRecord(
  db: Queryable,
  calendar: Calendar,
  userId: number,
): Promise<DrivingRecord | null> {
  const row = await db.maybeOne(sql.prepared('driving-record', recordRow)`
    SELECT coalesce(recorded_since, created_at) AS since,
      to_json(ARRAY(SELECT entry FROM (
        SELECT ${ENTRY_COLUMNS}, series, effect, counts_from, valid_from, ${actOfEntry('h')} AS aceptada
        FROM license_history h WHERE user_id = u.id AND effect IS NOT NULL AND ${stands(sql.fragment`h.id`)} ORDER BY id
      ) entry)) AS entries,
      to_json(ARRAY(SELECT p FROM disabled_periods p WHERE user_id = u.id)) AS periods,
      to_json(ARRAY(
        SELECT claimed || jsonb_build_object('claimed_at', claimed_at) FROM reviews WHERE user_id = u.id AND claimed IS NOT NULL
      )) AS claims
    FROM users u WHERE id = ${userId}`);
  if (!row) return null;
  const dayOf = (instant: string): string => calendar.dayOf(Date.parse(instant));
  const bySeries = new Map<number, DrivingRecord['papers'][number]>();
  for (const { series, effect, counts_from, valid_from: firstDay, ...license } of row.entries) {
    const entry = {
      effect,
      countsFrom: dayOf(counts_from),
      firstDay,
      recordedOn: dayOf(license.aceptada.fecha),
      license,
    };
    if (!bySeries.get(series)?.push(entry)) bySeries.set(series, [entry]);
  }
  return {
    since: calendar.dayOf(row.since.getTime()),
    papers: [...bySeries.values()],
    disabledPeriods: row.periods.map(({ since, until }) => ({
      from: dayOf(since),
      until: until && dayOf(until),
    })),
    openClaims: row.claims.map(({ claimed_at, type_id, expires_on }) => ({
      from: dayOf(claimed_at),
      typeId: type_id,
      expiry: expires_on,
    })),
  };
}
