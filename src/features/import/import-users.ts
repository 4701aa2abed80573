// An import in four steps: columns/ understands the file, row/ reads a row, person/ finds who it is, and decide/
// says what becomes of it.
import { readCatalogs } from '../../core/catalogs/queries.js';
import type { Services } from '../../core/services.js';
import type { Sheet } from './columns/sheet.js';
import { aheadKeysOf, noteAhead } from './person/look-ahead.js';
import { openMemory } from './person/memory.js';
import { readRow, type Row } from './row/read-row.js';
import { settleBatch, type Terms } from './settle-batch.js';
import type { Verdict } from './verdict.js';

export const BATCH = 100;
/** An update takes a dozen statements a row, and a distant database must finish them within one timeout. */
const UPDATE_BATCH = 25;
const LOOK_AHEAD_BATCH = 500;
/** A heading of each of our reports that no office's own list has. */
const OF_OUR_REPORTS = ['Motivo del fallo', 'ultimo_recordatorio_estado'];

export interface ImportOptions extends Omit<Terms, 'facts' | 'timeZone'> {
  /** The last line that this same run has settled already. */
  after?: number;
  signal?: AbortSignal;
}

async function* batchesOf(sheet: Sheet, terms: Terms, size: number, after = 0): AsyncGenerator<Row[]> {
  const batch: Row[] = [];
  for await (const row of sheet.rows())
    if (row.line > after && batch.push(readRow(row, sheet, terms)) === size) yield batch.splice(0);
  if (batch.length > 0) yield batch;
}

/** Yields the verdicts of each batch once it is committed, in the file's order. */
export async function* importUsers(
  services: Services,
  sheet: Sheet,
  { after, signal, ...options }: ImportOptions,
): AsyncGenerator<Verdict[]> {
  const { db, checker, config } = services;
  const facts = { ...checker.context(), catalogs: await readCatalogs(db) };
  const isOwnReport = sheet.columns.some(({ heading }) => OF_OUR_REPORTS.includes(heading));
  const terms = { ...options, facts, timeZone: config.timeZone, isOwnReport };

  for await (const rows of batchesOf(sheet, terms, LOOK_AHEAD_BATCH)) {
    signal?.throwIfAborted();
    const memory = openMemory(db, terms.run);
    await memory.load(rows.flatMap(aheadKeysOf));
    for (const row of rows) noteAhead(row, memory);
    await memory.save();
  }

  const size = options.update && !options.dryRun ? UPDATE_BATCH : BATCH;
  for await (const rows of batchesOf(sheet, terms, size, after)) {
    signal?.throwIfAborted();
    yield await settleBatch(services, rows, terms);
  }
}
