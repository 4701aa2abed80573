import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import pg from 'pg';
import { messageOf, Refusal } from '../errors.js';
import { packageFile } from '../package-file.js';
import { SECOND } from '../timing.js';

const OLDEST_POSTGRES = 15;

/** Copies that start together take turns at DDL. The lock ends with the transaction. */
export const TAKE_SCHEMA_LOCK = `SELECT pg_advisory_xact_lock(hashtext('registro schema'))`;

async function checkServer(client: pg.Client): Promise<void> {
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

async function applyPending(client: pg.Client, folder: string): Promise<string[]> {
  const known = (await readdir(folder)).filter((name) => name.endsWith('.sql')).sort();
  await client.query(`BEGIN; ${TAKE_SCHEMA_LOCK};
    CREATE TABLE IF NOT EXISTS migrations (name text PRIMARY KEY, applied_at timestamptz NOT NULL DEFAULT now())`);
  const applied = (await client.query<{ name: string }>('SELECT name FROM migrations')).rows.map(
    ({ name }) => name,
  );

  const unknown = applied.find((name) => !known.includes(name));
  if (unknown)
    throw new Refusal(`A newer release has migrated this database (${unknown}): upgrade registro-api`);

  const pending = known.filter((name) => !applied.includes(name));
  for (const name of pending) {
    await client.query(await readFile(join(folder, name), 'utf8')).catch((error: unknown) => {
      throw new Refusal(`Migration ${name} failed, and nothing was changed: ${messageOf(error)}`);
    });
    await client.query('INSERT INTO migrations (name) VALUES ($1)', [name]);
  }
  await client.query('COMMIT');
  return pending;
}

/** Applies the pending migrations, all or none, and returns their names. */
export async function migrate(
  url: string,
  folder: string = packageFile('src/migrations'),
): Promise<string[]> {
  let client: pg.Client | undefined;
  try {
    // pg, because Slonik refuses a text with several statements.
    client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10 * SECOND });
    client.on('error', () => undefined);
    await client.connect();
    await checkServer(client);
    return await applyPending(client, folder);
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : new Refusal(`Cannot use Postgres (DATABASE_URL): ${messageOf(error)}`);
  } finally {
    await client?.end();
  }
}
