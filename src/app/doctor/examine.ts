import type { ClientConfig } from 'pg';
import type { Runtime } from '../../core/services.js';
import { messageOf } from '../../platform/errors.js';
import { withClient } from '../../platform/postgres/connect.js';
import { openDatabase, type Queryable } from '../../platform/postgres/database.js';
import { openPostgres } from '../../platform/postgres/server.js';
import { checkChannels } from '../channels.js';
import { existingDatabaseOptionsOf } from '../database-options.js';
import { checkBackup, checkDatabase, checkMigrations, checkSecret } from './database.js';
import { about, attempt, type Finding } from './finding.js';
import { checkPublicUrl } from './public-url.js';
import { checkAdministrator, checkJobStore, checkWorker } from './service.js';

interface Examined {
  findings: Finding[];
  /** Absent unless the database has this release's tables. */
  db?: Queryable;
}

async function openPool({ log, cleanup }: Runtime, options: ClientConfig): Promise<Queryable> {
  const db = await openDatabase(await openPostgres(options, log, cleanup), { size: 1, queue: 10 });
  cleanup.add(() => db.end());
  return db;
}

async function examineDatabase(runtime: Runtime): Promise<Examined> {
  const { config } = runtime;
  const options = await existingDatabaseOptionsOf(runtime);
  return withClient(options, async (client) => {
    const findings = [await checkDatabase(client, config)];
    const migrations = await attempt('migrations', () => checkMigrations(client));
    findings.push(...migrations, ...(await attempt('secret', () => checkSecret(client, config))));
    if (migrations[0]?.level !== 'ok') return { findings };

    const db = await openPool(runtime, options);
    findings.push(
      ...(await attempt('administrator', () => checkAdministrator(db))),
      ...(await attempt('backup', () => checkBackup(client))),
      ...(await attempt('worker', () => checkWorker(db))),
    );
    return { findings, db };
  });
}

async function examineChannels(runtime: Runtime, db: Queryable | undefined): Promise<Finding[]> {
  const levels = { ok: 'ok', warning: 'warn', failure: 'fail' } as const;
  return (await checkChannels(runtime, db)).map(({ name, level, finding, remedy }) => ({
    level: levels[level],
    topic: name.toLowerCase(),
    text: finding,
    remedy,
  }));
}

/** Checks all that the settings name. It migrates and stores nothing. */
export async function examine(runtime: Runtime): Promise<Finding[]> {
  const { config } = runtime;
  const { findings, db } = await examineDatabase(runtime).catch((error: unknown): Examined => ({
    findings: [
      about('database').fail(
        messageOf(error),
        config.database
          ? 'Check that Postgres runs, and that DATABASE_URL names it'
          : 'Check that DATA_DIR names the folder that the service uses, and read postgres.log there',
      ),
    ],
  }));
  const skipped = about('not checked').warn(
    'The administrator, the last backup, the worker and its queues',
    'Mend the database first, and run the doctor again',
  );
  const others = await Promise.all([
    attempt('job store', () => checkJobStore(config)),
    attempt('channels', () => examineChannels(runtime, db)),
    checkPublicUrl(config),
  ]);
  return [...findings, ...(db ? [] : [skipped]), ...others.flat()];
}
