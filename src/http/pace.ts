import type { IncomingMessage } from 'node:http';
import { SECOND } from '../platform/timing.js';

export const CHECK_EVERY = SECOND / 2;
const BYTES_PER_SECOND = 1024;
/** No valid body is this large. Further bytes earn no time, so a refused body cannot go on for ever. */
const MOST_BYTES = 8 * 2 ** 20;

/**
 * Calls `onTooSlow` if a body stalls or trickles. A sender begins with `timeout` left, and each KiB earns it another
 * second. It never has more than `timeout` left, so a quick start does not pay for a long stall.
 */
export function watchPace(request: IncomingMessage, timeout: number, onTooSlow: () => void): void {
  const { socket } = request;
  const start = socket.bytesRead;
  let [timeLeft, counted] = [timeout, 0];
  const timer = setInterval(() => {
    if (request.complete || socket.destroyed) return clearInterval(timer);
    // While this buffer is full the sender is waiting for us, so the time does not count against it.
    if (request.readableLength >= request.readableHighWaterMark) return;
    const received = Math.min(socket.bytesRead - start, MOST_BYTES);
    timeLeft = Math.min(timeout, timeLeft - CHECK_EVERY + ((received - counted) / BYTES_PER_SECOND) * SECOND);
    counted = received;
    if (timeLeft <= 0) onTooSlow();
  }, CHECK_EVERY).unref();
  request.once('close', () => clearInterval(timer));
}
