// What Meta says became of a message. Statuses repeat and come in any order, so a message only moves forward.
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import { type Claim, queuedRow } from '../../core/outbox/claim.js';
import { recordFailure } from '../../core/outbox/setback.js';
import type { Services } from '../../core/services.js';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { failureOfCode } from '../../platform/whatsapp/causes.js';
import type { Status } from '../../platform/whatsapp/events.js';

/** The column `recipient_ids`, with these added. */
export const withRecipientIds = (ids: (string | undefined)[]): FragmentSqlToken => sql.fragment`
  (SELECT array_agg(DISTINCT one) FROM unnest(recipient_ids || ${sql.array(
    ids.flatMap((id) => id ?? []),
    'text',
  )}) one)`;

const isAbout = (status: Status): FragmentSqlToken =>
  sql.fragment`channel = 'whatsapp' AND message_id = ${status.biz_opaque_callback_data} AND state <> 'received'`;

/** `read` may come with no `delivered`. Either proves the number, and outweighs a failure; `sent` does neither. */
async function recordProgress(db: Queryable, status: Status): Promise<void> {
  const at = instant(status.timestamp);
  const arrived = status.status !== 'sent';
  await db.query(statement`
    WITH moved AS (
      UPDATE messages SET state = 'sent', last_error = NULL, unanswered = false, claimed_until = NULL,
        finished_at = CASE state WHEN 'sent' THEN finished_at ELSE coalesce(attempted_at, ${at}) END,
        delivered_at = CASE WHEN ${arrived} THEN least(delivered_at, ${at}) ELSE delivered_at END,
        read_at = CASE WHEN ${status.status === 'read'} THEN least(read_at, ${at}) ELSE read_at END,
        refused_address = CASE WHEN NOT ${arrived} THEN refused_address END,
        recipient_ids = ${withRecipientIds([status.recipient_id, status.recipient_user_id])}
      WHERE ${isAbout(status)} AND (${arrived} OR state <> 'failed') RETURNING id, address
    )
    UPDATE messages m SET refused_address = NULL FROM moved
    WHERE ${arrived} AND m.refused_address = moved.address AND m.id <> moved.id AND m.finished_at <= ${at} + interval '1 second'`);
}

/**
 * The code is judged as if it had come in the answer. A message that will be tried again gets a new id, so that a
 * repeat of this status, or a late `sent`, no longer finds it.
 */
function recordFailedStatus({ db, log }: Services, status: Status): Promise<void> {
  const { code = -1, title } = status.errors[0] ?? {};
  // With a code that we do not know, another attempt would most likely be accepted and fail in the same way.
  const failure = failureOfCode(code, title, 'undelivered');
  return db.transaction(async (tx) => {
    const message = await tx.maybeOne(sql.type(queuedRow.extend({ address: z.string() }))`
      UPDATE messages SET state = 'queued', finished_at = NULL, unanswered = false,
        attempts = attempts - (state = 'sent' AND attempts > 0)::int,
        message_id = CASE WHEN ${failure.explanation.fault === 'final'} THEN message_id ELSE gen_random_uuid() END
      WHERE ${isAbout(status)} AND state <> 'failed' AND delivered_at IS NULL AND address IS NOT NULL
      RETURNING id, kind, message_id, attempts, priority, user_id, data, address`);
    if (!message) return;
    const claim: Claim = { channel: 'whatsapp', message };
    await recordFailure({ db: tx, log, refusedInARow: new Set() }, claim, message.address, failure);
  });
}

export const recordStatus = (services: Services, status: Status): Promise<void> =>
  status.status === 'failed' ? recordFailedStatus(services, status) : recordProgress(services.db, status);
