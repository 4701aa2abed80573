import type { Handlers } from '../../contract/types.js';
import type { Database } from '../../platform/postgres/database.js';
import { readCatalogs } from '../../core/catalogs/queries.js';

export function catalogHandlers({ db }: { db: Database }): Handlers<'getCatalogs'> {
  return { getCatalogs: async () => ({ status: 200, body: await readCatalogs(db) }) };
}
