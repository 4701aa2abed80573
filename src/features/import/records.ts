import { pipeline } from 'node:stream';
import { CsvError, type Options, parse } from 'csv-parse';
import { Refusal } from '../../platform/errors.js';

export interface CsvRecord {
  /** Where it starts in the file. A quoted cell can span lines. */
  line: number;
  cells: string[];
}

export const DIALECT: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  // Or a quote that is never closed would pull the rest of the file into memory.
  max_record_size: 1_000_000,
};

export const lineBreaksIn = (cell: string): number => cell.match(/\r\n|\n|\r/g)?.length ?? 0;

export const unclosedQuote = (line: number): Refusal =>
  new Refusal(`The row on line ${line} opens a quote (") and does not close it`);

export async function* readRecords(
  text: AsyncIterable<string>,
  delimiter: string,
): AsyncGenerator<CsvRecord> {
  // Counted here, since the parser's own count takes a CRLF inside quotes for two lines.
  let next = 1;
  const lines: number[] = [];
  const parser = parse({
    ...DIALECT,
    delimiter,
    on_record(cells) {
      lines.push(next);
      next += cells.reduce((sum, cell) => sum + lineBreaksIn(cell), 1);
      return cells;
    },
  });
  try {
    // A failure of the source reaches the loop through the parser.
    for await (const cells of pipeline(text, parser, () => undefined) as AsyncIterable<string[]>)
      yield { line: lines.shift() ?? next, cells };
  } catch (error) {
    // The parser's own messages may quote a cell.
    if (!(error instanceof CsvError)) throw error;
    if (error.code !== 'CSV_MAX_RECORD_SIZE') throw unclosedQuote(next);
    throw new Refusal(`The row on line ${next} is over 1 MB long: look for a quote (") that is not closed`);
  }
}
