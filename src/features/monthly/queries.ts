import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { stands } from '../../core/papers/history.js';
import { everInDepartments } from '../../core/users/search.js';
import { addDays, type Calendar } from '../../platform/calendar.js';
import { instant, type Queryable } from '../../platform/postgres/database.js';
import { allOf } from '../../platform/sql.js';
import { HOUR } from '../../platform/timing.js';
import type { Work } from './count-person.js';
import type { Days } from './period.js';

/** Everyone who is or has been in these departments, the disabled included. Undefined means all. */
export async function findPeople(db: Queryable, departments: number[] | undefined): Promise<number[]> {
  const { ids } = await db.one(sql.type(z.object({ ids: z.array(z.int()) }))`
    SELECT to_json(ARRAY(SELECT id FROM users u WHERE ${allOf(departments && everInDepartments(departments))})) AS ids`);
  return ids;
}

const moment = z.string().transform(Date.parse);
const workRow = z.object({
  id: z.int(),
  calls: z.array(z.object({ at: moment, outcome: z.custom<Schemas['CallOutcome']>() })),
  waits: z.array(z.object({ openedAt: moment, settledAt: moment.nullable() })),
});

/**
 * A settled review has no row, but the history's entry that settled it names its claim. A claim that a manager mended
 * names the one before it in turn, and the wait began with the first.
 */
export async function readWork(
  db: Queryable,
  calendar: Calendar,
  userIds: number[],
  { first, last }: Days,
): Promise<Map<number, Work>> {
  const [start, end] = [calendar.instantOf(first, 0), calendar.instantOf(addDays(last, 1), 0)];
  const rows = await db.any(sql.type(workRow)`
    SELECT wanted AS id,
      to_json(ARRAY(
        SELECT json_build_object('at', created_at, 'outcome', outcome) FROM calls
        WHERE user_id = wanted AND created_at >= ${instant(start)} AND created_at < ${instant(end)}
      )) AS calls,
      to_json(ARRAY(
        WITH RECURSIVE waits (claim_id, opened_at, settled_at) AS (
          SELECT entry_id, created_at, NULL::timestamptz FROM reviews WHERE user_id = wanted AND license_id IS NOT NULL
          UNION ALL SELECT claim_id, recorded_at, recorded_at FROM license_history h
          WHERE user_id = wanted AND claim_id IS NOT NULL AND NOT is_claim AND detail IS DISTINCT FROM 'union'
            AND recorded_at >= ${instant(start)} AND ${stands(sql.fragment`h.id`)}
          UNION ALL SELECT c.claim_id, c.recorded_at, settled_at FROM waits JOIN license_history c ON c.id = waits.claim_id
        )
        SELECT json_build_object('openedAt', opened_at, 'settledAt', CASE WHEN settled_at < ${instant(end)} THEN settled_at END)
        FROM waits WHERE claim_id IS NULL AND opened_at < ${instant(end)}
      )) AS waits
    FROM unnest(${sql.array(userIds, 'int4')}) wanted`);

  const countedTo = Math.min(end.getTime(), Date.now());
  const workOf = ({ calls, waits }: z.infer<typeof workRow>): Work => ({
    calls: calls.map(({ at, outcome }) => ({ day: calendar.dayOf(at), outcome })),
    waits: waits.map(({ openedAt, settledAt }) => ({
      settledOn: settledAt === null ? null : calendar.dayOf(settledAt),
      hours: Math.ceil(((settledAt ?? countedTo) - openedAt) / HOUR),
    })),
  });
  return new Map(rows.map((row) => [row.id, workOf(row)]));
}
