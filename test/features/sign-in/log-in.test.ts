import { expect, test } from '@jest/globals';
import jwt from 'jsonwebtoken';
import { useService } from '../../support/world.js';

const service = useService();

test('each sign-in has an access_id of its own, in the user and in the claims', async () => {
  const { id } = await service.signUp({ usuarioLogin: 'Ibáñez' });
  const [first, second] = [(await service.logIn(' IBÁÑEZ ')).body, (await service.logIn('ibáñez')).body];
  expect(first.user).toMatchObject({ usuario_id: id, usuario_login: 'Ibáñez' });
  expect(jwt.decode(first.token).access_id).toBe(first.user.access_id);
  expect(second.user.access_id).not.toBe(first.user.access_id);
});

test('a wrong password, an unknown login and a disabled account get the same answer', async () => {
  const [{ login }, disabled] = [await service.signUp(), await service.signUp()];
  await service.sql('UPDATE users SET disabled = true WHERE id = $1', [disabled.id]);
  for (const attempt of [[login, 'equivocada'], [login, ''], ['nadie'], [disabled.login]]) {
    const { status, body } = await service.logIn(...attempt);
    expect([status, body]).toEqual([401, { error: 'Credenciales inválidas' }]);
  }
});

test('either hash verifies under either setting, and a sign-in upgrades it without ending tokens', async () => {
  const argon = await service.start({ PASSWORD_HASH: 'argon2id' }, { api: true });
  const { id, login, token } = await service.signUp();
  const scheme = async () =>
    (await service.sql('SELECT password_hash FROM users WHERE id = $1', [id]))[0].password_hash.split(':')[0];

  expect([(await argon.logIn(login, 'equivocada')).status, await scheme()]).toEqual([401, 'hmac-bcrypt']);
  expect([(await argon.logIn(login)).status, await scheme()]).toEqual([200, 'hmac-argon2id']);
  expect([(await service.logIn(login)).status, await scheme()]).toEqual([200, 'hmac-bcrypt']);
  expect((await service.me(token)).status).toBe(200);
});

test('a logout ends that token alone, on every copy', async () => {
  const other = await service.start({}, { api: true });
  const { login, token } = await service.signUp();
  const second = (await service.logIn(login)).body.token;
  expect((await other.me(token)).status).toBe(200);
  expect((await service.call('POST', '/api/logout', { token })).status).toBe(204);
  expect([(await other.me(token)).status, (await other.me(second)).status]).toEqual([401, 200]);
});
