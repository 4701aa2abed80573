import { describe, expect, test } from '@jest/globals';
import { cheapenArgon2 } from '../support/argon2.js';
import { clock } from '../support/clock.js';
import { document, offSchema, operations } from '../support/contract.js';
import { PASSWORD } from '../support/http.js';
import { callsOf } from '../support/staff.js';
import { codeFor, enroll } from '../support/totp.js';
import { sign, startWhatsapp } from '../support/whatsapp.js';
import { useWorld } from '../support/world.js';

const jsonOf = (part) => part?.content?.['application/json'];

test.each([...operations, ...Object.values(document.webhooks).map(({ post }) => post)])(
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

test('every error text has a code, but for these', () => {
  const texts = operations
    .flatMap(({ responses }) => Object.values(responses))
    .flatMap((response) => Object.values(jsonOf(response)?.examples ?? {}).map(({ value }) => value.error));
  const coded = Object.values(document.components.schemas.ErrorCode['x-codes']);
  expect([...new Set(texts)].filter((text) => text && !coded.includes(text))).toEqual([
    // A detailed answer lists these two by field.
    'Tipo de licencia invalido',
    'El numero de licencia es obligatorio',
    // Written to the socket, perhaps before the headers have arrived.
    'La solicitud tardó demasiado en llegar',
    // A 500, so `internal_error`.
    'Error interno al registrar usuario',
    // A 413, so `body_too_large`.
    'El cuerpo de la solicitud supera los 7168 KiB',
    'El cuerpo de la solicitud supera los 4096 KiB',
    'El cuerpo de la solicitud supera los 64 KiB',
    'El cuerpo de la solicitud supera los 3072 KiB',
  ]);
});

describe('a request example, sent for real', () => {
  const MAIL_WITH_LINK = {
    verifyEmail: /Confirme/,
    resetPassword: /contraseña/,
    renewLicense: /licencia/,
    checkLink: /licencia/,
  };
  const world = useWorld({ PASSWORD_HASH: 'argon2id' });
  const requests = operations.flatMap((operation) =>
    Object.entries(jsonOf(operation.requestBody)?.examples ?? {}).map(([name, { value }]) => ({
      ...operation,
      name,
      value,
    })),
  );

  test.each(requests)('$operationId: $name', async ({ operationId, method, path, value, ...operation }) => {
    cheapenArgon2();
    clock.set('2030-01-10T18:00:00Z');
    const isFromMeta = operationId === 'receiveWhatsappEvents';
    // A worker is half the cost of a start, and here it only brings the mailed links.
    const roles = { api: true, worker: operationId in MAIL_WITH_LINK };
    const app = await world.start(isFromMeta ? (await startWhatsapp(world.cleanup)).env : {}, roles);
    const admin = await world.makeAdministrator(await app.signUp());
    const driver =
      operationId === 'registerUser' ? {} : await app.signUp(document.components.examples.driver.value);
    const body = { ...value };
    if (body.token && operation.tags.includes('Papers')) {
      const link = await app.call('POST', `/api/users/${driver.id}/papers-link`, { token: admin.token });
      body.token = link.body.url.split('token=')[1];
    } else if (body.token) {
      await app.call('POST', '/api/password/forgot', { body: { usuarioCorreo: driver.email } });
      body.token = await world.linkToken(driver.email, MAIL_WITH_LINK[operationId]);
    }
    if (['disableTotp', 'renewRecoveryCodes'].includes(operationId))
      [body.codigo] = (await enroll(app, driver)).codes;
    if (operationId === 'confirmTotp')
      body.codigo = codeFor(
        (await callsOf(app)(driver)('POST', '/api/me/totp', { usuarioPassword: PASSWORD })).body.uri,
      );
    const { token } = operation['x-admin'] ? admin : driver;
    if (operationId === 'updateImport') {
      const upload = requests.find((request) => request.operationId === 'createImport');
      await app.call('POST', upload.path, { body: upload.value, token });
    }
    if (operationId === 'mergeUsers') await app.signUp();
    if (operationId === 'undoLicenseEntry') await app.call('POST', '/api/reviews/1/accept', { token });
    if (operation.tags.includes('Papers') && !['addPaperType', 'addJob'].includes(operationId)) {
      const add = (path, body) => app.call('POST', path, { body, token: admin.token });
      await add('/api/paper-types', { nombre: 'Tarjeta de salud' });
      await add('/api/jobs', { nombre: 'Piloto de bus' });
      await add(`/api/users/${driver.id}/papers`, { papelTipo: 101 });
    }
    const headers = isFromMeta ? { 'X-Hub-Signature-256': sign(JSON.stringify(body)) } : {};
    // The driver's license is the only one, and so are its review and the import.
    const filled = path
      .replace(/(licenses|reviews|imports|departments|jobs)\/{\w+}/, '$1/1')
      .replace('license-types/{id}', 'license-types/2')
      .replace('paper-types/{id}', 'paper-types/101')
      .replace(/{(entry|paper)Id}/, '2')
      .replace('{code}', '00417')
      .replace('{id}', driver.id);
    expect((await app.call(method, filled, { body, token, headers })).status).toBeLessThan(300);
  });
});
