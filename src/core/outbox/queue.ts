// How the rest of the service adds messages and takes them back.
import { type FragmentSqlToken, sql } from 'slonik';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { DAY, fromNow } from '../../platform/timing.js';
import { CHANNELS_OF_USER, setWay, wayOf, WHATSAPP_NUMBER } from './channels.js';
import { cutPausesShort, endPause } from './pause.js';

/** The lowest leaves first. */
export const PRIORITY = {
  /** Someone is waiting for it. */
  awaited: 0,
  /** Sent in thousands, as invitations are. Its recipient's bulk mail waits until it has left. */
  opening: 1,
  bulk: 2,
} as const;

/**
 * The two kinds besides reminders that also go by WhatsApp. Supervisors and keys can change a phone, so nothing
 * that opens an account may go there.
 */
export const [CLAIM_REJECTED, PAPERS] = ['claim-rejected', 'papers'];

/** No worker has the row `m` of `messages`. */
export const UNLEASED = sql.fragment`(m.leased_until IS NULL OR m.leased_until <= now())`;

/** The channel has a later message about the same thing as `m`. With EXISTS, Postgres may read the whole table. */
export const HAS_SUCCESSOR = sql.fragment`(
  SELECT count(*) FILTER (WHERE id > m.id AND (channel, kind, data, license_id, expires_on)
    IS NOT DISTINCT FROM (m.channel, m.kind, m.data, m.license_id, m.expires_on)) > 0
  FROM messages WHERE user_id = m.user_id)`;

/** The expiry that `of`, a message or a reminder, warns about is still that of an enabled person's license. */
export const dateStands = (of: string): FragmentSqlToken => sql.fragment`EXISTS (
  SELECT FROM licenses WHERE id = ${sql.identifier([of, 'license_id'])} AND expires_on = ${sql.identifier([of, 'expires_on'])}
    AND NOT disabled)`;

/**
 * Queues a message on each channel that takes its kind and that the person has. One waiting message of a kind and
 * `data` is enough, since it is written when it leaves.
 */
export async function queueMessage(
  db: Queryable,
  userId: number | null,
  kind: string,
  { data, priority = PRIORITY.awaited }: { data?: object; priority?: number } = {},
): Promise<void> {
  const [now, json] = [instant(new Date()), sql.fragment`${data ? JSON.stringify(data) : null}::jsonb`];
  // A notice names the mailbox that it goes to, and a verification may go to one that is not the account's yet.
  const mailbox = sql.fragment`
    coalesce(${json}->>'to', CASE WHEN ${kind === 'verification'} THEN u.pending_email END, u.email)`;
  await db.query(statement`
    WITH waiting AS (
      UPDATE messages SET next_attempt_at = CASE WHEN unanswered THEN next_attempt_at ELSE ${now} END, attempts = 0
      WHERE id IN (
        SELECT id FROM messages m
        WHERE user_id = ${userId} AND kind = ${kind} AND data IS NOT DISTINCT FROM ${json} AND state = 'queued'
          AND ${UNLEASED}
        FOR UPDATE SKIP LOCKED
      ) RETURNING channel
    )
    INSERT INTO messages (user_id, channel, kind, data, priority, queued_at, next_attempt_at)
    SELECT id, channel, ${kind}, ${json}, ${priority}, ${now}, ${now} FROM users u, LATERAL (
      SELECT 'mail' AS channel WHERE ${mailbox} <> ''
      UNION ALL SELECT 'whatsapp' WHERE ${kind === CLAIM_REJECTED} AND ${WHATSAPP_NUMBER} IS NOT NULL
    ) c
    WHERE id = ${userId} AND channel NOT IN (SELECT channel FROM waiting)`);
}

/**
 * Deletes the messages `m` that meet `which`. A reminder `r` that meets `forget` is deleted with its last message, so
 * that it is sent again if the expiry is restored or the person is enabled.
 */
export async function deleteMessages(
  db: Queryable,
  which: FragmentSqlToken,
  forget: FragmentSqlToken,
): Promise<void> {
  await db.query(statement`
    WITH deleted AS (
      DELETE FROM messages WHERE id IN (SELECT id FROM messages m WHERE ${which} FOR UPDATE SKIP LOCKED)
      RETURNING id, license_id, expires_on, stage
    )
    DELETE FROM reminders r USING deleted d
    WHERE (r.license_id, r.expires_on, r.stage) = (d.license_id, d.expires_on, d.stage) AND ${forget} AND NOT EXISTS (
      SELECT FROM messages WHERE (license_id, expires_on, stage) = (r.license_id, r.expires_on, r.stage)
        AND id NOT IN (SELECT id FROM deleted)
    )`);
}

/**
 * Drops the waiting messages whose columns each hold one of the given values. One that is being sent is not stopped.
 */
export function cancelMessages(db: Queryable, which: Record<string, number[] | string[]>): Promise<void> {
  const matches = Object.entries(which).map(
    ([column, values]) =>
      sql.fragment`${sql.identifier([column])} IN (${sql.join(values, sql.fragment`, `)})`,
  );
  const waiting = sql.fragment`state = 'queued' AND ${UNLEASED} AND ${sql.join(matches, sql.fragment` AND `)}`;
  return deleteMessages(db, waiting, sql.fragment`true`);
}

/**
 * For a merge. Waiting messages are about the record that is removed, so only the request to verify an address is kept.
 */
export async function handOverMessages(tx: Queryable, from: number, to: number): Promise<void> {
  const waiting = sql.fragment`user_id = ${from} AND state = 'queued' AND ${UNLEASED} AND kind <> 'verification'`;
  await deleteMessages(tx, waiting, sql.fragment`true`);
  await tx.query(statement`UPDATE messages SET user_id = ${to} WHERE user_id = ${from}`);
}

/** The message `m` did not leave, and is still worth sending. What someone asked for over a week ago would only alarm them. */
export const stillMatters = (): FragmentSqlToken => sql.fragment`(
  m.state IN ('failed', 'filed') AND NOT ${HAS_SUCCESSOR} AND (m.license_id IS NULL OR ${dateStands('m')})
  AND (m.priority <> ${PRIORITY.awaited} OR m.queued_at > ${instant(fromNow(-7 * DAY))})
  AND (SELECT NOT u.disabled AND m.channel IN (${CHANNELS_OF_USER}) FROM users u WHERE u.id = m.user_id))`;

/** Queues again those of one channel or kind that still matter, and counts them. */
export async function requeue(db: Queryable, column: 'channel' | 'kind', value: string): Promise<number> {
  // A filed message gets a new id, or `recordFiledEarlier` would find its old file and mark it as filed again.
  const { rowCount } = await db.query(statement`
    UPDATE messages m SET state = 'queued', attempts = 0, finished_at = NULL, next_attempt_at = ${instant(new Date())},
      message_id = CASE state WHEN 'filed' THEN gen_random_uuid() ELSE message_id END,
      last_error = CASE state WHEN 'failed' THEN last_error END
    WHERE ${sql.identifier([column])} = ${value} AND ${stillMatters()} AND (state = 'failed' OR ${wayOf('mail')} = 'server')`);
  return rowCount;
}

/** Also ends the pause, and the backoff of the mail that waits. */
export async function retryMail(db: Queryable): Promise<number> {
  const now = instant(new Date());
  await cutPausesShort(db, 'mail');
  await db.query(statement`
    UPDATE messages SET next_attempt_at = ${now} WHERE id IN (
      SELECT id FROM messages WHERE channel = 'mail' AND state = 'queued' AND next_attempt_at > ${now} FOR UPDATE SKIP LOCKED
    )`);
  return requeue(db, 'channel', 'mail');
}

/** Fails the waiting messages, so that turning WhatsApp on again sends nothing old. Resolves to their number. */
export const turnWhatsappOff = (db: Queryable): Promise<number> =>
  db.transaction(async (tx) => {
    await setWay(tx, 'whatsapp', 'held');
    const { rowCount } = await tx.query(statement`
      WITH resumed AS (${endPause('whatsapp')})
      UPDATE messages SET state = 'failed', finished_at = ${instant(new Date())}, last_error = 'El canal se desactivó'
      WHERE channel = 'whatsapp' AND state = 'queued'`);
    return rowCount;
  });

/**
 * The condition under which housekeeping deletes a message `m`. A reminder or a message about papers that was sent is the
 * company's proof, and a refusal marks its person as unreachable, so they stay. What a person wrote and what
 * can be sent again get a year.
 */
export const isSpent = (): FragmentSqlToken => sql.fragment`
  finished_at < ${instant(fromNow(-7 * DAY))} AND refused_address IS NULL AND NOT (kind IN ('reminder', ${PAPERS}) AND state = 'sent')
  AND ((kind <> 'reminder' AND state IN ('sent', 'failed')) OR (finished_at < ${instant(fromNow(-365 * DAY))} AND NOT EXISTS (
    SELECT FROM licenses WHERE id = m.license_id AND expires_on = m.expires_on
  )))`;

/** Drops what waits to go to a person by WhatsApp. Its reminders stay recorded as due. */
export const cancelWhatsapp = (db: Queryable, userId: number): Promise<void> =>
  deleteMessages(
    db,
    sql.fragment`user_id = ${userId} AND channel = 'whatsapp' AND state = 'queued' AND ${UNLEASED}`,
    sql.fragment`false`,
  );
