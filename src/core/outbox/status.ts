// The operator's view of the queue.
import { sql } from 'slonik';
import { z } from 'zod';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { DAY, fromNow } from '../../platform/timing.js';
import { cutPauseShort, findPause, type Pause } from './pause.js';
import { PRIORITY } from './queries.js';

const countsRow = z.object({ kind: z.string(), queued: z.int(), sent: z.int(), failed: z.int() });

export interface MailStatus {
  /** `sent` counts the last day, and `failed` the last week. */
  kinds: readonly z.infer<typeof countsRow>[];
  total: (column: 'queued' | 'sent' | 'failed') => number;
  oldestQueuedAt: Date | null;
  pause: (Pause & { nextTry: Date }) | null;
}

export async function readMailStatus(db: Queryable): Promise<MailStatus> {
  const kinds = await db.any(sql.type(countsRow)`
    SELECT kind, count(*) FILTER (WHERE state = 'queued') AS queued, count(*) FILTER (WHERE state = 'sent') AS sent,
      count(*) FILTER (WHERE state = 'failed') AS failed
    FROM mail WHERE state = 'queued' OR (state = 'sent' AND finished_at > ${instant(fromNow(-DAY))})
      OR (state = 'failed' AND finished_at > ${instant(fromNow(-7 * DAY))})
    GROUP BY kind ORDER BY kind`);
  const { oldest, next } = await db.one(sql.type(
    z.object({ oldest: z.date().nullable(), next: z.date().nullable() }),
  )`
    SELECT min(queued_at) AS oldest, min(next_attempt_at) AS next FROM mail WHERE state = 'queued'`);
  const pause = await findPause(db);
  return {
    kinds,
    total: (column) => kinds.reduce((sum, counts) => sum + counts[column], 0),
    oldestQueuedAt: oldest,
    pause: pause && { ...pause, nextTry: next && next > pause.ends_at ? next : pause.ends_at },
  };
}

const errorRow = z.object({
  user_id: z.int(),
  kind: z.string(),
  state: z.string(),
  attempts: z.int(),
  last_error: z.string(),
});

export function findLatestErrors(db: Queryable, limit: number): Promise<readonly z.infer<typeof errorRow>[]> {
  return db.any(sql.type(errorRow)`
    SELECT user_id, kind, state, attempts, last_error FROM mail
    WHERE (state = 'queued' OR state = 'failed') AND last_error IS NOT NULL
    ORDER BY coalesce(finished_at, next_attempt_at) DESC LIMIT ${limit}`);
}

/**
 * Queues what failed and has no later message of its kind, and makes what is waiting due. Its writer drops one
 * that is of no more use. What someone asked for over a week ago would only alarm them.
 */
export function retryMail(db: Queryable): Promise<number> {
  const now = instant(new Date());
  return db.transaction(async (tx) => {
    await cutPauseShort(tx);
    await tx.query(statement`
      UPDATE mail SET next_attempt_at = ${now} WHERE id IN (
        SELECT id FROM mail WHERE state = 'queued' AND next_attempt_at > ${now} FOR UPDATE SKIP LOCKED
      )`);
    const { rowCount } = await tx.query(statement`
      UPDATE mail m SET state = 'queued', attempts = 0, finished_at = NULL, next_attempt_at = ${now}
      WHERE state = 'failed' AND (priority <> ${PRIORITY.awaited} OR queued_at > ${instant(fromNow(-7 * DAY))})
        AND NOT EXISTS (
          SELECT FROM mail WHERE user_id = m.user_id AND kind = m.kind AND id > m.id
            AND (data, license_id) IS NOT DISTINCT FROM (m.data, m.license_id)
        )`);
    return rowCount;
  });
}
