import type pg from 'pg';
import { Refusal } from '../errors.js';
import { changeSchema } from '../postgres/change-schema.js';
import { applyMigrations, checkServer, findMigrations } from '../postgres/migrate.js';
import { findOwnObjects, hasTable } from '../postgres/own-objects.js';
import { recordBackup } from './last-backup.js';
import { loadRows } from './load.js';
import type { BackupFile } from './read-file.js';

async function refusePeople(client: pg.ClientBase): Promise<void> {
  if ((await client.query('SELECT FROM users LIMIT 1')).rowCount)
    throw new Refusal(
      'That database has people, so nothing was restored: name an empty one in DATABASE_URL or, for the embedded one, a new DATA_DIR',
    );
}

/** Any command makes the tables, so an installation with no people counts as empty. */
async function claimUnusedInstallation(client: pg.ClientBase): Promise<void> {
  if (!(await hasTable(client, 'users'))) return;
  // Asked before the lock too, so that a restore aimed at the wrong database never makes its users wait.
  await refusePeople(client);
  await client.query('LOCK users');
  await refusePeople(client);
  // Format 1 has no list of what is the service's, and its migrations make one.
  await applyMigrations(client, (await findMigrations(client)).pending);
  // They will run again in this transaction, so their temporary tables must not stay.
  await client.query('DISCARD TEMP');
}

async function dropOwnObjects(client: pg.ClientBase): Promise<void> {
  // Agenda's table is no migration's, and a service that is running needs it.
  const objects = (await findOwnObjects(client)).filter(({ name }) => name !== 'agenda_jobs');
  // With the functions go their triggers and indexes. A table that the operator's own objects rest on refuses.
  for (const kind of ['ROUTINE', 'VIEW', 'TABLE', 'SEQUENCE']) {
    const names = objects
      .filter((object) => (object.view ? 'VIEW' : object.kind) === kind)
      .map(({ identity }) => identity);
    if (names.length > 0)
      await client.query(`DROP ${kind} IF EXISTS ${names.join(', ')} ${kind === 'ROUTINE' ? 'CASCADE' : ''}`);
  }
}

/** All or nothing. With `migrate`, the data is then brought to this release's format. */
export async function restoreBackup(client: pg.Client, backup: BackupFile, migrate: boolean): Promise<void> {
  const { migrations, takenAt } = backup.manifest;
  await checkServer(client);
  await changeSchema(
    client,
    () => claimUnusedInstallation(client),
    () => dropOwnObjects(client),
    async () => {
      await applyMigrations(client, migrations);
      await loadRows(client, backup);
      if (migrate) await applyMigrations(client, (await findMigrations(client)).pending);
      await recordBackup(client, takenAt);
    },
  );
}
