import { parse } from 'csv-parse/sync';
import { Refusal } from '../../platform/errors.js';
import { checkHeader, type Column, columnsOf, ignoredColumns, REQUIRED } from './columns.js';
import { DIALECT } from './records.js';

const DELIMITERS = [',', ';', '\t', '|'];
const ROWS_SEARCHED = 50;

export interface Header {
  delimiter: string;
  /** How many records, such as a title, stand above it. */
  above: number;
  /** Up to the last column that has a name. */
  width: number;
  columns: Column[];
  ignored: string[];
}

export const isFilled = (cell: string): boolean => cell.trim() !== '';

/** The header and the delimiter are the pair that names the most fields, so neither is guessed from data. */
export function findHeader(start: string): Header {
  const stated = /^"?sep=([^"\r\n])/i.exec(start)?.slice(1) ?? [];
  const [best] = [...stated, ...DELIMITERS]
    .flatMap((delimiter) =>
      parse(start, { ...DIALECT, delimiter, to: ROWS_SEARCHED, skip_records_with_error: true }).map(
        (cells, above, rows) => ({ delimiter, cells, above, rows, columns: columnsOf(cells) }),
      ),
    )
    .sort((a, b) => b.columns.length - a.columns.length);
  if (!best) throw new Refusal('The file has no rows');
  if (best.columns.length < 2) {
    throw new Refusal(
      `None of the first ${ROWS_SEARCHED} rows is a header with the columns ${REQUIRED.join(', ')}`,
    );
  }

  const { delimiter, cells, above, rows, columns } = best;
  const names = cells.slice(0, cells.findLastIndex(isFilled) + 1);
  checkHeader(names, columns);
  // Sorting a sheet can move its header down, and the users above it must not pass for a title.
  const isUser = (row: string[]): boolean =>
    row.filter(isFilled).length >= REQUIRED.length && row.some((cell) => cell.includes('@'));
  if (rows.slice(0, above).some(isUser))
    throw new Refusal('There are users above the header: move the header to the top');
  return { delimiter, above, width: names.length, columns, ignored: ignoredColumns(names, columns) };
}
