import { sql } from 'slonik';
import { z } from 'zod';
import { Overloaded } from '../../platform/gate.js';
import { instant, type Queryable, sqlState, statement } from '../../platform/postgres/database.js';
import type { QueuedMail } from './letter.js';

const LOCK_NOT_AVAILABLE = '55P03';

/** The lowest leaves first. */
export const PRIORITY = {
  /** Someone is waiting for it. */
  awaited: 0,
  /** It comes in thousands, and holds back its recipient's bulk mail. */
  opening: 1,
  bulk: 2,
} as const;

const queuedRow = z.object({
  id: z.int(),
  kind: z.string(),
  message_id: z.string(),
  attempts: z.int(),
  user_id: z.int(),
  data: z.unknown(),
});

/** One waiting message of a kind and `data` is enough, since it is written when it is sent. No user, no mail. */
export async function queueMail(
  db: Queryable,
  userId: number | null,
  kind: string,
  { data, priority = PRIORITY.awaited }: { data?: object; priority?: number } = {},
): Promise<void> {
  const [now, json] = [instant(new Date()), sql.fragment`${data ? JSON.stringify(data) : null}::jsonb`];
  await db.query(statement`
    WITH waiting AS (
      UPDATE mail SET next_attempt_at = ${now}, attempts = 0 WHERE id IN (
        SELECT id FROM mail
        WHERE user_id = ${userId} AND kind = ${kind} AND data IS NOT DISTINCT FROM ${json} AND state = 'queued'
        FOR UPDATE SKIP LOCKED
      ) RETURNING id
    )
    INSERT INTO mail (user_id, kind, data, priority, queued_at, next_attempt_at)
    SELECT id, ${kind}, ${json}, ${priority}, ${now}, ${now} FROM users
    WHERE id = ${userId} AND NOT EXISTS (SELECT FROM waiting)`);
}

/**
 * Drops the queued mail whose columns each hold one of the given values. It skips a message that is on its
 * way out, so that no request waits for the mail server.
 */
export async function cancelMail(db: Queryable, which: Record<string, number[] | string[]>): Promise<void> {
  const matches = Object.entries(which).map(
    ([column, values]) =>
      sql.fragment`${sql.identifier([column])} IN (${sql.join(values, sql.fragment`, `)})`,
  );
  await db.query(statement`
    DELETE FROM mail WHERE id IN (
      SELECT id FROM mail WHERE state = 'queued' AND ${sql.join(matches, sql.fragment` AND `)} FOR UPDATE SKIP LOCKED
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
    SELECT id, kind, message_id, attempts, user_id, data FROM mail m
    WHERE state = 'queued' AND next_attempt_at <= ${instant(new Date())} AND (
      priority <> ${PRIORITY.bulk}
      OR (SELECT count(*) FROM mail WHERE user_id = m.user_id AND priority = ${PRIORITY.opening} AND state = 'queued') = 0
    )
    ORDER BY priority, next_attempt_at LIMIT 1 FOR UPDATE SKIP LOCKED`);
}

export async function dropMail(tx: Queryable, id: number): Promise<void> {
  await tx.query(statement`DELETE FROM mail WHERE id = ${id}`);
}

export async function markSent(tx: Queryable, id: number): Promise<void> {
  await tx.query(sql.prepared('mark-sent', z.never())`
    UPDATE mail SET state = 'sent', attempts = attempts + 1, last_error = NULL,
      finished_at = ${instant(new Date())}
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
