import { randomBytes } from 'node:crypto';
import { appendFile } from 'node:fs/promises';
import { join } from 'node:path';
import pg from 'pg';
import { Cleanup } from '../../src/platform/cleanup.js';
import { openEmbeddedPostgres } from '../../src/platform/embedded-postgres/index.js';
import { readPidFile } from '../../src/platform/embedded-postgres/server.js';
import { createLog } from '../../src/platform/log.js';
import { temporaryFolder } from './scratch.js';

export interface Postgres {
  url: string;
  /** Changes when the server is killed, since it then starts again by itself, on the same port. */
  pid(): Promise<number | undefined>;
}

/** `settings` are those of postgresql.conf. */
export async function startPostgres(
  cleanup: Cleanup,
  settings?: Record<string, string | number>,
): Promise<Postgres> {
  const options = { dataDir: await temporaryFolder(cleanup), share: false, log: await createLog('error') };
  const { dataDir } = options;
  if (settings) {
    // Some settings are read only at the start, so the server runs twice.
    const first = new Cleanup();
    await openEmbeddedPostgres({ ...options, cleanup: first }).finally(() => first.run());
    const lines = Object.entries(settings).map(([name, value]) => `${name} = ${value}\n`);
    await appendFile(join(dataDir, 'postgres/postgresql.conf'), lines.join(''));
  }
  const url = await openEmbeddedPostgres({ ...options, cleanup });
  return { url, pid: async () => (await readPidFile(join(dataDir, 'postgres')))?.pid };
}

/** For tests that neither cut the power nor fill a table, of which several may run at once. */
export async function startQuickPostgres(cleanup: Cleanup): Promise<string> {
  const { url } = await startPostgres(cleanup, {
    fsync: 'off',
    full_page_writes: 'off',
    wal_level: 'minimal',
    max_wal_senders: 0,
    autovacuum: 'off',
    jit: 'off',
    max_connections: 400,
  });
  // Otherwise each of the thousands of connections would stretch the password 4,096 times.
  await query(url, `SET scram_iterations = 1; ALTER ROLE CURRENT_USER PASSWORD '${new URL(url).password}'`);
  return url;
}

export async function query<Row extends object>(
  url: string,
  text: string,
  values?: unknown[],
): Promise<Row[]> {
  const client = new pg.Client(url).on('error', () => undefined);
  await client.connect();
  return client
    .query<Row>(text, values)
    .then(({ rows }) => rows)
    .finally(() => client.end());
}

/**
 * bcrypt's cost of 10 is most of a registration's time, and a cost of 4 runs the same code 64 times faster.
 * Resolves to the statement that puts the real function back.
 */
export async function cheapenBcrypt(url: string): Promise<string> {
  const [{ source = '' } = {}] = await query<{ source: string }>(
    url,
    `SELECT pg_get_functiondef('fn_hash_password'::regproc) AS source`,
  );
  await query(url, source.replace(/'bf', \d+/, `'bf', 4`));
  return source;
}

export const databaseName = (url: string): string => new URL(url).pathname.slice(1);

/** The URL for a database on the same server, which has yet to be created. */
export const newDatabaseUrl = (serverUrl: string): string =>
  Object.assign(new URL(serverUrl), { pathname: `registro_${randomBytes(6).toString('hex')}` }).href;

/** Returns the URL of a new database on the same server. `options` follow `CREATE DATABASE name`. */
export async function createDatabase(serverUrl: string, options = ''): Promise<string> {
  const url = newDatabaseUrl(serverUrl);
  await query(serverUrl, `CREATE DATABASE ${databaseName(url)} ${options}`);
  return url;
}

/** As a provider hands one out: the URL is that of a new role, which owns the database and is no superuser. */
export async function createOwnedDatabase(serverUrl: string): Promise<string> {
  const [username, password] = [`owner_${randomBytes(6).toString('hex')}`, randomBytes(12).toString('hex')];
  await query(serverUrl, `CREATE ROLE ${username} LOGIN PASSWORD '${password}'`);
  const url = new URL(await createDatabase(serverUrl, `OWNER ${username}`));
  return Object.assign(url, { username, password }).href;
}
