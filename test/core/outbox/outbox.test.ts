import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeEach, expect, test } from '@jest/globals';
import { simpleParser } from 'mailparser';
import pg from 'pg';
import { until } from '../../support/until.js';
import { pauseAfter } from '../../../src/core/outbox/pause.js';
import { MOST_ATTEMPTS } from '../../../src/core/outbox/setback.js';
import { DAY, MINUTE, SECOND } from '../../../src/platform/timing.js';
import { license, PASSWORD, person } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { caughtUp, newsFor } from '../../support/jobs.js';
import { useWorld } from '../../support/world.js';

const world = useWorld({ PASSWORD_HASH: 'argon2id', MAIL_FROM: 'Flota Quiché <flota@example.com>' });
const reminderIs = (condition) =>
  until(condition, () => world.count(`messages WHERE kind = 'reminder' AND ${condition}`));
beforeEach(() => clock.set('2031-03-10T18:00:00Z'));

function refusedDriver(code) {
  const form = person(license('2031-03-15'));
  world.smtp.refusals.set(form.usuarioCorreo, code);
  return form;
}

test("a reminder has the type, four characters of the number and the date, and a user's text stays text", async () => {
  const name = '<img src=x onerror=alert(1)> & "Ñ"';
  const { email } = await (
    await world.start()
  ).signUp({ ...license('2031-03-15'), licenciaNumero: '30124578<b>1', usuarioNombre: name });
  const mail = await world.mail(email, /licencia/);
  expect(mail.from.value).toEqual([{ name: 'Flota Quiché', address: 'flota@example.com' }]);
  expect(mail.to.value).toEqual([{ name: '', address: email }]);
  for (const body of [mail.text, mail.html]) {
    expect(body).toMatch(/vence en 5 días[^]*C \(Automóviles\)[^]*termina en[^]*15\/03\/2031/);
    expect(body).not.toContain('4578');
  }
  expect(mail.text).toContain(`Hola, ${name}:`);
  expect(mail.html).toMatch(/&lt;img src=x[^]*termina en &lt;b&gt;1/);
  expect(mail.html).not.toContain('<img');
});

test('without SMTP_URL, mail goes to files whose paths are logged', async () => {
  const app = await world.start({ SMTP_URL: '' });
  await app.signUp(license('2031-03-15'));
  await caughtUp(world);
  const { file } = app.logs.find(({ kind }) => kind === 'reminder');
  expect((await simpleParser(await readFile(file))).subject).toBe('Su licencia de conducir vence en 5 días');
  expect(await readdir(join(world.folder, 'mail'))).toHaveLength(2);
});

test('with SMTP down the service starts and registers, and the mail follows with the days as they then are', async () => {
  await world.smtp.stop();
  const app = await world.start();
  const user = await app.signUp(license('2031-03-15'));
  expect(await app.call('GET', '/health/ready')).toMatchObject({ status: 200, body: { smtp: 'down' } });
  await reminderIs(`state = 'queued' AND EXISTS (SELECT FROM pauses)`);
  clock.advance(2 * DAY);
  await until('a second try', () => world.count('pauses WHERE failures > 1'));
  await world.smtp.start();
  clock.advance(MINUTE);
  await caughtUp(world);
  expect(await newsFor(world, user)).toEqual(['vence en 3 días']);
});

test('a temporary refusal is retried with backoff, and a later stage replaces the waiting message', async () => {
  const user = await (await world.start()).signUp(refusedDriver(451));
  await reminderIs('attempts = 1');
  clock.set('2031-03-14T14:00:00Z');
  await reminderIs('stage = 1 AND attempts > 0');
  world.smtp.refusals.clear();
  clock.advance(MINUTE);
  await caughtUp(world);
  expect(await newsFor(world, user)).toEqual(['vence mañana (queda 1 día)']);
});

test('retries start within 15 seconds and go on for over a day, and then the failure is recorded', async () => {
  const pauses = Array.from({ length: MOST_ATTEMPTS - 1 }, (_, turn) => pauseAfter(turn + 1));
  expect(pauses.slice(0, 3)).toEqual([5 * SECOND, 10 * SECOND, 20 * SECOND]);
  expect(pauses.reduce((sum, pause) => sum + pause)).toBeGreaterThan(3 * DAY);

  await (await world.start()).signUp(refusedDriver(451));
  await reminderIs('attempts = 1');
  await world.sql('UPDATE messages SET attempts = $1', [MOST_ATTEMPTS - 1]);
  clock.advance(MINUTE);
  await reminderIs(`state = 'failed' AND last_error LIKE '%451%'`);
});

test('a permanent refusal is recorded, holds up nobody, shows in the metrics and can be retried by command', async () => {
  const app = await world.start({ SMTP_CONNECTIONS: '1', METRICS_PORT: '0' });
  const refused = await app.signUp({ ...refusedDriver(550), ...license('2020-01-01') });
  const other = await app.signUp(license('2020-01-01'));
  await app.signUp(license('2090-01-01'));
  await caughtUp(world);
  expect(await newsFor(world, other)).toEqual(['está vencida']);

  const { stdout } = await world.command(['reminders', 'status']);
  expect(stdout).toMatch(
    /^planned +1\ndue +0\nqueued +0\nsent +1\nfailed +1\n[^]*user 1,.*no existe.*550 5.1.1 /,
  );
  const metrics = await (await fetch(app.metricsUrl)).text();
  for (const outcome of ['sent', 'failed'])
    expect(metrics).toContain(`registro_mail_total{kind="reminder",outcome="${outcome}"} 1\n`);

  world.smtp.refusals.clear();
  expect((await world.command(['reminders', 'retry'])).stdout).toBe('Queued again: 1\n');
  await caughtUp(world);
  expect(await newsFor(world, refused)).toEqual(['está vencida']);
});

test('a renewal cancels a reminder that is still waiting', async () => {
  const app = await world.start();
  const user = await app.signUp(refusedDriver(451));
  await reminderIs('attempts = 1');
  await app.call('PUT', '/api/me/license', { token: user.token, body: license('2035-03-15') });
  world.smtp.refusals.clear();
  clock.advance(MINUTE);
  await caughtUp(world);
  expect(await newsFor(world, user)).toEqual([]);
});

test('one recipient gets 20 messages an hour, and the rest waits', async () => {
  const app = await world.start({ RATE_LIMIT: 'on', SMTP_CONNECTIONS: '1' });
  const { id, email } = await app.signUp();
  for (let sent = 1; sent <= 20; sent++) {
    await until('the count', () =>
      world.count(`rate_limits WHERE key LIKE 'mail-sent%' AND points = $1`, [sent]),
    );
    await world.sql(
      `INSERT INTO messages (user_id, kind, queued_at, next_attempt_at) VALUES ($1, 'password-reset', $2, $2)`,
      [id, new Date()],
    );
  }
  await until('the deferral', () => world.count(`messages WHERE state = 'queued' AND attempts = 1`));
  expect(await world.inbox(email)).toHaveLength(20);
  clock.advance(60 * MINUTE);
  await world.mail(email, /./, 21);
});

test('in a burst, no more messages are ever unrecorded than there are connections', async () => {
  await (await world.start({}, { api: true })).signUp();
  await world.sql(`INSERT INTO messages (user_id, kind, queued_at, next_attempt_at)
    SELECT 1, 'password-reset', 'epoch', 'epoch' FROM generate_series(1, 59)`);
  const unrecorded = [];
  world.smtp.beforeAnswer = async () => {
    const accepted = world.smtp.deliveries.length;
    unrecorded.push(accepted - (await world.count(`messages WHERE state = 'sent'`)));
  };
  await world.start({ SMTP_CONNECTIONS: '3' }, { worker: true });
  await caughtUp(world);
  expect(unrecorded).toHaveLength(60);
  expect(Math.max(...unrecorded)).toBeLessThanOrEqual(3);
  // They were claimed in batches.
  expect(await world.count('(SELECT DISTINCT attempted_at FROM messages) claims')).toBeLessThan(60);
});

test('reminders leave by urgency: those in time by earliest expiry, and then the most recently expired', async () => {
  const [app, emails] = [await world.start({}, { api: true }), []];
  for (const expiry of ['2029-01-01', '2031-04-01', '2031-03-09', '2031-03-10'])
    emails.push((await app.signUp(license(expiry))).email);
  await world.sql('DELETE FROM messages');
  await world.start({ SMTP_CONNECTIONS: '1' }, { worker: true });
  await caughtUp(world);
  expect(world.smtp.deliveries.map(({ to }) => emails.indexOf(to[0]))).toEqual([3, 1, 2, 0]);
});

test('a worker whose lease has passed to another cannot put the message back', async () => {
  let release;
  world.smtp.beforeAnswer = () => new Promise((resolve) => (release = resolve));
  const app = await world.start();
  await world.mail((await app.signUp()).email);
  await world.sql(`UPDATE messages SET leased_by = gen_random_uuid(), leased_until = 'infinity'`);
  await world.smtp.stop();
  await until('the pause', () => world.count('pauses'));
  release();
  await app.stop();
  expect(await world.count(`messages WHERE leased_until = 'infinity' AND attempts = 0`)).toBe(1);
});

test('a lease is renewed while its message is still being written', async () => {
  await (await world.start({}, { api: true })).signUp();
  const blocker = new pg.Client(world.env.DATABASE_URL);
  await blocker.connect();
  await blocker.query('BEGIN; LOCK link_tokens IN EXCLUSIVE MODE');
  await world.start({}, { worker: true });
  const [{ end }] = await until('the lease', async () => {
    const rows = await world.sql('SELECT leased_until AS end FROM messages WHERE leased_by IS NOT NULL');
    return rows.length > 0 && rows;
  });
  await until(
    'its renewal',
    () =>
      world.count(
        `messages WHERE state = 'queued' AND attempts = 0 AND leased_until > $1::timestamptz + interval '1 second'`,
        [end],
      ),
    10,
  ).finally(() => blocker.end());
  await caughtUp(world);
  expect(world.smtp.deliveries).toHaveLength(1);
});

test('a reminder that a mistyped address refused goes to the corrected one', async () => {
  const [app, email] = [await world.start(), person().usuarioCorreo];
  const { token } = await app.signUp(refusedDriver(550));
  await reminderIs(`state = 'failed'`);
  await app.call('POST', '/api/me/email', {
    token,
    body: { usuarioCorreo: email, usuarioPassword: PASSWORD },
  });
  await app.call('POST', '/api/email/verify', { body: { token: await world.linkToken(email) } });
  await caughtUp(world);
  expect(await newsFor(world, { email })).toEqual(['vence en 5 días']);
});

test("erasing does not wait for a user's mail that is stuck in flight, and the answer brings nothing back", async () => {
  const app = await world.start();
  let stuck = true;
  world.smtp.beforeAnswer = () => until('the release', () => !stuck);
  const { token, email } = await app.signUp(license('2031-03-15'));
  await world.mail(email, /licencia/);
  const erase = async (path) =>
    (await app.call('DELETE', path, { token, body: { usuarioPassword: PASSWORD } })).status;
  expect([await erase('/api/me/license'), await erase('/api/me')]).toEqual([204, 204]);
  stuck = false;
  await app.stop();
  expect(await world.tablesWith(email)).toEqual([]);
});
