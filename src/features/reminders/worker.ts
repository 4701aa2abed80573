import { createJobRunner } from '../../platform/jobs/runner.js';
import type { Log } from '../../platform/log.js';
import { repeat, SECOND } from '../../platform/timing.js';
import { queueDueReminders } from './queue-due-reminders.js';
import { reconcile, type Reconciling, restoreOverdueJobs } from './reconcile.js';
import type { Scheduler } from '../../core/schedule/scheduler.js';

type Needs = Reconciling & { scheduler: Scheduler; log: Log };

/** Runs the reminder jobs and keeps them whole. The returned function stops it. */
export function startReminders(needs: Needs, reconcileEvery: number): () => Promise<void> {
  const { jobs, log } = needs;
  const runner = createJobRunner(jobs, log, (licenseId) => queueDueReminders(needs, licenseId));
  let lastFullPass = -Infinity;

  const stopQuick = repeat(log, `Reaching the reminder jobs in ${jobs.name}`, 3 * SECOND, async () => {
    try {
      await runner.ensureRunning();
      await restoreOverdueJobs(needs);
    } catch (error) {
      // Jobs that were written during an outage are missing.
      lastFullPass = -Infinity;
      throw error;
    }
  });

  const stopFull = repeat(log, 'Reconciling reminders', SECOND, async (signal) => {
    if (performance.now() - lastFullPass < reconcileEvery) return;
    const repairs = await reconcile(needs, signal);
    lastFullPass = performance.now();
    log[repairs.added + repairs.removed > 0 ? 'info' : 'debug'](repairs, 'Reconciled the reminder jobs');
  });

  return async () => {
    await Promise.all([stopQuick().then(() => runner.stop()), stopFull()]);
  };
}
