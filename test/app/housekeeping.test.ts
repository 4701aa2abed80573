import { expect, test } from '@jest/globals';
import { until } from '../support/until.js';
import { DAY } from '../../src/platform/timing.js';
import { license, person } from '../support/client.js';
import { clock } from '../support/clock.js';
import { caughtUp } from '../support/jobs.js';
import { useWorld } from '../support/world.js';

const world = useWorld({ RATE_LIMIT: 'on', AUDIT_DAYS: '30' });
const EXPIRING = [
  'revoked_tokens',
  'link_tokens',
  'idempotency_keys',
  'rate_limits',
  'audit_events',
  `messages WHERE kind <> 'reminder'`,
];

test('expired rows go, and the reminder that prevents a repeat stays', async () => {
  const app = await world.start();
  const { token, user } = (
    await app.register(person(license('2020-01-01')), { headers: { 'Idempotency-Key': 'k' } })
  ).body;
  await app.logIn(user.usuario_login);
  await app.call('POST', '/api/logout', { token });
  await caughtUp(world);
  await app.stop();

  const restarted = await world.start();
  await caughtUp(world, restarted);
  await restarted.stop();
  for (const rows of EXPIRING) expect([rows, await world.count(rows)]).not.toEqual([rows, 0]);

  clock.advance(400 * DAY);
  await world.start();
  for (const rows of EXPIRING) await until(`${rows} to empty`, async () => (await world.count(rows)) === 0);
  expect([await world.count('messages'), await world.count('users')]).toEqual([1, 1]);
});
