import type { Runtime } from '../core/services.js';
import { openEmbeddedPostgres } from '../platform/embedded-postgres/index.js';

/** DATABASE_URL, or else the embedded Postgres: started here or, with `share`, by a running server. */
export async function databaseUrlOf({ config, log, cleanup }: Runtime, share: boolean): Promise<string> {
  return config.databaseUrl ?? openEmbeddedPostgres({ dataDir: config.dataDir, share, log, cleanup });
}
