import { CsvError, type Options, parse } from 'csv-parse';
import { parse as parseAll } from 'csv-parse/sync';
import { BadFile } from './causes.js';
import { findEncoding, readText } from './encoding.js';
import type { Source } from './source.js';
import { checkSize, MAX_ROW_LENGTH, MEGABYTE, type Table, type TableRow, TOP_ROWS } from './table.js';

const MAX_FILE_BYTES = 1000 * MEGABYTE;
const DELIMITERS = [',', ';', '\t', '|'];
const START_LENGTH = 60_000;
/** Payroll programs often save a web page under the name .xls. */
const MARKUP = /^\s*(<(!doctype|!--|\?xml|html|head|body|meta|style|table|div|script|link)|MIME-Version:)/i;
const DIALECT: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
};

export const lineBreaksIn = (cell: string): number => cell.match(/\r\n|\n|\r/g)?.length ?? 0;

export const unclosedQuote = (line: number): BadFile =>
  new BadFile(
    `The row on line ${line} opens a quote (") and does not close it`,
    `La fila ${line} abre unas comillas (") y no las cierra`,
  );

async function* readRows(text: AsyncIterable<string>, delimiter: string): AsyncGenerator<TableRow> {
  // Lines are counted here, since the parser's own count takes a CRLF inside quotes for two lines.
  let line = 1;
  // The parser's own limit leaves out the delimiters, so a row of commas alone would fill the memory.
  let rowLength = 0;
  const rows: TableRow[] = [];
  const parser = parse({
    ...DIALECT,
    delimiter,
    on_record(cells) {
      rows.push({ line, cells });
      line += cells.reduce((sum, cell) => sum + lineBreaksIn(cell), 1);
      rowLength = 0;
      return null;
    },
  }).on('error', () => undefined);

  async function feed(piece?: string): Promise<TableRow[]> {
    const error = await new Promise<Error | null | undefined>((resolve) =>
      piece === undefined ? parser.end(resolve) : parser.write(piece, resolve),
    );
    // The parser's own message is not shown, because it may quote a cell.
    if (error) throw error instanceof CsvError ? unclosedQuote(line) : error;
    rows.forEach(checkSize);
    if (rowLength <= MAX_ROW_LENGTH) return rows.splice(0);
    throw new BadFile(
      `The row on line ${line} is over 1 MB long: look for a quote (") that is not closed`,
      `La fila ${line} ocupa más de 1 MB: busque unas comillas (") sin cerrar`,
    );
  }

  for await (const piece of text) {
    rowLength += piece.length;
    yield* await feed(piece);
  }
  yield* await feed();
}

async function startOf(text: AsyncIterable<string>): Promise<string> {
  let start = '';
  for await (const piece of text) if ((start += piece).length > START_LENGTH) break;
  return start;
}

/** Yields the file as each delimiter would split it. The caller tells by the header which one is right. */
export async function* csvTables(source: Source, statedEncoding?: string): AsyncGenerator<Table> {
  if (source.size > MAX_FILE_BYTES)
    throw new BadFile('The file is over 1 GB: split it', 'El archivo supera 1 GB: divídalo');
  const encoding = await findEncoding(source, statedEncoding);
  const start = await startOf(readText(source, encoding));
  if (MARKUP.test(start))
    throw new BadFile(
      'This is a web page (HTML) or XML, whatever its name ends in: open it in Excel, and save it as .xlsx',
      'El archivo es una página web (HTML) o un XML, aunque se llame como uno de Excel: ábralo en Excel y guárdelo como .xlsx',
    );
  const stated = /^"?sep=([^"\r\n])/i.exec(start)?.slice(1) ?? [];
  for (const delimiter of [...stated, ...DELIMITERS]) {
    yield {
      delimiter,
      top: parseAll(start, { ...DIALECT, delimiter, to: TOP_ROWS, skip_records_with_error: true }),
      rows: () => readRows(readText(source, encoding), delimiter),
    };
  }
}
