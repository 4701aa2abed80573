// What Meta says became of a message.
import { pauseAfter } from '../../core/outbox/pause.js';
import { leaseFailed, recordProgress } from '../../core/outbox/posts.js';
import { recordFailure } from '../../core/outbox/setback.js';
import type { Services } from '../../core/services.js';
import { MINUTE } from '../../platform/timing.js';
import { failureOfCode } from '../../platform/whatsapp/causes.js';
import type { Status } from '../../platform/whatsapp/events.js';

/** A `delivered` may still follow a `failed`, so the message is not sent again before this. */
const SHORTEST_WAIT = MINUTE;

/** A failure that a status reports is handled like one that came in the answer to the post. */
export async function recordStatus({ db, log }: Services, status: Status): Promise<void> {
  if (status.status !== 'failed') return recordProgress(db, status);
  const [error = { code: -1, title: '' }] = status.errors;
  // With a code that we do not know, another attempt would most likely be accepted and fail in the same way.
  const failure = Object.assign(failureOfCode(error, error.title, 'undelivered'), { fromStatus: true });
  await db.transaction(async (tx) => {
    const lease = await leaseFailed(tx, status);
    if (!lease) return;
    const wait = Math.max(SHORTEST_WAIT, failure.explanation.wait ?? pauseAfter(lease.message.attempts + 1));
    await recordFailure({ db: tx, log, refusedInARow: new Set() }, lease, lease.to, failure, wait);
  });
}
