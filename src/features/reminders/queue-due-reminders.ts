import type { Database } from '../../platform/postgres/database.js';
import {
  correctNextReminders,
  dropQueuedReminders,
  insertReminders,
  type LicenseState,
  lockDueLicenses,
  readStates,
} from '../../core/schedule/queries.js';
import type { Schedule } from '../../core/schedule/schedule.js';
import type { Scheduler } from '../../core/schedule/scheduler.js';

const BATCH = 200;

interface Needs {
  db: Database;
  schedule: Schedule;
  scheduler: Scheduler;
}

/**
 * What a job does. Postgres decides what is due, so a job that is early, stale or repeated does no harm. A
 * day's reminders fall due together, so it takes many. One that it leaves gets its job back from the quick pass.
 */
export async function queueDueReminders(
  { db, schedule, scheduler }: Needs,
  ownLicenseId: number,
): Promise<void> {
  const overtaken = (state: LicenseState): boolean => Boolean(state.queued && schedule.plan(state).due);

  const planned = await db.transaction(async (tx) => {
    const ids = await lockDueLicenses(tx, BATCH);
    if (ids.length === 0) return [];
    let states = await readStates(tx, ids);
    if (states.some(overtaken)) {
      // The new message replaces an older one that the mail server has not taken.
      await dropQueuedReminders(
        tx,
        states.filter(overtaken).map(({ id }) => id),
      );
      states = (await readStates(tx, ids)).filter((state) => !overtaken(state));
    }
    const plans = states.map((state) => {
      const { due, later } = schedule.plan(state);
      return { state, due, at: later[0]?.at ?? null };
    });
    await insertReminders(
      tx,
      plans.flatMap(({ state, due }) => (due ? [{ ...state, ...due }] : [])),
    );
    await correctNextReminders(tx, plans);
    return plans;
  });

  for (const { state, at } of planned) {
    // Agenda removes the job that is running.
    scheduler.refresh({
      licenseId: state.id,
      from: state.id === ownLicenseId ? null : state.next_reminder_at,
      to: at,
    });
  }
}
