import { Webhook } from 'standardwebhooks';
import { DAY, HOUR, MINUTE, SECOND } from '../../../src/platform/timing.js';
import { tally } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { until } from '../../support/until.js';
import { addReceiver, delivered } from '../../support/webhooks.js';
import { useWorld } from '../../support/world.js';

const world = useWorld({ PASSWORD_HASH: 'argon2id' });
const webhooks = (...args) => world.command(['webhooks', ...args]);
const attempted = (times) =>
  until(
    `try ${times}`,
    async () => (await world.sql('SELECT * FROM webhook_deliveries WHERE attempts = $1', [times]))[0],
  );

test("an event is tried with the standard's pauses under one id, fails, and is sent by retry", async () => {
  const [app, hook] = await Promise.all([world.start(), addReceiver(world)]);
  hook.answer = (response) => response.writeHead(307, { Location: '/elsewhere' }).end();
  await app.signUp();
  for (const [turn, minutes] of [5 / 60, 5, 30, 120, 300, 600, 840, 1200, 1440].entries()) {
    const { next_attempt_at: next } = await attempted(turn + 1);
    const delay = next - hook.requests[turn].headers['webhook-timestamp'] * SECOND;
    expect(delay).toBeGreaterThanOrEqual(minutes * MINUTE);
    expect(delay).toBeLessThan(1.1 * minutes * MINUTE + 3 * SECOND);
    await world.pass(delay);
  }
  expect((await attempted(10)).next_attempt_at).toBeNull();
  expect((await webhooks('list')).stdout).toContain(
    '0 waiting, 1 failed; latest error: HTTP 307; redirects are not followed',
  );
  hook.answer = (response) => response.end('thanks');
  expect((await webhooks('retry')).stdout).toBe('Queued again: 1\n');
  await delivered(world);
  expect(
    Object.values(tally(hook.requests.map(({ path, headers }) => path + headers['webhook-id']))),
  ).toEqual([11]);
});

test('an endpoint that never answers holds up no request, mail or other endpoint, and a kill loses nothing', async () => {
  const [stuck, sound] = [await addReceiver(world), await addReceiver(world)];
  stuck.answer = () => undefined;
  const doomed = await world.spawn(['serve']);
  for (let n = 0; n < 6; n++) await world.mail((await doomed.signUp()).email);
  await sound.event('user.registered', 6);
  await stuck.event('user.registered', 4);
  expect(stuck.requests).toHaveLength(4);
  await doomed.stop('SIGKILL');

  stuck.answer = (response) => response.end();
  await world.start({}, { worker: true });
  await world.pass(MINUTE);
  await delivered(world);
  expect(Object.values(tally(stuck.events().map(({ id }) => id))).sort()).toEqual([1, 1, 2, 2, 2, 2]);
});

test('an endpoint that asks for an hour gets nothing in it from any worker, and then gets everything', async () => {
  const app = await world.start({}, { api: true });
  const [busy, sound] = [await addReceiver(world), await addReceiver(world)];
  busy.answer = (response) => response.writeHead(429, { 'Retry-After': '3600' }).end();
  for (let n = 0; n < 8; n++) await app.signUp();
  const first = await world.start({}, { worker: true });
  await attempted(1);
  await sound.event('user.registered', 8);
  await first.stop();
  const refused = busy.requests.length;
  expect(refused).toBeLessThanOrEqual(4);
  expect((await webhooks('list')).stdout).toMatch(
    /asked to slow down: paused until .*\n.*8 waiting, 0 failed/,
  );

  const second = await world.start({}, { worker: true });
  await world.pass(HOUR - 5 * MINUTE);
  await app.signUp();
  await sound.event('user.registered', 9);
  await second.stop();
  expect(busy.requests).toHaveLength(refused);

  busy.answer = (response) => response.end();
  await world.start({}, { worker: true });
  await world.pass(11 * MINUTE);
  await delivered(world);
  expect(busy.requests).toHaveLength(refused + 9);
  expect(await world.count('webhook_endpoints WHERE pauses > 0')).toBe(0);
});

test('the pauses of an overloaded endpoint grow, and retry ends one', async () => {
  const [app, hook] = await Promise.all([world.start(), addReceiver(world)]);
  hook.answer = (response) => response.writeHead(502).end();
  await app.signUp();
  for (const [turn, seconds] of [5, 10, 20].entries()) {
    const { next_attempt_at: next } = await attempted(turn + 1);
    const [{ paused_until: end }] = await world.sql('SELECT paused_until FROM webhook_endpoints');
    const pause = end - hook.requests[turn].headers['webhook-timestamp'] * SECOND;
    expect(pause).toBeGreaterThanOrEqual(seconds * SECOND);
    expect(pause).toBeLessThan(2 * seconds * SECOND);
    if (turn < 2) await world.pass(Math.max(next, end) - Date.now());
  }
  hook.answer = (response) => response.end();
  await webhooks('retry');
  expect(await world.count('webhook_endpoints WHERE paused_until IS NOT NULL')).toBe(0);
  await delivered(world);
});

test('a 410 disables an endpoint until retry', async () => {
  const [app, hook] = await Promise.all([world.start(), addReceiver(world)]);
  hook.answer = (response) => response.writeHead(410).end();
  await app.signUp();
  await until('the endpoint to be off', () => world.count('webhook_endpoints WHERE disabled'));
  await app.signUp();
  expect(await world.count('webhook_deliveries')).toBe(1);
  hook.answer = (response) => response.end();
  await webhooks('retry', '1');
  await app.signUp();
  await delivered(world);
  expect(
    hook
      .events()
      .map(({ data }) => data.usuario_id)
      .sort(),
  ).toEqual([1, 1, 3]);
});

test('after a rotation both secrets sign for a day, and neither is stored as it is', async () => {
  const [app, hook] = await Promise.all([world.start(), addReceiver(world)]);
  const fresh = (await webhooks('rotate', `${hook.url}/in`)).stdout.trim();
  const takes = ({ body, headers }) =>
    [hook.secret, fresh].map((secret) => {
      try {
        return Boolean(new Webhook(secret).verify(body, headers));
      } catch {
        return false;
      }
    });
  expect((await webhooks('test', '1')).stdout).toBe('The endpoint answered 204\n');
  expect(takes(hook.requests[0])).toEqual([true, true]);
  clock.advance(DAY);
  await app.signUp();
  expect(takes(await until('an event', () => hook.requests[1]))).toEqual([false, true]);
  expect(await world.tablesWith(fresh.slice(6, 20))).toEqual([]);
});

test('the commands refuse with the cause, and remove takes what was owed', async () => {
  const [app, hook] = await Promise.all([world.start({}, { api: true }), addReceiver(world)]);
  await app.signUp();
  await hook.stop();
  const outcomes = [
    await webhooks('add', 'ftp://127.0.0.1/'),
    await webhooks('add', `${hook.url}/in`),
    await webhooks('add', hook.url, '--events', 'user.born'),
    await webhooks('test', '1'),
    await webhooks('remove', '7'),
  ];
  expect(outcomes.map(({ code, stdout, stderr }) => `${code} ${stdout}${stderr}`)).toEqual(
    [/^1 .*https:/, /^1 .*already/, /^1 .*"user.born"/, /^1 .*ECONNREFUSED/, /^1 .*No endpoint/].map(
      expect.stringMatching,
    ),
  );
  await webhooks('remove', '1');
  expect(await world.count('webhook_deliveries')).toBe(0);
});
