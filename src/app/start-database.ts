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

/** Finds or starts the database and migrates it, saying so on standard error. `applied` names the migrations. */
export async function startDatabase(
  runtime: Runtime,
  share: boolean,
): Promise<{ options: ClientConfig; applied: string[] }> {
  const { config, log } = runtime;
  const options = await databaseOptionsOf(runtime, share);
  const name = nameOfDatabase(config);
  let oldFormat: number | undefined;

  const applied = await migrate(options, undefined, {
    log,
    async beforeApplying(migrations) {
      if (migrations.applied.length === 0) return;
      oldFormat = formatOf(migrations.applied);
      if (!config.database) await keepBackup(config.dataDir, options, oldFormat);
      console.error(`Migrating ${name} from format ${oldFormat} to format ${DATA_FORMAT}`);
    },
  });

  if (oldFormat) console.error('Migrated. Earlier releases can no longer open it.');
  // A first `serve` is expected to make the tables. Another command that does may be aimed at the wrong place.
  else if (applied.length > 0 && share)
    console.error(`Migrated ${name}, which was empty, to format ${DATA_FORMAT}`);
  return { options, applied };
}
