// The operator's view of a channel's queue.
import { sql } from 'slonik';
import { z } from 'zod';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { DAY, fromNow } from '../../platform/timing.js';
import { type Channel, CHANNELS_OF_USER } from './channels.js';
import { type Health, readHealth } from './health.js';
import { cutPauseShort } from './pause.js';
import { PRIORITY } from './queries.js';

const countsRow = z.object({ kind: z.string(), queued: z.int(), sent: z.int(), failed: z.int() });

export interface ChannelStatus extends Health {
  /** `sent` counts the last day, and `failed` the last week. */
  kinds: readonly z.infer<typeof countsRow>[];
  total: (column: 'queued' | 'sent' | 'failed') => number;
}

export async function readStatus(db: Queryable, channel: Channel): Promise<ChannelStatus> {
  const kinds = await db.any(sql.type(countsRow)`
    SELECT kind, count(*) FILTER (WHERE state = 'queued') AS queued, count(*) FILTER (WHERE state = 'sent') AS sent,
      count(*) FILTER (WHERE state = 'failed') AS failed
    FROM messages WHERE channel = ${channel} AND (
      state = 'queued' OR (state = 'sent' AND finished_at > ${instant(fromNow(-DAY))})
      OR (state = 'failed' AND finished_at > ${instant(fromNow(-7 * DAY))})
    )
    GROUP BY kind ORDER BY kind`);
  return {
    ...(await readHealth(db, channel)),
    kinds,
    total: (column) => kinds.reduce((sum, counts) => sum + counts[column], 0),
  };
}

const errorRow = z.object({
  user_id: z.int(),
  kind: z.string(),
  state: z.string(),
  attempts: z.int(),
  last_error: z.string(),
});

export function findLatestErrors(
  db: Queryable,
  channel: Channel,
  limit: number,
): Promise<readonly z.infer<typeof errorRow>[]> {
  return db.any(sql.type(errorRow)`
    SELECT user_id, kind, state, attempts, last_error FROM messages
    WHERE channel = ${channel} AND (state = 'queued' OR state = 'failed') AND last_error IS NOT NULL
    ORDER BY coalesce(finished_at, next_attempt_at) DESC LIMIT ${limit}`);
}

/** Ends a channel's pause and its messages' backoff, for those `m` that meet `which`. */
export async function hurry(db: Queryable, channel: Channel, which = sql.fragment`true`): Promise<void> {
  const now = instant(new Date());
  await cutPauseShort(db, channel);
  await db.query(statement`
    UPDATE messages SET next_attempt_at = ${now} WHERE id IN (
      SELECT id FROM messages m WHERE channel = ${channel} AND state = 'queued' AND next_attempt_at > ${now} AND ${which}
      FOR UPDATE SKIP LOCKED
    )`);
}

/**
 * Queues the mail that failed and has no later message of its kind, and makes what is waiting due. Its writer drops
 * one that is of no more use. What someone asked for over a week ago would only alarm them.
 */
export function retryMail(db: Queryable): Promise<number> {
  return db.transaction(async (tx) => {
    await hurry(tx, 'mail');
    const { rowCount } = await tx.query(statement`
      UPDATE messages m SET state = 'queued', attempts = 0, finished_at = NULL, next_attempt_at = ${instant(new Date())}
      FROM users u
      WHERE u.id = m.user_id AND channel = 'mail' AND state = 'failed' AND channel IN (${CHANNELS_OF_USER})
        AND (priority <> ${PRIORITY.awaited} OR queued_at > ${instant(fromNow(-7 * DAY))})
        AND NOT EXISTS (
          SELECT FROM messages WHERE user_id = m.user_id AND channel = 'mail' AND kind = m.kind AND id > m.id
            AND (data, license_id) IS NOT DISTINCT FROM (m.data, m.license_id)
        )`);
    return rowCount;
  });
}
