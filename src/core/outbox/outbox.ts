import { repeat, SECOND } from '../../platform/timing.js';
import { type Sending, sendNext } from './send-next.js';

/** Sends queued mail on `lanes` connections. The returned function stops it, after the mail in flight. */
export function startOutbox(sending: Sending, lanes: number): () => Promise<void> {
  // Each lane polls by itself, so one slow recipient holds up no other. Together they look five times a second.
  const stops = Array.from({ length: lanes }, () =>
    repeat(sending.log, 'Sending mail', (lanes * SECOND) / 5, async (signal) => {
      while (!signal.aborted && (await sendNext(sending)));
    }),
  );
  return async () => {
    await Promise.all(stops.map((stop) => stop()));
  };
}
