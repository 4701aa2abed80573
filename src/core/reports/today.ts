// Counts and pages of the day's lists, for Hoy and for the digest.
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { allOf } from '../../platform/sql.js';
import { inDepartments } from '../users/search.js';
import { hasExpired, type List, TODAY_LISTS, USERS_WITH_LAST_CALL, type Workday } from './today-lists.js';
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

/** The candidates that belong. As a subquery, the question is asked row by row, until a limit is met. */
function membersOf({ candidates, only }: Stretch): FragmentSqlToken {
  const belongs = only && sql.fragment`(SELECT ${only} FROM ${USERS_WITH_LAST_CALL} WHERE u.id = s.user_id)`;
  return sql.fragment`FROM (${candidates}) s WHERE ${allOf(belongs)}`;
}

export async function findEntries(
  db: Queryable,
  work: Workday,
  list: List,
  limit: number,
  after?: Position,
): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const [index, stretch] of stretchesOf(list, work).flatMap(inOrder).entries()) {
    if (index < (after?.stretch ?? 0) || entries.length === limit) continue;
    const follows =
      index === after?.stretch
        ? sql.fragment`(s.day, s.id) > (${after.day}, ${after.id}::bigint)`
        : sql.fragment`true`;
    const found = await db.any(sql.type(entryRow)`
      SELECT s.day::text, s.id, s.user_id ${membersOf(stretch)} AND ${follows}
      ORDER BY s.day, s.id LIMIT ${limit - entries.length}`);
    entries.push(...found.map((row) => ({ ...row, stretch: index })));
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
    const stretches = stretchesOf(list, work).map(
      (stretch) => sql.fragment`(SELECT s.user_id ${membersOf(stretch)} ORDER BY s.day, s.id LIMIT ${most})`,
    );
    const count = await db.one(sql.type(countRow)`
      SELECT count(*) AS total, count(*) FILTER (WHERE (SELECT ${hasExpired(work)} FROM (SELECT user_id AS id) u)) AS vencidas
      FROM (SELECT * FROM (${sql.join(stretches, sql.fragment` UNION ALL `)}) every LIMIT ${most}) members`);
    counts.push({ lista: list, ...count });
  }
  return counts;
}

export async function countUnlicensed(db: Queryable, { departments }: Workday): Promise<number> {
  const { total } = await db.one(sql.type(z.object({ total: z.int() }))`
    SELECT count(*) AS total FROM unlicensed u WHERE NOT disabled AND ${inDepartments('u', departments)}`);
  return total;
}
