import { expect, test } from '@jest/globals';
import { MOST_ATTEMPTS } from '../../../src/core/outbox/setback.js';
import { DAY, MINUTE, SECOND } from '../../../src/platform/timing.js';
import { person } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { caughtUp } from '../../support/jobs.js';
import { startSmtp } from '../../support/smtp.js';
import { until } from '../../support/until.js';
import { useWorld } from '../../support/world.js';

const world = useWorld({ PASSWORD_HASH: 'argon2id' });
const mailIs = (condition, many = 1) =>
  until(condition, async () => (await world.count(`messages WHERE ${condition}`)) >= many);
const pausedAfter = (failures) =>
  until(
    `failure ${failures}`,
    async () => (await world.sql('SELECT * FROM pauses WHERE failures >= $1', [failures]))[0],
  );

const pass = (milliseconds) => world.pass(milliseconds);

async function queueFor(many) {
  const app = await world.start({}, { api: true });
  const users = [];
  while (users.length < many) users.push(await app.signUp());
  return { app, users };
}

test.each([
  ['END', '550 5.4.5 enough for today'],
  ['END', '554 5.2.0 not from this address'],
  ['END', '554 not permitted'],
  ['RCPT', '554 5.7.1 not from this host'],
  ['RCPT', '550 enough for this hour'],
  ['MAIL', '550 5.1.1 unknown sender'],
])('after %s %s the queue pauses, and all arrives when that ends', async (at, reply) => {
  world.smtp.refuseAll = { at, reply };
  const { users } = await queueFor(5);
  await world.start({ SMTP_CONNECTIONS: '1' }, { worker: true });
  expect((await pausedAfter(1)).detail).toBe(reply);
  expect(await world.count('messages WHERE last_error IS NOT NULL')).toBeLessThanOrEqual(3);

  world.smtp.refuseAll = undefined;
  await pass(MINUTE);
  await caughtUp(world);
  expect(world.smtp.deliveries.map(({ to }) => to[0]).sort()).toEqual(users.map(({ email }) => email).sort());
  expect(await world.count('pauses')).toBe(0);
});

test('one message tries for all copies, from 5 seconds up to 10 minutes, and the pause costs none its days', async () => {
  world.smtp.refuseAll = { at: 'END', reply: '550 5.4.5 enough' };
  const { app, users } = await queueFor(3);
  await world.start({ SMTP_CONNECTIONS: '1' }, { worker: true });
  const { since, ends_at: endsAt } = await pausedAfter(1);
  expect(endsAt - since).toBeCloseTo(5 * SECOND, -2);
  await world.start({}, { worker: true });
  await pausedAfter(2);
  await world.sql('UPDATE messages SET attempts = $1', [MOST_ATTEMPTS - 1]);

  for (const [turn, seconds] of [20, 40, 80, 160, 320, 600, 600].entries()) {
    await pass(10 * MINUTE);
    const before = Date.now();
    const pause = await pausedAfter(turn + 3);
    expect(Math.abs(pause.ends_at - before - seconds * SECOND)).toBeLessThan(5 * SECOND);
    expect(world.smtp.tried).toHaveLength(turn + 3);
  }
  const { token } = await world.makeAdministrator(users[0]);
  expect((await app.call('GET', '/api/mail/status', { token })).body).toMatchObject({
    en_cola: 3,
    fallidos: 0,
    pausa: { causa: 'quota', motivo: expect.stringContaining('límite'), detalle: '550 5.4.5 enough' },
  });

  world.smtp.refuseAll = undefined;
  await pass(10 * MINUTE);
  await caughtUp(world);
  const { body } = await app.call('GET', '/api/mail/status', { token });
  expect(body).toMatchObject({
    estado: 'normal',
    en_cola: 0,
    enviados: 3,
    fallidos: 0,
    en_cola_desde: null,
    pausa: null,
  });
});

test('a wrong password is tried three times in 20 seconds, readiness tells, and a restart with the right one sends', async () => {
  let logins = 0;
  const smtp = await startSmtp(world.cleanup, {
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    onAuth: ({ password }, _session, done) =>
      password === 'right' ? done(null, { user: 'flota' }) : (logins++, done(new Error('5.7.8 No'))),
  });
  const withPassword = (password) => ({ SMTP_URL: smtp.url.replace('//', `//flota:${password}@`) });
  await queueFor(4);
  const app = await world.start(withPassword('wrong'));
  for (const [turn, seconds] of [5, 10, 0].entries()) {
    await pausedAfter(turn + 1);
    expect((await app.call('GET', '/health/ready')).body).toMatchObject({ status: 'up', smtp: 'down' });
    await pass(seconds * SECOND);
  }
  // The first messages share a login only if they overlap.
  expect(logins).toBeLessThanOrEqual(6);
  await app.stop();

  await world.sql(`UPDATE pauses SET ends_at = now() + interval '10 minutes'`);
  await world.start(withPassword('right'));
  await until('the mail', () => smtp.deliveries.length === 4);
});

test.each(['550 no', '554 5.7.1 not to this one'])(
  'one address that always gets %s holds up nobody, fails in the end, and is marked until mail reaches it',
  async (reply) => {
    const app = await world.start({ SMTP_CONNECTIONS: '1' });
    const address = `MAL${person().usuarioCorreo}`;
    world.smtp.refusals.set(address, reply);
    await app.signUp({ usuarioCorreo: address });
    for (let tries = 1; tries < 6; tries++) {
      await until('a try', () => world.smtp.tried.length >= tries);
      await mailIs(`next_attempt_at > '${new Date().toISOString()}'`);
      await pass(10 * MINUTE);
    }
    await world.mail((await app.signUp()).email);
    await mailIs(`state = 'sent'`);

    // A try that is under way would write its own count over this one.
    const age = `UPDATE messages SET attempts = $1 WHERE state = 'queued' AND leased_until IS NULL RETURNING id`;
    await until('the end of the try', async () => (await world.sql(age, [MOST_ATTEMPTS - 1])).length > 0);
    await pass(10 * MINUTE);
    await mailIs(
      `state = 'failed' AND refused_address = '${address.toLowerCase()}' AND last_error LIKE 'El servidor%${reply})'`,
    );
    expect(await world.count('pauses')).toBe(0);

    clock.advance(400 * DAY);

    await world.start({}, { worker: true });
    await until('the cleaning', async () => (await world.count('messages')) < 2);
    expect(await world.sql('SELECT state FROM messages')).toEqual([{ state: 'failed' }]);

    world.smtp.refusals.clear();
    await app.call('POST', '/api/password/forgot', { body: { usuarioCorreo: address } });
    await mailIs(`state = 'sent'`);
    expect(await world.count('messages WHERE refused_address IS NOT NULL')).toBe(0);
  },
);

test('after a pause, the newest untried message goes first', async () => {
  world.smtp.refuseAll = { at: 'END', reply: '550 5.4.5 enough' };
  const { users } = await queueFor(3);
  await world.start({ SMTP_CONNECTIONS: '1' }, { worker: true });
  await pausedAfter(1);
  world.smtp.refuseAll = undefined;
  await pass(MINUTE);
  await caughtUp(world);
  expect(world.smtp.deliveries[0].to).toEqual([users[2].email]);
});

test('refused content is final, and says nothing against the address', async () => {
  world.smtp.refuseAll = { at: 'END', reply: '552 5.3.4 too big' };
  await (await world.start()).signUp();
  await mailIs(`state = 'failed' AND refused_address IS NULL`);
  expect(await world.count('pauses')).toBe(0);
});

test('a message that nobody can write waits behind the others', async () => {
  const { users } = await queueFor(1);
  await world.sql(
    `INSERT INTO messages (user_id, kind, queued_at, next_attempt_at) VALUES (1, 'new', 'epoch', 'epoch')`,
  );
  await world.start({ SMTP_CONNECTIONS: '1' }, { worker: true });
  await world.mail(users[0].email);
  await mailIs(`kind = 'new' AND state = 'queued' AND attempts > 0`);
});

test('a stop does not wait for a server that withholds its answer, and the message stays queued', async () => {
  world.smtp.beforeAnswer = () => new Promise(() => undefined);
  const app = await world.spawn(['serve']);
  await world.mail((await app.signUp()).email);
  expect((await app.stop('SIGTERM')).code).toBe(0);
  expect(await world.sql('SELECT state, attempts FROM messages')).toEqual([{ state: 'queued', attempts: 0 }]);
});
