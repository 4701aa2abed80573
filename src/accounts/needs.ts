import type { Database } from '../platform/database.js';
import type { Scheduler } from '../reminders/scheduler.js';
import type { PasswordChecking } from '../users/check-password.js';
import type { Tokens } from '../users/tokens.js';

export interface Needs extends PasswordChecking {
  db: Database;
  tokens: Tokens;
  scheduler: Scheduler;
}
