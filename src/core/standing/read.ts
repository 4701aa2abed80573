import { sql } from 'slonik';
import { z } from 'zod';
import { addDays, type Calendar } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { actJson } from '../audit/act.js';
import { paperTypeRow } from '../catalogs/paper-types.js';
import { actOfEntry, ENTRY_COLUMNS, entryRow, stands } from '../papers/history.js';
import { remarkJson, REMARKS } from '../papers/listed-words.js';
import { ACCEPTED_DEPARTMENT } from '../reviews/placement.js';
import type { PersonRecord, RecordedPaper, Rules, Ruling } from './record.js';

const [id, text] = [z.int().nullable(), z.string().nullable()];
const names = z.array(z.tuple([z.int(), z.string()])).transform((pairs) => new Map(pairs));

const rulesRow = z.object({
  version: z.int(),
  requirements: z.array(
    z.object({
      id: z.int(),
      from: z.string(),
      until: text,
      kindId: id,
      licenseTypes: z.array(z.int()),
      jobId: id,
      departmentId: id,
      blocks: z.boolean(),
    }),
  ),
  kinds: z.array(paperTypeRow).transform((kinds) => new Map(kinds.map((kind) => [kind.id, kind]))),
  licenseNames: names,
  jobNames: names,
});

export const readRules = (db: Queryable): Promise<Rules> =>
  db.one(sql.prepared('rules', rulesRow)`
    SELECT version,
      to_json(ARRAY(SELECT r FROM (
        SELECT id, since AS "from", until, paper_type_id AS "kindId", license_type_ids AS "licenseTypes",
          job_id AS "jobId", department_id AS "departmentId", blocks FROM requirements ORDER BY id
      ) r)) AS requirements,
      to_json(ARRAY(SELECT t FROM paper_types t ORDER BY id)) AS kinds,
      to_json(ARRAY(SELECT json_build_array(id, name) FROM license_types)) AS "licenseNames",
      to_json(ARRAY(SELECT json_build_array(id, name) FROM jobs)) AS "jobNames"
    FROM rules_version LIMIT 1`);

const recordRow = z.object({
  id: z.int(),
  since: z.date(),
  departmentId: z.int(),
  jobId: id,
  leavesOn: text,
  entries: z.array(
    entryRow.extend({
      series: z.int(),
      kindId: id,
      effect: z.enum(['begins', 'corrects', 'ends']),
      counts_from: z.string(),
      valid_from: text,
      detail: text,
      aceptada: actJson,
    }),
  ),
  remarks: z.array(remarkJson.extend({ since: z.string() })),
  claims: z.array(z.object({ at: z.string(), isLicense: z.boolean(), typeId: z.int(), expiry: text })),
  removals: z.array(z.object({ at: z.string(), paperId: z.int() })),
  periods: z.array(z.object({ since: z.string(), until: text })),
  rulings: z.array(z.object({ kindId: id, from: z.string(), lastDay: text, liftedAt: text })),
  placements: z.array(z.object({ departmentId: z.int(), jobId: id, until: z.string() })),
});

type DayOf = (instant: string) => string;

function papersOf(entries: z.infer<typeof recordRow>['entries'], dayOf: DayOf): RecordedPaper[] {
  const papers = new Map<number, RecordedPaper>();
  for (const { series, kindId, effect, counts_from, valid_from: firstDay, detail, ...license } of entries) {
    const [countsFrom, recordedOn] = [dayOf(counts_from), dayOf(license.aceptada.fecha)];
    const paper = papers.get(series) ?? { kindId, entries: [] };
    // Removing a photo is not an acceptance, so the card keeps the one that it had.
    if (detail === 'foto_quitada')
      license.aceptada = paper.entries.at(-1)?.license.aceptada ?? license.aceptada;
    paper.entries.push({ effect, countsFrom, firstDay, recordedOn, license });
    papers.set(series, paper);
  }
  return [...papers.values()];
}

/** The first day on which a hold or a waiver no longer counts. */
export function endOfRuling(lastDay: string | null, liftedOn: string | null): Ruling['until'] {
  const end = lastDay && addDays(lastDay, 1);
  return liftedOn && (!end || liftedOn < end) ? liftedOn : end;
}

function recordOf(row: z.infer<typeof recordRow>, calendar: Calendar): PersonRecord {
  const dayOf: DayOf = (instant) => calendar.dayOf(Date.parse(instant));
  const since = calendar.dayOf(row.since.getTime());
  const ends = row.placements.map(({ until }) => dayOf(until));
  return {
    since,
    papers: papersOf(row.entries, dayOf),
    remarks: row.remarks.map(({ since, ...remark }) => ({ ...remark, from: dayOf(since) })),
    openClaims: row.claims.map(({ at, ...claim }) => ({ ...claim, from: dayOf(at) })),
    openRemovals: row.removals.map(({ at, paperId }) => ({ paperId, from: dayOf(at) })),
    disabledPeriods: [
      ...row.periods.map(({ since, until }) => ({ from: dayOf(since), until: until && dayOf(until) })),
      // A planned leaving counts from its day, also before the worker has acted on it.
      ...(row.leavesOn ? [{ from: row.leavesOn, until: null }] : []),
    ],
    rulings: row.rulings.map(({ liftedAt, ...ruling }) => ({
      ...ruling,
      until: endOfRuling(ruling.lastDay, liftedAt && dayOf(liftedAt)),
    })),
    formerPlacements: row.placements.map((former, at) => ({
      ...former,
      from: ends[at - 1] ?? since,
      until: dayOf(former.until),
    })),
    placement: { departmentId: row.departmentId, jobId: row.jobId, from: ends.at(-1) ?? since, until: null },
  };
}

/** One statement, so that a review settled meanwhile is seen either as open or as accepted. */
export async function readRecords(
  db: Queryable,
  calendar: Calendar,
  userIds: readonly number[],
): Promise<Map<number, PersonRecord>> {
  // The ids go as JSON. The planner sees the length of an array, and would plan the query again for each call.
  const rows = await db.any(sql.prepared('person-records', recordRow)`
    SELECT u.id, coalesce(recorded_since, created_at) AS since, ${ACCEPTED_DEPARTMENT} AS "departmentId", job_id AS "jobId",
      leaves_on AS "leavesOn",
      to_json(ARRAY(SELECT entry FROM (
        SELECT ${ENTRY_COLUMNS}, series, paper_type_id AS "kindId", effect, counts_from, valid_from, detail,
          ${actOfEntry('h')} AS aceptada
        FROM license_history h WHERE user_id = u.id AND effect IS NOT NULL AND ${stands(sql.fragment`h.id`)} ORDER BY id
      ) entry)) AS entries,
      to_json(ARRAY(SELECT claim FROM (
        SELECT claimed_at AS at, paper_type_id IS NULL AS "isLicense", claimed -> 'type_id' AS "typeId", claimed -> 'expires_on' AS expiry
        FROM reviews WHERE user_id = u.id AND claimed IS NOT NULL
      ) claim)) AS claims,
      to_json(ARRAY(
        SELECT json_build_object('at', claimed_at, 'paperId', license_id)
        FROM reviews WHERE user_id = u.id AND removed IS NOT NULL AND license_id IS NOT NULL
      )) AS removals,
      ${REMARKS} AS remarks,
      to_json(ARRAY(SELECT p FROM disabled_periods p WHERE user_id = u.id)) AS periods,
      to_json(ARRAY(SELECT ruling FROM (
        SELECT paper_type_id AS "kindId", first_day AS "from", last_day AS "lastDay", lifted_at AS "liftedAt"
        FROM rulings WHERE user_id = u.id ORDER BY id
      ) ruling)) AS rulings,
      to_json(ARRAY(SELECT placement FROM (
        SELECT department_id AS "departmentId", job_id AS "jobId", until FROM former_placements WHERE user_id = u.id ORDER BY id
      ) placement)) AS placements
    FROM json_array_elements_text(${JSON.stringify(userIds)}::json) wanted,
      LATERAL (SELECT * FROM users WHERE id = wanted::int LIMIT 1) u`);
  return new Map(rows.map((row) => [row.id, recordOf(row, calendar)]));
}
