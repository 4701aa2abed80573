// An office's whole sheet, as a workbook of 37 columns under two rows of titles.
import { buffer } from 'node:stream/consumers';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { daysBetween, spanishDay } from '../../src/platform/calendar.js';
import type { Cell } from '../../src/platform/spreadsheet/write-table.js';
import { asWorkbook } from '../../src/platform/spreadsheet/write-workbook.js';
import { isDay, KINDS, type Listed } from './wide-people.js';

type Column = (person: Listed, row: { number: number; today: string }) => Cell;

const dated = (cell = ''): Cell => (isDay(cell) ? { day: cell } : cell);
const typed = (cell = ''): Cell => (isDay(cell) ? spanishDay(cell) : cell);
const byCode = ({ code }: Listed, values: string[]): Cell => values[Number(code) % values.length];

const COLUMNS: Record<string, Column> = {
  'No.': (_, { number }) => number,
  'Cód.': ({ code }) => code,
  'Nombre del piloto': ({ givenNames, surnames }) => `${givenNames} ${surnames}`,
  DPI: ({ dpi }) => dpi.replace(/^(\d{4})(\d{5})/, '$1 $2 '),
  NIT: ({ code }) => `71${code}-4`,
  'Fecha de nacimiento': ({ born }) => dated(born),
  'Cel.': ({ phone }) => phone.replace(/^\d{4}/, '$&-'),
  Correo: ({ email }) => email,
  Predio: ({ depot }) => depot,
  Departamento: ({ province }) => province,
  Dirección: ({ code }) => `Lote ${Number(code)}, colonia Las Flores`,
  Cargo: ({ job }) => job,
  Situación: ({ status }) => status,
  'Fecha de ingreso': ({ hired }) => dated(hired),
  'Tipo de licencia': ({ licenseType }) => licenseType,
  'No. de licencia': ({ licenseNumber }) => licenseNumber,
  'Vencimiento licencia': ({ license }) => dated(license),
  'Días para vencer': ({ license }, { today }) => (isDay(license) ? daysBetween(today, license) : null),
  'Vence licencia moto (M)': ({ motorcycle }) => dated(motorcycle),
  // The last paper's column is formatted as text, so its dates stay as they were typed.
  ...Object.fromEntries(
    KINDS.map(({ heading }, place): [string, Column] => [
      heading,
      ({ papers }) => (place === KINDS.length - 1 ? typed : dated)(papers[place]),
    ]),
  ),
  Placa: ({ plate }) => plate,
  Unidad: ({ plate, code }) => plate && `U-${Number(code)}`,
  'Tipo de sangre': (person) => byCode(person, ['O+', 'O+', 'A+', 'B+', 'O-', '']),
  'Afiliación IGSS': ({ dpi }) => dpi.slice(0, 9),
  Talla: (person) => byCode(person, ['S', 'M', 'L', 'XL']),
  'Contacto de emergencia': (person) => byCode(person, ['Esposa', 'Madre', 'Hermano']),
  'Tel. de emergencia': ({ code }) => `3000-${code.slice(1)}`,
  Observaciones: ({ note }) => note,
};

/** Column R holds the days left of the expiry in column Q. */
const withFormulas = (xml: string): string =>
  xml.replace(/<c r="R(\d+)"><v>/g, '<c r="R$1"><f>Q$1-TODAY()</f><v>');

/** In the order of the depots, so a new hire moves the numbers of the rows below his. */
export async function wideWorkbook(people: Listed[], today: string): Promise<Buffer> {
  const rows = people
    .toSorted((a, b) => a.depot.localeCompare(b.depot))
    .map((person, n) => Object.values(COLUMNS).map((cell) => cell(person, { number: n + 1, today })))
    .map((cells) => cells.map((cell) => (cell === '' ? null : cell)));
  const table = {
    headings: ['TRANSPORTES LA CEIBA, S.A.'],
    pages: [[[`Control de pilotos al ${spanishDay(today)}`], [], Object.keys(COLUMNS), ...rows]],
  };
  const parts = unzipSync(await buffer(asWorkbook(table, { name: 'Pilotos' })));
  const path = 'xl/worksheets/sheet1.xml';
  const sheet = withFormulas(strFromU8(parts[path] ?? new Uint8Array()));
  return Buffer.from(zipSync({ ...parts, [path]: strToU8(sheet) }));
}
