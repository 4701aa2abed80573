import { expect, test } from '@jest/globals';
import { HOUR } from '../../../src/platform/timing.js';
import { useRealArgon2 } from '../../support/argon2.js';
import { PASSWORD, person } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { useService } from '../../support/world.js';

const NEW = 'lago-de-atitlan-88';
const service = useService({ PASSWORD_HASH: 'argon2id' });
const forgot = (usuarioCorreo) => service.call('POST', '/api/password/forgot', { body: { usuarioCorreo } });
const reset = async (token, usuarioPassword = NEW) =>
  (await service.call('POST', '/api/password/reset', { body: { token, usuarioPassword } })).status;
const change = ({ token }, usuarioPasswordActual) =>
  service.call('POST', '/api/me/password', { token, body: { usuarioPasswordActual, usuarioPassword: NEW } });

async function resetLink({ email }, nth) {
  await forgot(email.toUpperCase());
  return service.linkToken(email, /contraseña/, nth);
}

async function expectOnlyTheNewPassword(user) {
  const { token } = (await service.logIn(user.login, NEW)).body;
  expect([(await service.me(token)).status, (await service.me(user.token)).status]).toEqual([200, 401]);
  expect((await service.logIn(user.login, PASSWORD)).status).toBe(401);
}

test('a change takes the current password and ends earlier tokens, but not a sign-in of the same second', async () => {
  clock.set('2031-01-01T00:00:00Z');
  const user = await service.signUp();
  expect((await change(user, 'equivocada')).status).toBe(403);
  clock.set('2031-01-01T00:00:00Z');
  const { body } = await change(user, PASSWORD);
  await expectOnlyTheNewPassword(user);
  expect((await service.me(body.token)).status).toBe(200);
});

test('a change ends reset links and a pending change of address', async () => {
  const [user, address] = [await service.signUp(), person().usuarioCorreo];
  const link = await resetLink(user);
  await service.call('POST', '/api/me/email', {
    token: user.token,
    body: { usuarioCorreo: address, usuarioPassword: PASSWORD },
  });
  const token = await service.linkToken(address);
  await change(user, PASSWORD);
  expect([
    await reset(link),
    (await service.call('POST', '/api/email/verify', { body: { token } })).status,
  ]).toEqual([400, 400]);
});

test('a known and an unknown address get the same answer, and only the first gets mail', async () => {
  const { email } = await service.signUp();
  for (const address of ['nadie@example.com', email])
    expect(await forgot(address)).toMatchObject({ status: 202, body: '' });
  await service.mail(email, /contraseña/);
  expect(await service.inbox('nadie@example.com')).toEqual([]);
});

test('a reset link survives a refused password, works once, and ends tokens and the other links', async () => {
  useRealArgon2();
  const user = await service.signUp();
  const [first, second] = [await resetLink(user), await resetLink(user, 2)];
  expect(await reset(first, '123')).toBe(400);
  expect((await Promise.all([reset(first), reset(first)])).sort()).toEqual([204, 400]);
  expect(await reset(second)).toBe(400);
  await expectOnlyTheNewPassword(user);
});

test('an expired link, a made-up one and a verification link reset nothing', async () => {
  const user = await service.signUp();
  const link = await resetLink(user);
  clock.advance(HOUR);
  for (const token of [link, 'inventado', await service.linkToken(user.email, /Confirme/)])
    expect(await reset(token)).toBe(400);
  expect((await service.logIn(user.login)).status).toBe(200);
});
