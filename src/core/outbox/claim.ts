// The sender's side of the queue.
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import type { QueuedMail } from './letter.js';
import { claimTrial, END_PAUSE, endPointlessPause, type Pause } from './pause.js';
import { PRIORITY } from './queries.js';

export interface Claim {
  mail: QueuedMail;
  /** Set when this is the one message that tries during a pause. */
  pause?: Pause;
}

const queuedRow = z.object({
  id: z.int(),
  kind: z.string(),
  message_id: z.string(),
  attempts: z.int(),
  user_id: z.int(),
  data: z.unknown(),
});

const due = (): FragmentSqlToken => sql.fragment`
  FROM mail m WHERE state = 'queued' AND next_attempt_at <= ${instant(new Date())} AND (
    priority <> ${PRIORITY.bulk}
    OR (SELECT count(*) FROM mail WHERE user_id = m.user_id AND priority = ${PRIORITY.opening} AND state = 'queued') = 0
  )`;

const COLUMNS = sql.fragment`id, kind, message_id, attempts, user_id, data`;

export const mailIsDue = (): FragmentSqlToken => sql.fragment`coalesce(
  (SELECT ends_at <= ${instant(new Date())} FROM mail_pause),
  (SELECT true ${due()} ORDER BY priority, next_attempt_at LIMIT 1)
)`;

/** The row's lock is the claim. It ends with the transaction, so a killed sender holds nothing. */
export async function claimNextMail(tx: Queryable): Promise<Claim | null> {
  const mail = await tx.maybeOne(sql.prepared('claim-mail', queuedRow)`
    SELECT ${COLUMNS} ${due()} AND NOT EXISTS (SELECT FROM mail_pause)
    ORDER BY priority, next_attempt_at LIMIT 1 FOR UPDATE SKIP LOCKED`);
  if (mail) return { mail };

  const pause = await claimTrial(tx);
  if (!pause) return null;
  // In turns and not by priority, in case the trouble is the first message itself.
  const trial = await tx.maybeOne(sql.type(queuedRow)`
    SELECT ${COLUMNS} ${due()} ORDER BY next_attempt_at LIMIT 1 FOR UPDATE SKIP LOCKED`);
  if (!trial) await endPointlessPause(tx);
  return trial && { mail: trial, pause };
}

/** For a message that is no longer of use. One that was retried goes back to recording its refused address. */
export async function dropMail(tx: Queryable, id: number): Promise<void> {
  await tx.query(statement`
    WITH dropped AS (DELETE FROM mail WHERE id = ${id} AND refused_address IS NULL)
    UPDATE mail SET state = 'failed', finished_at = ${instant(new Date())}
    WHERE id = ${id} AND refused_address IS NOT NULL`);
}

/** It also proves that the address, as `users.email_key` has it, and the mail server work. */
export async function markSent(tx: Queryable, id: number, address: string): Promise<void> {
  await tx.query(sql.prepared('mark-sent', z.never())`
    WITH resumed AS (${END_PAUSE}), reached AS (
      UPDATE mail SET refused_address = NULL WHERE id = ANY (ARRAY(
        SELECT id FROM mail WHERE refused_address = ${address} AND id <> ${id} FOR UPDATE SKIP LOCKED
      ))
    )
    UPDATE mail SET state = 'sent', attempts = attempts + 1, last_error = NULL, refused_address = NULL,
      finished_at = ${instant(new Date())}
    WHERE id = ${id}`);
}

export async function markDeferred(
  tx: Queryable,
  id: number,
  { attempts, error, until }: { attempts: number; error: string; until: Date },
): Promise<void> {
  await tx.query(statement`
    UPDATE mail SET attempts = ${attempts}, last_error = ${error}, next_attempt_at = ${instant(until)} WHERE id = ${id}`);
}

export async function markFailed(
  tx: Queryable,
  id: number,
  { error, refusedAddress }: { error: string; refusedAddress: string | null },
): Promise<void> {
  await tx.query(statement`
    UPDATE mail SET state = 'failed', attempts = attempts + 1, last_error = ${error},
      refused_address = coalesce(${refusedAddress}, refused_address), finished_at = ${instant(new Date())}
    WHERE id = ${id}`);
}
