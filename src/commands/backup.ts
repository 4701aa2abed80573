import type { ClientConfig } from 'pg';
import { backUp } from '../app/backup.js';
import { existingDatabaseOptionsOf, nameOfDatabase } from '../app/database-options.js';
import { recordBackup } from '../platform/backup/last-backup.js';
import { type Manifest, rowsIn } from '../platform/backup/manifest.js';
import type { Config } from '../platform/config/config.js';
import { messageOf } from '../platform/errors.js';
import { withClient } from '../platform/postgres/connect.js';
import { describeSealed, unopenable } from '../platform/postgres/sealed.js';
import { createSeal } from '../platform/seal.js';
import { findSecrets, secretFileOf } from '../platform/secrets.js';
import { describeContents } from './backup-contents.js';
import { STOP_SIGNALS, withRuntime } from './run.js';

const warn = (text: string): void => console.error(`Warning: ${text}`);

const sizeOf = (bytes: number): string =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

async function explainSecret(config: Config, { sealed }: Manifest): Promise<void> {
  const secret = config.jwtSecret ? 'JWT_SECRET' : `the generated secret in ${secretFileOf(config)}`;
  console.log(
    `The secret is not in the file, and a restore needs it: keep a copy of ${secret} off this machine, apart from the backups.`,
  );
  const closed = await unopenable(
    createSeal(() => findSecrets(config)),
    sealed,
  );
  if (closed.length > 0)
    warn(
      `${secret} does not open ${describeSealed(closed)}. A restore will need the secret that sealed them.`,
    );
}

/** The file is whole by now, so a database that cannot write, such as a standby, must not fail the command. */
function noteForDoctor(options: ClientConfig, { takenAt }: Manifest): Promise<void> {
  return withClient(options, (client) => recordBackup(client, takenAt)).catch((error: unknown) =>
    warn(`"registro doctor" will not know of this backup. ${messageOf(error)}`),
  );
}

export function backUpTo(path: string): Promise<void> {
  // Exiting runs the handler that removes the unfinished file. Being killed by the signal would not.
  for (const signal of STOP_SIGNALS) process.once(signal, () => process.exit(1));
  return withRuntime('command', async (runtime) => {
    const { config } = runtime;
    const options = await existingDatabaseOptionsOf(runtime);
    const { manifest, bytes, foreignTables } = await backUp(options, path);
    console.log(`Backed up ${nameOfDatabase(config)} to ${path} (${sizeOf(bytes)}).`);
    console.log(describeContents(manifest));
    await explainSecret(config, manifest);
    if (rowsIn(manifest, 'users') === 0)
      warn('this database has no users. Is it the one that the service uses?');
    if (foreignTables.length > 0)
      warn(`these tables are not the service's, and were left out: ${foreignTables.join(', ')}`);
    await noteForDoctor(options, manifest);
  });
}
