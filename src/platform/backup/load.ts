import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { COPY_SETTINGS, identifier, withColumns } from './copy.js';
import type { TableEntry } from './manifest.js';
import type { BackupFile } from './read-file.js';

/**
 * The statements that take away, and put back, the indexes and constraints of the tables in $1. Foreign keys
 * go first and come back last, since they rest on the others. A check stays, unless old rows are exempt from it.
 */
const INDEXES_AND_CONSTRAINTS = `
  SELECT remove, restore FROM (
    SELECT contype = 'f', oid, format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname),
      format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))
    FROM pg_constraint WHERE conrelid = ANY ($1::regclass[]) AND (contype IN ('p', 'u', 'x', 'f') OR NOT convalidated)
    UNION ALL
    SELECT false, indexrelid, format('DROP INDEX %s', indexrelid::regclass), pg_get_indexdef(indexrelid)
    FROM pg_index WHERE indrelid = ANY ($1::regclass[])
      AND NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = indexrelid AND contype <> 'f')
  ) statements (foreign_key, id, remove, restore) ORDER BY foreign_key, id`;

/** A column that the operator added is unknown to the migrations. Its values are kept, as text. */
async function addMissingColumns(client: pg.ClientBase, { name, columns }: TableEntry): Promise<void> {
  const additions = columns.map((column) => `ADD COLUMN IF NOT EXISTS ${identifier(column)} text`);
  await client.query(`ALTER TABLE ${identifier(name)} ${additions.join(', ')}`);
}

/**
 * Replaces the rows of tables that the backup's own migrations have just made, within their transaction.
 * Indexes are built afterwards, which is much quicker and also checks every key. It takes no superuser.
 */
export async function loadRows(client: pg.ClientBase, backup: BackupFile): Promise<void> {
  const { tables, sequences } = backup.manifest;
  const names = tables.map(({ name }) => identifier(name));
  // A deferred check on the rows that a migration wrote would forbid altering their table.
  await client.query(`${COPY_SETTINGS}; SET CONSTRAINTS ALL IMMEDIATE`);
  const { rows: parts } = await client.query<{ remove: string; restore: string }>(INDEXES_AND_CONSTRAINTS, [
    names,
  ]);
  for (const { remove } of [...parts].reverse()) await client.query(remove);

  for (const table of tables) {
    const name = identifier(table.name);
    await addMissingColumns(client, table);
    // The backup already holds the counts and copies that triggers keep.
    await client.query(`ALTER TABLE ${name} DISABLE TRIGGER USER; TRUNCATE ${name}`);
    await pipeline(
      backup.nextRows(table),
      client.query(copyFrom(`COPY ${withColumns(table)} FROM STDIN (FREEZE)`)),
    );
    await client.query(`ALTER TABLE ${name} ENABLE TRIGGER USER`);
  }

  for (const { restore } of parts) await client.query(restore);
  for (const { name, value, called } of sequences)
    await client.query('SELECT setval($1, $2, $3)', [identifier(name), value, called]);
  await client.query(`ANALYZE ${names.join(', ')}`);
}
