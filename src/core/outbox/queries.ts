import { sql } from 'slonik';
import { z } from 'zod';
import { Overloaded } from '../../platform/gate.js';
import { instant, type Queryable, sqlState, statement } from '../../platform/postgres/database.js';

const LOCK_NOT_AVAILABLE = '55P03';

/** The lowest leaves first. */
export const PRIORITY = {
  /** Someone is waiting for it. */
  awaited: 0,
  /** It comes in thousands, and holds back its recipient's bulk mail. */
  opening: 1,
  bulk: 2,
} as const;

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
