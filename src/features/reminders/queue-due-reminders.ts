import { insertReminders } from '../../core/outbox/reminders.js';
import { correctNextReminders, lockDueLicenses, readStates } from '../../core/schedule/queries.js';
import { EXPIRED } from '../../core/schedule/schedule.js';
import type { Services } from '../../core/services.js';
import { announceLicenses } from '../../core/webhooks/announce.js';
import { SECOND } from '../../platform/timing.js';

const BATCH = 200;
/** This is well under both the life of a job's lock and the time that a shutdown waits for a job. */
const LONGEST_JOB = 2 * SECOND;

/** Resolves to whether more may be due. */
function queueBatch({ db, scheduler, calendar }: Services, jobLicenseId: number): Promise<boolean> {
  return db.transaction(async (tx) => {
    const ids = await lockDueLicenses(tx, BATCH);
    if (ids.length === 0) return false;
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
    return ids.length === BATCH;
  });
}

/**
 * Runs one job. Postgres decides what is due, so a job that is early, stale or repeated does no harm. One job queues
 * many reminders, because a day's fall due together and Agenda is slow with a backlog. `restoreOverdueJobs` gives a new
 * job to any license that is left over.
 */
export async function queueDueReminders(services: Services, jobLicenseId: number): Promise<void> {
  const end = performance.now() + LONGEST_JOB;
  for (let more = true; more && performance.now() < end;) more = await queueBatch(services, jobLicenseId);
}
