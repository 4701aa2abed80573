import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { fieldsOf, license, person, tally } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { document } from '../../support/contract.js';
import { useService } from '../../support/world.js';

const service = useService({ PASSWORD_HASH: 'argon2id' });
const licensed = (fields) => ({ ...license('2090-05-01'), ...fields });

async function refusal(fields) {
  const before = await service.count('users');
  const answer = await service.register(person(fields));
  expect([answer.status, await service.count('users')]).toEqual([400, before]);
  return answer;
}

test.each([
  [
    'padding',
    { usuarioLogin: '\u00A0lcaal\t', usuarioCorreo: '\u200Blcaal@example.com \n' },
    { usuario_login: 'lcaal', usuario_correo: 'lcaal@example.com' },
  ],
  [
    'capitals',
    { usuarioLogin: 'MTzul', usuarioCorreo: 'M.Tzul@Example.COM' },
    { usuario_login: 'MTzul', usuario_correo: 'M.Tzul@Example.COM' },
  ],
  ['a separate accent', { usuarioNombre: 'Ine\u0301s' }, { usuario_nombre: 'Inés' }],
  [
    'any script',
    { usuarioNombre: "K'iche'-O’Neil", usuarioApellido: '山田 🚚' },
    { usuario_nombre: "K'iche'-O’Neil", usuario_apellido: '山田 🚚' },
  ],
  [
    'the longest name, counted in characters',
    { usuarioNombre: '🚚'.repeat(200) },
    { usuario_nombre: '🚚'.repeat(200) },
  ],
  [
    'blank optional text',
    { usuarioCelular: '  ', usuarioFechaNacimiento: '', usuarioNit: '' },
    { usuario_celular: null, usuario_fecha_nacimiento: null, usuario_nit: null },
  ],
  [
    'null in optional fields',
    { usuarioRolId: null, usuarioTipoDocumento: null, poseeLicencia: null, usuarioDpi: null },
    { usuario_rol_id: 0, usuario_tipo_documento: null, licencia: null },
  ],
  [
    'what a form left in the license fields',
    {
      poseeLicencia: false,
      licenciaTipo: 0,
      licenciaNumero: '',
      licenciaPrimerAnio: '',
      licenciaFechaVencimiento: 'dd/mm/aaaa',
    },
    { licencia: null },
  ],
  ['a whole license without poseeLicencia', licensed({ poseeLicencia: undefined }), { licencia: null }],
  [
    'a license with blank optional fields',
    licensed({ licenciaPrimerAnio: null, licenciaFechaVencimiento: ' ' }),
    { licencia: { licencia_primer_anio: null, licencia_fecha_vencimiento: null } },
  ],
  [
    'a late hour west of UTC',
    { usuarioFechaNacimiento: '1984-02-29T23:59:59-06:00' },
    { usuario_fecha_nacimiento: '1984-02-29' },
  ],
  [
    'an early hour east of UTC',
    licensed({ licenciaFechaVencimiento: '2090-01-01T00:30:00+14:00' }),
    { licencia: { licencia_fecha_vencimiento: '2090-01-01' } },
  ],
  [
    'a time without an offset',
    { usuarioFechaNacimiento: '1984-07-01T22:15' },
    { usuario_fecha_nacimiento: '1984-07-01' },
  ],
  [
    'the first and last years',
    licensed({ usuarioFechaNacimiento: '1900-01-01', licenciaFechaVencimiento: '9999-12-31' }),
    { usuario_fecha_nacimiento: '1900-01-01' },
  ],
  [
    'unknown properties',
    { profile: { a: 1 }, correo_verificado: true, role_id: 100, extra: '\0' },
    { profile: null, correo_verificado: false, usuario_rol_id: 0 },
  ],
])('accepts %s', async (_, fields, shown) => {
  expect((await service.me((await service.signUp(fields)).token)).body).toMatchObject(shown);
});

test.each([
  ['usuarioLogin', [undefined, null, '', ' \t', 'x'.repeat(101), 7, ['a'], 'a\0', 'a\nb']],
  [
    'usuarioCorreo',
    [
      undefined,
      'luis',
      'luis@',
      'a b@example.com',
      'a@example.com,b@example.com',
      'a@example.com\r\nBcc: b@example.com',
      `${'x'.repeat(243)}@example.com`,
    ],
  ],
  [
    'usuarioPassword',
    [undefined, null, '12345', '🚚🚚🚚', 'x'.repeat(1025), 123456, 'abcdef\0', 'abcdef\uD800'],
  ],
  [
    'usuarioNombre',
    [null, '\u00A0', 'x'.repeat(201), 'Ana\u0007', 'Ana\u0085Luz', '\uDC00', 'Mu\uFFFDoz', {}],
  ],
  ['usuarioApellido', [undefined, '', true]],
  ['departamentoId', [undefined, null, '5', 5.5, 0, 23, -1, 2 ** 31, 1e300]],
  [
    'usuarioFechaNacimiento',
    [
      '2023-02-29',
      '1990-13-01',
      '31/01/1990',
      '1990-1-5',
      '0000-01-01',
      '1990-01-01T25:00:00Z',
      '2999-01-01',
      19900101,
    ],
  ],
  ['usuarioCelular', [55550142, 'x'.repeat(51)]],
  ['usuarioDpi', [3012457890101, '1\0']],
  ['usuarioNit', ['x'.repeat(51)]],
  ['usuarioTipoDocumento', [0, 3, '1', '']],
  ['usuarioRolId', [-1, 3, '100', 2 ** 53]],
  ['poseeLicencia', ['true', 1]],
  ['licenciaNumero', ['x'.repeat(51), 123, '1\0']],
  ['licenciaPrimerAnio', [0, 1899, 2101, '2019']],
  ['licenciaFechaVencimiento', ['04/05/2030', '2030-04-31', 0]],
])('refuses a bad %s by name, and stores nothing', async (field, values) => {
  for (const value of values) {
    const answer = await refusal(licensed({ [field]: value }));
    expect([value, answer.body.error, fieldsOf(answer)]).toEqual([value, 'Datos inválidos', [field]]);
  }
});

test('names every bad field at once, with the two fixed messages', async () => {
  expect(
    (
      await refusal({
        usuarioCorreo: 'luis',
        usuarioPassword: '123',
        usuarioNombre: null,
        departamentoId: 40,
      })
    ).body,
  ).toEqual({
    error: 'Datos inválidos',
    details: [
      { field: 'usuarioCorreo', message: 'Invalid email format' },
      { field: 'usuarioPassword', message: 'Password must be at least 6 characters' },
      { field: 'usuarioNombre', message: 'usuarioNombre is required' },
      { field: 'departamentoId', message: 'departamentoId is not in the catalog departamentos' },
    ],
  });
});

test.each([undefined, null, 0, -3, 1.5, '3', 6, 2 ** 40])(
  'license type %p has its own error, ahead of the number',
  async (licenciaTipo) => {
    expect((await refusal(licensed({ licenciaTipo, licenciaNumero: '' }))).body).toEqual({
      error: 'Tipo de licencia invalido',
    });
  },
);

test.each([undefined, null, '', ' \t'])('license number %p has its own error', async (licenciaNumero) => {
  expect((await refusal(licensed({ licenciaNumero }))).body).toEqual({
    error: 'El numero de licencia es obligatorio',
  });
});

test('field errors come before license errors', async () => {
  expect(fieldsOf(await refusal({ poseeLicencia: true, usuarioApellido: '' }))).toEqual(['usuarioApellido']);
});

test("a birth date is in the future by Guatemala's day, not UTC's", async () => {
  clock.set('2031-03-11T03:00:00Z');
  expect(fieldsOf(await refusal({ usuarioFechaNacimiento: '2031-03-11' }))).toEqual([
    'usuarioFechaNacimiento',
  ]);
  await service.signUp({ usuarioFechaNacimiento: '2031-03-10' });
});

test('PASSWORD_MIN_LENGTH raises the minimum for new passwords alone', async () => {
  const { login } = await service.signUp({ usuarioPassword: 'seis66' });
  const strict = await service.start({ PASSWORD_MIN_LENGTH: '12' });
  expect((await strict.register(person({ usuarioPassword: 'once-letras' }))).body.details).toEqual([
    { field: 'usuarioPassword', message: 'Password must be at least 12 characters' },
  ]);
  expect((await strict.logIn(login, 'seis66')).status).toBe(200);
  await strict.stop();
});

test('no body yields a 5xx', async () => {
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom('\0', '\uD800', '\\', '"', "'", '%', ' ', 'ñ', '@', 'a') }),
    fc.integer({ min: -1, max: 6 }),
    fc
      .date({ noInvalidDate: true, min: new Date('0000-01-01'), max: new Date('+010001-01-01') })
      .map((date) => date.toISOString()),
  );
  const field = fc.constantFrom(
    ...Object.keys(document.components.schemas.RegisterRequest.properties),
    '__proto__',
  );
  const statuses = [];
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(field, value), { minLength: 1, maxLength: 2 }), async (changes) => {
      const { status } = await service.register(person(licensed(Object.fromEntries(changes))));
      statuses.push(status);
      return status < 500;
    }),
    { seed: 502, numRuns: 400 },
  );
  // Enough bodies must pass validation for the database to be tried too.
  expect(tally(statuses)[201]).toBeGreaterThan(30);
});
