import { expect, test } from '@jest/globals';
import { meaningOf } from '../../../src/features/import/columns/headings.js';
import { csv, listOf, open, read, readOne, ROSTER, row } from './files.js';

const HEADINGS = {
  codigoEmpleado: ['Código', 'Cód. empleado', 'No. de empleado', 'ID colaborador', 'employee_code'],
  nombreCompleto: ['Nombre completo', 'Nombres y apellidos', 'Nombre completo del piloto', 'Full name'],
  apellidosYNombres: ['Apellidos y nombres', 'APELLIDOS, NOMBRES'],
  tercerNombre: ['Tercer nombre', 'Otros nombres'],
  apellidoCasada: ['Apellido de casada'],
  aceptaWhatsapp: ['Acepta WhatsApp', '¿Autoriza avisos por WhatsApp?', 'Consentimiento WhatsApp'],
  usuarioNombre: ['Nombres', 'NOMBRE DEL PILOTO', 'Primer nombre', 'first_name', 'Nombre *'],
  usuarioApellido: ['Apellido(s)', 'Apelidos', '1er. apellido', 'Last name'],
  usuarioCorreo: [
    'Correo electrónico',
    'CORREO ELECTRONICO',
    'e-mail',
    'Dirección de correo',
    'Correo elec.',
  ],
  usuarioCelular: [
    'Teléfono',
    'Tel.',
    'No. de celular',
    'WhatsApp',
    'Tel/Cel',
    'Telfono',
    'Teléfono 2',
    'Tel. casa',
  ],
  departamentoId: ['Departamento', 'Depto.', 'DPTO', 'Dep.'],
  usuarioDpi: ['DPI', 'D.P.I.', 'No. DPI', 'CUI/DPI'],
  usuarioFechaNacimiento: ['Fecha de nacimiento', 'F. Nac.', 'fechanac'],
  usuarioLogin: ['Usuario', 'Nombre de usuario', 'username'],
  licenciaTipo: ['Tipo de licencia', 'Tipo lic.', 'Clase de lisencia', 'TIPOLICENCIA'],
  licenciaNumero: ['No. de licencia', 'N° Licencia', '# licencia', 'Núm. lic.', 'Licencia No.'],
  licenciaPrimerAnio: ['Licencia primer año', 'Año de primera licencia'],
  licenciaFechaVencimiento: [
    ...[
      'Fecha de vencimiento',
      'Vence',
      'F. Venc.',
      'Vto. licencia',
      'licenciaVencimiento',
      'Fecha de vencimento',
    ],
    ...[
      'Bencimiento',
      'FECHADEVENCIMIENTO',
      'Válida hasta',
      'Fecha de expiración (dd/mm/aaaa)',
      'Fecha\nvence',
      'expires_at',
    ],
  ],
};

test.each(Object.entries(HEADINGS))('%s is known by its usual headings', (field, headings) => {
  const taken = headings.map((heading) => [
    heading,
    meaningOf(heading)?.fit > 0 && meaningOf(heading).fields,
  ]);
  expect(taken).toEqual(headings.map((heading) => [heading, [field]]));
});

test.each([
  ...[
    'Fecha',
    'Licencia',
    'Tipo',
    'Fecha exp.',
    'Vencimiento del seguro',
    'Vence DPI',
    'Clave',
    'No.',
    'Corr.',
    'Rol',
  ],
  ...[
    'Código postal',
    'Acepta términos',
    'Correo del jefe',
    'Teléfono de emergencia',
    'Estado civil',
    'Hombre',
  ],
  ...['Fecha de emisión', 'Dirección', 'Piloto', 'Contacto', 'Nombre del usuario'],
])('%j is never taken for a field', (heading) => {
  expect(meaningOf(heading)?.fit ?? 0).toBe(0);
});

const withHeadings = (headings) => listOf([Object.assign([...ROSTER[0]], headings), ROSTER[1]]);
const fieldsOf = async (headings, ...choices) =>
  (await open(withHeadings(headings), { passwordless: true, choices })).columns.map(({ field }) => field);

test.each([
  [{ 7: 'Fecha' }, /"Fecha" may be licenciaFechaVencimiento or usuarioFechaNacimiento.*--column "Fecha=/],
  [{ 6: 'Licencia' }, /"Licencia" may be licenciaNumero or poseeLicencia/],
  [{ 8: 'Correo' }, /"E-mail" may be usuarioCorreo; "Correo" may be usuarioCorreo/],
  [{ 1: 'Talla' }, /lacks usuarioApellido. Not recognized: "Talla"/],
  [{ 4: 'Notas' }, /lacks departamentoId.*add --department/],
])('the headings %j stop the import', (headings, cause) => expect(fieldsOf(headings)).rejects.toThrow(cause));

test('a doubt that can lose nothing leaves its column out, and the better heading wins', async () => {
  expect(
    (await fieldsOf({ 7: 'Vence licencia', 8: 'Fecha', 9: 'Caducidad', 10: 'Vence seguro' })).slice(3),
  ).toEqual([
    ...['usuarioCelular', 'departamentoId', 'licenciaTipo', 'licenciaNumero', 'licenciaFechaVencimiento'],
    ...[undefined, undefined, undefined],
  ]);
});

test('a choice settles a doubt, overrules a heading, and must name a column', async () => {
  const expiry = { column: 'FECHA', field: 'licenciaFechaVencimiento' };
  const fields = await fieldsOf({ 7: 'Fecha' }, expiry, { column: 3, field: null });
  expect([fields[7], fields[3]]).toEqual([expiry.field, undefined]);
  await expect(fieldsOf({}, expiry)).rejects.toThrow('The header has no column "FECHA"');
});

test("another service's export is not disturbed by its other columns", async () => {
  const others = {
    Correo: 'x',
    Contraseña: 'x',
    Rol: 'x',
    Tipo: 'x',
    Fecha: 'x',
    Estado: 'Jalisco',
    Código: 'x',
    'Nombre completo': 'Otra Persona',
  };
  expect(await readOne(others)).toEqual(await readOne({}));
});

test('names and surnames in two columns each are joined', async () => {
  const [{ form }] = await read(csv([row('a', { 'Segundo nombre': 'Lucía', '2do. Apellido': 'Caal' })]));
  expect([form.usuarioNombre, form.usuarioApellido]).toEqual(['Ana Lucía', 'Xol Caal']);
});

test("under an office's heading, a name goes before an id", async () => {
  const [{ form }] = await read(listOf([ROSTER[0], ROSTER[2].with(4, '5').with(7, '')]), {
    passwordless: true,
  });
  expect(form.departamentoId).toBe(32);
});
