import { BadFile, quoted } from '../../../platform/spreadsheet/causes.js';
import { isFilled, type Table, TOP_ROWS } from '../../../platform/spreadsheet/table.js';
import { EMAIL, FULL_NAMES, NAMES, REQUIRED } from '../fields.js';
import {
  checkColumns,
  type Choice,
  type Column,
  columnsOf,
  concerns,
  hasField,
  type Needs,
  refineColumns,
} from './columns.js';
import { meaningOf } from './headings.js';

/** Columns beyond it are not looked at for a heading. */
const MAX_COLUMNS = 500;

export interface Header {
  table: Table;
  /** How many rows, such as a title, stand above its last one. */
  above: number;
  /** How many rows it takes: one or two. */
  height: number;
  /** Up to the last one that has a name. */
  columns: Column[];
}

const holdsAnAddress = (cells: string[]): boolean => cells.some((cell) => /\S@\S/.test(cell));

/** An address, or a number as long as a DPI. */
const holdsData = (cells: string[]): boolean => cells.some((cell) => /\S@\S|\d{13}/.test(cell));

/** By the fields that it names and, among rows that name none, by its width. */
function scoreOf(cells: string[], choices: Choice[]): number {
  const known = columnsOf(cells.slice(0, MAX_COLUMNS), choices).filter(
    ({ field, candidates }) => field ?? candidates[0],
  );
  if (holdsAnAddress(cells)) return known.length > 3 ? known.length * MAX_COLUMNS : 0;
  return (
    (known.length > 1 ? known.length * MAX_COLUMNS : 0) +
    Math.min(cells.filter(isFilled).length, MAX_COLUMNS - 1)
  );
}

/**
 * The headings of a header on two rows, where "Licencia" may stand over "Tipo", "Número" and "Vence". Undefined
 * if either row looks like a person, or the upper one adds nothing.
 */
function joinRows(upper: string[], lower: string[]): string[] | undefined {
  const named = lower.slice(0, MAX_COLUMNS).filter((cell) => meaningOf(cell) ?? /^n[uú]m|^no\.$/i.test(cell));
  if (upper.filter(isFilled).length < 2 || named.length < 2 || holdsData([...upper, ...lower]))
    return undefined;
  let group = '';
  const joined = Array.from(
    { length: Math.min(Math.max(upper.length, lower.length), MAX_COLUMNS) },
    (_, index) => {
      const [over = '', under = ''] = [upper[index]?.trim(), lower[index]?.trim()];
      group = over || (under && group);
      if (!under || under === group) return group;
      const both = `${group} ${under}`.trim();
      return (meaningOf(under)?.fit ?? -1) > (meaningOf(both)?.fit ?? -1) && !meaningOf(both)?.fit
        ? under
        : both;
    },
  );
  const fieldsIn = (cells: string[]): number =>
    columnsOf(cells.slice(0, MAX_COLUMNS)).filter(({ field }) => field).length;
  return fieldsIn(joined) > fieldsIn(lower) ? joined : undefined;
}

/** The row, or pair of rows, that names the most fields. */
function bestHeaderOf(table: Table, choices: Choice[]): { score: number; header: Header } | undefined {
  // A place says nothing about which row is the header.
  const byHeading = choices.filter(({ column }) => typeof column === 'string');
  const candidates = table.top.flatMap((cells, above) => {
    if (!cells.some(isFilled)) return [];
    const single = { above, height: 1, cells, score: scoreOf(cells, byHeading) };
    const pair = joinRows(table.top[above - 1] ?? [], cells);
    // Half a point more, since the lower row of a pair must not be left to pass for a person.
    return pair ? [single, { above, height: 2, cells: pair, score: scoreOf(pair, byHeading) + 0.5 }] : single;
  });
  const [best] = candidates.sort((a, b) => b.score - a.score);
  if (!best) return undefined;
  const { above, height, cells, score } = best;
  const headings = cells.slice(0, Math.min(cells.findLastIndex(isFilled) + 1, MAX_COLUMNS));
  const columns = refineColumns(columnsOf(headings, choices), table.top.slice(above + 1));
  return { score, header: { table, above, height, columns } };
}

/** The header and the delimiter are the pair that names the most fields, so neither is guessed from data. */
export async function findHeader(tables: AsyncIterable<Table>, choices: Choice[]): Promise<Header> {
  let best: ReturnType<typeof bestHeaderOf>;
  for await (const table of tables) {
    const found = bestHeaderOf(table, choices);
    if (!found) continue;
    // Of a workbook, the first sheet that has addresses, or else the first that has names.
    const isSheet = table.name !== undefined;
    if (isSheet && found.score > MAX_COLUMNS && hasField(found.header.columns, EMAIL)) return found.header;
    if (isSheet && best && hasField(best.header.columns, ...NAMES, ...FULL_NAMES)) continue;
    if (!best || found.score > best.score) best = found;
  }
  if (!best) throw new BadFile('The file has no rows', 'El archivo está vacío');
  return best.header;
}

export function checkHeader({ table, above, columns }: Header, choices: Choice[], needs: Needs): void {
  const cells = table.top[above] ?? [];
  if (cells.findLastIndex(isFilled) >= MAX_COLUMNS)
    throw new BadFile(
      `The header has over ${MAX_COLUMNS} columns`,
      `El archivo tiene más de ${MAX_COLUMNS} columnas`,
    );
  if (columns.filter(({ field, candidates }) => field ?? candidates[0]).length < 2) {
    throw new BadFile(
      `None of the first ${TOP_ROWS} rows is a header with columns such as ${REQUIRED.join(', ')}`,
      'No se reconoció una fila de encabezados: indique qué contiene cada columna, o agregue esa fila al archivo',
    );
  }
  const stray = choices.find((choice) => !columns.some((column) => concerns(choice, column)))?.column;
  if (stray !== undefined) {
    const name = typeof stray === 'number' ? stray + 1 : quoted(stray);
    throw new BadFile(`The header has no column ${name}`, `El archivo no tiene la columna ${name}`);
  }
  checkColumns(columns, needs);
  // Sorting a sheet can move its header down, and the users above it must not pass for a title.
  const least = Math.min(REQUIRED.length, columns.length);
  const isUser = (row: string[]): boolean => row.filter(isFilled).length >= least && holdsData(row);
  const addressAsHeading = columns.some(({ field, heading }) => field === EMAIL && holdsAnAddress([heading]));
  if (addressAsHeading || table.top.slice(0, above).some(isUser)) {
    throw new BadFile(
      'There are users above the header: move the header to the top',
      'Hay personas antes de la fila de encabezados: ponga los encabezados al principio',
    );
  }
}
