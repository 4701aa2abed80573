import type { InputChecker } from '../contract/input-checker.js';
import type { Calendar } from '../platform/calendar.js';
import { Cleanup } from '../platform/cleanup.js';
import type { Config } from '../platform/config/config.js';
import type { JobStore } from '../platform/jobs/job-store.js';
import type { Log } from '../platform/log.js';
import type { Metrics } from '../platform/metrics.js';
import type { Database } from '../platform/postgres/database.js';
import type { Postgres } from '../platform/postgres/server.js';
import type { Seal } from '../platform/seal.js';
import type { Secrets } from '../platform/secrets.js';
import type { Mailer } from '../platform/smtp/mailer.js';
import type { CallerFinder } from './access/caller.js';
import type { Limits } from './access/limits.js';
import type { Tokens } from './access/tokens.js';
import type { Scheduler } from './schedule/scheduler.js';
import type { Passwords } from './users/passwords.js';

/** What every command has, before it opens a database. */
export interface Runtime {
  config: Config;
  log: Log;
  cleanup: Cleanup;
}

/** What the API, the worker and the commands have in common. app/services.ts builds it. */
export interface Services extends Runtime {
  postgres: Postgres;
  db: Database;
  jobs: JobStore;
  calendar: Calendar;
  scheduler: Scheduler;
  checker: InputChecker;
  passwords: Passwords;
  limits: Limits;
  secrets: () => Promise<Secrets>;
  seal: Seal;
  metrics: Metrics;
}

export interface ApiServices extends Services {
  tokens: Tokens;
  findCaller: CallerFinder;
  mailer: Mailer;
}
