import type { Calendar } from '../../platform/calendar.js';
import type { Config } from '../../platform/config/config.js';
import type { Queryable } from '../../platform/postgres/database.js';
import type { Audience } from './notice.js';
import { readRecords, readRules } from './read.js';
import { standingOn } from './standing.js';

/** Today's standing of these people, for what is said to them about their papers. Someone who was erased is left out. */
export async function readAudiences(
  db: Queryable,
  { calendar, config: { followUpWeeks } }: { calendar: Calendar; config: Config },
  userIds: readonly number[],
): Promise<Audience[]> {
  const [rules, records] = [await readRules(db), await readRecords(db, calendar, userIds)];
  const question = { day: calendar.today(), licenseDays: 0 };
  return [...records].map(([userId, record]) => ({
    userId,
    rules,
    followUpWeeks,
    standing: standingOn(record, rules, question),
  }));
}
