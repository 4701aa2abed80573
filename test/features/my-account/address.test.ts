import { expect, test } from '@jest/globals';
import { HOUR } from '../../../src/platform/timing.js';
import { PASSWORD, person } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { until } from '../../support/until.js';
import { useService } from '../../support/world.js';

const service = useService({ PASSWORD_HASH: 'argon2id', PUBLIC_URL: 'https://registro.example.com/' });
const linkTo = (address, nth) => service.linkToken(address, /Confirme/, nth);
const verify = async (token) => (await service.call('POST', '/api/email/verify', { body: { token } })).status;
const change = async ({ token }, usuarioCorreo, usuarioPassword = PASSWORD) =>
  (await service.call('POST', '/api/me/email', { token, body: { usuarioCorreo, usuarioPassword } })).status;
const account = async ({ token }) => (await service.me(token)).body;
const newAddress = () => person().usuarioCorreo;

test('the mailed link verifies the address once, and is stored only as a hash', async () => {
  const user = await service.signUp();
  const token = await linkTo(user.email);
  expect((await service.mail(user.email)).text).toContain(
    `https://registro.example.com/account/verify#token=${token}`,
  );
  expect(JSON.stringify(await service.sql('SELECT * FROM link_tokens, messages'))).not.toContain(token);

  expect((await account(user)).correo_verificado).toBe(false);
  expect((await Promise.all([verify(token), verify(token)])).sort()).toEqual([204, 400]);
  expect((await account(user)).correo_verificado).toBe(true);
});

test('a link expires after 48 hours, and a new one can be asked for', async () => {
  const { email, login } = await service.signUp();
  const old = await linkTo(email);
  clock.advance(48 * HOUR);
  expect(await verify(old)).toBe(400);
  const { token } = (await service.logIn(login)).body;
  expect((await service.call('POST', '/api/email/resend', { token })).status).toBe(202);
  expect(await verify(await linkTo(email, 2))).toBe(204);
});

test('a change takes the password, and takes effect when the new address is verified', async () => {
  const [user, address] = [await service.signUp(), newAddress()];
  const oldLink = await linkTo(user.email);
  await service.call('POST', '/api/password/forgot', { body: { usuarioCorreo: user.email } });
  const oldReset = await service.linkToken(user.email, /contraseña/);

  expect([await change(user, address, 'equivocada'), await change(user, address)]).toEqual([403, 202]);
  expect(await account(user)).toMatchObject({ usuario_correo: user.email, correo_pendiente: address });
  expect(await verify(await linkTo(address))).toBe(204);
  expect(await account(user)).toMatchObject({
    usuario_correo: address,
    correo_pendiente: null,
    correo_verificado: true,
  });

  expect(await verify(oldLink)).toBe(400);
  expect(
    (
      await service.call('POST', '/api/password/reset', {
        body: { token: oldReset, usuarioPassword: 'otra-clave' },
      })
    ).status,
  ).toBe(400);
});

test('a link to an abandoned address verifies nothing', async () => {
  const [user, first] = [await service.signUp(), newAddress()];
  await change(user, first);
  const token = await linkTo(first);
  await change(user, newAddress());
  expect(await verify(token)).toBe(400);
});

test('an address that is taken, now or before the link is opened, gets a 409', async () => {
  const [user, other, address] = [await service.signUp(), await service.signUp(), newAddress()];
  expect(await change(user, other.email.toUpperCase())).toBe(409);
  await change(user, address);
  const token = await linkTo(address);
  await service.signUp({ usuarioCorreo: address });
  expect([await verify(token), (await account(user)).usuario_correo]).toEqual([409, user.email]);
});

test('a new address that refuses mail is reported, and calling the change off ends its link', async () => {
  const [user, refusing, other] = [await service.signUp(), newAddress(), newAddress()];
  const channels = async () => (await service.call('GET', '/api/me/channels', { token: user.token })).body;
  service.smtp.refusals.set(refusing, 550);
  await change(user, refusing);
  await until('the refusal', async () => (await channels()).pendiente_rechazado);
  await change(user, other);
  expect(await channels()).toMatchObject({ correo_rechazado: false, pendiente_rechazado: false });
  const link = await linkTo(other);
  expect((await service.call('DELETE', '/api/me/email', { token: user.token })).status).toBe(204);
  expect([(await account(user)).correo_pendiente, await verify(link)]).toEqual([null, 400]);
});

test("settings point the links at the operator's own pages", async () => {
  await service.stop();
  const app = await service.start({
    VERIFY_EMAIL_URL: 'https://flota.example.com/v?a=1',
    RESET_PASSWORD_URL: 'https://flota.example.com/r',
  });
  const { email } = await app.signUp();
  await app.call('POST', '/api/password/forgot', { body: { usuarioCorreo: email } });
  expect((await service.mail(email, /Confirme/)).text).toContain('https://flota.example.com/v?a=1#token=');
  expect((await service.mail(email, /contraseña/)).text).toContain('https://flota.example.com/r#token=');
});
