import { join, resolve } from 'node:path';
import { backUp } from '../../../src/app/backup.js';
import { openBackupFile } from '../../../src/platform/backup/read-file.js';
import { restoreBackup } from '../../../src/platform/backup/restore.js';
import { readDatabaseUrl } from '../../../src/platform/config/database.js';
import { withClient } from '../../../src/platform/postgres/connect.js';
import { migrate } from '../../../src/platform/postgres/migrate.js';
import { holdLock } from '../../support/hold-lock.js';
import { databaseName, query } from '../../support/postgres.js';
import { until } from '../../support/until.js';
import { POSTGRES, useWorld } from '../../support/world.js';

const world = useWorld();
const LIMIT = 1000;
const SCHEMA_LOCK = `SELECT pg_advisory_xact_lock(hashtext('registro schema'))`;

const backUpAll = (options) => backUp(options, join(world.folder, 'one.backup'));
async function restore(options) {
  const backup = await openBackupFile(resolve('test/platform/backup/format-2.backup'), world.cleanup);
  await withClient(options, (client) => restoreBackup(client, backup, true));
}

/** Every limit on a statement or a transaction that this server knows. New sessions get them. */
async function setLimits(url) {
  const limits = await query(
    POSTGRES,
    `SELECT name FROM pg_settings WHERE name ~ '^(statement|lock|transaction|idle_in_transaction_session)_timeout$'`,
  );
  for (const { name } of limits)
    await query(POSTGRES, `ALTER DATABASE ${databaseName(url)} SET ${name} = ${LIMIT}`);
}

test.each([
  ['a backup', 'LOCK users', backUpAll],
  ['a backup', 'LOCK migrations', backUpAll],
  ['a restore', 'LOCK users', restore],
  ['a restore', SCHEMA_LOCK, restore],
  ['a migration', SCHEMA_LOCK, migrate],
])(`%s outlasts the database's time limits, behind %s`, async (_, lock, run) => {
  const url = world.env.DATABASE_URL;
  const held = await holdLock(world.cleanup, url, lock);
  await setLimits(url);

  let outcome;
  const running = run(readDatabaseUrl(url)).then(
    () => (outcome = 'done'),
    (error) => (outcome = error.message),
  );
  await until('the limits to pass', () => outcome ?? held.hasKeptWaiting(1.2 * LIMIT));
  expect(outcome).toBeUndefined();
  await held.release();
  expect(await running).toBe('done');
});
