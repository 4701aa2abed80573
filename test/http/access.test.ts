import { beforeAll, describe, expect, test } from '@jest/globals';
import jwt from 'jsonwebtoken';
import { HOUR } from '../../src/platform/timing.js';
import { clock } from '../support/clock.js';
import { operations } from '../support/contract.js';
import { JWT_SECRET, useService } from '../support/world.js';

const service = useService();
const BAD_TOKEN = [401, { error: 'Token inválido o caducado' }];
const outcome = ({ status, body }) => [status, body];
const isPublic = ({ security }) =>
  security && (security.length === 0 || security.some((option) => !option.bearerAuth));

test('these operations, and no others, are public', () => {
  expect(
    operations
      .filter(isPublic)
      .map(({ operationId }) => operationId)
      .sort(),
  ).toEqual([
    'forgotPassword',
    'getCatalogs',
    'getLiveness',
    'getReadiness',
    'logIn',
    'registerUser',
    'resetPassword',
    'verifyEmail',
  ]);
});

describe.each(operations.filter((operation) => !isPublic(operation)))(
  '$method $path',
  ({ method, path, tags }) => {
    const call = (token) => service.call(method, path.replace('{id}', '1'), { token });
    let user;
    beforeAll(async () => (user = await service.signUp()));

    test('refuses a caller without a token', async () => {
      expect(outcome(await call())).toEqual([401, { error: 'Token no provisto' }]);
    });

    test('refuses a disabled user, even an administrator', async () => {
      await service.sql('UPDATE users SET disabled = true, role_id = 100 WHERE id = $1', [user.id]);
      expect(outcome(await call(user.token))).toEqual(BAD_TOKEN);
    });

    // By the tag, not by `x-admin`, so that forgetting the latter fails here.
    const forAdministrators = tags.includes('Administration');
    test(`${forAdministrators ? 'refuses' : 'admits'} an ordinary user`, async () => {
      await service.sql('UPDATE users SET disabled = false, role_id = 1 WHERE id = $1', [user.id]);
      expect(forAdministrators ? [403] : [200, 202, 204, 400]).toContain((await call(user.token)).status);
    });
  },
);

test.each([
  ['signed with another secret', (claims) => jwt.sign(claims, 'another secret')],
  ['with alg none', (claims) => jwt.sign(claims, '', { algorithm: 'none' })],
  ['with another algorithm', (claims) => jwt.sign(claims, JWT_SECRET, { algorithm: 'HS512' })],
  ['for another user', (claims) => jwt.sign({ ...claims, usuario_id: 1 }, JWT_SECRET)],
  [
    'with claims of the wrong type',
    (claims) => jwt.sign({ ...claims, usuario_id: 'x', sid: 'y' }, JWT_SECRET),
  ],
  ['that is no JWT', () => 'abc'],
])('refuses a token %s', async (_, forge) => {
  const { token } = await service.signUp();
  expect(outcome(await service.me(forge(jwt.decode(token))))).toEqual(BAD_TOKEN);
});

test('a token lasts eight hours', async () => {
  const { token } = await service.signUp();
  clock.advance(7.9 * HOUR);
  expect((await service.me(token)).status).toBe(200);
  clock.advance(0.1 * HOUR);
  expect(outcome(await service.me(token))).toEqual(BAD_TOKEN);
});
