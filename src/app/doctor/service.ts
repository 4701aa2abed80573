import { sql } from 'slonik';
import { z } from 'zod';
import { ADMINISTRATOR } from '../../core/catalogs/roles.js';
import { oldestOverdueSeconds } from '../../core/outbox/health.js';
import { NO_PASSWORD } from '../../core/users/passwords.js';
import type { Config } from '../../platform/config/config.js';
import { messageOf } from '../../platform/errors.js';
import { jobIdRange } from '../../platform/jobs/job-store.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { countLiveWorkers } from '../../platform/postgres/workers.js';
import { HOUR, SECOND } from '../../platform/timing.js';
import { about, type Finding } from './finding.js';

export async function checkJobStore({ mongodbUrl }: Config): Promise<Finding> {
  const { ok, fail } = about('job store');
  if (!mongodbUrl) return ok('The jobs are kept in Postgres, since MONGODB_URL is not set');
  const store = await (await import('../../platform/jobs/mongo-store.js')).createMongoStore(mongodbUrl);
  try {
    // This reads instead of pinging, because MongoDB answers a ping even from someone who may not use it.
    await store.list(jobIdRange(0, 0));
    return ok('MongoDB answers');
  } catch (error) {
    return fail(
      `MongoDB cannot be used: ${messageOf(error)}`,
      'Start it or correct MONGODB_URL. Without that setting, the jobs are kept in Postgres',
    );
  } finally {
    await store.close();
  }
}

export async function checkWorker(db: Queryable): Promise<Finding> {
  const { ok, warn, fail } = about('worker');
  const workers = await countLiveWorkers(db);
  if (workers === 0)
    return fail('None is running, so no reminder leaves', 'Start "registro serve", or "registro worker"');
  const lateHours = Math.floor(((await oldestOverdueSeconds(db)) * SECOND) / HOUR);
  if (lateHours > 0)
    return warn(
      `${workers} running, but a reminder is ${lateHours} h late`,
      'See "registro reminders status"',
    );
  return ok(`${workers} running`);
}

export async function checkAdministrator(db: Queryable): Promise<Finding> {
  const { ok, fail } = about('administrator');
  const enabled = await db.any(sql.type(z.object({ login: z.string(), has_password: z.boolean() }))`
    SELECT login, password_hash <> ${NO_PASSWORD} AS has_password FROM users
    WHERE role_id = ${ADMINISTRATOR} AND NOT disabled ORDER BY id`);
  const able = enabled.filter(({ has_password }) => has_password).length;
  if (able > 0) return ok(`${able} can sign in`);
  return fail(
    'None can sign in',
    enabled[0] ? `Run "registro users reset-password ${enabled[0].login}"` : 'Run "registro create-admin"',
  );
}
