import { messageOf, Refusal } from '../platform/errors.js';
import { reconcile } from '../features/reminders/reconcile.js';
import { oldestOverdueSeconds } from '../core/outbox/health.js';
import { countReminders, findLatestErrors } from '../core/outbox/history.js';
import { requeue } from '../core/outbox/queue.js';
import { withServices } from './run.js';

export function showStatus(): Promise<void> {
  return withServices(async ({ db }) => {
    for (const [name, count] of Object.entries(await countReminders(db)))
      console.log(`${name.padEnd(8)} ${count}`);
    const overdue = Math.round(await oldestOverdueSeconds(db));
    if (overdue > 0) console.log(`\nThe oldest unsent reminder fell due ${overdue} s ago.`);

    const troubled = await findLatestErrors(db, 'reminder');
    if (troubled.length > 0) console.log('\nLatest errors:');
    for (const { user_id, expires_on, state, attempts, last_error } of troubled) {
      console.log(`  user ${user_id}, expiry ${expires_on}, ${state}, attempt ${attempts}: ${last_error}`);
    }
  });
}

export function retryFailed(): Promise<void> {
  return withServices(async ({ db }) =>
    console.log(`Queued again: ${await requeue(db, 'kind', 'reminder')}`),
  );
}

export function reconcileNow(): Promise<void> {
  return withServices(async (services) => {
    const { added, removed } = await reconcile(services).catch((error: unknown) => {
      throw new Refusal(`Cannot reconcile the jobs in ${services.jobs.name}: ${messageOf(error)}`);
    });
    console.log(`Jobs in ${services.jobs.name}: ${added} added, ${removed} removed`);
  });
}
