import type { Services } from '../../core/services.js';
import { createJobRunner } from '../../platform/jobs/runner.js';
import { repeat, SECOND } from '../../platform/timing.js';
import { queueDueReminders } from './queue-due-reminders.js';
import { reconcile, restoreOverdueJobs } from './reconcile.js';

/** Runs the reminder jobs and keeps them whole. The returned function stops it. */
export function startReminders(services: Services, reconcileEvery: number): () => Promise<void> {
  const { jobs, log } = services;
  const runner = createJobRunner(jobs, log, (licenseId) => queueDueReminders(services, licenseId));
  let lastFullPass = -Infinity;

  const stopQuick = repeat(log, `Reaching the reminder jobs in ${jobs.name}`, 3 * SECOND, async () => {
    try {
      await runner.ensureRunning();
      await restoreOverdueJobs(services);
    } catch (error) {
      // Jobs that were written during an outage are missing.
      lastFullPass = -Infinity;
      throw error;
    }
  });

  const stopFull = repeat(log, 'Reconciling reminders', SECOND, async (signal) => {
    if (performance.now() - lastFullPass < reconcileEvery) return;
    const repairs = await reconcile(services, signal);
    lastFullPass = performance.now();
    log[repairs.added + repairs.removed > 0 ? 'info' : 'debug'](repairs, 'Reconciled the reminder jobs');
  });

  return async () => {
    await Promise.all([stopQuick().then(() => runner.stop()), stopFull()]);
  };
}
