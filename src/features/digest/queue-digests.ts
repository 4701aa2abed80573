import { startPeriodic } from '../../core/outbox/periodic.js';
import { queueMessage } from '../../core/outbox/queue.js';
import type { Services } from '../../core/services.js';
import { findUserById } from '../../core/users/queries.js';
import { addDays } from '../../platform/calendar.js';
import { readDigest } from './emails.js';
import { findReaders } from './queries.js';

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

export const startDigests = (services: Services): (() => Promise<void>) =>
  startPeriodic(services, {
    name: 'the digests',
    handledIn: ['digest_weeks', 'monday'],
    due: () => dueMonday(services),
    async queue(tx) {
      for (const id of await findReaders(tx)) await queueMessage(tx, id, 'digest');
    },
  });
