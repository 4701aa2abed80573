// How long to wait after a failed try, as Standard Webhooks suggests. All times are in milliseconds.
import { DateTime } from 'luxon';
import { HOUR, MINUTE, SECOND } from '../../platform/timing.js';
import type { Answer } from './post-event.js';

const RETRY_DELAYS = [
  5 * SECOND,
  5 * MINUTE,
  30 * MINUTE,
  ...[2, 5, 10, 14, 20, 24].map((hours) => hours * HOUR),
];
const OVERLOADED = [429, 502, 504];
const [FIRST_PAUSE, LONGEST_PAUSE] = [5 * SECOND, 10 * MINUTE];
/** Without a cap, one wrong header could silence an endpoint for good. */
const LONGEST_RETRY_AFTER = 6 * HOUR;

/** Adds up to a tenth, so that what failed together does not come back together, and nothing comes early. */
const withJitter = (delay: number): number => Math.round(delay * (1 + Math.random() / 10));

/** The header holds seconds or a date. Anything else, and a time that has passed, gives 0. */
function readRetryAfter(header = ''): number {
  const delay = /^\d+$/.test(header)
    ? Number(header) * SECOND
    : DateTime.fromHTTP(header).toMillis() - Date.now();
  return delay > 0 ? Math.min(delay, LONGEST_RETRY_AFTER) : 0;
}

/** The wait before an event's next try, or null if it has had its last. */
export function retryDelay(earlierAttempts: number): number | null {
  const delay = RETRY_DELAYS[earlierAttempts];
  return delay === undefined ? null : withJitter(delay);
}

/** How long the whole endpoint is left alone, or 0 if the failure concerns only the one event. */
export function endpointPause({ status, retryAfter }: Answer, earlierPauses: number): number {
  const usual = OVERLOADED.includes(status) ? Math.min(FIRST_PAUSE * 2 ** earlierPauses, LONGEST_PAUSE) : 0;
  return withJitter(readRetryAfter(retryAfter) || usual);
}
