import { queueMessage } from '../../core/outbox/queue.js';
import type { Services } from '../../core/services.js';
import { findUserById } from '../../core/users/queries.js';
import { addDays } from '../../platform/calendar.js';
import { repeat, SECOND } from '../../platform/timing.js';
import { readDigest } from './emails.js';
import { claimWeek, findReaders } from './queries.js';

/** Queues the digest of each manager who has something to read, and counts them. */
export async function queueDigestsNow(services: Services): Promise<number> {
  const { db } = services;
  let queued = 0;
  for (const id of await findReaders(db)) {
    const reader = await findUserById(db, id);
    if (!reader || !(await readDigest(services, db, reader))) continue;
    await queueMessage(db, id, 'digest');
    queued += 1;
  }
  return queued;
}

/** The latest Monday whose hour has come. */
function dueMonday({ calendar, config }: Services): string {
  const today = calendar.today();
  const monday = addDays(today, -((new Date(today).getUTCDay() + 6) % 7));
  return calendar.instantOf(monday, config.reminderHour) <= new Date() ? monday : addDays(monday, -7);
}

/** Queues each week's digests, once among all workers. The returned function stops it. */
export function startDigests(services: Services): () => Promise<void> {
  let handled: string | undefined;
  return repeat(services.log, 'Queueing the digests', SECOND, async () => {
    const monday = dueMonday(services);
    if (monday === handled) return;
    await services.db.transaction(async (tx) => {
      if (await claimWeek(tx, monday))
        for (const id of await findReaders(tx)) await queueMessage(tx, id, 'digest');
    });
    handled = monday;
    services.log.debug({ monday }, 'The digests of this week are handled');
  });
}
