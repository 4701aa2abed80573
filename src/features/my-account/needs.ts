import type { Database } from '../../platform/postgres/database.js';
import type { Scheduler } from '../../core/schedule/scheduler.js';
import type { PasswordChecking } from '../../core/access/check-password.js';
import type { Tokens } from '../../core/access/tokens.js';

export interface Needs extends PasswordChecking {
  db: Database;
  tokens: Tokens;
  scheduler: Scheduler;
}
