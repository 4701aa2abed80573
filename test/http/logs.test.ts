import { expect, test } from '@jest/globals';
import { passwordDigest } from '../../src/core/users/passwords.js';
import { license, PASSWORD, person } from '../support/client.js';
import { useService } from '../support/world.js';

const service = useService();

test("a request's line has its id, operation and status", async () => {
  const { headers } = await service.register(person());
  expect(service.logs).toContainEqual(
    expect.objectContaining({
      requestId: headers.get('X-Request-Id'),
      operation: 'registerUser',
      status: 201,
    }),
  );
});

test('no secret reaches the log, even when Postgres quotes it in an error', async () => {
  const secrets = { usuarioDpi: '2987654320101', usuarioNit: '7654321-9', ...license('2090-01-01') };
  const { token, login, email } = await service.signUp(secrets);
  const link = await service.linkToken(email);
  await service.register(person({ ...secrets, usuarioLogin: login }));
  await service.logIn(PASSWORD, PASSWORD);
  await service.call('POST', '/api/login', { raw: `{"usuario_password": "${PASSWORD}` });
  await service.call('GET', `/api/${token}?password=${PASSWORD}`);

  for (const check of ['dpi IS NULL', 'dpi::int > 0', 'nit::int > 0']) {
    await service.sql(
      `ALTER TABLE users DROP CONSTRAINT IF EXISTS trap, ADD CONSTRAINT trap CHECK (${check}) NOT VALID`,
    );
    expect((await service.register(person(secrets))).status).toBe(500);
  }

  expect(service.logs.filter(({ status, err }) => status === 500 && err.message)).toHaveLength(3);
  for (const secret of [
    PASSWORD,
    passwordDigest(PASSWORD),
    '$2a$',
    token,
    link,
    secrets.usuarioDpi,
    secrets.usuarioNit,
  ]) {
    expect(JSON.stringify(service.logs)).not.toContain(secret);
  }
});
