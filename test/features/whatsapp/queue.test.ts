import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { DAY, MINUTE, SECOND } from '../../../src/platform/timing.js';
import { license } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { caughtUp } from '../../support/jobs.js';
import { until } from '../../support/until.js';
import { connectWhatsapp, startWhatsapp } from '../../support/whatsapp.js';
import { useWorld } from '../../support/world.js';

const world = useWorld();
let [meta, app, token, hired] = [];
beforeEach(async () => {
  clock.set('2031-03-11T18:00:00Z');
  meta = await startWhatsapp(world.cleanup);
  app = await world.start(meta.env, { api: true });
  await connectWhatsapp(meta, app.url);
  [{ token }, hired] = [await world.makeApiKey(true), 0];
});
afterEach(() => expect(meta.violations).toEqual([]));

const startWorker = (env) => world.start({ ...meta.env, ...env }, { worker: true });
function limitedTo(limit) {
  meta.dailyLimit = limit;
  return startWorker({ WHATSAPP_DAILY_LIMIT: String(limit) });
}

/** Drivers with no address, whose phones end in their place among all who were hired. */
async function hire(...expiries) {
  for (const expiry of expiries) {
    const names = { usuarioNombre: 'Mateo', usuarioApellido: 'Tzoc', departamentoId: 5 };
    const body = {
      ...names,
      usuarioCelular: String(55550000 + hired++),
      aceptaWhatsapp: true,
      ...license(expiry),
    };
    expect((await app.call('POST', '/api/users', { token, body })).status).toBe(201);
  }
}
const placeOf = (number) => Number(number.slice(-3));
const reached = (from = 0) => meta.messages.slice(from).map(({ to }) => placeOf(to));
async function sent(many) {
  await until('a message', () => world.count(`messages WHERE state = 'sent'`));
  // A quiet channel's first message holds the others for three seconds.
  clock.advance(3 * SECOND);
  await until(`${many} sent`, () => meta.messages.length >= many);
}
const messagesAre = (condition, many) =>
  until(`${many} ${condition}`, async () => (await world.count(`messages WHERE ${condition}`)) === many);
const held = (many) => messagesAre(`state = 'queued' AND last_error LIKE '%límite%'`, many);

test('the daily limit holds the rest for later, the most urgent first, among two workers', async () => {
  await hire('2031-04-05', '2031-03-16', '2031-04-02', '2031-03-01', '2031-03-22');
  await Promise.all([limitedTo(2), limitedTo(2)]);
  await Promise.all([sent(2), held(3)]);
  expect(reached().sort()).toEqual([1, 4]);

  await world.pass(DAY + MINUTE);
  await Promise.all([sent(4), held(1)]);
  expect(reached(2).sort()).toEqual([0, 2]);
});

test('those who can still renew in time go first, then the recently expired, then the rest', async () => {
  await hire(
    '2029-01-01',
    '2031-03-12',
    '2030-02-01',
    '2031-03-09',
    '2031-04-09',
    '2031-03-11',
    '2031-02-20',
  );
  await limitedTo(6);
  await Promise.all([sent(6), held(1)]);
  const taken = await world.sql(
    `SELECT address FROM messages WHERE attempted_at IS NOT NULL ORDER BY attempted_at`,
  );
  expect(taken.map(({ address }) => placeOf(address))).toEqual([5, 1, 4, 3, 6, 2]);
});

test('room that failures give back goes to the most urgent, and not to the newest', async () => {
  await limitedTo(2);
  await hire('2031-04-01', '2031-04-01');
  await sent(2);
  await hire('2031-03-12');
  await held(1);
  meta.dailyLimit = 4;
  for (const message of meta.messages.slice()) await meta.report(message, 'failed', 131026);
  await hire('2031-04-09', '2031-04-10');
  await Promise.all([sent(4), held(1)]);
  expect(reached(2).sort()).toEqual([2, 3]);
});

test('a passing fault does not cost the most urgent message its place', async () => {
  await limitedTo(1);
  meta.refusals.set('*', 130429);
  await hire('2031-03-13');
  await messagesAre(`last_error LIKE '%130429%'`, 1);
  meta.refusals.clear();
  await hire('2031-04-10');
  await world.pass(6 * SECOND);
  await Promise.all([sent(1), held(1)]);
  expect(reached()).toEqual([0]);
});

test('of many who share a phone, only the one whose turn has come is taken from the queue', async () => {
  for (let mate = 0; mate < 10; mate++, hired = 0) await hire('2031-03-16');
  await startWorker();
  for (const turn of [1, 2, 3]) {
    await messagesAre(`state = 'sent'`, turn);
    await world.pass(6 * SECOND);
  }
  await messagesAre(`state = 'sent'`, 4);
  expect(await world.count('messages WHERE attempted_at IS NOT NULL')).toBe(4);
});

test('a fault of the account that comes in statuses lets one message try at a time, ever more slowly', async () => {
  await hire(...Array(12).fill('2031-03-16'));
  // The second status is slower than the first message of a quiet channel waits for.
  const delays = [100, 4500, 100];
  meta.beforeAnswer = (message) =>
    void setTimeout(() => meta.report(message, 'failed', 131042), delays.shift());
  await startWorker();
  for (const [turn, seconds] of [5, 10, 20].entries()) {
    await until(`failure ${turn + 1}`, () => world.count('pauses WHERE failures = $1', [turn + 1]));
    expect(meta.messages).toHaveLength(turn + 1);
    if (turn === 2) meta.beforeAnswer = (message) => meta.report(message, 'delivered');
    await world.pass(seconds * SECOND);
  }
  await world.pass(MINUTE);
  await caughtUp(world);
  expect(new Set(reached(3)).size).toBe(12);
  expect(meta.messages).toHaveLength(15);
});

test('a wrong phone id pauses the channel, and nothing is lost once it is mended', async () => {
  await hire('2031-03-16', '2031-03-17');
  const wrong = await startWorker({ WHATSAPP_PHONE_ID: '9' });
  await until('the pause', () => world.count(`pauses WHERE cause = 'account'`));
  await wrong.stop();
  await startWorker();
  await sent(2);
  expect(reached().sort()).toEqual([0, 1]);
});

test('a worker with no token sends none, says so, and changes nothing', async () => {
  await (await startWorker()).stop();
  const tokenless = await startWorker({ WHATSAPP_TOKEN: '' });
  await hire('2031-03-16');
  await messagesAre(`state = 'queued'`, 1);
  await (await startWorker({ WHATSAPP_TOKEN: '' })).stop();
  expect(tokenless.logs).toContainEqual(
    expect.objectContaining({ msg: expect.stringContaining('WHATSAPP_TOKEN') }),
  );
  await startWorker();
  await sent(1);
});

test('turning the channel on sends nothing old, and off holds it through restarts', async () => {
  const never = await startWorker({ WHATSAPP_TOKEN: '' });
  await hire('2031-03-16');
  await caughtUp(world, never);
  await never.stop();
  await caughtUp(world, await startWorker());
  expect([await world.count('reminders'), await world.count('messages')]).toEqual([1, 0]);

  meta.refusals.set('*', 190);
  await world.pass(4 * DAY);
  await until('the pause', () => world.count('pauses'));
  expect((await world.command(['whatsapp', 'off'])).code).toBe(0);
  meta.refusals.clear();
  await hire('2031-03-20');
  await caughtUp(world, await startWorker());
  await meta.write('+50255550001', 'Hola');
  expect([
    await world.count('pauses'),
    await world.count(`messages WHERE state = 'queued'`),
    reached(),
  ]).toEqual([0, 0, []]);

  await world.command(['whatsapp', 'on'], { env: meta.env });
  await world.pass(DAY);
  await sent(1);
  expect(meta.messages).toMatchObject([{ to: '+50255550000', text: expect.stringContaining('16/03/2031') }]);
});

test('without the settings there is no route for events', async () => {
  const off = await world.start({}, { api: true });
  expect((await off.call('POST', '/api/whatsapp/events', { body: {} })).status).toBe(404);
});
