import { readCatalogs } from '../../core/catalogs/queries.js';
import type { Services } from '../../core/services.js';
import { readRow, type Row } from './read-row.js';
import { settleBatch, type Terms } from './settle-batch.js';
import type { Sheet } from './sheet.js';
import type { Verdict } from './verdict.js';

export const BATCH = 100;
/** An update takes a dozen statements a row, and a distant database must finish them within one timeout. */
const UPDATE_BATCH = 25;

export interface ImportOptions extends Omit<Terms, 'facts' | 'timeZone'> {
  /** How many rows this same run has settled already. */
  skip?: number;
}

/** Yields the verdicts of each batch once it is committed, in the file's order. */
export async function* importUsers(
  services: Services,
  sheet: Sheet,
  { skip = 0, ...options }: ImportOptions,
): AsyncGenerator<Verdict[]> {
  const { db, checker, config } = services;
  const facts = { ...checker.context(), catalogs: await readCatalogs(db) };
  const terms = { ...options, facts, timeZone: config.timeZone };
  const size = options.update && !options.dryRun ? UPDATE_BATCH : BATCH;
  const batch: Row[] = [];
  let passed = 0;
  for await (const cells of sheet.rows()) {
    if (passed++ >= skip && batch.push(readRow(cells, sheet, terms)) === size)
      yield await settleBatch(services, batch.splice(0), terms);
  }
  if (batch.length > 0) yield await settleBatch(services, batch, terms);
}
