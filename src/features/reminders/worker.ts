import { sql } from 'slonik';
import type { Services } from '../../core/services.js';
import { createJobRunner } from '../../platform/jobs/runner.js';
import { createConsumers } from '../../platform/consumers.js';
import { instant } from '../../platform/postgres/database.js';
import type { Queue } from '../../platform/postgres/queues.js';
import { repeat, SECOND, watchOutage } from '../../platform/timing.js';
import { queueDueReminders } from './queue-due-reminders.js';
import { reconcile, restoreOverdueJobs } from './reconcile.js';

/** Runs the reminder jobs, and restores any that are missing. */
export function reminderQueue(services: Services): Queue {
  const { jobs, log, config } = services;
  const runner = createJobRunner(jobs, log, (licenseId) => queueDueReminders(services, licenseId));
  const reaching = watchOutage(log, `Reaching the reminder jobs in ${jobs.name}`);
  let [lastQuickPass, lastFullPass] = [-Infinity, -Infinity];

  async function quickPass(): Promise<void> {
    lastQuickPass = performance.now();
    await runner.ensureRunning();
    await restoreOverdueJobs(services);
    reaching.ended();
  }

  const consumers = createConsumers(log, 'Running reminder jobs', 1, async () => {
    try {
      if (performance.now() - lastQuickPass > 2 * SECOND) await quickPass();
      await runner.look();
    } catch (error) {
      reaching.failed(error);
      // Jobs that were written during an outage are missing.
      lastFullPass = -Infinity;
    }
    return false;
  });

  const stopFull = repeat(log, 'Reconciling reminders', SECOND, async (signal) => {
    if (performance.now() - lastQuickPass > 10 * SECOND) consumers.wake();
    if (performance.now() - lastFullPass < config.reconcileSeconds * SECOND) return;
    const repairs = await reconcile(services, signal);
    lastFullPass = performance.now();
    if (repairs.added > 0) consumers.wake();
    log[repairs.added + repairs.removed > 0 ? 'info' : 'debug'](repairs, 'Reconciled the reminder jobs');
  });

  return {
    due: () => sql.fragment`(SELECT min(next_reminder_at) FROM licenses) <= ${instant(new Date())}`,
    wake: consumers.wake,
    async stop() {
      await Promise.all([consumers.stop().then(() => runner.stop()), stopFull()]);
    },
  };
}
