import { expect, test } from '@jest/globals';
import { license } from '../support/client.js';
import { caughtUp } from '../support/jobs.js';
import { until } from '../support/until.js';
import { useWorld } from '../support/world.js';

const world = useWorld({ PASSWORD_HASH: 'argon2id' });

test('mail test sends one message without a database, and explains a failure', async () => {
  const run = (address) =>
    world.command(['mail', 'test', address], { env: { DATABASE_URL: 'postgres://127.0.0.1:1/none' } });
  expect(await run('ana@example.com')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('accepted'),
  });
  expect(await world.inbox('ana@example.com', /prueba/)).toHaveLength(1);

  world.smtp.refuseAll = { at: 'MAIL', reply: '553 5.7.1 not yours' };
  expect(await run('ana@example.com')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/553 5.7.1 not yours\nSet MAIL_FROM/),
  });
  expect(await run('ana')).toMatchObject({ code: 1, stderr: expect.stringContaining('Give one address') });
});

test('mail status shows the queue, the pause and its remedy', async () => {
  await world.smtp.stop();
  await (await world.start()).signUp();
  await until('the pause', () => world.count('pauses'));
  expect((await world.command(['mail', 'status'])).stdout).toMatch(
    /verification +1 +0 +0\n[^]*Paused since[^]*\(connection\).*ECONNREFUSED.*\nCheck the host[^]*user 1, verification/,
  );
});

test('mail retry sends each kind that is still of use, once', async () => {
  world.smtp.refuseAll = { at: 'RCPT', reply: '550 5.1.1 who?' };
  const app = await world.start();
  const [driver, verified, longAgo] = [
    await app.signUp(license('2020-01-01')),
    await app.signUp(),
    await app.signUp(),
  ];
  for (let asked = 0; asked < 2; asked++) {
    await app.call('POST', '/api/password/forgot', { body: { usuarioCorreo: driver.email } });
    await until(
      'the failure',
      async () => (await world.count(`messages WHERE kind = 'password-reset' AND state = 'failed'`)) > asked,
    );
  }
  await caughtUp(world);
  await world.sql('UPDATE users SET email_verified = true WHERE id = $1', [verified.id]);
  await world.sql(`UPDATE messages SET queued_at = now() - interval '8 days' WHERE user_id = $1`, [
    longAgo.id,
  ]);

  world.smtp.refuseAll = undefined;
  expect((await world.command(['mail', 'retry'])).stdout).toBe('Queued again: 4\n');
  await caughtUp(world);
  expect(world.smtp.deliveries.map(({ to }) => to[0])).toEqual(Array(3).fill(driver.email));
  expect(
    await world.sql('SELECT user_id FROM messages WHERE refused_address IS NOT NULL ORDER BY 1'),
  ).toEqual([{ user_id: verified.id }, { user_id: longAgo.id }]);
});

test.each([
  ['', true],
  ['flota@example.com', false],
])('in production, MAIL_FROM=%s warns: %s', async (MAIL_FROM, warns) => {
  const { logs } = await world.start({ NODE_ENV: 'production', MAIL_FROM });
  expect(logs.some(({ msg }) => msg.startsWith('MAIL_FROM'))).toBe(warns);
});
