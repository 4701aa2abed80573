import type { Handlers } from '../../core/access/request.js';
import { readCatalogs } from '../../core/catalogs/queries.js';
import type { Database } from '../../platform/postgres/database.js';

export function catalogHandlers({ db }: { db: Database }): Handlers<'getCatalogs'> {
  return { getCatalogs: async () => ({ status: 200, body: await readCatalogs(db) }) };
}
