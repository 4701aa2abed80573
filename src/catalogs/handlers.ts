import type { Handlers } from '../contract/types.js';
import type { Database } from '../platform/database.js';
import { readCatalogs } from './queries.js';

export function catalogHandlers({ db }: { db: Database }): Handlers<'getCatalogs'> {
  return { getCatalogs: async () => ({ status: 200, body: await readCatalogs(db) }) };
}
