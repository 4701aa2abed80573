import type pg from 'pg';
import { findLastBackup } from '../../platform/backup/last-backup.js';
import type { Config } from '../../platform/config/config.js';
import { hasRoom } from '../../platform/postgres/disk.js';
import { checkServer, findMigrations } from '../../platform/postgres/migrate.js';
import { describeSealed, sampleSealed, unopenable } from '../../platform/postgres/sealed.js';
import { createSeal } from '../../platform/seal.js';
import { findSecrets, secretFileOf } from '../../platform/secrets.js';
import { DAY, HOUR } from '../../platform/timing.js';
import { DATA_FORMAT, formatOf } from '../../platform/version.js';
import { nameOfDatabase } from '../database-options.js';
import { SEALED_COLUMNS } from '../sealed-columns.js';
import { about, type Finding } from './finding.js';

/** A nightly backup that is this old has missed a night. */
const STALE_BACKUP = 1.5 * DAY;

export async function checkDatabase(client: pg.Client, config: Config): Promise<Finding> {
  const { ok, fail } = about('database');
  const name = nameOfDatabase(config);
  await checkServer(client);
  const { rows } = await client.query<{ version: string; read_only: boolean }>(
    `SELECT split_part(current_setting('server_version'), ' ', 1) AS version,
      current_setting('transaction_read_only')::boolean AS read_only`,
  );
  if (rows[0]?.read_only)
    return fail(
      `Postgres only reads ${name}`,
      "Name the primary server in DATABASE_URL, or lift the provider's limit",
    );
  if (!(await hasRoom(client))) return fail(`The disk of ${name} is full`, 'Free some room, or enlarge it');
  return ok(`Postgres ${rows[0]?.version} serves ${name}`);
}

export async function checkMigrations(client: pg.Client): Promise<Finding> {
  const { ok, fail } = about('migrations');
  const { applied, pending } = await findMigrations(client);
  if (pending.length === 0) return ok(`None is pending: the data has format ${DATA_FORMAT}`);
  if (applied.length === 0)
    return fail(
      'The database is empty',
      'Check DATABASE_URL or, for the embedded one, DATA_DIR. If it is right, start the service or restore a backup',
    );
  return fail(
    `The data has format ${formatOf(applied)}, and these are pending: ${pending.join(', ')}`,
    'Run "registro backup FILE", and then restart the service or run "registro migrate"',
  );
}

export async function checkSecret(client: pg.Client, config: Config): Promise<Finding> {
  const { ok, warn, fail } = about('secret');
  const secrets = await findSecrets(config);
  const sealed = await sampleSealed(client, SEALED_COLUMNS);
  const closedTo = (known: typeof secrets): ReturnType<typeof unopenable> =>
    unopenable(
      createSeal(() => Promise.resolve(known)),
      sealed,
    );
  const name = config.jwtSecret ? 'JWT_SECRET' : `The generated secret, ${secretFileOf(config)},`;

  const closed = await closedTo(secrets);
  if (closed.length > 0)
    return fail(
      `${name} does not open ${describeSealed(closed)}`,
      'Put the earlier secret back in JWT_SECRET or, if the change is meant, in JWT_SECRET_PREVIOUS, and restart',
    );
  const underOld = await closedTo({ current: secrets.current });
  if (underOld.length > 0)
    return warn(
      `Only the earlier secret opens ${describeSealed(underOld)}`,
      'Restart the service, which seals them anew, and keep the earlier secret until then',
    );
  return ok(sealed.length > 0 ? `${name} opens ${describeSealed(sealed)}` : 'Nothing is sealed yet');
}

export async function checkBackup(client: pg.Client): Promise<Finding> {
  const { ok, warn } = about('backup');
  const remedy = 'Run "registro backup FILE" every night. Backups made with other tools are not seen here';
  const takenAt = await findLastBackup(client);
  if (!takenAt) return warn('None is known', remedy);
  const age = Math.max(0, Date.now() - takenAt.getTime());
  const text = `The last is of ${takenAt.toISOString()}, ${age < 2 * DAY ? `${Math.floor(age / HOUR)} h` : `${Math.floor(age / DAY)} days`} ago`;
  return age < STALE_BACKUP ? ok(text) : warn(text, remedy);
}
