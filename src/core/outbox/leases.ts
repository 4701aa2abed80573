// How a worker takes messages from the queue. A lease holds no lock, so no request ever waits for a mail server, and a
// killed worker's messages come free by themselves.
import { randomUUID } from 'node:crypto';
import { type FragmentSqlToken, sql } from 'slonik';
import type { Calendar } from '../../platform/calendar.js';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { fromNow, SECOND } from '../../platform/timing.js';
import { type Channel, type Way, wayOf } from './channels.js';
import { type QueuedMessage, queuedRow } from './letter.js';
import { endPause, findPause, lockEndedPause, type Pause } from './pause.js';
import { HAS_SUCCESSOR, PRIORITY, UNLEASED } from './queue.js';

export interface Lease {
  channel: Channel;
  owner: string;
  message: QueuedMessage;
  /** Set on the trial: the one message that is sent to see whether a pause can end. */
  pause?: Pause;
}

export interface LeaseRules {
  channel: Channel;
  /** How this worker sends. It leases nothing while the channel is set to a different way. */
  way: Way;
  /** How long a lease lasts unless it is renewed, in milliseconds. */
  length: number;
  calendar: Calendar;
}

/**
 * How long to wait for a status, since Meta accepts some messages and reports a moment later that they failed. The wait
 * is longer if such a report caused the pause.
 */
export const statusTime = (pause?: Pause): number =>
  (pause?.from_status && pause.cause !== 'busy' ? 20 : 3) * SECOND;

/** The row `m` of `messages`, as a `QueuedMessage`. */
export const QUEUED_COLUMNS = sql.fragment`
  id, kind, message_id, attempts, priority, user_id, data, license_id, expires_on, template, ${HAS_SUCCESSOR} AS has_successor`;

/** The template of the message `m` is paused. */
export const templateIsPaused = (): FragmentSqlToken => sql.fragment`
  ('whatsapp/' || m.template IN (SELECT scope FROM pauses WHERE ends_at > ${instant(new Date())})) IS TRUE`;

/** The message `m` is neither a reminder nor a weekly one about papers. */
const IS_PROMPT = sql.fragment`(m.expires_on IS NULL AND m.priority < ${PRIORITY.bulk})`;

/** The message `m` could leave now, but for a pause of its channel or a limit. */
export function isDue(channel: Channel): FragmentSqlToken {
  const now = instant(new Date());
  const needNotWait = {
    // An invitation explains the reminders that follow it.
    mail: sql.fragment`(${IS_PROMPT} OR (
      SELECT count(*) FROM messages WHERE user_id = m.user_id AND priority = ${PRIORITY.opening} AND state = 'queued'
    ) = 0)`,
    // The daily limit must go to the most urgent, so for up to a minute the day's reminders are left to gather.
    whatsapp: sql.fragment`NOT ${templateIsPaused()} AND (${IS_PROMPT} OR m.next_attempt_at <= ${now} - interval '1 minute'
      OR coalesce((SELECT min(next_reminder_at) FROM licenses) > ${now}, true))`,
  };
  return sql.fragment`
    m.channel = ${channel} AND m.state = 'queued' AND m.next_attempt_at <= ${now} AND ${UNLEASED} AND ${needNotWait[channel]}`;
}

export const channelIsDue = ({ channel, way }: LeaseRules): FragmentSqlToken => sql.fragment`
  ${wayOf(channel)} = ${way} AND coalesce(
    (SELECT ends_at <= ${instant(new Date())} FROM pauses WHERE scope = ${channel}),
    (SELECT true FROM messages m WHERE ${isDue(channel)} ORDER BY expires_on LIMIT 1)
  )`;

/**
 * The one order of urgency, as an array of the first `most` messages `m` that meet `which`. First comes what is not a
 * reminder, such as a rejection; then those who can still renew in time, by earliest expiry; then the expired, the
 * most recent first; and last the weekly messages about papers.
 * Each part is read in the order of the index, so a long queue is never sorted.
 */
export function mostUrgent(
  { calendar }: LeaseRules,
  which: FragmentSqlToken,
  most: number,
  lock = sql.fragment``,
): FragmentSqlToken {
  const parts = [
    sql.fragment`${IS_PROMPT} ORDER BY expires_on, priority, next_attempt_at`,
    sql.fragment`expires_on >= ${calendar.today()}::date ORDER BY expires_on`,
    sql.fragment`expires_on < ${calendar.today()}::date ORDER BY expires_on DESC`,
    sql.fragment`expires_on IS NULL AND priority >= ${PRIORITY.bulk} ORDER BY expires_on, priority, next_attempt_at`,
  ].map(
    (part) =>
      sql.fragment`SELECT id FROM (SELECT id FROM messages m WHERE ${which} AND ${part} LIMIT ${most} ${lock}) part`,
  );
  return sql.fragment`ARRAY(SELECT id FROM (${sql.join(parts, sql.fragment` UNION ALL `)}) parts LIMIT ${most})`;
}

const SKIP_LOCKED = sql.fragment`FOR UPDATE SKIP LOCKED`;

const endAfter = (length: number): FragmentSqlToken =>
  sql.fragment`now() + ${length}::int * interval '1 millisecond'`;

async function lease(
  db: Queryable,
  { channel, length }: LeaseRules,
  ids: FragmentSqlToken,
): Promise<Lease[]> {
  const owner = randomUUID();
  const messages = await db.any(sql.type(queuedRow)`
    WITH chosen AS (SELECT ${ids} AS ids), leased AS (
      UPDATE messages m SET leased_by = ${owner}, leased_until = ${endAfter(length)}, attempted_at = ${instant(new Date())}
      WHERE id = ANY ((SELECT ids FROM chosen)::bigint[]) RETURNING ${QUEUED_COLUMNS}
    )
    SELECT leased.* FROM leased, chosen ORDER BY array_position(ids, id)`);
  return messages.map((message) => ({ channel, owner, message }));
}

async function leaseTrial(tx: Queryable, rules: LeaseRules, which: FragmentSqlToken): Promise<Lease[]> {
  const { channel } = rules;
  const pause = await lockEndedPause(tx, channel);
  if (!pause) return [];
  const noneIsTrying = sql.fragment`NOT EXISTS (
    SELECT FROM messages WHERE channel = ${channel} AND attempted_at >= ${instant(pause.ends_at)} AND (
      (state = 'queued' AND leased_until > now()) OR (state = 'sent' AND delivered_at IS NULL
        AND finished_at BETWEEN ${instant(fromNow(-statusTime(pause)))} AND ${instant(fromNow(statusTime(pause)))})
    ))`;
  // Untried messages go first, in case a failed message is itself the cause. The newest is the least likely to have the
  // same fault.
  const [trial] = await lease(
    tx,
    rules,
    sql.fragment`ARRAY(SELECT id FROM messages m WHERE ${which} AND ${noneIsTrying}
      ORDER BY CASE WHEN last_error IS NOT NULL THEN next_attempt_at END NULLS FIRST, priority, id DESC LIMIT 1 ${SKIP_LOCKED})`,
  );
  if (trial) return [{ ...trial, pause }];
  // Only a trial ends a pause, so end it here if no message is left to try.
  await tx.query(statement`${endPause(channel)} AND ${noneIsTrying}
    AND NOT EXISTS (SELECT FROM messages WHERE channel = ${channel} AND state = 'queued')`);
  return [];
}

/**
 * Leases up to `most` due messages `m` that meet `only`. When a pause has run out, one worker gets one trial message.
 */
export async function leaseMessages(
  db: Queryable,
  rules: LeaseRules,
  most: number,
  only = sql.fragment`true`,
): Promise<Lease[]> {
  const { channel, way } = rules;
  const which = sql.fragment`${isDue(channel)} AND ${only} AND ${wayOf(channel)} = ${way}`;
  const unpaused = sql.fragment`${which} AND NOT EXISTS (SELECT FROM pauses WHERE scope = ${channel})`;
  const leases = await lease(db, rules, mostUrgent(rules, unpaused, most, SKIP_LOCKED));
  if (leases.length > 0 || !(await findPause(db, channel))) return leases;
  return db.transaction((tx) => leaseTrial(tx, rules, which));
}

/** Makes the leases end `length` milliseconds from now, unless another worker has taken them over. 0 releases them. */
export async function renewLeases(db: Queryable, leases: Lease[], length: number): Promise<void> {
  if (leases.length === 0) return;
  const ids = leases.map(({ message }) => message.id);
  const owners = leases.map(({ owner }) => owner);
  await db.query(statement`
    UPDATE messages SET leased_until = ${endAfter(length)}, leased_by = CASE WHEN ${length > 0} THEN leased_by END WHERE id IN (
      SELECT id FROM messages WHERE id = ANY (${sql.array(ids, 'int8')}) AND leased_by = ANY (${sql.array(owners, 'uuid')}) ${SKIP_LOCKED}
    )`);
}
