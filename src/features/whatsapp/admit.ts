// Meta's two limits: so many people in any 24 hours, and one message to a person each six seconds.
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import { WHATSAPP_NUMBER } from '../../core/outbox/channels.js';
import type { Claim } from '../../core/outbox/claim.js';
import { OVER_DAILY_LIMIT } from '../../core/outbox/health.js';
import { UNCLAIMED } from '../../core/outbox/queries.js';
import { defer, stillWaiting } from '../../core/outbox/setback.js';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { DAY, fromNow, MINUTE, SECOND } from '../../platform/timing.js';
import { ANSWER, isFreeText, STOP_CONFIRMATION } from './kinds.js';

const BETWEEN_MESSAGES = 6 * SECOND;
const IS_TEMPLATE = sql.fragment`kind NOT IN (${ANSWER}, ${STOP_CONFIRMATION})`;

/** A second POST is a second message, so each one that gets no answer and no status doubles the wait. */
export const statusWait = ({ message }: Claim): number => Math.min(10 * MINUTE * 2 ** message.attempts, DAY);

/** What has left, or may have, in the last 24 hours. */
function recent(): FragmentSqlToken {
  const since = instant(fromNow(-DAY));
  return sql.fragment`(
    SELECT address, kind, finished_at AS at FROM messages WHERE channel = 'whatsapp' AND state = 'sent' AND finished_at > ${since}
    UNION ALL SELECT address, kind, attempted_at FROM messages
    WHERE channel = 'whatsapp' AND state = 'queued' AND unanswered AND attempted_at > ${since}
  ) recent`;
}

const usageRow = z.object({
  people: z.int(),
  first_counted_at: z.date().nullable(),
  is_counted: z.boolean(),
  last_message_at: z.date().nullable(),
});

const readUsage = (tx: Queryable, to: string): Promise<z.infer<typeof usageRow>> =>
  tx.one(sql.type(usageRow)`
    SELECT count(template_at) AS people, min(template_at) AS first_counted_at,
      count(template_at) FILTER (WHERE address = ${to}) > 0 AS is_counted, max(at) FILTER (WHERE address = ${to}) AS last_message_at
    FROM (SELECT address, max(at) AS at, max(at) FILTER (WHERE ${IS_TEMPLATE}) AS template_at FROM ${recent()} GROUP BY address) r`);

/** All that need room wait for the same moment, so that the most urgent then takes it. */
async function holdUntil(tx: Queryable, claim: Claim, until: Date): Promise<void> {
  await defer(tx, claim, { attempts: claim.message.attempts, error: OVER_DAILY_LIMIT, until });
  await tx.query(statement`
    UPDATE messages SET next_attempt_at = ${instant(until)}, last_error = ${OVER_DAILY_LIMIT} WHERE id IN (
      SELECT m.id FROM messages m JOIN users u ON u.id = m.user_id
      WHERE channel = 'whatsapp' AND state = 'queued' AND next_attempt_at < ${instant(until)} AND ${UNCLAIMED} AND ${IS_TEMPLATE}
        AND ${WHATSAPP_NUMBER} NOT IN (SELECT address FROM ${recent()} WHERE ${IS_TEMPLATE} AND address IS NOT NULL)
      FOR UPDATE OF m SKIP LOCKED
    )`);
}

/**
 * Resolves to whether the message may be posted now, and otherwise puts it back. An admitted message is stored as
 * unanswered before it is posted, so that after a crash it too waits for a status.
 */
export function admit(db: Queryable, claim: Claim, to: string, dailyLimit: number): Promise<boolean> {
  return db.transaction(async (tx) => {
    // Workers count one at a time.
    await tx.query(sql.type(z.unknown())`SELECT name FROM channels WHERE name = 'whatsapp' FOR UPDATE`);
    // Its own earlier attempt has had its time, and must not count as this moment's.
    await tx.query(
      statement`UPDATE messages SET unanswered = false WHERE ${stillWaiting(claim)} AND unanswered`,
    );
    const { people, first_counted_at: first, is_counted, last_message_at: last } = await readUsage(tx, to);

    if (first && people >= dailyLimit && !is_counted && !isFreeText(claim.message.kind)) {
      await holdUntil(tx, claim, new Date(first.getTime() + DAY));
      return false;
    }
    if (last && last > fromNow(-BETWEEN_MESSAGES)) {
      const until = new Date(last.getTime() + BETWEEN_MESSAGES);
      await defer(tx, claim, { attempts: claim.message.attempts, error: null, until });
      return false;
    }
    const { rowCount } = await tx.query(statement`
      UPDATE messages SET unanswered = true, address = ${to}, next_attempt_at = ${instant(fromNow(statusWait(claim)))}
      WHERE ${stillWaiting(claim)}`);
    return rowCount > 0;
  });
}
