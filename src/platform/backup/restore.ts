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

/** Any command makes the tables, so an installation with no people counts as empty, and may be replaced. */
async function lockUnusedInstallation(client: pg.ClientBase): Promise<void> {
  if (!(await hasTable(client, 'users'))) return;
  // This is checked before the lock too, so that a restore aimed at the wrong database never makes its users wait.
  await refusePeople(client);
  await client.query('LOCK users');
  await refusePeople(client);
  // Format 1 has no list of the service's objects. Migrating makes that list, which `dropOwnObjects` needs.
  await applyMigrations(client, (await findMigrations(client)).pending);
  // The migrations will run again in this transaction, so their temporary tables must not stay.
  await client.query('DISCARD TEMP');
}

async function dropOwnObjects(client: pg.ClientBase): Promise<void> {
  // No migration would make Agenda's table again, and a service that is running needs it.
  const objects = (await findOwnObjects(client)).filter(({ name }) => name !== 'agenda_jobs');
  // Dropping a function drops the triggers and indexes that use it. Tables are dropped without CASCADE, so the restore
  // fails if an object of the operator's depends on one.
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
    () => lockUnusedInstallation(client),
    () => dropOwnObjects(client),
    async () => {
      await applyMigrations(client, migrations);
      await loadRows(client, backup);
      if (migrate) await applyMigrations(client, (await findMigrations(client)).pending);
      await recordBackup(client, takenAt);
    },
  );
}
