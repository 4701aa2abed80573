import { readCatalogs } from '../core/catalogs/queries.js';
import { createInputChecker, type InputChecker } from '../contract/input-checker.js';
import { type Calendar, createCalendar } from '../platform/calendar.js';
import { type Database, openDatabase } from '../platform/postgres/database.js';
import { createGate } from '../platform/gate.js';
import type { JobStore } from '../platform/jobs/job-store.js';
import { openJobStore } from '../platform/jobs/open-store.js';
import { createMetrics, type Metrics } from '../platform/metrics.js';
import { migrate } from '../platform/postgres/migrate.js';
import { noLimits, postgresLimits } from '../platform/postgres/rate-limits.js';
import { SECOND, within } from '../platform/timing.js';
import { createSchedule, type Schedule } from '../core/schedule/schedule.js';
import { createScheduler, type Scheduler } from '../core/schedule/scheduler.js';
import { createLimits, type Limits } from '../core/access/limits.js';
import { createPasswords, type Passwords } from '../core/users/passwords.js';
import { databaseUrlOf, type Setting } from './database-url.js';

/** What the API, the worker and the commands have in common. A feature names only the parts that it uses. */
export interface Services extends Setting {
  databaseUrl: string;
  db: Database;
  jobs: JobStore;
  calendar: Calendar;
  schedule: Schedule;
  scheduler: Scheduler;
  checker: InputChecker;
  passwords: Passwords;
  limits: Limits;
  metrics: Metrics;
}

export async function openServices(setting: Setting, { share }: { share: boolean }): Promise<Services> {
  const { config, log, cleanup } = setting;
  const databaseUrl = await databaseUrlOf(setting, share);
  await migrate(databaseUrl);

  // Hashing can hold only its own share of the pool, so other requests never wait behind it.
  const db = await openDatabase(databaseUrl, {
    size: config.databasePool + config.hashConcurrency,
    queue: config.databaseQueue,
    timeout: 15 * SECOND,
  });
  cleanup.add(() => db.end());
  const hashing = createGate('a password hash', config.hashConcurrency, config.hashQueue);

  const jobs = await openJobStore(config.mongodbUrl, databaseUrl);
  const scheduler = createScheduler(jobs, log);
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

  const calendar = createCalendar(config.timeZone);
  const limiter = config.rateLimit ? postgresLimits(databaseUrl, config.databaseQueue, cleanup) : noLimits;
  return {
    ...setting,
    databaseUrl,
    db,
    jobs,
    calendar,
    scheduler,
    metrics,
    schedule: createSchedule(calendar, config.reminderDays, config.reminderHour),
    checker: await createInputChecker({
      db,
      readCatalogs,
      today: () => calendar.today(),
      passwordMinLength: config.passwordMinLength,
    }),
    passwords: createPasswords(db, config.passwordHash, hashing),
    limits: createLimits(limiter, config.registrationsPerMinute),
  };
}
