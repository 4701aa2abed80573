import { endpointPause, retryDelay } from '../../../src/features/webhooks/backoff.js';
import { HOUR, MINUTE, SECOND } from '../../../src/platform/timing.js';
import { clock } from '../../support/clock.js';

afterEach(() => clock.reset());

test.each([
  [429, undefined, 0, 5 * SECOND],
  [502, undefined, 1, 10 * SECOND],
  [504, undefined, 3, 40 * SECOND],
  [429, undefined, 5000, 10 * MINUTE],
  [429, '3600', 0, HOUR],
  [429, '2', 7, 2 * SECOND],
  [503, '120', 0, 2 * MINUTE],
  [429, '9'.repeat(30), 0, 6 * HOUR],
  [503, 'Fri, 01 Jan 2100 00:00:00 GMT', 0, 6 * HOUR],
  ...['0', '-5', '1.5', 'soon', '', 'Thu, 01 Jan 1970 00:00:00 GMT'].map((text) => [
    429,
    text,
    0,
    5 * SECOND,
  ]),
  ...[0, 307, 400, 500, 503].map((status) => [status, undefined, 3, 0]),
])(
  'a %i with Retry-After %s, after %i pauses, pauses the endpoint for %i ms',
  (status, retryAfter, pauses, least) => {
    const pause = endpointPause({ status, retryAfter }, pauses);
    expect(pause).toBeGreaterThanOrEqual(least);
    expect(pause).toBeLessThanOrEqual(1.1 * least);
  },
);

test('Retry-After may be a date', () => {
  clock.set('2030-03-04T10:00:00Z');
  const pause = endpointPause({ status: 503, retryAfter: 'Mon, 04 Mar 2030 11:00:00 GMT' }, 0);
  expect(pause).toBeGreaterThan(HOUR - MINUTE);
  expect(pause).toBeLessThanOrEqual(1.1 * HOUR);
});

test('events that failed together come back at different times', () => {
  for (const wait of [() => retryDelay(1), () => endpointPause({ status: 429, retryAfter: '300' }, 0)])
    expect(new Set(Array.from({ length: 50 }, wait)).size).toBeGreaterThan(25);
});
