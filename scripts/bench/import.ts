import assert from 'node:assert/strict';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { asWorkbook } from '../../src/platform/spreadsheet/write-workbook.js';
import { importerOf } from './importer.js';
import { report, round } from './measure.js';
import type { Rig } from './rig.js';

const SIZES = [2_000, 20_000];
const EMPTY_ROWS = 1_000_000;
const HEADINGS = [
  'Código',
  'Nombre completo',
  'DPI',
  'Correo',
  'Depto.',
  'Tipo lic.',
  'No. licencia',
  'Vence',
];

/** Every third person has no address. */
function people(count: number): string[][] {
  const expiry = `${new Date().getFullYear() + 2}-03-25`;
  return Array.from({ length: count }, (_, n) => {
    const dpi = String(2_000_000_000_101 + n * 10_000);
    return [
      `T${n}`,
      `Rosa${n} Tzul Ixcoy`,
      dpi,
      n % 3 ? `p${n}@example.com` : '',
      'Izabal',
      'B',
      dpi,
      expiry,
    ];
  });
}

const csvOf = (rows: string[][]): string => [HEADINGS, ...rows].map((cells) => cells.join(';')).join('\n');

/** Fifty people, in a sheet whose columns were formatted down to the millionth row. */
async function formattedWorkbook(): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of asWorkbook({ headings: HEADINGS, pages: [people(50)] }, { name: 'Pilotos' }))
    chunks.push(chunk);
  const parts = unzipSync(Buffer.concat(chunks));
  const empty = Array.from({ length: EMPTY_ROWS }, (_, n) => {
    const line = n + 52;
    return `<row r="${line}">${['A', 'B', 'C', 'D', 'E'].map((column) => `<c r="${column}${line}" s="2"/>`).join('')}</row>`;
  });
  const path = 'xl/worksheets/sheet1.xml';
  const sheet = strFromU8(parts[path] ?? new Uint8Array()).replace(
    '</sheetData>',
    `${empty.join('')}</sheetData>`,
  );
  return zipSync({ ...parts, [path]: strToU8(sheet) }, { level: 1 });
}

export async function benchImport(rig: Rig): Promise<void> {
  const run = await importerOf(rig);
  const firsts = [];
  for (const size of SIZES) {
    const [database, list] = [await rig.newDatabase(), csvOf(people(size))];
    const first = await run(database, list, new RegExp(`${size} imported`));
    const again = await run(database, list, new RegExp(`0 imported, 0 updated, ${size} skipped`));
    firsts.push({ perRow: first.seconds / size, peak: Math.max(first.peak, again.peak) });
    console.log(
      `${size} rows: ${round(first.seconds)} s and ${round(first.cpu)} CPU-s new, ${round(again.seconds)} s and ${round(again.cpu)} CPU-s again, peak ${round(Math.max(first.peak, again.peak))} MB`,
    );
  }
  const [small, large] = firsts;
  assert.ok(small && large);
  report(
    'time a row, at ten times the rows',
    large.perRow / small.perRow,
    'flat, within 1.2',
    large.perRow / small.perRow <= 1.2,
  );
  report('peak MB', large.peak, 'under 200', large.peak < 200);

  const { cpu } = await run(await rig.newDatabase(), await formattedWorkbook(), /50 imported/);
  report('CPU-seconds for 50 people and a million formatted rows', cpu, 'under 10', cpu < 10);

  const lists = [csvOf(people(100)), csvOf(people(100).reverse())];
  const [inTurn, atOnce] = [await rig.newDatabase(), await rig.newDatabase()];
  let sum = 0;
  for (const list of lists) sum += (await run(inTurn, list, / 0 refused/)).seconds;
  const both = await Promise.all(lists.map((list) => run(atOnce, list, / 0 refused/)));
  const ratio = Math.max(...both.map(({ seconds }) => seconds)) / sum;
  report('100 people in opposite orders, at once over in turn', ratio, 'within 1.2', ratio <= 1.2);
}
