import type { Config } from '../platform/config/config.js';
import type { Cleanup } from '../platform/cleanup.js';
import { openEmbeddedPostgres } from '../platform/embedded-postgres/index.js';
import type { Log } from '../platform/log.js';

export interface Setting {
  config: Config;
  log: Log;
  cleanup: Cleanup;
}

/** DATABASE_URL, or else the embedded Postgres: started here or, with `share`, by a running server. */
export async function databaseUrlOf({ config, log, cleanup }: Setting, share: boolean): Promise<string> {
  return config.databaseUrl ?? openEmbeddedPostgres({ dataDir: config.dataDir, share, log, cleanup });
}
