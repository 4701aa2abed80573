// The ways in which a stage that was already due gets another message.
import { type FragmentSqlToken, sql } from 'slonik';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { DAY, fromNow } from '../../platform/timing.js';
import { CHANNELS_OF_USER } from '../outbox/channels.js';
import { UNCLAIMED } from '../outbox/queries.js';
import { queueReminderMessages } from './queries.js';

/** The latest reminder `r` of the present date of each of a user's licenses `l`. */
const presentReminders = (userId: number): FragmentSqlToken => sql.fragment`(
  SELECT r.*, l.next_reminder_at FROM licenses l, LATERAL (
    SELECT * FROM reminders WHERE license_id = l.id AND expires_on = l.expires_on ORDER BY stage LIMIT 1
  ) r WHERE l.user_id = ${userId}
) r`;

/**
 * For someone with a new mailbox: queues each license's latest reminder by mail, unless the
 * follow-ups are over and it left, or fell due with no channel to carry it, over a week ago.
 */
export async function resendPresentReminders(tx: Queryable, userId: number): Promise<void> {
  const waiting = sql.fragment`
    user_id = ${userId} AND channel = 'mail' AND kind = 'reminder' AND state = 'queued' AND ${UNCLAIMED}`;
  const lastWeek = instant(fromNow(-7 * DAY));
  // One that waits carries the old address's backoff and error.
  await tx.query(statement`
    UPDATE messages m SET attempts = 0, last_error = NULL, next_attempt_at = ${instant(new Date())},
      message_id = gen_random_uuid()
    WHERE ${waiting}`);
  await tx.query(statement`
    ${queueReminderMessages(presentReminders(userId))} AND c.channel = 'mail'
      AND NOT EXISTS (SELECT FROM messages m WHERE ${waiting} AND license_id = r.license_id)
      AND (r.next_reminder_at IS NOT NULL OR coalesce((
        SELECT state <> 'sent' OR finished_at > ${lastWeek} FROM messages
        WHERE license_id = r.license_id AND expires_on = r.expires_on AND channel = 'mail' ORDER BY id DESC LIMIT 1
      ), r.due_at > ${lastWeek}))`);
}

/** For someone who has just agreed to WhatsApp: the present reminders that have reached them by no channel. */
export async function sendMissedReminders(tx: Queryable, userId: number): Promise<void> {
  await tx.query(statement`
    ${queueReminderMessages(presentReminders(userId))} AND c.channel = 'whatsapp'
      AND (r.next_reminder_at IS NOT NULL OR r.due_at > ${instant(fromNow(-7 * DAY))})
      AND NOT EXISTS (
        SELECT FROM messages WHERE (license_id, expires_on, stage) = (r.license_id, r.expires_on, r.stage)
          AND state <> 'failed' AND (channel = 'mail' OR state = 'queued' OR address = fn_whatsapp_number(u.phone))
      )`);
}

/** On each channel, only a license's latest reminder of its present date: the others are out of date. */
export async function requeueFailedReminders(db: Queryable, userId?: number): Promise<number> {
  // A status names a WhatsApp message by its id, so a new attempt needs a new one.
  const { rowCount } = await db.query(statement`
    UPDATE messages m SET state = 'queued', attempts = 0, finished_at = NULL, next_attempt_at = ${instant(new Date())},
      message_id = CASE channel WHEN 'mail' THEN message_id ELSE gen_random_uuid() END
    FROM licenses l JOIN users u ON u.id = l.user_id
    WHERE m.state = 'failed' AND l.id = m.license_id AND l.expires_on = m.expires_on AND NOT u.disabled
      AND ${userId === undefined ? sql.fragment`true` : sql.fragment`u.id = ${userId}`}
      AND m.channel IN (${CHANNELS_OF_USER}) AND NOT EXISTS (
        SELECT FROM messages WHERE license_id = l.id AND expires_on = l.expires_on AND channel = m.channel AND id > m.id
      )`);
  return rowCount;
}
