// Sending a WhatsApp message: waiting for Meta's limits, and recording Meta's answer and the statuses that follow.
import { randomUUID } from 'node:crypto';
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { DAY, fromNow, MINUTE, SECOND } from '../../platform/timing.js';
import type { Status } from '../../platform/whatsapp/events.js';
import { hasNumberIn, PHONE_IS_WRONG, WHATSAPP_NUMBER } from './channels.js';
import { IS_FREE_TEXT } from './chats.js';
import {
  isDue,
  type Lease,
  leaseMessages,
  type LeaseRules,
  mostUrgent,
  QUEUED_COLUMNS,
  templateIsPaused,
} from './leases.js';
import { queuedRow } from './letter.js';
import { isHeld, RELEASED } from './outcomes.js';

/** Meta limits how often one number may be sent a message. */
export const BETWEEN_MESSAGES = 6 * SECOND;

/** The `last_error` of a message that the daily limit holds back. */
export const OVER_DAILY_LIMIT = 'Espera su turno: se alcanzó el límite diario de personas';

/**
 * How long to wait after a POST with no answer and no status. It doubles each time, since a retry may deliver a
 * duplicate.
 */
export const silenceWait = ({ message }: Lease): number => Math.min(10 * MINUTE * 2 ** message.attempts, DAY);

/** The numbers to which a message `m` that meets `which` has left, or may have, in the last `time` milliseconds. */
const reached = (time: number, which = sql.fragment`true`): FragmentSqlToken => sql.fragment`ARRAY(
  SELECT DISTINCT address FROM messages m WHERE channel = 'whatsapp' AND ${which} AND (
    (state = 'sent' AND finished_at > ${instant(fromNow(-time))})
    OR (state = 'queued' AND unanswered AND attempted_at > ${instant(fromNow(-time))})
  ))`;

const peopleAt = (numbers: FragmentSqlToken): FragmentSqlToken =>
  sql.fragment`ARRAY(SELECT id FROM users u WHERE ${hasNumberIn(numbers)})`;

const ids = z.array(z.coerce.number());
const usageRow = z.object({ room: z.int(), counted: ids.nullable(), resting: ids });

/** `hasRoom` says whether the message `m` fits under the daily limit, and `hasRested` whether its number can take it. */
async function readLimits(
  tx: Queryable,
  rules: LeaseRules,
  dailyLimit: number,
): Promise<{ hasRoom: FragmentSqlToken; hasRested: FragmentSqlToken }> {
  const queued = sql.fragment`channel = 'whatsapp' AND state = 'queued'`;
  const waiting = sql.fragment`(SELECT count(*) FROM messages WHERE ${queued})`;
  // `counted` is null while there is room for all that wait.
  const { room, counted, resting } = await tx.one(sql.type(usageRow)`
    WITH day AS MATERIALIZED (SELECT ${reached(DAY, sql.fragment`NOT ${IS_FREE_TEXT}`)} AS numbers)
    SELECT room, ${peopleAt(reached(BETWEEN_MESSAGES))} AS resting,
      CASE WHEN room < ${waiting} THEN ${peopleAt(sql.fragment`numbers`)} END AS counted
    FROM day, LATERAL (SELECT greatest(${dailyLimit}::int - cardinality(numbers), 0) AS room) r`);
  const hasRested = sql.fragment`m.user_id <> ALL (${sql.array(resting, 'int4')})`;
  // Counted again, since more messages may be queued before the next statement.
  if (!counted) return { hasRoom: sql.fragment`(${waiting} <= ${room})`, hasRested };

  const needsNoRoom = sql.fragment`(${IS_FREE_TEXT} OR m.user_id = ANY (${sql.array(counted, 'int4')}))`;
  // An urgent message keeps its place through a short backoff.
  const competes = sql.fragment`
    ${queued} AND NOT ${needsNoRoom} AND NOT ${templateIsPaused()} AND next_attempt_at < ${instant(fromNow(2 * MINUTE))}`;
  const { first } = await tx.one(
    sql.type(z.object({ first: ids }))`SELECT to_json(${mostUrgent(rules, competes, room)}) AS first`,
  );
  return { hasRoom: sql.fragment`(${needsNoRoom} OR m.id = ANY (${sql.array(first, 'int8')}))`, hasRested };
}

export interface Post {
  lease: Lease;
  /** Null if the person may no longer be written to. */
  to: string | null;
  post: number;
}

/**
 * The most urgent message that may be posted now, or `'limited'` if some are due and a limit holds them all. It is stored
 * as unanswered before it is posted, so that it counts at once, and after a crash waits for a status.
 */
export const beginPost = (
  db: Queryable,
  rules: LeaseRules,
  dailyLimit: number,
): Promise<Post | 'limited' | undefined> =>
  db.transaction(async (tx) => {
    // The lock keeps two workers from both taking the last place under the daily limit.
    await tx.query(sql.type(z.unknown())`SELECT name FROM channels WHERE name = 'whatsapp' FOR UPDATE`);
    const { hasRoom, hasRested } = await readLimits(tx, rules, dailyLimit);
    const mayLeave = sql.fragment`(${hasRoom} AND ${hasRested})`;
    const [lease] = await leaseMessages(tx, rules, 1, mayLeave);
    if (!lease) {
      const { limited } = await tx.one(sql.type(z.object({ limited: z.boolean() }))`
        WITH told AS (UPDATE messages SET last_error = ${OVER_DAILY_LIMIT} WHERE id IN (
          SELECT id FROM messages m WHERE ${isDue('whatsapp')} AND NOT ${hasRoom} AND last_error IS DISTINCT FROM ${OVER_DAILY_LIMIT}
          FOR UPDATE SKIP LOCKED
        ))
        SELECT coalesce(bool_and(NOT ${mayLeave}), false) AS limited FROM messages m WHERE ${isDue('whatsapp')}`);
      return limited ? 'limited' : undefined;
    }
    // A notice needs consent at the moment that it leaves. An answer goes to the number that wrote, if it is still theirs.
    const number = sql.fragment`(
      SELECT CASE WHEN NOT ${IS_FREE_TEXT} THEN ${WHATSAPP_NUMBER}
        WHEN m.address = fn_whatsapp_number(u.phone) AND NOT ${PHONE_IS_WRONG} THEN m.address END
      FROM users u WHERE u.id = m.user_id)`;
    const posting = await tx.one(sql.type(z.object({ to: z.string().nullable(), post: z.int() }))`
      UPDATE messages m SET unanswered = true, post = post + 1, address = coalesce(${number}, address),
        next_attempt_at = ${instant(fromNow(silenceWait(lease)))}, last_error = nullif(last_error, ${OVER_DAILY_LIMIT})
      WHERE ${isHeld(lease)} RETURNING ${number} AS to, post`);
    return { lease, ...posting };
  });

/**
 * Call it before the post, since a status about the template may come before Meta's answer. Resolves to false if a late
 * status has just settled the message.
 */
export async function recordTemplate(db: Queryable, lease: Lease): Promise<boolean> {
  const { rowCount } = await db.query(
    statement`UPDATE messages SET template = ${lease.message.template} WHERE ${isHeld(lease)}`,
  );
  return rowCount > 0;
}

/** The column `recipient_ids`, with these added. */
const withRecipientIds = (more: (string | undefined)[]): FragmentSqlToken => sql.fragment`
  (SELECT array_agg(DISTINCT one) FROM unnest(recipient_ids || ${sql.array(
    more.flatMap((id) => id ?? []),
    'text',
  )}) one)`;

/** Does nothing if a status has already reported a failure, since that increments `post`. */
export async function recordAccepted(
  db: Queryable,
  { lease, post }: Post,
  recipientIds: string[],
  daysLeft: number | undefined,
): Promise<void> {
  await db.query(statement`
    UPDATE messages SET state = 'sent', attempts = attempts + 1, last_error = NULL, unanswered = false, ${RELEASED},
      finished_at = coalesce(finished_at, ${instant(new Date())}), days_left = coalesce(${daysLeft ?? null}, days_left),
      recipient_ids = ${withRecipientIds(recipientIds)}
    WHERE id = ${lease.message.id} AND post = ${post}`);
}

/** Meta has accepted the message, and no status has yet said that it arrived or failed. */
export const awaitsStatus = async (db: Queryable, { message }: Lease): Promise<boolean> =>
  (await db.maybeOne(
    sql.type(
      z.unknown(),
    )`SELECT id FROM messages WHERE id = ${message.id} AND state = 'sent' AND delivered_at IS NULL`,
  )) !== null;

const isAbout = ({ about }: Status): FragmentSqlToken =>
  sql.fragment`channel = 'whatsapp' AND message_id = ${about.id} AND state <> 'received'`;

const isOfLatestPost = ({ about }: Status): FragmentSqlToken =>
  sql.fragment`(post = ${about.post} AND state <> 'failed')`;

/**
 * Statuses repeat and come in any order, so a message only moves forward. `read` may come with no `delivered`. Either
 * one, from any post of the message, shows that the number works and overrides a failure. `sent` does not.
 */
export async function recordProgress(db: Queryable, status: Status): Promise<void> {
  const at = instant(status.timestamp);
  const arrived = status.status !== 'sent';
  await db.query(statement`
    WITH moved AS (
      UPDATE messages SET state = 'sent', last_error = NULL, unanswered = false, ${RELEASED},
        finished_at = CASE state WHEN 'sent' THEN finished_at ELSE coalesce(attempted_at, ${at}) END,
        delivered_at = CASE WHEN ${arrived} THEN least(delivered_at, ${at}) ELSE delivered_at END,
        read_at = CASE WHEN ${status.status === 'read'} THEN least(read_at, ${at}) ELSE read_at END,
        refused_address = CASE WHEN NOT ${arrived} THEN refused_address END,
        recipient_ids = ${withRecipientIds([status.recipient_id, status.recipient_user_id])}
      WHERE ${isAbout(status)} AND (${arrived} OR ${isOfLatestPost(status)}) RETURNING id, address
    )
    UPDATE messages m SET refused_address = NULL FROM moved
    WHERE ${arrived} AND m.refused_address = moved.address AND m.id <> moved.id AND m.finished_at <= ${at} + interval '1 second'`);
}

/** Takes back the message that a status says has failed, for `tx` to settle. Null if the status is a repeat, or too late. */
export async function leaseFailed(tx: Queryable, status: Status): Promise<(Lease & { to: string }) | null> {
  const owner = randomUUID();
  const message = await tx.maybeOne(sql.type(queuedRow.extend({ address: z.string() }))`
    UPDATE messages m SET state = 'queued', finished_at = NULL, leased_by = ${owner}, post = post + 1,
      attempts = attempts - (state = 'sent' AND attempts > 0)::int
    WHERE ${isAbout(status)} AND ${isOfLatestPost(status)} AND delivered_at IS NULL AND address IS NOT NULL
    RETURNING ${QUEUED_COLUMNS}, address`);
  return message && { channel: 'whatsapp', owner, message, to: message.address };
}
