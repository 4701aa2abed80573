// How the rest of the service adds messages and takes them back.
import { type FragmentSqlToken, sql } from 'slonik';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { WHATSAPP_NUMBER } from './channels.js';

/** The lowest leaves first. */
export const PRIORITY = {
  /** Someone is waiting for it. */
  awaited: 0,
  /** It comes in thousands, and holds back its recipient's bulk mail. */
  opening: 1,
  bulk: 2,
} as const;

/**
 * The one kind besides reminders that also goes by WhatsApp. Supervisors and keys can change a phone, so nothing
 * that opens an account may go there.
 */
export const CLAIM_REJECTED = 'claim-rejected';

/** No worker has the row `m` of `messages`. */
export const UNCLAIMED = sql.fragment`(m.claimed_until IS NULL OR m.claimed_until <= now())`;

/**
 * Queues a message on each channel that takes its kind and that the person has. One waiting message of a kind and
 * `data` is enough, since it is written when it leaves.
 */
export async function queueMail(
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
          AND ${UNCLAIMED}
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
 * Deletes the messages `m` that meet `which`. A reminder `r` that meets `forget` goes with its last message, so that
 * its stage is due again if its date comes back or its holder is enabled.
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

/** Drops the waiting messages whose columns each hold one of the given values. One that is on its way out leaves. */
export function cancelMail(db: Queryable, which: Record<string, number[] | string[]>): Promise<void> {
  const matches = Object.entries(which).map(
    ([column, values]) =>
      sql.fragment`${sql.identifier([column])} IN (${sql.join(values, sql.fragment`, `)})`,
  );
  const waiting = sql.fragment`state = 'queued' AND ${UNCLAIMED} AND ${sql.join(matches, sql.fragment` AND `)}`;
  return deleteMessages(db, waiting, sql.fragment`true`);
}
