import { describe, expect, test } from '@jest/globals';
import { assumptionsOf } from '../../../src/features/import/columns/assumptions.js';
import { splitName } from '../../../src/features/import/row/names.js';
import { listOf, open, read } from './files.js';
import { sheetOf, workbook } from './workbooks.js';

const OFFICE = { passwordless: true };
const BASE = { Nombres: 'Ana', Apellidos: 'Xol', Departamento: 'Escuintla' };

async function readCells(cells, options) {
  const all = { ...BASE, ...cells };
  return (await read(listOf([Object.keys(all), Object.values(all)]), { ...OFFICE, ...options }))[0];
}

describe('a name', () => {
  test.each([
    'Rosa|Tzul',
    'Rosa|Tzul Ixcoy',
    'Juan Carlos|Tzul',
    'Juan Carlos|Tzul Ixcoy',
    'Brayan Estiven|Tzul Ixcoy',
    'Luis Pedro Antonio|Pop Caal',
    'María del Carmen|López Pérez',
    'José de Jesús|Pop',
    'Juan Carlos|de León',
    'Pedro|de la Cruz Pop',
    'Juan Carlos|Pop de León',
    'Marta|López de García',
    'Sonia|Tecún Lux de Orellana',
    'SONIA MARIBEL|TECÚN LUX VDA. DE ORELLANA',
    'Ixchel|B’atz’ Q’eq',
  ])('%s is split there, and after a comma', (expected) => {
    const [given, surnames] = expected.split('|');
    expect(splitName(`${given} ${surnames}`, false)).toEqual([given, surnames]);
    expect(splitName(`${surnames}, ${given}`, false)).toEqual([given, surnames]);
  });

  test.each([
    'Tzul|Rosa',
    'Tzul Ixcoy|Rosa',
    'Tzul|Juan Carlos',
    'de León Pop|Juan Carlos',
    'Tecún Lux de Orellana|Sonia',
  ])('%s is split there under "Apellidos y nombres"', (expected) =>
    expect(splitName(expected.replace('|', ' '), true).reverse().join('|')).toBe(expected),
  );

  test.each(['Nombre completo', 'Nombre', 'Piloto'])(
    'is whole under %j, when no column has surnames',
    async (heading) => {
      const rows = await read(
        listOf([
          [heading, 'Depto.'],
          ['Rosa\tTzul\nIxcoy', 'Petén'],
          ['Luis Pop', 'Petén'],
          ['Rosa', 'Petén'],
        ]),
        OFFICE,
      );
      expect(rows.map(({ form, cause }) => cause ?? [form.usuarioNombre, form.usuarioApellido])).toEqual([
        ['Rosa', 'Tzul Ixcoy'],
        ['Luis', 'Pop'],
        'usuarioApellido is required',
      ]);
    },
  );

  test.each(['Orellana', 'de Orellana'])(
    'takes a third given name, and %j as a married name',
    async (married) => {
      const { form } = await readCells({
        'Segundo nombre': '-',
        'Tercer nombre': 'Inés',
        'Apellido de casada': married,
      });
      expect([form.usuarioNombre, form.usuarioApellido]).toEqual(['Ana Inés', 'Xol de Orellana']);
    },
  );
});

test.each([
  [{ Correo: 'Ana Xol <axol@example.com>' }, 'usuarioCorreo', 'axol@example.com'],
  [{ Correo: '"Xol, Ana" <axol@example.com>;' }, 'usuarioCorreo', 'axol@example.com'],
  [{ Correo: 'mailto:axol@example.com' }, 'usuarioCorreo', 'axol@example.com'],
  [{ Correo: 'axol@example.com / otra@example.com' }, 'usuarioCorreo', 'axol@example.com'],
  ...['', 'N/A', 'sin correo', 'No tiene', '-', '0', 'notiene@example.com'].map((Correo) => [
    { Correo },
    'usuarioCorreo',
    undefined,
  ]),
  ...['N/A', 'pendiente', '00000000', 's/n'].map((Celular) => [{ Celular }, 'usuarioCelular', undefined]),
  [
    { 'Teléfono 1': '7900 0100', 'Teléfono 2': '4444 0162', 'Teléfono 3': '5555 0161' },
    'usuarioCelular',
    '4444 0162',
  ],
  [{ Celular: 'no tiene', Teléfono: '7900 0100' }, 'usuarioCelular', '7900 0100'],
  [{ Teléfono: '7900-0100 / 5555-0161' }, 'usuarioCelular', '5555-0161'],
  [{ Teléfono: '7900 0100\n+502 5555 0161' }, 'usuarioCelular', '+502 5555 0161'],
  [{ Teléfono: '+52 55 5555 0161' }, 'usuarioCelular', '+52 55 5555 0161'],
  [{ DPI: '9999999999999' }, 'usuarioDpi', undefined],
  [{ Código: '00417' }, 'codigoEmpleado', '00417'],
  [{ 'Acepta WhatsApp': 'Sí' }, 'aceptaWhatsapp', true],
  [{ 'Acepta WhatsApp': 'x' }, 'aceptaWhatsapp', true],
  [{ 'Acepta WhatsApp': 'no' }, 'aceptaWhatsapp', false],
  [{ 'Acepta WhatsApp': 'pendiente' }, 'aceptaWhatsapp', undefined],
  [{ 'Tipo lic.': 'C', 'No. licencia': '45', Vence: '25/03/30' }, 'licenciaFechaVencimiento', '2030-03-25'],
])('%j gives %s %j', async (cells, field, value) => {
  expect((await readCells(cells)).form[field]).toBe(value);
});

test.each(['ana xol@example.com', 'ana,xol@example.com;'])(
  '%j is not cut into another address',
  async (Correo) => {
    expect((await readCells({ Correo })).cause).toBe('Invalid email format');
  },
);

describe('a status', () => {
  test.each(['Baja', 'Baja por renuncia', 'BAJA DEFINITIVA', 'Despedido el 12/03/2029', 'Renunció en marzo'])(
    '%j is a dismissal',
    async (Estado) => expect((await readCells({ Estado })).gone).toMatch(/gone/),
  );

  test.each([
    'Suspendido IGSS',
    'Suspendido',
    'Baja por maternidad',
    'Baja temporal',
    'Inactivo por permiso',
    'En prueba',
  ])('%j is reported and left', async (Estado) => {
    const { gone, note } = await readCells({ Estado });
    expect([gone, note]).toEqual([undefined, expect.stringMatching(/is not a plain dismissal/)]);
  });

  test('yields to a leaving date that is still to come, which must be a real day', async () => {
    const leaving = (day) => readCells({ Estado: 'Baja', 'Fecha de baja': day });
    expect(await leaving('15/01/2030')).toMatchObject({ gone: undefined, leavesOn: '2030-01-15' });
    expect(await leaving('01/01/2030')).toMatchObject({ gone: expect.any(String), leavesOn: undefined });
    expect((await leaving('31/02/2030')).cause).toMatch(/not a real day/);
  });
});

describe('a sheet', () => {
  const PERSON = ['Ruth', 'Macz', 'Petén', 'C', '2873410921601', '2031-07-15'];
  const LOWER = ['', '', '', 'Tipo', 'Número', 'Vencimiento'];

  test.each([
    [
      'merged down',
      [['Nombres', 'Apellidos', 'Depto.', 'Licencia'], LOWER],
      ['A1:A2', 'B1:B2', 'C1:C2', 'D1:F1'],
    ],
    ['not merged', [['Nombres', 'Apellidos', 'Depto.', 'Licencia'], LOWER], []],
    [
      'in groups',
      [
        ['Datos personales', '', '', 'Licencia'],
        ['Nombres', 'Apellidos', 'Depto.', ...LOWER.slice(3)],
      ],
      [],
    ],
  ])('may have its header on two rows, %s', async (_, header, merges) => {
    expect(await read(workbook({ Hoja: sheetOf([...header, PERSON]) }, { merges }), OFFICE)).toMatchObject([
      {
        line: 3,
        form: {
          usuarioNombre: 'Ruth',
          licenciaTipo: 3,
          licenciaNumero: PERSON[4],
          licenciaFechaVencimiento: PERSON[5],
        },
      },
    ]);
  });

  test('has no people in its spare rows, totals and signatures', async () => {
    const rows = [
      ['No.', 'Nombre completo', 'Depto.', 'Vence', 'Días'],
      ['1', 'Eva Jom', 'Petén', '', '0'],
      ['2', 'Firmato Totalá', 'Petén', '', '0'],
      ['3', '', 'Petén', '0', '0'],
      ['', 'Total de pilotos', '', '2', ''],
      ['Total', '', '', '20280325', ''],
      ['', 'Elaborado por: Ana Xol', '', '', ''],
    ];
    expect((await read(listOf(rows), OFFICE)).map(({ line }) => line)).toEqual([2, 3]);
  });

  test('says how many rows are hidden, or that there are none at all', async () => {
    const header = sheetOf([Object.keys(BASE)]);
    const hidden = sheetOf([Object.values(BASE)]).replace(/<(\w+:)?row/, '$& hidden="1"');
    const said = async (rows) => assumptionsOf(await open(workbook({ Hoja: rows }), OFFICE), OFFICE)[0].en;
    expect(await said(header + hidden)).toMatch(/^Leaving out 1 hidden row/);
    expect(await said(header)).toBe('The file has a header, and nobody below it');
  });
});
