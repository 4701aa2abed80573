import { describe, expect, test } from '@jest/globals';
import { document, offSchema, operations } from '../support/contract.js';
import { useWorld } from '../support/world.js';

const jsonOf = (part) => part?.content?.['application/json'];

test.each(operations)(
  '$operationId has examples, and they fit their schemas',
  ({ requestBody, responses }) => {
    for (const { schema, examples } of [requestBody, ...Object.values(responses)]
      .map(jsonOf)
      .filter(Boolean)) {
      expect(Object.keys(examples)).not.toEqual([]);
      for (const { value } of Object.values(examples)) expect(offSchema(schema, value)).toBeUndefined();
    }
  },
);

test('the check of answers can fail', () => {
  const [{ Session }, { session }] = [document.components.schemas, document.components.examples];
  const withUser = (fields) => ({ ...session.value, user: { ...session.value.user, ...fields } });
  expect(offSchema(Session, withUser({ password_hash: 'x' }))).toMatch(/unevaluated/);
  expect(offSchema(Session, withUser({ usuario_id: '2' }))).toMatch(/integer/);
});

describe('a request example, sent for real', () => {
  const world = useWorld({ PASSWORD_HASH: 'argon2id' });
  const requests = operations.flatMap((operation) =>
    Object.entries(jsonOf(operation.requestBody)?.examples ?? {}).map(([name, { value }]) => ({
      ...operation,
      name,
      value,
    })),
  );

  test.each(requests)('$operationId: $name', async ({ operationId, method, path, value, ...operation }) => {
    const app = await world.start();
    const admin = await world.makeAdministrator(await app.signUp());
    const driver =
      operationId === 'registerUser' ? {} : await app.signUp(document.components.examples.driver.value);
    const body = { ...value };
    if (body.token) {
      await app.call('POST', '/api/password/forgot', { body: { usuarioCorreo: driver.email } });
      body.token = await world.linkToken(driver.email, body.usuarioPassword ? /contraseña/ : /Confirme/);
    }
    const { token } = operation['x-admin'] ? admin : driver;
    expect((await app.call(method, path.replace('{id}', driver.id), { body, token })).status).toBeLessThan(
      300,
    );
  });
});
