// The counts of Hoy and the digest.
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import type { Calendar } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { refreshStale } from '../standing/refresh.js';
import { inDepartments } from '../users/search.js';
import { hasAnyReview, type Workday } from './today-lists.js';
import { not, type Stretch } from './today-order.js';
import { countUnlicensed, membersOf } from './today.js';
import { barredOf, isMovingFrom, isSetAside, WORK_LISTS, workStretches } from './work-lists.js';

interface Services {
  db: Queryable;
  calendar: Calendar;
}

/**
 * Refreshes the stale standings of these departments, in case no worker has. False if some may be left after `patience`
 * milliseconds.
 */
export async function catchUp(
  { db, calendar }: Services,
  { departments }: Workday,
  patience: number,
): Promise<boolean> {
  const deadline = Date.now() + patience;
  const among =
    departments && sql.fragment`(${inDepartments('s', departments)} OR ${isMovingFrom(departments)})`;
  while (await refreshStale(db, calendar, among)) if (Date.now() > deadline) return false;
  return true;
}

function countOf(...stretches: Stretch[]): FragmentSqlToken {
  const counts = stretches.map(
    (stretch) => sql.fragment`(SELECT count(*) FROM (${membersOf(stretch)}) members)`,
  );
  return sql.fragment`(${sql.join(counts, sql.fragment` + `)})::int`;
}

const countsRow = z.object({
  totals: z.array(z.int()),
  impedidos_por_llamar: z.int(),
  impedidos_por_revisar: z.int(),
});

export async function countWork(
  services: Services,
  work: Workday,
  patience: number,
): Promise<Schemas['WorkCounts']> {
  const isCurrent = await catchUp(services, work, patience);
  const [lists, candidates] = [
    WORK_LISTS.map(([list]) => countOf(...workStretches(list, work))),
    barredOf(work),
  ];
  // One statement, so that someone who changes lists meanwhile is counted once.
  const { totals, ...barred } = await services.db.one(sql.type(countsRow)`
    SELECT ARRAY[${sql.join(lists, sql.fragment`, `)}] AS totals,
      ${countOf({ candidates, only: not(isSetAside(work)) })} AS impedidos_por_llamar,
      (SELECT count(*) FROM (${candidates}) u WHERE ${hasAnyReview()}) AS impedidos_por_revisar`);
  return {
    hoy: work.today,
    al_dia: isCurrent,
    listas: WORK_LISTS.map(([lista, titulo], at) => ({ lista, titulo, total: totals[at] ?? 0 })),
    ...barred,
    sin_licencia: await countUnlicensed(services.db, work),
  };
}
