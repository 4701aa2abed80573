import { repeat, SECOND } from '../../platform/timing.js';
import { type Outbox, sendNext } from './send-next.js';

/** Sends queued mail on `lanes` connections. The returned function stops it, after the mail in flight. */
export function startOutbox(outbox: Outbox, lanes: number): () => Promise<void> {
  // Each lane polls by itself, so one slow recipient holds up no other. Together they look five times a second.
  const stops = Array.from({ length: lanes }, () =>
    repeat(outbox.log, 'Sending mail', (lanes * SECOND) / 5, async (signal) => {
      while (!signal.aborted && (await sendNext(outbox)));
    }),
  );
  return async () => {
    await Promise.all(stops.map((stop) => stop()));
  };
}
