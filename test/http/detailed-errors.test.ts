import { expect, test } from '@jest/globals';
import { license, person } from '../support/client.js';
import { document } from '../support/contract.js';
import { useService } from '../support/world.js';

const service = useService({ PASSWORD_HASH: 'argon2id' });
const headers = { Prefer: 'respond-async, errors=detailed' };
const bad = person({
  usuarioCorreo: 'ana',
  usuarioPassword: '123',
  departamentoId: 99,
  poseeLicencia: true,
  licenciaFechaVencimiento: '0027-01-01',
});

test('every problem comes at once, with a code that the contract lists', async () => {
  const { body, headers: answered } = await service.register(bad, { headers });
  expect([body.error, body.code, answered.get('Preference-Applied')]).toEqual([
    'Datos inválidos',
    'invalid_input',
    'errors=detailed',
  ]);
  expect(body.details.map(({ field, code }) => [field, code])).toEqual([
    ['usuarioCorreo', 'invalid_email'],
    ['usuarioPassword', 'too_short'],
    ['departamentoId', 'not_in_catalog'],
    ['licenciaTipo', 'required'],
    ['licenciaNumero', 'required'],
    ['licenciaFechaVencimiento', 'date_too_early'],
  ]);
  expect(body.details[0].message).toBe('Invalid email format');
  for (const { code } of body.details)
    expect(document.components.schemas.ProblemCode['x-codes']).toHaveProperty(code);
});

test("a license's problem alone is a detail too", async () => {
  const { body } = await service.register(person({ ...license(null), licenciaTipo: 9 }), { headers });
  expect(body).toMatchObject({
    code: 'invalid_input',
    details: [{ field: 'licenciaTipo', code: 'not_in_catalog' }],
  });
});

test.each([
  ['es-GT,es;q=0.9,en;q=0.8', 'Debe tener al menos 6 caracteres'],
  ['en-US,es;q=0.5', 'Password must be at least 6 characters'],
  ['*', 'Password must be at least 6 characters'],
])('Accept-Language: %s', async (language, message) => {
  const { body } = await service.register(bad, { headers: { ...headers, 'Accept-Language': language } });
  expect(body.details[1].message).toBe(message);
});

test('without Prefer, the language changes nothing and there is no code', async () => {
  const options = { headers: { 'Accept-Language': 'es', Prefer: 'return=minimal' } };
  expect(JSON.stringify((await service.register(person({ usuarioCorreo: 'ana' }), options)).body)).toBe(
    '{"error":"Datos inválidos","details":[{"field":"usuarioCorreo","message":"Invalid email format"}]}',
  );
});

test.each([
  ['missing_token', 'GET', '/api/me', {}],
  ['route_not_found', 'GET', '/api/nada', {}],
  ['method_not_allowed', 'PUT', '/api/login', {}],
  ['invalid_credentials', 'POST', '/api/login', { body: { usuario_login: 'x', usuario_password: 'y' } }],
  ['body_too_large', 'POST', '/api/login', { raw: ' '.repeat(20_000) }],
  [
    'unsupported_body',
    'POST',
    '/api/login',
    { raw: '{}', headers: { ...headers, 'Content-Encoding': 'gzip' } },
  ],
])('%s', async (code, method, path, options) => {
  expect((await service.call(method, path, { headers, ...options })).body.code).toBe(code);
});
