import { stringify } from 'csv-stringify/sync';
import type { Cell, Table } from './write-table.js';

const FORMULA = /^[=+\-@＝＋－＠]/;
// Excel would round a long number, drop leading zeros, or read "3-4", "1E5" and "mar-5" as something else.
const CONVERTED = /^[^\p{L}]*\d|^\p{L}{3,10}[-/. ]+\d+$|^(true|false|verdadero|falso)$/iu;

/** Keeps a user's text as text in Excel, without the `="…"` trick, which is itself a formula. */
function text(value: string): string {
  if (FORMULA.test(value)) return `'${value}`;
  return CONVERTED.test(value) ? `${value}\t` : value;
}

function field(cell: Cell): string | number {
  if (typeof cell === 'string') return text(cell);
  if (typeof cell === 'number') return cell;
  if (!cell) return '';
  return 'text' in cell ? text(cell.text) : 'day' in cell ? cell.day : cell.instant;
}

export async function* asCsv(
  { headings, pages }: Table,
  separator?: 'comma' | 'semicolon',
): AsyncIterable<string> {
  const delimiter = separator === 'semicolon' ? ';' : ',';
  // Every separator is quoted, so that an Excel which expects another one cannot start a cell inside a text.
  const lines = (records: unknown[][]): string =>
    stringify(records, { delimiter, record_delimiter: 'windows', quoted_match: /[,;\t]/ });
  // Without the byte-order mark Excel reads UTF-8 as Windows-1252.
  yield `\uFEFF${lines([headings])}`;
  for await (const rows of pages) yield lines(rows.map((row) => row.map(field)));
}
