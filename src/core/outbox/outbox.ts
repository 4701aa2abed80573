import { AsyncResource } from 'node:async_hooks';
import { setMaxListeners } from 'node:events';
import { createLanes } from '../../platform/lanes.js';
import type { Queue } from '../../platform/postgres/queues.js';
import { SECOND } from '../../platform/timing.js';
import { mailIsDue } from './claim.js';
import { cutPauseShort } from './pause.js';
import { sendNext, type Outbox } from './send-next.js';

/** Of the ten seconds that a supervisor allows. */
const GRACE = 8 * SECOND;

/** Sends queued mail on `connections` connections. */
export async function openOutbox(outbox: Outbox, connections: number): Promise<Queue> {
  const { db, log } = outbox;
  const abandoning = new AbortController();
  setMaxListeners(connections, abandoning.signal);
  const running = { ...outbox, streak: new Set<string>(), abandon: abandoning.signal };
  // One lane opens the next from inside its transaction, where Slonik would refuse to start another.
  const next = AsyncResource.bind((claimed: () => void) => sendNext(running, claimed));
  const lanes = createLanes(log, 'Sending mail', connections, next);
  // A restart may have brought the right password.
  await cutPauseShort(db);
  return {
    due: mailIsDue,
    wake: lanes.wake,
    async stop() {
      const late = setTimeout(() => {
        log.warn('The mail server has not answered; the mail in flight stays queued');
        abandoning.abort();
      }, GRACE);
      await lanes.stop();
      clearTimeout(late);
    },
  };
}
