import { expect, test } from '@jest/globals';
import { useService } from '../../support/world.js';

const service = useService({ PASSWORD_HASH: 'argon2id', RATE_LIMIT: 'on' });
const idOf = async (...attempt) => (await service.logIn(...attempt)).body.user?.usuario_id;

test('an address signs in, in any letter case and at any length', async () => {
  const usuarioCorreo = `Ñoño.${'a'.repeat(50)}@${'b'.repeat(60)}.example.com`;
  const { id } = await service.signUp({ usuarioCorreo });
  expect(await idOf(usuarioCorreo.toUpperCase())).toBe(id);
});

test("when one person's login is another's address, each password opens its own account", async () => {
  const owner = await service.signUp();
  const squatter = await service.signUp({ usuarioLogin: owner.email, usuarioPassword: 'otra-clave' });
  // More than the limit, so none of the owner's sign-ins may count against the other.
  for (let turn = 0; turn < 11; turn++) expect(await idOf(owner.email)).toBe(owner.id);
  expect(await idOf(owner.email, 'otra-clave')).toBe(squatter.id);

  for (let turn = 0; turn < 10; turn++) await service.logIn(squatter.email, 'wrong');
  expect((await service.logIn(squatter.email, 'otra-clave')).status).toBe(429);
  expect([await idOf(owner.email, 'otra-clave'), await idOf(owner.email)]).toEqual([undefined, owner.id]);
});

test('the login and the address share one limit on wrong passwords', async () => {
  const { login, email } = await service.signUp();
  for (let turn = 0; turn < 10; turn++)
    expect((await service.logIn(turn % 2 ? login : email, 'wrong')).status).toBe(401);
  expect([(await service.logIn(login)).status, (await service.logIn(email)).status]).toEqual([429, 429]);
});

test('the reset mail names the login, and the reset verifies the address', async () => {
  const { login, email } = await service.signUp();
  await service.call('POST', '/api/password/forgot', { body: { usuarioCorreo: email } });
  expect((await service.mail(email, /Restablezca/)).text).toContain(`Su usuario: ${login}\n`);
  const token = await service.linkToken(email, /Restablezca/);
  await service.call('POST', '/api/password/reset', { body: { token, usuarioPassword: 'clave-nueva' } });
  expect(
    (await service.me((await service.logIn(login, 'clave-nueva')).body.token)).body.correo_verificado,
  ).toBe(true);
});
