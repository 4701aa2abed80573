import { finished } from 'node:stream/promises';
import { Readable } from 'node:stream';
import type pg from 'pg';
import { databaseOptionsOf, nameOfDatabase } from '../app/database-options.js';
import { WHATSAPP_IS_ON } from '../core/outbox/channels.js';
import type { Manifest } from '../platform/backup/manifest.js';
import { openBackupFile } from '../platform/backup/read-file.js';
import { restoreBackup } from '../platform/backup/restore.js';
import type { Config } from '../platform/config/config.js';
import { Refusal } from '../platform/errors.js';
import { withClient } from '../platform/postgres/connect.js';
import { knownMigrations } from '../platform/postgres/migrate.js';
import { hasTable } from '../platform/postgres/own-objects.js';
import { describeSealed, unopenable } from '../platform/postgres/sealed.js';
import { createSeal } from '../platform/seal.js';
import { findSecrets, secretFileOf } from '../platform/secrets.js';
import { DATA_FORMAT, formatOf } from '../platform/version.js';
import { describeContents } from './backup-contents.js';
import { withRuntime } from './run.js';

interface Options {
  check?: boolean;
  migrate: boolean;
  withoutSecret?: boolean;
}

async function refuseNewerRelease(path: string, { migrations, release }: Manifest): Promise<void> {
  const known = await knownMigrations();
  if (migrations.some((name) => !known.includes(name)))
    throw new Refusal(`${path} comes from a newer release (${release}): upgrade registro-api`);
}

async function checkSecret(config: Config, { sealed }: Manifest, withoutSecret = false): Promise<void> {
  const closed = await unopenable(
    createSeal(() => findSecrets(config)),
    sealed,
  );
  if (closed.length === 0) return;
  const fault = `The secret does not open what the backup has sealed (${describeSealed(closed)})`;
  if (withoutSecret) return console.error(`Warning: ${fault}. These stay unreadable until it is found.`);
  throw new Refusal(
    `${fault}: set JWT_SECRET or JWT_SECRET_PREVIOUS to the secret of that time or, if it was generated, ` +
      `copy its file to ${secretFileOf(config)}. If it is lost, see --without-secret`,
  );
}

/** Formats 1 and 2 had no WhatsApp. */
async function isWhatsappOn(client: pg.ClientBase): Promise<boolean> {
  if (!(await hasTable(client, 'channels'))) return false;
  return (await client.query(`SELECT WHERE ${WHATSAPP_IS_ON.sql}`)).rowCount === 1;
}

/** An earlier release has no `registro whatsapp off`, and running this release's command would migrate the data. */
function whatsappAdvice(forEarlierRelease: boolean): string {
  const [hold, resume] = forEarlierRelease
    ? ['Start the service without its WHATSAPP_ settings', 'put the settings back']
    : ['Run "registro whatsapp off" before you start the service', 'run "registro whatsapp on"'];
  return (
    'WhatsApp is on: whoever has asked it to stop since then, or whose number was found to be wrong, will be messaged again.\n' +
    `${hold}, record each one's no again in the app, and then ${resume}.`
  );
}

export function restoreFrom(path: string, { check, migrate, withoutSecret }: Options): Promise<void> {
  return withRuntime('command', async (runtime) => {
    const { config, cleanup } = runtime;
    // The file is checked before the database is opened, so that a refusal does not even make an embedded one.
    const backup = await openBackupFile(path, cleanup);
    const { manifest } = backup;
    await refuseNewerRelease(path, manifest);
    await checkSecret(config, manifest, withoutSecret);

    if (check) {
      for (const table of manifest.tables) await finished(Readable.from(backup.nextRows(table)).resume());
      console.log(`${path} is whole, and can be restored with these settings. Nothing was stored.`);
      return console.log(describeContents(manifest));
    }

    const whatsappIsOn = await withClient(await databaseOptionsOf(runtime, true), async (client) => {
      await restoreBackup(client, backup, migrate);
      return isWhatsappOn(client);
    });
    const format = formatOf(manifest.migrations);
    if (migrate && format < DATA_FORMAT)
      console.error(`Migrated from format ${format} to format ${DATA_FORMAT}`);
    console.log(`Restored ${path} into ${nameOfDatabase(config)}.\n${describeContents(manifest)}`);
    console.log(
      'What happened since then is undone: people who were erased are back, and so are revoked keys.',
    );
    if (whatsappIsOn) console.log(whatsappAdvice(!migrate && format < DATA_FORMAT));
  });
}
