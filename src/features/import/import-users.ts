import { ApiError } from '../../contract/errors.js';
import { readCatalogs } from '../../core/catalogs/queries.js';
import type { Services } from '../../core/services.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { openSession } from '../../platform/postgres/session.js';
import { MINUTE } from '../../platform/timing.js';
import { judgeRows, type Verdict } from './judge-rows.js';
import { addSeen, createSeenTable } from './queries.js';
import { readRow, type Rules, type ValidRow } from './read-row.js';
import type { Sheet } from './sheet.js';
import { storeRows } from './store-rows.js';

export const BATCH = 100;

export interface ImportOptions extends Omit<Rules, 'facts'> {
  dryRun: boolean;
}

async function* batchesOf<T>(items: AsyncIterable<T>): AsyncGenerator<T[]> {
  const batch: T[] = [];
  for await (const item of items) if (batch.push(item) === BATCH) yield batch.splice(0);
  if (batch.length > 0) yield batch;
}

async function settle(
  services: Services,
  session: Queryable,
  rows: ValidRow[],
  dryRun: boolean,
): Promise<Verdict[]> {
  for (let attempt = 0; ; attempt++) {
    const { verdicts, toStore, seen } = await judgeRows(session, rows);
    try {
      if (!dryRun && toStore.length > 0) await storeRows(services, toStore);
    } catch (error) {
      // Someone signed up between the look and the write. The next look sees it, so each race costs one row.
      if (error instanceof ApiError && error.status === 409 && attempt < rows.length) continue;
      throw error;
    }
    await addSeen(session, seen);
    return verdicts;
  }
}

/** Yields the verdicts of each batch once it is committed, in the file's order. */
export async function* importUsers(
  services: Services,
  sheet: Sheet,
  { dryRun, ...options }: ImportOptions,
): AsyncGenerator<Verdict[]> {
  const { db, postgres, calendar, config } = services;
  const catalogs = await readCatalogs(db);
  const facts = { catalogs, today: calendar.today(), passwordMinLength: config.passwordMinLength };
  const session = await openSession(postgres, MINUTE);
  try {
    await createSeenTable(session);
    for await (const records of batchesOf(sheet.rows())) {
      const rows = records.map((record) => readRow(record, sheet, { ...options, facts }));
      const valid = rows.filter((row) => 'form' in row);
      const invalid = rows.flatMap((row): Verdict[] =>
        'cause' in row ? [{ ...row, outcome: 'refused' }] : [],
      );
      yield [...invalid, ...(await settle(services, session, valid, dryRun))].sort((a, b) => a.line - b.line);
    }
  } finally {
    await session.end();
  }
}
