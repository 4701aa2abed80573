import { stat } from 'node:fs/promises';
import { codeOf, messageOf, Refusal } from '../../platform/errors.js';
import { columnsOf } from './columns.js';
import { type DateOrder, orderShownBy } from './dates.js';
import { findEncoding, readText } from './encoding.js';
import { findHeader, type Header, isFilled } from './header.js';
import { type CsvRecord, lineBreaksIn, readRecords, unclosedQuote } from './records.js';

const START_LENGTH = 60_000;

export interface SheetOptions {
  encoding?: string;
  dateOrder?: DateOrder;
}

export interface Sheet {
  header: Header;
  dateOrder: DateOrder | undefined;
  rowCount: number;
  /** Reads the file anew. Leaves out empty rows, the header and what is above it. */
  rows(): AsyncGenerator<CsvRecord>;
}

async function checkIsFile(path: string): Promise<void> {
  const found = await stat(path).catch((error: unknown) => {
    throw new Refusal(
      `Cannot read ${path}: ${codeOf(error) === 'ENOENT' ? 'no such file' : messageOf(error)}`,
    );
  });
  if (!found.isFile()) throw new Refusal(`${path} must be a regular file, since it is read more than once`);
}

async function startOf(text: AsyncIterable<string>): Promise<string> {
  let start = '';
  for await (const piece of text) if ((start += piece).length > START_LENGTH) break;
  return start;
}

async function* rowsOf(text: AsyncIterable<string>, header: Header): AsyncGenerator<CsvRecord> {
  const { delimiter, above, columns } = header;
  // Files that were joined repeat the header.
  const isHeader = (cells: string[]): boolean =>
    columns.every(({ field, index }) => columnsOf([cells[index] ?? ''])[0]?.field === field);
  let seen = 0;
  for await (const record of readRecords(text, delimiter))
    if (seen++ > above && record.cells.some(isFilled) && !isHeader(record.cells)) yield record;
}

/** Counts the rows, and refuses the faults that would spoil other rows than their own. */
async function survey(rows: AsyncIterable<CsvRecord>, header: Header, order?: DateOrder): Promise<number> {
  const dates = header.columns.filter(({ schema }) => order && schema.format === 'calendar-day');
  // Two stray quotes make one cell of the rows between them. In an ignored column nothing else would notice.
  const holdsRows = (cell: string): boolean =>
    lineBreaksIn(cell) > 0 && cell.split(header.delimiter).length >= header.width && cell.includes('@');
  let count = 0;
  let confirmed = false;
  let contradictedOn: number | undefined;
  for await (const { line, cells } of rows) {
    count++;
    if (cells.some(holdsRows)) throw unclosedQuote(line);
    for (const { index } of confirmed ? [] : dates) {
      const shown = orderShownBy(cells[index] ?? '');
      if (shown === order) confirmed = true;
      else if (shown) contradictedOn ??= line;
    }
  }
  if (contradictedOn && !confirmed) {
    throw new Refusal(
      `--${order} does not fit this file: a date on line ${contradictedOn} is in the other order, and none is clearly ${order}`,
    );
  }
  return count;
}

/** Reads the file through, so that a fault of the whole file stops the import before anything is stored. */
export async function openSheet(path: string, { encoding: stated, dateOrder }: SheetOptions): Promise<Sheet> {
  await checkIsFile(path);
  const encoding = await findEncoding(path, stated);
  const header = findHeader(await startOf(readText(path, encoding)));
  const rows = (): AsyncGenerator<CsvRecord> => rowsOf(readText(path, encoding), header);
  return { header, dateOrder, rows, rowCount: await survey(rows(), header, dateOrder) };
}
