import type { ClientConfig } from 'pg';
import type { Runtime } from '../core/services.js';
import { readDatabaseUrl } from '../platform/config/database.js';
import { openEmbeddedPostgres } from '../platform/embedded-postgres/index.js';

/** DATABASE_URL's, or else the embedded Postgres's: started here or, with `share`, by a running server. */
export async function databaseOptionsOf(
  { config, log, cleanup }: Runtime,
  share: boolean,
): Promise<ClientConfig> {
  return (
    config.database ??
    readDatabaseUrl(await openEmbeddedPostgres({ dataDir: config.dataDir, share, log, cleanup }))
  );
}
