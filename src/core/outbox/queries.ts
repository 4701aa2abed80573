import { sql } from 'slonik';
import { z } from 'zod';
import { instant, type Queryable, sqlState, statement } from '../../platform/postgres/database.js';
import { Overloaded } from '../../platform/gate.js';

const LOCK_NOT_AVAILABLE = '55P03';

const queuedRow = z.object({
  id: z.int(),
  kind: z.enum(['reminder', 'verification', 'password-reset']),
  message_id: z.string(),
  attempts: z.int(),
  user_id: z.int(),
  first_name: z.string(),
  email: z.string(),
  email_verified: z.boolean(),
  pending_email: z.string().nullable(),
  disabled: z.boolean(),
  // Null unless this is a reminder of the license's present expiry date.
  license: z
    .object({
      type: z.string(),
      description: z.string().nullable(),
      number: z.string(),
      expires_on: z.string(),
    })
    .nullable(),
});

export type QueuedMail = z.infer<typeof queuedRow>;
export type MailKind = QueuedMail['kind'];
export type AccountMailKind = Exclude<MailKind, 'reminder'>;

/** One waiting message of a kind is enough, since it is written when it is sent. */
export async function queueAccountMail(
  db: Queryable,
  userId: number | null,
  kind: AccountMailKind,
): Promise<void> {
  const now = instant(new Date());
  await db.query(statement`
    WITH waiting AS (
      UPDATE mail SET next_attempt_at = ${now}, attempts = 0 WHERE id IN (
        SELECT id FROM mail WHERE user_id = ${userId} AND kind = ${kind} AND state = 'queued' FOR UPDATE SKIP LOCKED
      ) RETURNING id
    )
    INSERT INTO mail (user_id, kind, queued_at, next_attempt_at)
    SELECT id, ${kind}, ${now}, ${now} FROM users WHERE id = ${userId} AND NOT EXISTS (SELECT FROM waiting)`);
}

/** Skips a message that is on its way out, so that no request waits for the mail server. */
export async function cancelMail(db: Queryable, userId: number, kinds: MailKind[]): Promise<void> {
  await db.query(statement`
    DELETE FROM mail WHERE id IN (
      SELECT id FROM mail WHERE user_id = ${userId} AND kind = ANY (${sql.array(kinds, 'text')}) AND state = 'queued'
      FOR UPDATE SKIP LOCKED
    )`);
}

/** Before a deletion, which would otherwise wait for as long as a mail server stalls on this user's message. */
export async function lockQueuedMail(tx: Queryable, userId: number): Promise<void> {
  await tx.query(statement`SET LOCAL lock_timeout = '2s'`);
  await tx
    .any(sql.type(z.unknown())`SELECT id FROM mail WHERE user_id = ${userId} AND state = 'queued' FOR UPDATE`)
    .catch((error: unknown) => {
      throw sqlState(error) === LOCK_NOT_AVAILABLE ? new Overloaded("The user's mail is in flight") : error;
    });
}

/** The row's lock is the claim. It ends with the transaction, so a killed sender holds nothing. */
export function claimNextMail(tx: Queryable): Promise<QueuedMail | null> {
  return tx.maybeOne(sql.prepared('claim-mail', queuedRow)`
    WITH m AS (
      SELECT * FROM mail WHERE state = 'queued' AND next_attempt_at <= ${instant(new Date())}
      ORDER BY kind = 'reminder', next_attempt_at LIMIT 1 FOR UPDATE SKIP LOCKED
    )
    SELECT m.id, m.kind, m.message_id, m.attempts, m.user_id,
      u.first_name, u.email, u.email_verified, u.pending_email, u.disabled,
      (SELECT json_build_object('type', t.name, 'description', t.description, 'number', l.number, 'expires_on', l.expires_on)
       FROM licenses l JOIN license_types t ON t.id = l.type_id
       WHERE l.id = m.license_id AND l.expires_on = m.expires_on) AS license
    FROM m JOIN users u ON u.id = m.user_id`);
}

export async function dropMail(tx: Queryable, id: number): Promise<void> {
  await tx.query(statement`DELETE FROM mail WHERE id = ${id}`);
}

export async function markSent(tx: Queryable, id: number, daysLeft: number | undefined): Promise<void> {
  await tx.query(sql.prepared('mark-sent', z.never())`
    UPDATE mail SET state = 'sent', attempts = attempts + 1, last_error = NULL,
      finished_at = ${instant(new Date())}, days_left = ${daysLeft ?? null}
    WHERE id = ${id}`);
}

export async function markDeferred(tx: Queryable, id: number, error: string, until: Date): Promise<void> {
  await tx.query(statement`
    UPDATE mail SET attempts = attempts + 1, last_error = ${error}, next_attempt_at = ${instant(until)} WHERE id = ${id}`);
}

export async function markFailed(tx: Queryable, id: number, error: string): Promise<void> {
  await tx.query(statement`
    UPDATE mail SET state = 'failed', attempts = attempts + 1, last_error = ${error}, finished_at = ${instant(new Date())}
    WHERE id = ${id}`);
}
