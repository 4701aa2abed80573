// Stores the past that past.ts gives the joined person. Today and later days stay those of the record that stays.
import type { SqlToken } from 'slonik';
import { noSuchUser } from '../../core/access/errors.js';
import { personOn } from '../../core/standing/day.js';
import { readRecords, readRules } from '../../core/standing/read.js';
import type { PersonRecord, Placement } from '../../core/standing/record.js';
import { addDays, type Calendar } from '../../platform/calendar.js';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import type { Pair } from './pair.js';
import { pastOf, type Records } from './past.js';

type Before = Omit<Records, 'joined'>;

async function readRecord(tx: Queryable, calendar: Calendar, id: number): Promise<PersonRecord> {
  const record = (await readRecords(tx, calendar, [id])).get(id);
  if (!record) throw noSuchUser();
  return record;
}

/** Call it before anything moves. */
export const readPasts = async (tx: Queryable, calendar: Calendar, pair: Pair): Promise<Before> => ({
  stays: await readRecord(tx, calendar, pair.stays.id),
  goes: await readRecord(tx, calendar, pair.goes.id),
});

const isSamePlace = (a: Placement, b: Placement): boolean =>
  a.departmentId === b.departmentId && a.jobId === b.jobId;

/** Call it once the papers and the accounts are joined. */
export async function joinPast(tx: Queryable, calendar: Calendar, id: number, before: Before): Promise<void> {
  const [joined, rules] = [await readRecord(tx, calendar, id), await readRules(tx)];
  const days = pastOf({ ...before, joined }, rules, calendar.today());
  const startOf = (day: string): SqlToken => instant(calendar.instantOf(day, 0));
  if (before.goes.since < joined.since)
    await tx.query(
      statement`UPDATE users SET recorded_since = ${startOf(before.goes.since)} WHERE id = ${id}`,
    );

  let disabledSince: string | undefined;
  for (const [at, { day, isDisabled }] of days.entries()) {
    disabledSince = isDisabled ? (disabledSince ?? day) : undefined;
    if (disabledSince && !days[at + 1]?.isDisabled)
      await tx.query(statement`
        INSERT INTO disabled_periods (user_id, since, until)
        VALUES (${id}, ${startOf(disabledSince)}, ${startOf(addDays(day, 1))})`);
  }

  if (days.every(({ day, placement }) => isSamePlace(placement, personOn(joined, rules, day).placement)))
    return;
  // Placements are read in the order of their ids, so all of them are written again.
  await tx.query(statement`DELETE FROM former_placements WHERE user_id = ${id}`);
  for (const [at, { day, placement }] of days.entries())
    if (!isSamePlace(placement, days[at + 1]?.placement ?? joined.placement))
      await tx.query(statement`
        INSERT INTO former_placements (user_id, department_id, job_id, until)
        VALUES (${id}, ${placement.departmentId}, ${placement.jobId}, ${startOf(addDays(day, 1))})`);
}
