import { beforeEach, expect, test } from '@jest/globals';
import { checkChannels } from '../../../src/app/channels.js';
import { readConfig } from '../../../src/platform/config/config.js';
import { DAY, MINUTE } from '../../../src/platform/timing.js';
import { license } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { caughtUp } from '../../support/jobs.js';
import { until } from '../../support/until.js';
import { connectWhatsapp, startWhatsapp } from '../../support/whatsapp.js';
import { useWorld } from '../../support/world.js';

const world = useWorld();
let meta;
beforeEach(async () => void (meta = await startWhatsapp(world.cleanup)));

/** Drivers with no address, whose phones end in their place in the list. */
async function hire(app, expiries) {
  const { token } = await world.makeApiKey(true);
  for (const [place, expiry] of expiries.entries()) {
    const names = { usuarioNombre: 'Mateo', usuarioApellido: 'Tzoc', departamentoId: 5 };
    const body = { ...names, usuarioCelular: `5555010${place}`, aceptaWhatsapp: true, ...license(expiry) };
    expect((await app.call('POST', '/api/users', { token, body })).status).toBe(201);
  }
}
const reached = () => meta.messages.map(({ to }) => Number(to.at(-1)));

test('setup is safe to repeat, status shows approval and category, and test explains a failure', async () => {
  const run = (...args) =>
    world.command(['whatsapp', ...args], { env: { ...meta.env, PUBLIC_URL: 'https://flota.example' } });
  const doctor = async () => (await checkChannels({ config: readConfig({ ...world.env, ...meta.env }) }))[1];
  expect((await run('setup')).stdout.match(/PENDING +UTILITY +Submitted now/g)).toHaveLength(4);
  expect(meta.templates.get('licencia_vencida').button.url).toBe('https://flota.example/r/{{1}}');
  expect(await run('test', '5555 0101')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/132001[^]*APPROVED/),
  });
  expect(await doctor()).toMatchObject({ level: 'failure', finding: expect.stringContaining('PENDING') });

  meta.approveAll();
  meta.templates.get('cambio_no_aceptado').category = 'MARKETING';
  expect(await run('setup')).toMatchObject({ code: 0, stdout: expect.not.stringContaining('Submitted') });
  expect((await run('status')).stdout).toMatch(
    /licencia_vencida +APPROVED +UTILITY\n[^]*MARKETING +It costs/,
  );
  expect((await doctor()).level).toBe('warning');
  expect((await run('test', '5555 0101')).stdout).toContain('accepted a message to +50255550101');
  expect([reached(), meta.violations]).toEqual([[1], []]);
});

test('the settings are needed together, and the token travels in clear only to this machine', () => {
  expect(readConfig({ ...meta.env, WHATSAPP_TOKEN: '' }).whatsapp).toBeUndefined();
  expect(() => readConfig({ ...meta.env, WHATSAPP_APP_SECRET: '' })).toThrow('WHATSAPP_APP_SECRET is needed');
  expect(() => readConfig({ ...meta.env, WHATSAPP_URL: 'http://graph.example' })).toThrow('https://');
  expect(() => readConfig({ ...meta.env, WHATSAPP_PHONE_ID: '+502 2222' })).toThrow('not a phone number');
});

test('the daily limit holds the rest for later, the most urgent first, among two workers', async () => {
  clock.set('2031-03-11T18:00:00Z');
  meta.dailyLimit = 2;
  const env = { ...meta.env, WHATSAPP_DAILY_LIMIT: '2' };
  const app = await world.start(env, { api: true });
  await connectWhatsapp(meta, app.url);
  await hire(app, ['2031-04-05', '2031-03-16', '2031-04-02', '2031-03-01', '2031-03-22']);
  await world.start(env, { worker: true });
  const held = (many) =>
    until(
      `${many} held`,
      async () =>
        (await world.count(
          `messages WHERE state = 'queued' AND last_error LIKE '%límite%' AND next_attempt_at > $1`,
          [new Date()],
        )) === many,
    );
  await held(3);
  await until('the first two', () => meta.messages.length === 2);
  expect(reached().sort()).toEqual([1, 3]);

  await world.start(env, { worker: true });
  await held(3);
  await world.pass(DAY + MINUTE);
  await held(1);
  await until('two more', () => meta.messages.length === 4);
  expect([reached().slice(2).sort(), meta.violations]).toEqual([[2, 4], []]);
});

test('turning the channel on sends nothing old, and the next stage leaves on it', async () => {
  clock.set('2031-03-11T18:00:00Z');
  const off = await world.start();
  await hire(off, ['2031-03-16']);
  await caughtUp(world, off);
  expect((await off.call('POST', '/api/whatsapp/events', { body: {} })).status).toBe(404);
  await off.stop();

  const on = await world.start(meta.env);
  await connectWhatsapp(meta, on.url);
  await caughtUp(world, on);
  expect([await world.count('reminders'), await world.count('messages')]).toEqual([1, 0]);
  meta.refusals.set('*', 190);
  await world.pass(4 * DAY);
  await until('the pause', () => world.count('pauses'));
  await on.stop();

  // What waited when it was turned off does not leave when it comes back.
  meta.refusals.clear();
  await (await world.start()).stop();
  await caughtUp(world, await world.start(meta.env));
  expect(reached()).toEqual([]);
  await world.pass(DAY);
  await until("the last day's reminder", () => meta.messages.length === 1);
});
