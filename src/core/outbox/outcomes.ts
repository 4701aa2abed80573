// Records what became of a leased message.
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { caseKey } from '../../platform/text.js';
import type { Lease } from './leases.js';
import { endPause } from './pause.js';
import { dateStands, deleteMessages } from './queue.js';
import { countSent } from './recipient-limit.js';

export const FILED = 'No había un servidor de correo, y solo se guardó en un archivo';

export const RELEASED = sql.fragment`leased_by = NULL, leased_until = NULL`;

/** The lease still holds. A status may have settled the message meanwhile, or another worker may have taken it over. */
export const isHeld = ({ message, owner }: Lease): FragmentSqlToken =>
  sql.fragment`id = ${message.id} AND leased_by = ${owner} AND state = 'queued'`;

/** Puts the message back, to be tried at `until`. An `unanswered` one may have left all the same. */
export async function defer(
  db: Queryable,
  lease: Lease,
  next: { attempts: number; error: string; to?: string; until: Date; unanswered?: boolean },
): Promise<void> {
  await db.query(statement`
    UPDATE messages SET attempts = ${next.attempts}, last_error = ${next.error}, next_attempt_at = ${instant(next.until)},
      address = coalesce(${next.to ?? null}, address), unanswered = ${next.unanswered ?? false}, ${RELEASED}
    WHERE ${isHeld(lease)}`);
}

/** Ends a message that did not leave. Resolves to whether the lease still held it. */
export async function giveUp(
  db: Queryable,
  lease: Lease,
  state: 'failed' | 'filed',
  { error, to, addressToBlame }: { error: string; to?: string; addressToBlame?: boolean },
): Promise<boolean> {
  const { rowCount } = await db.query(statement`
    UPDATE messages SET state = ${state}, attempts = attempts + 1, last_error = ${error}, unanswered = false, ${RELEASED},
      address = coalesce(${to ?? null}, address), finished_at = ${instant(new Date())},
      refused_address = coalesce(${addressToBlame && to ? caseKey(to) : null}, refused_address)
    WHERE ${isHeld(lease)}`);
  return rowCount > 0;
}

/**
 * Deletes a message that is no longer needed. One that records a refused address is kept as failed, so that the refusal
 * is not lost.
 */
export async function drop(db: Queryable, lease: Lease): Promise<void> {
  const { rowCount } = await db.query(statement`
    UPDATE messages SET state = 'failed', finished_at = ${instant(new Date())}, ${RELEASED}
    WHERE ${isHeld(lease)} AND refused_address IS NOT NULL`);
  if (rowCount === 0) await deleteMessages(db, isHeld(lease), sql.fragment`NOT ${dateStands('r')}`);
}

/** Records sent mail even if its lease was lost. A success also ends the pause, and clears the address's refusals. */
export async function recordMailSent(
  db: Queryable,
  mails: readonly { lease: Lease; to: string; daysLeft?: number; limitKey?: string }[],
): Promise<void> {
  const rows = mails.map(({ lease, to, daysLeft, limitKey }) => ({
    id: lease.message.id,
    address: to,
    address_key: caseKey(to),
    days_left: daysLeft,
    limit_key: limitKey,
  }));
  await db.query(sql.prepared('mail-sent', z.never())`
    WITH sent AS (
      SELECT * FROM jsonb_to_recordset(${JSON.stringify(rows)}::jsonb)
        AS s (id bigint, address text, address_key text, days_left int, limit_key text)
    ), resumed AS (${endPause('mail')}), counted AS (${countSent()}), reached AS (
      UPDATE messages SET refused_address = NULL WHERE id = ANY (ARRAY(
        SELECT id FROM messages WHERE refused_address = ANY (ARRAY(SELECT address_key FROM sent))
          AND id NOT IN (SELECT id FROM sent)
        FOR UPDATE SKIP LOCKED
      ))
    )
    UPDATE messages m SET state = 'sent', attempts = attempts + 1, last_error = NULL, refused_address = NULL, ${RELEASED},
      finished_at = ${instant(new Date())},
      (address, days_left) = (SELECT address, coalesce(days_left, m.days_left) FROM sent WHERE id = m.id)
    WHERE id = ANY (ARRAY(SELECT id FROM sent))`);
}

/**
 * Earlier releases recorded mail as sent when it was written to a file. This corrects it, by the ids in the files'
 * names.
 */
export async function recordFiledEarlier(db: Queryable, fileIds: string[]): Promise<void> {
  if (fileIds.length === 0) return;
  await db.query(statement`
    UPDATE messages SET state = 'filed', last_error = ${FILED}
    WHERE channel = 'mail' AND state = 'sent' AND message_id = ANY (${sql.array(fileIds, 'uuid')})`);
}
