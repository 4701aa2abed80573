import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { Refusal } from '../errors.js';
import { findMigrations } from '../postgres/migrate.js';
import { hasTable } from '../postgres/own-objects.js';
import { sampleSealed, type SealedColumn } from '../postgres/sealed.js';
import { beginWithoutTimeLimits } from '../postgres/time-limits.js';
import { VERSION } from '../version.js';
import { COPY_SETTINGS, identifier, withColumns } from './copy.js';
import type { Manifest } from './manifest.js';
import type { Contents } from './write-file.js';

export interface Snapshot extends Contents {
  /** The tables in the same schema that are not the service's, and so are left out. */
  foreignTables: string[];
}

/** These tables are left out of a backup, because running workers fill them again. */
const REBUILT = ['agenda_jobs', 'workers'];

/** Later formats list their own in `own_objects`. */
const OBJECTS_OF_FORMAT_1 = [
  ...['migrations', 'departments', 'license_types', 'document_types', 'roles', 'users', 'licenses', 'mail'],
  ...['idempotency_keys', 'revoked_tokens', 'link_tokens', 'audit_events', 'rate_limits'],
  ...['users_id_seq', 'licenses_id_seq', 'mail_id_seq', 'audit_events_id_seq'],
];

interface Relation {
  name: string;
  sequence: boolean;
  /** Without those that Postgres computes. */
  columns: string[];
}

async function findRelations(
  client: pg.ClientBase,
): Promise<Record<'tables' | 'sequences' | 'foreign', Relation[]>> {
  const ownNames = (await hasTable(client, 'own_objects'))
    ? (await client.query<{ name: string }>('SELECT name FROM own_objects')).rows.map(({ name }) => name)
    : OBJECTS_OF_FORMAT_1;
  const { rows } = await client.query<Relation>(
    `SELECT relname AS name, relkind = 'S' AS sequence, ARRAY(
      SELECT attname::text FROM pg_attribute
      WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum
    ) AS columns
    FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
    WHERE nspname = current_schema AND relkind IN ('r', 'S') AND relname <> ALL ($1) ORDER BY relname`,
    [REBUILT],
  );
  const ours = rows.filter(({ name }) => ownNames.includes(name));
  return {
    tables: ours.filter(({ sequence }) => !sequence),
    sequences: ours.filter(({ sequence }) => sequence),
    foreign: rows.filter((row) => !row.sequence && !ours.includes(row)),
  };
}

async function readOne<Row extends object>(client: pg.ClientBase, text: string): Promise<Row> {
  return (await client.query<Row>(text)).rows[0] as Row;
}

/** This has no time limit either, because like the snapshot it may have to wait for a migration. */
async function findTablesToLock(client: pg.ClientBase): Promise<string[]> {
  await beginWithoutTimeLimits(client, 'READ ONLY');
  if ((await findMigrations(client)).applied.length === 0)
    throw new Refusal(
      'That database holds no installation, so there is nothing to back up: check DATABASE_URL or, for the embedded one, DATA_DIR',
    );
  const { tables } = await findRelations(client);
  await client.query('COMMIT');
  return tables.map(({ name }) => identifier(name));
}

/** Begins a read-only transaction that sees one moment, and blocks no writer. The caller ends the connection. */
export async function takeSnapshot(client: pg.ClientBase, sealedColumns: SealedColumn[]): Promise<Snapshot> {
  const names = await findTablesToLock(client);
  await beginWithoutTimeLimits(client, 'ISOLATION LEVEL REPEATABLE READ READ ONLY');
  // The tables are locked before the first query fixes the snapshot. Otherwise a migration could rewrite one after that
  // moment, and it would read as empty.
  await client.query(`${COPY_SETTINGS}; LOCK ${names.join(', ')} IN ACCESS SHARE MODE`);
  const { now } = await readOne<{ now: Date }>(client, 'SELECT clock_timestamp() AS now');
  const { tables, sequences, foreign } = await findRelations(client);

  const manifest: Manifest = {
    release: VERSION,
    takenAt: now.toISOString(),
    migrations: (await findMigrations(client)).applied,
    tables: [],
    sequences: [],
    sealed: await sampleSealed(client, sealedColumns),
  };
  for (const { name, columns } of tables) {
    const { count } = await readOne<{ count: string }>(client, `SELECT count(*) FROM ${identifier(name)}`);
    manifest.tables.push({ name, columns, rows: Number(count) });
  }
  for (const { name } of sequences) {
    const position = `SELECT last_value AS value, is_called AS called FROM ${identifier(name)}`;
    manifest.sequences.push({
      name,
      ...(await readOne<{ value: string; called: boolean }>(client, position)),
    });
  }
  return {
    manifest,
    foreignTables: foreign.map(({ name }) => name),
    // If the file fails first, the connection is closed under this stream, and no one else hears its error.
    rowsOf: (table) =>
      client.query(copyTo(`COPY ${withColumns(table)} TO STDOUT`)).on('error', () => undefined),
  };
}
