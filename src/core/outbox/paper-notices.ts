import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { jsonb } from '../../platform/sql.js';
import { CHANNELS_OF_USER } from './channels.js';
import { PAPERS, PRIORITY } from './queue.js';

interface Notice {
  userId: number;
  isUrgent: boolean;
  /** A channel that has sent such a message since this time is skipped. */
  quietSince: Date;
}

/**
 * Queues the message about papers on each channel that the person has. None is added where one still waits, since its
 * text is written only when it leaves.
 */
export async function queuePaperNotices(tx: Queryable, notices: Notice[]): Promise<void> {
  const now = instant(new Date());
  await tx.query(statement`
    WITH owed AS (
      SELECT *, CASE WHEN "isUrgent" THEN ${PRIORITY.awaited}::int ELSE ${PRIORITY.bulk}::int END AS priority
      FROM jsonb_to_recordset(${jsonb(notices)}) AS n ("userId" int, "isUrgent" boolean, "quietSince" timestamptz)
    ), hurried AS (
      UPDATE messages SET priority = ${PRIORITY.awaited} WHERE id IN (
        SELECT id FROM messages WHERE user_id = ANY (ARRAY(SELECT "userId" FROM owed WHERE "isUrgent")) AND kind = ${PAPERS} AND state = 'queued'
        FOR UPDATE SKIP LOCKED
      )
    )
    INSERT INTO messages (user_id, channel, kind, priority, queued_at, next_attempt_at)
    SELECT u.id, c.channel, ${PAPERS}, owed.priority, ${now}, ${now}
    FROM owed JOIN users u ON u.id = "userId", LATERAL (${CHANNELS_OF_USER}) c WHERE NOT u.disabled AND NOT coalesce((
      SELECT bool_or(state = 'queued' OR (state = 'sent' AND finished_at >= "quietSince")) FROM messages
      WHERE user_id = u.id AND kind = ${PAPERS} AND channel = c.channel
    ), false)`);
}
