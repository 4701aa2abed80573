import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type pg from 'pg';
import { readDatabaseUrl } from '../config/database.js';
import { messageOf, Refusal } from '../errors.js';
import type { Log } from '../log.js';
import { packageFile } from '../package-file.js';
import { changeSchema } from './change-schema.js';
import { withClient } from './connect.js';
import { hasTable } from './own-objects.js';

const OLDEST_POSTGRES = 15;
const FOLDER = packageFile('src/migrations');

export async function checkServer(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ major: number; encoding: string; dates: string }>(
    `SELECT current_setting('server_version_num')::int / 10000 AS major,
      current_setting('server_encoding') AS encoding, current_setting('DateStyle') AS dates`,
  );
  for (const { major, encoding, dates } of rows) {
    if (major < OLDEST_POSTGRES)
      throw new Refusal(`Postgres ${major} is too old: ${OLDEST_POSTGRES} or later is needed`);
    if (encoding !== 'UTF8')
      throw new Refusal(`The database's encoding is ${encoding}: create it with ENCODING 'UTF8'`);
    // The driver reads dates in no other form.
    if (!dates.startsWith('ISO'))
      throw new Refusal(`The database's DateStyle is ${dates}: run ALTER DATABASE … SET DateStyle = 'ISO'`);
  }
}

export interface Migrations {
  applied: string[];
  pending: string[];
}

/** The names of this release's migrations, in order. */
export async function knownMigrations(folder: string = FOLDER): Promise<string[]> {
  return (await readdir(folder)).filter((name) => name.endsWith('.sql')).sort();
}

/** Changes nothing. It refuses a database that a newer release has migrated. */
export async function findMigrations(client: pg.ClientBase, folder: string = FOLDER): Promise<Migrations> {
  const known = await knownMigrations(folder);
  const applied = (await hasTable(client, 'migrations'))
    ? (await client.query<{ name: string }>('SELECT name FROM migrations')).rows
        .map(({ name }) => name)
        .sort()
    : [];
  const unknown = applied.find((name) => !known.includes(name));
  if (unknown)
    throw new Refusal(`A newer release has migrated this database (${unknown}): upgrade registro-api`);
  return { applied, pending: known.filter((name) => !applied.includes(name)) };
}

/** Call it within `changeSchema`. */
export async function applyMigrations(
  client: pg.ClientBase,
  names: string[],
  folder: string = FOLDER,
): Promise<void> {
  await client.query(
    `CREATE TABLE IF NOT EXISTS migrations (name text PRIMARY KEY, applied_at timestamptz NOT NULL DEFAULT now())`,
  );
  for (const name of names) {
    await client.query(await readFile(join(folder, name), 'utf8')).catch((error: unknown) => {
      throw new Refusal(`Migration ${name} failed, and nothing was changed: ${messageOf(error)}`);
    });
    await client.query('INSERT INTO migrations (name) VALUES ($1)', [name]);
  }
}

interface MigrateOptions {
  log?: Log;
  /** Called only if some are pending. No other copy can migrate meanwhile, and if it throws, none is applied. */
  beforeApplying?: (migrations: Migrations) => Promise<void>;
}

/** Applies the pending migrations, all or none, and returns their names. */
export function migrate(
  server: pg.ClientConfig | string,
  folder: string = FOLDER,
  { log, beforeApplying }: MigrateOptions = {},
): Promise<string[]> {
  // This uses pg directly, because a migration has many statements and Slonik sends one at a time.
  return withClient(typeof server === 'string' ? readDatabaseUrl(server) : server, async (client) => {
    await checkServer(client);
    let applied: string[] = [];
    const shutOut = await changeSchema(client, async () => {
      const migrations = await findMigrations(client, folder);
      if (migrations.pending.length === 0) return;
      await beforeApplying?.(migrations);
      await applyMigrations(client, migrations.pending, folder);
      applied = migrations.pending;
    });
    if (shutOut.length > 0) {
      log?.warn(
        `Revoked what Postgres grants by default on the service's tables and functions from: ${shutOut.join(', ')}. ` +
          'For reports, GRANT SELECT to a role that can log in',
      );
    }
    return applied;
  });
}
