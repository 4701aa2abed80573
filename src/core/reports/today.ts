// Pages of the day's lists, and the counts for `/api/today`, which covers licenses only.
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { allOf } from '../../platform/sql.js';
import { HAS_NO_LICENSE, inDepartments } from '../users/search.js';
import { hasExpired, TODAY_LISTS, USERS_WITH_LAST_CALL, type Workday } from './today-lists.js';
import { inOrder, type Stretch, stretchesOf } from './today-order.js';

/** A place in a list's order. */
export interface Position {
  stretch: number;
  day: string;
  id: number;
}

const entryRow = z.object({
  day: z.string(),
  id: z.int(),
  /** Null for an erased account, whose review has `id`. */
  user_id: z.int().nullable(),
});

export type Entry = Position & z.infer<typeof entryRow>;

/**
 * The first `limit` candidates that meet `only`. OFFSET 0 makes Postgres sort the candidates first, so that it runs
 * that costly test row by row and stops at the limit.
 */
export function membersOf(
  { candidates, only, among }: Stretch,
  limit: number | null = null,
  after?: Position,
): FragmentSqlToken {
  const follows = after && sql.fragment`(day, id) > (${after.day}, ${after.id}::bigint)`;
  const belongs = only && sql.fragment`(SELECT ${only} FROM ${USERS_WITH_LAST_CALL} WHERE u.id = s.user_id)`;
  return sql.fragment`SELECT day::text, id, user_id
    FROM (SELECT * FROM (${candidates}) s WHERE ${allOf(follows)} ORDER BY day, id OFFSET 0) s
    WHERE ${allOf(among, belongs)} LIMIT ${limit}`;
}

export async function findEntries(
  db: Queryable,
  stretches: Stretch[],
  limit: number,
  after?: Position,
): Promise<Entry[]> {
  const entries: Entry[] = [];
  let [numbered, hasBegun] = [0, !after];
  for (const stretch of stretches.flatMap(inOrder)) {
    const mark = stretch.mark ?? numbered++;
    hasBegun ||= mark === after?.stretch;
    if (!hasBegun || entries.length === limit) continue;
    const members = membersOf(stretch, limit - entries.length, mark === after?.stretch ? after : undefined);
    const found = await db.any(sql.type(entryRow)`${members}`);
    entries.push(...found.map((row) => ({ ...row, stretch: mark })));
  }
  return entries;
}

const countRow = z.object({ total: z.int(), vencidas: z.int() });

/** Counting stops at `most` in each list. */
export async function countLists(
  db: Queryable,
  work: Workday,
  most: number,
): Promise<Schemas['TodayListCount'][]> {
  const counts = [];
  for (const list of TODAY_LISTS) {
    const stretches = stretchesOf(list, work).map((stretch) => sql.fragment`(${membersOf(stretch, most)})`);
    const count = await db.one(sql.type(countRow)`
      SELECT count(*) AS total, count(*) FILTER (WHERE (SELECT ${hasExpired(work)} FROM (SELECT user_id AS id) u)) AS vencidas
      FROM (SELECT * FROM (${sql.join(stretches, sql.fragment` UNION ALL `)}) every LIMIT ${most}) members`);
    counts.push({ lista: list, ...count });
  }
  return counts;
}

export async function countUnlicensed(db: Queryable, { departments }: Workday): Promise<number> {
  const { total } = await db.one(sql.type(z.object({ total: z.int() }))`
    SELECT count(*) AS total FROM users u WHERE NOT disabled AND ${inDepartments('u', departments)} AND ${HAS_NO_LICENSE}`);
  return total;
}
