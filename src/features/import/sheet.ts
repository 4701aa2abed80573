import { BadFile } from '../../platform/spreadsheet/causes.js';
import type { Choice, Needs } from './columns.js';
import { type DateOrder, orderShownBy } from '../../platform/spreadsheet/dates.js';
import { schemaOf } from './fields.js';
import { csvTables, lineBreaksIn, unclosedQuote } from '../../platform/spreadsheet/csv.js';
import type { Source } from '../../platform/spreadsheet/source.js';
import { isFilled, type TableRow } from '../../platform/spreadsheet/table.js';
import { openWorkbook } from '../../platform/spreadsheet/workbook.js';
import { checkHeader, findHeader, type Header } from './header.js';
import { keyOf } from './headings.js';

export interface SheetOptions extends Needs {
  encoding?: string;
  dateOrder?: DateOrder;
  sheetName?: string;
  choices?: Choice[];
}

/** What the top of a file shows. */
export interface Layout extends Header {
  sheetNames: string[];
}

export interface Sheet extends Layout {
  dateOrder: DateOrder | undefined;
  rowCount: number;
  /** Reads the file anew. Leaves out empty rows, the header and what is above it. */
  rows(): AsyncGenerator<TableRow>;
}

export async function readLayout(
  source: Source,
  { encoding, sheetName, choices = [] }: SheetOptions,
): Promise<Layout> {
  const workbook = await openWorkbook(source);
  const header = await findHeader(workbook?.tables(sheetName) ?? csvTables(source, encoding), choices);
  return { ...header, sheetNames: workbook?.sheetNames ?? [] };
}

async function* rowsOf({ table, above, columns }: Header): AsyncGenerator<TableRow> {
  const keys = columns.flatMap(({ field, index, heading }) => (field ? { index, key: keyOf(heading) } : []));
  // Files that were joined repeat the header.
  const isHeader = (cells: string[]): boolean =>
    keys.every(({ index, key }) => keyOf(cells[index] ?? '') === key);
  let passed = 0;
  for await (const row of table.rows())
    if (passed++ > above && row.cells.some(isFilled) && !isHeader(row.cells)) yield row;
}

/** Counts the rows, and finds the first line that shows each order of day and month. */
async function survey(header: Header): Promise<{ rowCount: number; shownOn: Map<DateOrder, number> }> {
  const {
    columns,
    table: { delimiter },
  } = header;
  const dates = columns.filter(({ field }) => field && schemaOf(field).format === 'calendar-day');
  // Two stray quotes make one cell of the rows between them. In an ignored column nothing else would notice.
  const holdsRows = (cell: string): boolean =>
    delimiter !== undefined &&
    lineBreaksIn(cell) > 0 &&
    cell.split(delimiter).length >= columns.length &&
    cell.includes('@');
  const shownOn = new Map<DateOrder, number>();
  let rowCount = 0;
  for await (const { line, cells } of rowsOf(header)) {
    rowCount++;
    if (cells.some(holdsRows)) throw unclosedQuote(line);
    for (const { index } of dates) {
      const shown = orderShownBy(cells[index] ?? '');
      if (shown && !shownOn.has(shown)) shownOn.set(shown, line);
    }
  }
  return { rowCount, shownOn };
}

/** The stated order, or else the one that some dates show and none contradicts. */
function settleOrder(shownOn: Map<DateOrder, number>, stated?: DateOrder): DateOrder | undefined {
  const [only] = shownOn.size === 1 ? shownOn : [];
  if (!stated || !only || only[0] === stated) return stated ?? only?.[0];
  throw new BadFile(
    `--${stated} does not fit this file: a date on line ${only[1]} is in the other order, and none is clearly ${stated}`,
    `El orden elegido para el día y el mes no corresponde a este archivo: vea la fecha de la fila ${only[1]}`,
  );
}

/** Reads the file through, so that a fault of the whole file stops the import before anything is stored. */
export async function openSheet(layout: Layout, options: SheetOptions): Promise<Sheet> {
  checkHeader(layout, options.choices ?? [], options);
  const { rowCount, shownOn } = await survey(layout);
  return {
    ...layout,
    rowCount,
    dateOrder: settleOrder(shownOn, options.dateOrder),
    rows: () => rowsOf(layout),
  };
}
