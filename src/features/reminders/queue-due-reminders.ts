import {
  correctNextReminders,
  insertReminders,
  lockDueLicenses,
  readStates,
} from '../../core/schedule/queries.js';
import { EXPIRED } from '../../core/schedule/schedule.js';
import type { Services } from '../../core/services.js';
import { announceLicenses } from '../../core/webhooks/announce.js';

const BATCH = 200;

/**
 * What a job does. Postgres decides what is due, so a job that is early, stale or repeated does no harm. A
 * day's reminders fall due together, so it takes many. One that it leaves gets its job back from the quick pass.
 */
export async function queueDueReminders(
  { db, scheduler, calendar }: Services,
  jobLicenseId: number,
): Promise<void> {
  await db.transaction(async (tx) => {
    const ids = await lockDueLicenses(tx, BATCH);
    if (ids.length === 0) return;
    const plans = (await readStates(tx, ids)).map((state) => {
      const { due, later } = scheduler.plan(state);
      return { state, due, at: later[0]?.at ?? null };
    });
    const reminders = plans.flatMap(({ state, due }) => (due ? [{ ...state, ...due }] : []));
    await insertReminders(tx, reminders);
    const expiring = reminders.filter(({ daysLeft }) => daysLeft >= 0).map(({ id }) => id);
    await announceLicenses(tx, 'license.expiring', expiring, calendar.today());
    const lapsed = reminders.filter(({ stage }) => stage === EXPIRED).map(({ id }) => id);
    await announceLicenses(tx, 'license.expired', lapsed, calendar.today());
    const followUps = reminders.filter(({ stage }) => stage < EXPIRED).map(({ id }) => id);
    await announceLicenses(tx, 'license.overdue', followUps, calendar.today());
    await correctNextReminders(tx, plans);
    for (const { state, at } of plans) {
      // Agenda removes the job that is running.
      const from = state.id === jobLicenseId ? null : state.next_reminder_at;
      scheduler.moveAlarm(tx, { licenseId: state.id, from, to: at });
    }
  });
}
