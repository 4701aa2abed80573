import { beforeAll, expect, test } from '@jest/globals';
import { license } from '../../support/client.js';
import { callsOf } from '../../support/staff.js';
import { useService } from '../../support/world.js';

const service = useService({ PASSWORD_HASH: 'argon2id' });
let call;

const surnames = (people) => people.map((person) => person.usuario_apellido);
const listed = async (search) => (await call('GET', `/api/users?${search}`)).body;

beforeAll(async () => {
  call = callsOf(service)(
    await service.makeAdministrator(
      await service.signUp({
        usuarioApellido: 'Quej',
        usuarioLogin: 'jefa',
        usuarioCorreo: 'jefa@example.com',
      }),
    ),
  );
  for (const [usuarioNombre, usuarioApellido, more] of [
    ['Marvin', 'Tzep Guarchaj', { codigoEmpleado: 'T-0042', ...license('2040-01-01') }],
    ['María', 'Núñez', { usuarioCelular: '4123 7788' }],
    ['Juan', 'B’atz’', { ...license(null), licenciaNumero: 'GT 77-1205' }],
    ['Rosa', 'Ñato', { usuarioDpi: '3000 00012 3456' }],
    ['María', 'ávila', { usuarioCelular: '5555 0101', usuarioDpi: '2999 99912 3456' }],
    ['Luis', 'Nuyens', { departamentoId: 8 }],
  ])
    await call('POST', '/api/users', {
      usuarioNombre,
      usuarioApellido,
      departamentoId: 7,
      usuarioLogin: `${usuarioNombre}.${usuarioApellido[1]}${usuarioApellido[2]}`,
      ...more,
    });
});

test.each([
  ['batz', 'B’atz’'],
  ["b'atz'", 'B’atz’'],
  ['nunez, maria', 'Núñez'],
  ['Tzep Guarchaj, Marvin', 'Tzep Guarchaj'],
  ['tzep-guarchaj', 'Tzep Guarchaj'],
  ['maria 4123', 'Núñez'],
  ['+502 4123-7788 maría', 'Núñez'],
  ['gt 77 1205', 'B’atz’'],
  ['3000000123456', 'Ñato'],
  ['t-0042', 'Tzep Guarchaj'],
  ['T0042', 'Tzep Guarchaj'],
  ['<jefa@example.com>', 'Quej'],
  ['juan 4123', undefined],
  [',', undefined],
  ['%', undefined],
])('a search for %s finds %s', async (text, surname) => {
  expect(surnames((await listed(`q=${encodeURIComponent(text)}`)).usuarios)).toEqual(
    surname ? [surname] : [],
  );
});

test('people are ordered by surname as a Spanish list is, across pages', async () => {
  const seen = [];
  for (let page, cursor = ''; page?.siguiente !== null; cursor = `&cursor=${page.siguiente}`) {
    page = await listed(`orden=apellido&limit=2${cursor}`);
    seen.push(...surnames(page.usuarios));
  }
  expect(seen).toEqual(['ávila', 'B’atz’', 'Núñez', 'Nuyens', 'Ñato', 'Quej', 'Tzep Guarchaj']);
});

test('the filters keep leavers, a department, or those with no license', async () => {
  const [{ usuario_id: id }] = (await listed('q=avila')).usuarios;
  await call('PATCH', `/api/users/${id}`, { deshabilitado: true });
  const found = async (search) => surnames((await listed(search)).usuarios);
  expect(await found('deshabilitado=true')).toEqual(['ávila']);
  expect(await found('departamentoId=8')).toEqual(['Nuyens']);
  expect(await found('departamentoId=7&sinLicencia=true&deshabilitado=false')).toEqual(['Núñez', 'Ñato']);
});

test('the reports have the employee code, and find by it', async () => {
  expect((await call('GET', '/api/licenses?q=T0042')).body.licencias).toMatchObject([
    { codigo_empleado: 'T-0042', usuario_correo: '' },
  ]);
  expect((await call('GET', '/api/licenses?q=T0042&format=csv')).body).toMatch(
    /Deshabilitado,Código de empleado,.*\r\n.*,no,T-0042,.*\r\n$/,
  );
});
