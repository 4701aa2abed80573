import {
  correctNextReminders,
  findDueAlarms,
  lastLicenseId,
  readLiveStates,
} from '../../core/schedule/queries.js';
import type { Services } from '../../core/services.js';
import { addDays } from '../../platform/calendar.js';
import { jobIdOf, jobIdRange } from '../../platform/jobs/job-store.js';
import { fromNow, SECOND } from '../../platform/timing.js';

const PAGE = 1000;
const LARGEST_ID = 2 ** 31 - 1;

interface Repairs {
  added: number;
  removed: number;
}

async function reconcileRange(
  { db, jobs, scheduler, calendar, config }: Services,
  range: [number, number],
): Promise<Repairs> {
  // The jobs are read first. A job is written after its license, so a job that no license read afterwards needs is
  // stale.
  const found = await jobs.list(jobIdRange(...range));
  const states = await readLiveStates(db, range, addDays(calendar.today(), -7 * config.followUpWeeks));
  const planned = states.map((state) => {
    const { due, later } = scheduler.plan(state);
    // An expired license with no reminder planned gets its coming follow-ups, but no notice for the past.
    const settled = due && due.daysLeft < 0 && !state.next_reminder_at;
    return { state, at: (due && !settled ? due : later[0])?.at ?? null };
  });
  await correctNextReminders(
    db,
    planned.filter(({ state, at }) => at?.getTime() !== state.next_reminder_at?.getTime()),
  );

  const alarms = planned.flatMap(({ state, at }) => (at ? [{ licenseId: state.id, at }] : []));
  const missing = new Map(alarms.map((alarm) => [jobIdOf(alarm), alarm]));
  const useless = found.filter(({ id, dead }) => dead || !missing.delete(id)).map(({ id }) => id);
  await jobs.remove(useless);
  await jobs.add([...missing.values()]);
  return { added: missing.size, removed: useless.length };
}

/** Makes every license's next reminder fit the settings, and the jobs fit the licenses, a page at a time. */
export async function reconcile(services: Services, signal?: AbortSignal): Promise<Repairs> {
  await services.jobs.prepare();
  const lastId = await lastLicenseId(services.db);
  const total = { added: 0, removed: 0 };
  for (let first = 0; first <= lastId && !signal?.aborted; first += PAGE) {
    const { added, removed } = await reconcileRange(services, [
      first,
      first + PAGE > lastId ? LARGEST_ID : first + PAGE - 1,
    ]);
    total.added += added;
    total.removed += removed;
  }
  return total;
}

/** Gives each overdue license its job back, without waiting for `reconcile`. Fails if the job store is down. */
export async function restoreOverdueJobs({ db, jobs }: Services): Promise<void> {
  await jobs.list(jobIdRange(0, 0));
  await jobs.add([...(await findDueAlarms(db, fromNow(-2 * SECOND), PAGE))]);
}
