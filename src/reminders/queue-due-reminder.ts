import type { Database } from '../platform/database.js';
import { dropQueuedReminders, insertReminder, lockOwner, readState, setNextReminder } from './queries.js';
import type { Schedule } from './schedule.js';
import type { Scheduler } from './scheduler.js';

interface Needs {
  db: Database;
  schedule: Schedule;
  scheduler: Scheduler;
}

/** What a job does. Postgres decides what is due, so a job that is early, stale or repeated does no harm. */
export async function queueDueReminder({ db, schedule, scheduler }: Needs, licenseId: number): Promise<void> {
  const next = await db.transaction(async (tx) => {
    const userId = await lockOwner(tx, licenseId);
    let state = userId === undefined ? null : await readState(tx, userId);
    if (state?.queued && schedule.plan(state).due) {
      // The new message replaces an older one that the mail server has not taken.
      await dropQueuedReminders(tx, licenseId);
      state = await readState(tx, state.user_id);
    }
    if (state?.id !== licenseId) return null;

    const { due, later } = schedule.plan(state);
    const at = later[0]?.at ?? null;
    if (due) await insertReminder(tx, state, due);
    await setNextReminder(tx, licenseId, at);
    return at;
  });
  scheduler.refresh({ licenseId, to: next });
}
