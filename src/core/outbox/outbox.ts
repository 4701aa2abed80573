import { AsyncResource } from 'node:async_hooks';
import { setMaxListeners } from 'node:events';
import { createLanes, type Lanes } from '../../platform/lanes.js';
import { repeat, SECOND } from '../../platform/timing.js';
import { mayHaveWork } from './claim.js';
import { cutPauseShort } from './pause.js';
import { type Outbox, sendNext } from './send-next.js';

/** Of the ten seconds that a supervisor allows. */
const GRACE = 8 * SECOND;

/** Sends queued mail on `connections` connections. Its pool needs one more, for the poll. */
export function startOutbox(outbox: Outbox, connections: number): Lanes {
  const { db, log } = outbox;
  const abandoning = new AbortController();
  setMaxListeners(connections, abandoning.signal);
  const running = { ...outbox, streak: new Set<string>(), abandon: abandoning.signal };

  let failure: { error: unknown } | undefined;
  const lanes = createLanes(
    connections,
    // One lane opens the next from inside its transaction, where Slonik would refuse to start another.
    AsyncResource.bind((claimed: () => void) => sendNext(running, claimed)),
    (error) => (failure = { error }),
  );

  let started = false;
  const stopPolling = repeat(log, 'Sending mail', SECOND, async () => {
    // A restart may have brought the right password.
    if (!started) await cutPauseShort(db);
    started = true;
    if (await mayHaveWork(db)) lanes.wake();
    const last = failure;
    failure = undefined;
    if (last) throw last.error;
  });

  return {
    wake: lanes.wake,
    async stop() {
      const late = setTimeout(() => {
        log.warn('The mail server has not answered; the mail in flight stays queued');
        abandoning.abort();
      }, GRACE);
      await Promise.all([stopPolling(), lanes.stop()]);
      clearTimeout(late);
    },
  };
}
