// The messages of a reminder: when its stage falls due, and when its person can be reached in a new way.
import { type FragmentSqlToken, sql } from 'slonik';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { DAY, fromNow } from '../../platform/timing.js';
import { CHANNELS_OF_USER } from './channels.js';
import { deleteMessages, PRIORITY, UNLEASED } from './queue.js';

/** Inserts a message for each reminder `r` in `from` and each channel `c` of its person. Conditions may follow. */
const queueReminderMessages = (from: FragmentSqlToken): FragmentSqlToken => sql.fragment`
  INSERT INTO messages (user_id, channel, kind, priority, queued_at, next_attempt_at, license_id, expires_on, stage, days_left)
  SELECT u.id, c.channel, 'reminder', ${PRIORITY.bulk}, r.due_at, ${instant(new Date())}, r.license_id, r.expires_on, r.stage,
    r.days_left
  FROM ${from} JOIN users u ON u.id = r.user_id, LATERAL (${CHANNELS_OF_USER}) c WHERE NOT u.disabled`;

/**
 * Records each stage, and queues its message on each channel that the person has, in place of an older one that still
 * waits. A message counts its days as it leaves, so a channel gets no new one if an older one is being sent, or left so
 * late that it gave the same number of days.
 */
export async function insertReminders(
  tx: Queryable,
  reminders: {
    id: number;
    user_id: number;
    expires_on: string | null;
    stage: number;
    daysLeft: number;
    at: Date;
  }[],
): Promise<void> {
  const ids = sql.array(
    reminders.map(({ id }) => id),
    'int4',
  );
  const overtaken = sql.fragment`license_id = ANY (${ids}) AND state = 'queued' AND ${UNLEASED} AND NOT unanswered`;
  await deleteMessages(tx, overtaken, sql.fragment`false`);
  await tx.query(statement`
    WITH added AS (
      INSERT INTO reminders (license_id, expires_on, stage, user_id, days_left, due_at)
      SELECT * FROM jsonb_to_recordset(${JSON.stringify(reminders)}::jsonb)
        AS r (id int, expires_on date, stage int, user_id int, "daysLeft" int, at timestamptz)
      ON CONFLICT DO NOTHING RETURNING *
    ), taken_over AS (
      UPDATE messages m SET stage = r.stage, days_left = r.days_left, queued_at = r.due_at FROM added r
      WHERE m.license_id = r.license_id AND m.expires_on = r.expires_on AND m.state = 'queued'
    )
    ${queueReminderMessages(sql.fragment`added r`)} AND NOT coalesce((
      SELECT bool_or(state = 'queued' OR (state = 'sent' AND days_left <= r.days_left)) FROM messages
      WHERE license_id = r.license_id AND expires_on = r.expires_on AND channel = c.channel
    ), false)`);
}

/** The latest reminder `r` of the present date of each of a user's licenses `l`. */
const presentReminders = (userId: number): FragmentSqlToken => sql.fragment`(
  SELECT r.*, l.next_reminder_at FROM licenses l, LATERAL (
    SELECT * FROM reminders WHERE license_id = l.id AND expires_on = l.expires_on ORDER BY stage LIMIT 1
  ) r WHERE l.user_id = ${userId}
) r`;

/**
 * For someone with a new mailbox: queues each license's latest reminder by mail again. After the last follow-up, it
 * skips a reminder that was mailed over a week ago, or that fell due that long ago with no mailbox to go to.
 */
export async function resendPresentReminders(tx: Queryable, userId: number): Promise<void> {
  const waiting = sql.fragment`
    user_id = ${userId} AND channel = 'mail' AND kind = 'reminder' AND state = 'queued' AND ${UNLEASED}`;
  const lastWeek = instant(fromNow(-7 * DAY));
  // A waiting message still has the old address's backoff and error, so clear them.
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
          AND state IN ('queued', 'sent') AND (channel = 'mail' OR state = 'queued' OR address = fn_whatsapp_number(u.phone))
      )`);
}
