import { BadFile, quoted } from '../../platform/spreadsheet/causes.js';
import {
  checkColumns,
  type Choice,
  type Column,
  columnsOf,
  concerns,
  hasField,
  type Needs,
} from './columns.js';
import { EMAIL, REQUIRED } from './fields.js';
import { isFilled, type Table, TOP_ROWS } from '../../platform/spreadsheet/table.js';

/** Columns beyond it are not looked at for a heading. */
const MAX_COLUMNS = 500;

export interface Header {
  table: Table;
  /** How many rows, such as a title, stand above it. */
  above: number;
  /** Up to the last one that has a name. */
  columns: Column[];
}

const holdsAnAddress = (cells: string[]): boolean => cells.some((cell) => /\S@\S/.test(cell));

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

/** The header and the delimiter are the pair that names the most fields, so neither is guessed from data. */
export async function findHeader(tables: AsyncIterable<Table>, choices: Choice[]): Promise<Header> {
  // A place says nothing about which row is the header.
  const byHeading = choices.filter(({ column }) => typeof column === 'string');
  let best: { score: number; header: Header } | undefined;
  for await (const table of tables) {
    for (const [above, cells] of table.top.entries()) {
      const score = scoreOf(cells, byHeading);
      if (!cells.some(isFilled) || (best && score <= best.score)) continue;
      const headings = cells.slice(0, cells.findLastIndex(isFilled) + 1);
      best = { score, header: { table, above, columns: columnsOf(headings.slice(0, MAX_COLUMNS), choices) } };
    }
    // Of a workbook, the first sheet that lists people.
    if (table.name !== undefined && best && hasField(best.header.columns, EMAIL)) break;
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
      `None of the first ${TOP_ROWS} rows is a header with the columns ${REQUIRED.join(', ')}`,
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
  const isUser = (row: string[]): boolean => row.filter(isFilled).length >= least && holdsAnAddress(row);
  const addressAsHeading = columns.some(({ field, heading }) => field === EMAIL && holdsAnAddress([heading]));
  if (addressAsHeading || table.top.slice(0, above).some(isUser)) {
    throw new BadFile(
      'There are users above the header: move the header to the top',
      'Hay personas antes de la fila de encabezados: ponga los encabezados al principio',
    );
  }
}
