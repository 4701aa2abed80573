// How a worker takes messages from the queue. A claim is a lease and holds no lock, so no request ever waits for a
// mail server, and a killed worker's messages come free by themselves.
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import type { Channel } from './channels.js';
import type { QueuedMail } from './letter.js';
import { endPointlessPause, findPause, lockEndedPause, type Pause } from './pause.js';
import { PRIORITY, UNCLAIMED } from './queries.js';

export interface Claim {
  channel: Channel;
  message: QueuedMail;
  /** Set when this is the one message that tries during a pause. */
  pause?: Pause;
}

export interface ClaimRules {
  channel: Channel;
  /** How long a claim lasts unless it is renewed, in milliseconds. */
  lease: number;
  /** Of the rows `m` of `messages`. */
  order: FragmentSqlToken;
  /** Of the untried ones during a pause, if it differs. */
  trialOrder?: FragmentSqlToken;
}

export const queuedRow = z.object({
  id: z.int(),
  kind: z.string(),
  message_id: z.string(),
  attempts: z.int(),
  priority: z.int(),
  user_id: z.int(),
  data: z.unknown(),
});

/** What a bulk message `m` still has to wait for. */
function bulkMayLeave(channel: Channel, now: Date): FragmentSqlToken {
  // An invitation explains the reminders that follow it.
  if (channel === 'mail')
    return sql.fragment`(
      SELECT count(*) FROM messages WHERE user_id = m.user_id AND priority = ${PRIORITY.opening} AND state = 'queued'
    ) = 0`;
  // The daily limit must go to the most urgent, so for up to a minute the day's reminders are left to gather.
  return sql.fragment`(
    m.next_attempt_at <= ${instant(now)} - interval '1 minute'
    OR coalesce((SELECT min(next_reminder_at) FROM licenses) > ${instant(now)}, true)
  )`;
}

/** The messages `m` that could leave now, but for a pause. */
export function dueMessages(channel: Channel): FragmentSqlToken {
  const now = new Date();
  return sql.fragment`
    FROM messages m WHERE channel = ${channel} AND state = 'queued' AND next_attempt_at <= ${instant(now)}
      AND ${UNCLAIMED} AND (priority <> ${PRIORITY.bulk} OR ${bulkMayLeave(channel, now)})`;
}

export const channelIsDue = (channel: Channel): FragmentSqlToken => sql.fragment`coalesce(
  (SELECT ends_at <= ${instant(new Date())} FROM pauses WHERE channel = ${channel}),
  (SELECT true ${dueMessages(channel)} ORDER BY priority, next_attempt_at LIMIT 1)
)`;

const leaseEnd = (lease: number): FragmentSqlToken =>
  sql.fragment`now() + ${lease}::int * interval '1 millisecond'`;

/** `chosen` selects ids, and gives the order of the result. */
const claiming = (chosen: FragmentSqlToken, lease: number): FragmentSqlToken => sql.fragment`
  WITH chosen AS (SELECT ARRAY(${chosen} FOR UPDATE SKIP LOCKED) AS ids), claimed AS (
    UPDATE messages SET claimed_until = ${leaseEnd(lease)}, attempted_at = ${instant(new Date())}
    WHERE id = ANY ((SELECT ids FROM chosen)::bigint[])
    RETURNING id, kind, message_id, attempts, priority, user_id, data
  )
  SELECT claimed.* FROM claimed, chosen ORDER BY array_position(ids, id)`;

async function claimTrial(tx: Queryable, rules: ClaimRules): Promise<Claim[]> {
  const { channel, lease, order, trialOrder = order } = rules;
  const pause = await lockEndedPause(tx, channel);
  if (!pause) return [];
  // Those that have failed take turns behind the untried, in case the trouble is one message itself.
  const next = sql.fragment`
    SELECT id ${dueMessages(channel)} AND NOT EXISTS (
      SELECT FROM messages WHERE channel = ${channel} AND state = 'queued' AND claimed_until > now()
        AND attempted_at >= ${instant(pause.ends_at)}
    )
    ORDER BY CASE WHEN last_error IS NOT NULL THEN next_attempt_at END NULLS FIRST, ${trialOrder} LIMIT 1`;
  const message = await tx.maybeOne(sql.type(queuedRow)`${claiming(next, lease)}`);
  if (!message) await endPointlessPause(tx, channel);
  return message ? [{ channel, message, pause }] : [];
}

/** Claims up to `most` due messages or, when a pause has run out, the one that tries for all copies. */
export async function claimMessages(db: Queryable, rules: ClaimRules, most: number): Promise<Claim[]> {
  const { channel, lease, order } = rules;
  const next = sql.fragment`
    SELECT id ${dueMessages(channel)} AND NOT EXISTS (SELECT FROM pauses WHERE channel = ${channel})
    ORDER BY ${order} LIMIT ${most}`;
  const messages = await db.any(sql.prepared(`claim-${channel}`, queuedRow)`${claiming(next, lease)}`);
  if (messages.length > 0) return messages.map((message) => ({ channel, message }));
  return (await findPause(db, channel)) ? db.transaction((tx) => claimTrial(tx, rules)) : [];
}

/** Gives the claims `lease` more milliseconds from now. With 0 it hands them back. */
export async function renewClaims(db: Queryable, ids: number[], lease: number): Promise<void> {
  if (ids.length === 0) return;
  await db.query(statement`
    UPDATE messages SET claimed_until = ${leaseEnd(lease)} WHERE id IN (
      SELECT id FROM messages WHERE id = ANY (${sql.array(ids, 'int8')}) AND claimed_until > now() FOR UPDATE SKIP LOCKED
    )`);
}
