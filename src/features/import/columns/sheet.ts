// The first step: which rows of a file list people, what each column holds, and how the dates are written.
import { hash } from 'node:crypto';
import { BadFile, shortened } from '../../../platform/spreadsheet/causes.js';
import { lineBreaksIn, unclosedQuote } from '../../../platform/spreadsheet/csv.js';
import { type DateOrder, orderVote } from '../../../platform/spreadsheet/dates.js';
import type { TableRow } from '../../../platform/spreadsheet/table.js';
import { DEPARTMENT, EMAIL, type Field, schemaOf, SECRETS } from '../fields.js';
import { type FilePrint, isSameFile } from '../office.js';
import { withoutZeros } from '../person/keys.js';
import { type NewJobs, readJob } from '../row/extras.js';
import { badFile, joined, say } from '../wording.js';
import { checkHeader } from './check-columns.js';
import { type Column, mayHoldSecret } from './columns.js';
import { fillerTest } from './fillers.js';
import type { Layout, SheetOptions } from './layout.js';
import { keyOf } from './vocabulary.js';

const MOST_PLACES = 100;

export interface Sheet extends Layout {
  newJobs: NewJobs;
  print: FilePrint;
  /** It was imported before, and another for one of its departments has come since. */
  seemsOld: boolean;
  dateOrder: DateOrder | undefined;
  /** The rows that list people, without the hidden ones. */
  rowCount: number;
  hiddenCount: number;
  everyRowHasAddress: boolean;
  /** Reads the file anew, and gives the rows that list people, hidden ones too. */
  rows(): AsyncGenerator<TableRow>;
}

/** The rows whose dates can be read in one order alone, and those whose dates can be read in either. */
type Votes = Record<DateOrder | 'either', { rows: number; firstLine?: number }>;

type Survey = Pick<Sheet, 'rowCount' | 'hiddenCount' | 'everyRowHasAddress' | 'newJobs' | 'print'> & {
  votes: Votes;
};

const holdsDays = (field: Field | undefined): boolean =>
  field !== undefined &&
  (schemaOf(field).format === 'calendar-day' || /(Vence|Emision|^deshabilitado)$/.test(field));

async function* rowsOf(header: Layout): AsyncGenerator<TableRow> {
  const isFiller = fillerTest(header);
  let passed = 0;
  for await (const row of header.table.rows()) if (passed++ > header.above && !isFiller(row.cells)) yield row;
}

function digestOf(cells: string[], columns: Column[]): bigint {
  const text = JSON.stringify(columns.map(({ index }) => withoutZeros(cells[index])));
  return hash('sha256', text, 'buffer').readBigUInt64LE();
}

async function survey(header: Layout): Promise<Survey> {
  const { columns, table } = header;
  const dates = columns.filter(({ field }) => holdsDays(field));
  const job = columns.findIndex(({ field }) => field === 'puesto');
  const newJobs: NewJobs = new Map();
  const read = columns
    .filter(({ field }) => field && ![...SECRETS, 'nota', 'otroDato'].includes(field))
    .sort((a, b) => `${a.field} ${a.typeId}`.localeCompare(`${b.field} ${b.typeId}`));
  const [place, places] = [columns.findIndex(({ field }) => field === DEPARTMENT), new Set<string>()];
  const all = columns.filter((column) => !mayHoldSecret(column));
  const sums = { read: 0n, all: 0n };
  // Two stray quotes make one cell of the rows between them. In an ignored column nothing else would notice.
  const holdsRows = (cell: string): boolean =>
    table.delimiter !== undefined &&
    lineBreaksIn(cell) > 0 &&
    cell.split(table.delimiter).length >= columns.length &&
    (cell.includes('@') || table.delimiter !== ',' || !cell.includes(', '));
  const votes: Votes = { 'day-first': { rows: 0 }, 'month-first': { rows: 0 }, either: { rows: 0 } };
  const address = columns.findIndex(({ field }) => field === EMAIL);
  let [rowCount, hiddenCount, everyRowHasAddress] = [0, 0, true];
  for await (const { line, cells, hidden } of rowsOf(header)) {
    if (hidden) hiddenCount++;
    else rowCount++;
    everyRowHasAddress &&= cells[address]?.includes('@') ?? false;
    if (cells.some(holdsRows)) throw unclosedQuote(line);
    sums.read += digestOf(cells, read);
    sums.all += digestOf(cells, all);
    if (places.size < MOST_PLACES)
      places.add(keyOf(shortened(cells[place] || String(header.answers.department))));
    readJob(cells[job] ?? '', header, newJobs);
    for (const vote of new Set(dates.flatMap(({ index }) => orderVote(cells[index] ?? '') ?? []))) {
      votes[vote].rows++;
      votes[vote].firstLine ??= line;
    }
  }
  return {
    rowCount,
    hiddenCount,
    everyRowHasAddress,
    newJobs,
    votes,
    print: { contents: sums.read.toString(36), cells: sums.all.toString(36), places: [...places] },
  };
}

/** One row may be a slip of the hand, so it neither decides the order for the others nor overturns it. */
function settleOrder(votes: Votes, stated?: DateOrder): DateOrder | undefined {
  const [leader, other]: [DateOrder, DateOrder] =
    votes['month-first'].rows > votes['day-first'].rows
      ? ['month-first', 'day-first']
      : ['day-first', 'month-first'];
  const [most, fewest] = [votes[leader].rows, votes[other].rows];
  if (stated === other && most > 1 && fewest === 0)
    throw badFile(say('wrongOrder', { order: stated, line: votes[leader].firstLine ?? 0 }));
  const isAlone = most === 1 && fewest + votes.either.rows === 0;
  return stated ?? (isAlone || (most > 1 && fewest <= Math.max(1, most / 10)) ? leader : undefined);
}

/** Whether a later file covered one of the same departments. Depots share a template, so another depot's does not count. */
function isOvertaken(print: FilePrint, files: FilePrint[]): boolean {
  const at = files.findIndex((file) => isSameFile(file, print));
  return (
    at >= 0 && files.slice(at + 1).some((later) => later.places.some((place) => print.places.includes(place)))
  );
}

/** Reads the file through, so that a fault of the whole file stops the import before anything is stored. */
export async function openSheet(layout: Layout, options: SheetOptions): Promise<Sheet> {
  try {
    checkHeader(layout, options.choices ?? [], { ...options, department: layout.answers.department });
  } catch (error) {
    if (!(error instanceof BadFile && layout.remembered?.choices?.length)) throw error;
    throw badFile(joined([error, say('remembered')], '. '));
  }
  const { votes, ...counts } = await survey(layout);
  // What a file's own dates show goes before what was said of an earlier one.
  const dateOrder = settleOrder(votes, options.dateOrder) ?? layout.remembered?.dateOrder;
  const seemsOld = Object.values(layout.office.remembered).some(({ files = [] }) =>
    isOvertaken(counts.print, files),
  );
  return { ...layout, ...counts, dateOrder, seemsOld, rows: () => rowsOf(layout) };
}
