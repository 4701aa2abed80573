import type { Runtime } from '../core/services.js';
import type { Config } from '../platform/config/config.js';
import { readDatabaseUrl } from '../platform/config/database.js';
import { hasEmbeddedPostgres, openEmbeddedPostgres } from '../platform/embedded-postgres/index.js';
import { Refusal } from '../platform/errors.js';
import type { PostgresOptions } from '../platform/postgres/connect.js';

/**
 * How to connect to the database of DATABASE_URL, or else to the embedded one, which this starts. With `share`,
 * an embedded one that another process runs is used too.
 */
export async function databaseOptionsOf(
  { config, log, cleanup }: Runtime,
  share: boolean,
): Promise<PostgresOptions> {
  const { database, dataDir } = config;
  if (database) return database;
  return {
    ...readDatabaseUrl(await openEmbeddedPostgres({ dataDir, share, log, cleanup })),
    embeddedIn: dataDir,
  };
}

/** As `databaseOptionsOf`, for a command that only reads. Run in the wrong folder, it must not make a database there. */
export async function existingDatabaseOptionsOf(runtime: Runtime): Promise<PostgresOptions> {
  const { database, dataDir } = runtime.config;
  if (!database && !(await hasEmbeddedPostgres(dataDir)))
    throw new Refusal(
      `DATABASE_URL is not set, and ${dataDir} holds no embedded database: run this where the service runs, with its settings`,
    );
  return databaseOptionsOf(runtime, true);
}

/** Which database the settings name, for the operator to recognize. */
export function nameOfDatabase({ database, dataDir }: Config): string {
  if (!database) return `the embedded database in ${dataDir}`;
  return `the database ${database.database ?? database.user ?? 'of this user'} at ${database.host}:${database.port}`;
}
