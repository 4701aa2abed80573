import { join } from 'node:path';
import type { ClientConfig } from 'pg';
import type { Runtime } from '../core/services.js';
import { privateFolder } from '../platform/data-dir.js';
import { messageOf, Refusal } from '../platform/errors.js';
import { migrate } from '../platform/postgres/migrate.js';
import { DATA_FORMAT, formatOf } from '../platform/version.js';
import { databaseOptionsOf, nameOfDatabase } from './database-options.js';

/** A failed upgrade that is tried again replaces its own file, so a restart loop cannot fill the disk. */
async function keepBackup(dataDir: string, options: ClientConfig, format: number): Promise<void> {
  const path = join(await privateFolder(join(dataDir, 'backups')), `format-${format}.backup`);
  const { backUp } = await import('./backup.js');
  await backUp(options, path).catch((error: unknown) => {
    throw new Refusal(`Nothing was migrated, because the backup before it failed. ${messageOf(error)}`);
  });
  console.error(`Kept a backup of format ${format} in ${path}`);
}

/** Applies the pending migrations. If that upgrades existing data, it says so on standard error. */
export async function migrateDatabase(
  { config, log }: Runtime,
  options: ClientConfig,
): Promise<{ applied: string[]; upgraded: boolean }> {
  let upgraded = false;
  const applied = await migrate(options, undefined, {
    log,
    async beforeApplying(migrations) {
      upgraded = migrations.applied.length > 0;
      if (!upgraded) return;
      const format = formatOf(migrations.applied);
      if (!config.database) await keepBackup(config.dataDir, options, format);
      console.error(`Migrating ${nameOfDatabase(config)} from format ${format} to format ${DATA_FORMAT}`);
    },
  });
  if (upgraded) console.error('Migrated. Earlier releases can no longer open it.');
  return { applied, upgraded };
}

/** Finds or starts the database, and migrates it. */
export async function startDatabase(runtime: Runtime, share: boolean): Promise<ClientConfig> {
  const options = await databaseOptionsOf(runtime, share);
  const { applied, upgraded } = await migrateDatabase(runtime, options);
  // A first `serve` is expected to make the tables. Another command that does may be aimed at the wrong place.
  if (share && applied.length > 0 && !upgraded)
    console.error(`Migrated ${nameOfDatabase(runtime.config)}, which was empty, to format ${DATA_FORMAT}`);
  return options;
}
