// How the columns and rows of a wide sheet are understood. Nothing here needs a server.
import { describe, expect, test } from '@jest/globals';
import { meaningOf } from '../../../src/features/import/columns/headings.js';
import { suggestionFor } from '../../../src/features/import/columns/paper-headings.js';
import { listOf, office as plainOffice, open, read } from './files.js';
import { sheetOf, workbook } from './workbooks.js';

const KINDS = [
  ...['Tarjeta de salud', 'Tarjeta de pulmones', 'Antecedentes penales', 'Antecedentes policiacos', 'DPI'],
  ...[
    'Prueba antidoping',
    'Examen médico',
    'Registro de pilotos (DGT)',
    'Manipulación de alimentos',
    'Gafete portuario',
  ],
];
const office = {
  ...plainOffice,
  kinds: KINDS.map((name, n) => ({ id: 101 + n, name, expires: true, months: 6, tells_person: true })),
  catalogs: {
    ...plainOffice.catalogs,
    departamentos: [...plainOffice.catalogs.departamentos, { id: 40, nombre: 'Predio Sur' }],
    tipos_licencia: [...'ABCME'].map((nombre, n) => ({ id: n + 1, nombre, descripcion: null })),
  },
};
const OPTIONS = { passwordless: true, department: 5, office };

function typed(heading) {
  const { fields, typeId } = meaningOf(heading, office) ?? {};
  return (
    typeId &&
    fields[0] &&
    `${KINDS[typeId - 101] ?? 'ABCME'[typeId - 1]} ${fields[0].replace(/^(papel|otraLicencia)/, '')}`
  );
}

test.each(
  Object.entries({
    'Tarjeta de salud Vence': [
      'TARJETA DE SALUD',
      'T. salud',
      'Vto. tarj. de salud',
      'tarjetadesalud',
      'Carné de salud vence',
      'Targeta de salud',
      'Último vencimiento tarjeta de salud',
    ],
    'Tarjeta de salud Emision': [
      'Tarjeta de salud (fecha de emisión)',
      'Salud expedida',
      'Última renovación tarjeta de salud',
    ],
    'Tarjeta de salud Numero': ['No. tarjeta de salud', 'Tarjeta de salud: número'],
    'Antecedentes penales Emision': ['Penales (emisión)', 'Ant. penales emitidos'],
    'Antecedentes policiacos Vence': ['Policíacos', 'Antec. policiales vence'],
    'DPI Vence': ['Vence DPI', 'Vencimiento del D.P.I.'],
    'Prueba antidoping Emision': ['Último antidoping', 'Últ. anti-doping', 'Último doping'],
    'Examen médico Vence': ['Próximo examen médico', 'Ex. médico'],
    'Registro de pilotos (DGT) Vence': ['DGT vence', 'Registro de pilotos'],
    'Manipulación de alimentos Vence': ['Manip. alimentos', 'Tarjeta de manipulación'],
    'M Vence': ['Vence licencia moto (M)', 'Moto vence', 'Lic. motocicleta', 'Vencimiento licencia tipo M'],
    'A Vence': ['Licencia A vence', 'Vence licencia (A)'],
    'B Numero': ['No. de licencia B'],
  }),
)('%s is known however it is spelled', (meaning, headings) => {
  expect(headings.map((heading) => [heading, typed(heading)])).toEqual(
    headings.map((heading) => [heading, meaning]),
  );
});

test.each([
  ...[
    'DPI',
    'No. DPI',
    'DPI (número)',
    'Vencimiento licencia',
    'Vence',
    'Licencia a vencer',
    'Antecedentes',
    'Tarjeta',
    'Piloto',
    'Fecha de registro',
  ],
  ...[
    'Seguro médico vence',
    'Tarjeta de circulación',
    'Placa moto',
    'Seguro moto vence',
    'Nombre del piloto',
    'Centro de salud',
  ],
])("%j is no paper's", (heading) => expect(typed(heading)).toBeUndefined());

test.each([
  ['Vence seguro', 'Seguro', false],
  ['Fecha de vencimiento del carné RENAP', 'Carné RENAP', false],
  ['Curso de primeros auxilios (emisión)', 'Curso de primeros auxilios', true],
])('%j suggests a kind', (heading, nombre, es_emision) =>
  expect(suggestionFor(heading)).toEqual({ nombre, es_emision }),
);

const fieldsOf = async (rows, options) =>
  (
    await open(listOf(rows.map((cells, n) => [n ? 'Eva Jom' : 'Nombre completo', ...cells])), {
      ...OPTIONS,
      ...options,
    })
  ).columns
    .slice(1)
    .map(({ field }) => field);

test("a paper's other columns are not taken for its date, and two that could be ask", async () => {
  const rows = [
    [
      'Resultado prueba antidoping',
      'Estado tarjeta de salud',
      'Tarjeta de salud',
      'Vence tarjeta de salud',
      'Moto',
    ],
    ['Negativo', 'VIGENTE', 'sí', '2031-01-01', 'Sí'],
  ];
  expect(await fieldsOf(rows, { keepsOthers: true })).toEqual([
    undefined,
    'otroDato',
    'otroDato',
    'papelVence',
    'otroDato',
  ]);
  await expect(
    fieldsOf([
      ['Salud vence', 'Vence T. salud'],
      ['2031-01-01', '2032-01-01'],
    ]),
  ).rejects.toThrow(/"Salud vence" may be Tarjeta de salud: vence/);
});

test('a kind can stand over its columns, in a header of two rows', async () => {
  const rows = [
    ['Nombre completo', 'Tarjeta de salud', '', 'Penales', ''],
    ['', 'Emisión', 'Vence', 'No.', 'Vence'],
    ['Eva Jom', '2029-01-13', '2030-01-13', '7', ''],
  ];
  const { columns } = await open(listOf(rows), OPTIONS);
  expect(columns.slice(1).map(({ field, typeId }) => `${field} ${typeId}`)).toEqual([
    'papelEmision 101',
    'papelVence 101',
    'papelNumero 103',
    'papelVence 103',
  ]);
});

test('row numbers, formulas and secrets are no fields of the office', async () => {
  const formula = { xml: '<c t="str"><f>A1</f><v>Al día</v></c>' };
  const rows = [
    ['Nombre completo', 'Nº', 'Días restantes', 'Semáforo', 'Clave del portón', 'Unidad no.', 'Talla'],
    ['Eva Jom', '1', '-24.0', formula, '1234', '17', 'M'],
  ];
  const { columns } = await open(workbook({ Hoja: sheetOf(rows) }), { ...OPTIONS, keepsOthers: true });
  expect(columns.filter(({ field }) => field === 'otroDato').map(({ heading }) => heading)).toEqual([
    'Unidad no.',
    'Talla',
  ]);
});

describe('beside a "Departamento", a depot', () => {
  const winner = async (cells, more) =>
    (await fieldsOf([['Departamento', 'Sede'], cells], { office: { ...office, ...more } })).indexOf(
      'departamentoId',
    );
  test.each([
    ['wins if only it has our departments', ['Sacatepéquez', 'Predio Sur'], {}, 1],
    ['loses if it has none', ['Petén', 'Central'], {}, 0],
    ['wins if its departments were added later', ['Petén', 'Predio Sur'], {}, 1],
    ['loses if our people are in the others', ['Petén', 'Predio Sur'], { staffed: [17] }, 0],
    ['wins if our people are in it', ['Petén', 'Escuintla'], { staffed: [5] }, 1],
  ])('%s', async (_, cells, more, column) => expect(await winner(cells, more)).toBe(column));
});

const rowsOf = (...lines) => read(lines.join('\n'), OPTIONS);
const namesOf = (rows) => rows.map(({ form }) => `${form.usuarioNombre}|${form.usuarioApellido}`);

test.each([
  ['MD-2030/15;', true],
  ['No. 4471;', true],
  ['Diploma 55;sí', true],
  ['reprobó 2 veces;', false],
  ['cita 15/01;', false],
  ['Reprobado: 45;', false],
  ['reprobó(2);', false],
  ['NO 2026;', false],
  ['15/01/2031;', false],
  ['4471;no', false],
])('that %j is a paper of a kind that does not expire is %j', async (cells, isPaper) => {
  const kinds = [{ id: 101, name: 'Manejo defensivo', expires: false, months: null, tells_person: true }];
  const [{ papers, note }] = await read(
    `Nombre completo;No. manejo defensivo;Manejo defensivo\nEva Jom;${cells}`,
    {
      ...OPTIONS,
      office: { ...office, kinds },
      withPapers: true,
    },
  );
  expect([papers.some(({ kind, card }) => kind && card), note === undefined]).toEqual([isPaper, isPaper]);
});

test('groups and vacant posts are no people', async () => {
  const rows = await rowsOf(
    'Código;Nombre completo;Placa',
    'RUTA NORTE;;',
    ';PREDIO SUR;',
    ';Ruth Bac;',
    ';El Progreso;',
    '9;VACANTE;C-1',
    ';Por contratar;',
  );
  expect(namesOf(rows)).toEqual(['Ruth|Bac']);
});

test('a column of names alone is read, surnames first if it plainly has them so', async () => {
  expect(namesOf(await rowsOf('NOMBRE', 'POP CHUB OSCAR RENE', 'TEC MO ANA'))).toEqual([
    'OSCAR RENE|POP CHUB',
    'ANA|TEC MO',
  ]);
  expect(namesOf(await rowsOf('Nombre completo', 'Oscar Pop Miguel', 'Ana Tec Lucia'))).toEqual([
    'Oscar|Pop Miguel',
    'Ana|Tec Lucia',
  ]);
});

test.each([
  ['Activo;2027-05-31;2028-02-17', false],
  [';2029-11-30;2029-12-15', false],
  ['Activo;2027-05-31;', false],
  ['Activo;2029-11-30;2020-01-13', true],
  ['Baja;2027-05-31;2028-02-17', true],
])('with %j, being gone is %j', async (cells, isGone) => {
  const [{ gone }] = await rowsOf(
    'Nombre completo;Estado;Fecha de baja;Fecha de reingreso',
    `Eva Jom;${cells}`,
  );
  expect(gone !== undefined).toBe(isGone);
});

test('only a day of hiring that has come cancels a leaving', async () => {
  const rows = await rowsOf(
    'Nombre completo;Fecha de baja;Pase de ingreso al puerto;Reingreso',
    'Eva Jom;2029-11-30;2029-12-15;',
    'Ana Mo;2029-11-30;;2030-06-01',
  );
  expect(rows.map(({ gone }) => gone !== undefined)).toEqual([true, true]);
});

test('a struck name marks its row as gone, and other struck text gives way', async () => {
  const styles =
    '<fonts><font/><font><strike/></font><font><strike val="0"/></font></fonts><cellXfs><xf/><xf fontId="1"/><xf fontId="2"/></cellXfs>';
  const styled = (style, text) => ({ xml: `<c s="${style}" t="inlineStr"><is><t>${text}</t></is></c>` });
  const strings =
    '<si><r><rPr><strike/></rPr><t>5555 0001</t></r><r><rPr><b/></rPr><t> 5555 0002</t></r></si>';
  const rows = [
    ['Nombre completo', 'Celular'],
    [styled(1, 'Eva Jom'), '5555 0003'],
    [styled(2, 'Ana Mo'), { xml: '<c t="s"><v>0</v></c>' }],
    ['Luis Che', styled(1, '5555 0004')],
  ];
  const people = await read(workbook({ Hoja: sheetOf(rows) }, { styles, strings }), OPTIONS);
  expect(people.map(({ gone, form }) => [gone !== undefined, form.usuarioCelular])).toEqual([
    [true, '5555 0003'],
    [false, '5555 0002'],
    [false, undefined],
  ]);
});

test('a struck cell that is merged downward is struck in every row', async () => {
  const styles = '<fonts><font/><font><strike/></font></fonts><cellXfs><xf/><xf fontId="1"/></cellXfs>';
  const rows = [
    ['Nombre completo', 'Celular'],
    ['Eva Jom', { xml: '<c s="1" t="inlineStr"><is><t>5555 0004</t></is></c>' }],
    ['Ana Mo'],
    ['Luis Che', '5555 0002'],
  ];
  const people = await read(workbook({ Hoja: sheetOf(rows) }, { styles, merges: ['B2:B3'] }), OPTIONS);
  expect(people.map(({ form }) => form.usuarioCelular)).toEqual([undefined, undefined, '5555 0002']);
});

test.each([
  '<html><table>',
  '\uFEFF\r\n<!DOCTYPE html>',
  '<table border=1><tr><td>Nombre',
  '<?xml version="1.0"?>',
])('%j is told what it is', (start) => expect(open(start)).rejects.toThrow(/web page \(HTML\)/));
