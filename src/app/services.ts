import { loadPasswordCheck } from '../contract/common-passwords.js';
import { createInputChecker } from '../contract/input-checker.js';
import { createLimits } from '../core/access/limits.js';
import { readCatalogs } from '../core/catalogs/queries.js';
import { createSchedule } from '../core/schedule/schedule.js';
import { createScheduler } from '../core/schedule/scheduler.js';
import type { Runtime, Services } from '../core/services.js';
import { refreshStandings } from '../core/standing/refresh.js';
import { createPasswords } from '../core/users/passwords.js';
import { createCalendar } from '../platform/calendar.js';
import { organizationOf } from '../platform/config/config.js';
import { createGate } from '../platform/gate.js';
import { openJobStore } from '../platform/jobs/open-store.js';
import { createMetrics } from '../platform/metrics.js';
import { openDatabase } from '../platform/postgres/database.js';
import { noLimits, postgresLimits } from '../platform/postgres/rate-limits.js';
import { openPostgres } from '../platform/postgres/server.js';
import { wakeWorkers } from '../platform/postgres/wake-ups.js';
import { createSeal } from '../platform/seal.js';
import { secretsOf } from '../platform/secrets.js';
import { SECOND, within } from '../platform/timing.js';
import { startDatabase } from './start-database.js';

export async function openServices(runtime: Runtime, { share }: { share: boolean }): Promise<Services> {
  const { config, log, cleanup } = runtime;
  const options = await startDatabase(runtime, share);
  const postgres = await openPostgres(options, log, cleanup);

  const calendar = createCalendar(config.timeZone);
  // A hash may hold a connection, so the pool has one more for each, and other requests never wait behind them.
  const pool = { size: config.databasePool + config.hashConcurrency, queue: config.databaseQueue };
  const db = await openDatabase(postgres, pool, (tx, changes) => refreshStandings(tx, calendar, changes));
  cleanup.add(() => db.end());
  const hashing = createGate('a password hash', config.hashConcurrency, config.hashQueue);

  const jobs = await openJobStore(config.mongodbUrl, postgres);
  const scheduler = createScheduler(
    createSchedule(calendar, config.reminderDays, config.reminderHour, config.followUpWeeks),
    jobs,
    log,
    () => wakeWorkers(db, 'reminders'),
  );
  // Jobs can be rebuilt, so a store that is down must not hold up the exit.
  cleanup.add(() =>
    within(
      SECOND,
      'Closing the job store',
      scheduler.settled().then(() => jobs.close()),
    ).catch(() => undefined),
  );
  if (!config.mongodbUrl) await jobs.prepare();

  const metrics = createMetrics(config.metricsPort !== undefined);
  metrics.watchPool('database', () => db.usage());
  metrics.watchPool('hashing', () => hashing.usage());

  const limiter = config.rateLimit ? postgresLimits(postgres, config.databaseQueue, cleanup) : noLimits;
  const secrets = secretsOf(config);
  return {
    ...runtime,
    secrets,
    seal: createSeal(secrets),
    postgres,
    db,
    jobs,
    calendar,
    scheduler,
    metrics,

    checker: await createInputChecker({
      db,
      readCatalogs,
      today: () => calendar.today(),
      passwordMinLength: config.passwordMinLength,
      passwordCheck: config.refuseCommonPasswords
        ? await loadPasswordCheck([organizationOf(config)])
        : undefined,
    }),
    passwords: createPasswords(db, config.passwordHash, hashing),
    limits: createLimits(limiter, config.registrationsPerMinute),
  };
}
