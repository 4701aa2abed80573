// What people write by WhatsApp, and the service's answers.
import { createHash } from 'node:crypto';
import { type FragmentSqlToken, sql } from 'slonik';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { DAY, fromNow } from '../../platform/timing.js';
import type { Inbound } from '../../platform/whatsapp/events.js';
import { PHONE_IS_WRONG, WHATSAPP_IS_ON } from './channels.js';

export const [ANSWER, STOP_CONFIRMATION] = ['answer', 'stop-confirmation'];

/** The message `m` is one of those two answers, which need no template and no consent, and are outside the daily limit. */
export const IS_FREE_TEXT = sql.fragment`m.kind IN (${ANSWER}, ${STOP_CONFIRMATION})`;

/** A person's later texts of one day are not kept, so that one phone cannot fill the disk. */
const MOST_A_DAY = 50;

/** The phone numbers for which Meta has used one of these recipient ids. */
export const numbersKnownAs = (ids: string[]): FragmentSqlToken =>
  sql.fragment`ARRAY(SELECT address FROM messages WHERE recipient_ids && ${sql.array(ids, 'text')})`;

/** When a WhatsApp message last left for the row `u` of `users`. */
export const LAST_WRITTEN_TO = sql.fragment`
  (SELECT max(finished_at) FROM messages WHERE user_id = u.id AND channel = 'whatsapp' AND state = 'sent')`;

/** Selects what people have written, a request to stop included. */
export const REPLIES = sql.fragment`
  SELECT user_id, data->>'text' AS text, queued_at AS written_at FROM messages
  WHERE state = 'received' AND kind <> 'number-change'`;

interface Chat {
  id: number;
  number: string;
}

/**
 * Resolves to false if it stored nothing: the message is a repeat, known by a digest of Meta's id, or is over
 * `MOST_A_DAY`. That limit does not apply to a message that `changes` something about the person.
 */
export async function storeReceived(
  tx: Queryable,
  person: Chat,
  inbound: Inbound,
  { kind, text, changes }: { kind: string; text: string; changes: boolean },
): Promise<boolean> {
  const id = createHash('sha256').update(inbound.id).digest('hex').slice(0, 32);
  const at = instant(inbound.timestamp);
  const { rowCount } = await tx.query(statement`
    INSERT INTO messages (user_id, channel, kind, state, message_id, address, data, queued_at, next_attempt_at, finished_at)
    SELECT ${person.id}, 'whatsapp', ${kind}, 'received', ${id}::uuid, ${person.number}, ${JSON.stringify({ text })}::jsonb,
      ${at}, ${at}, ${instant(new Date())}
    WHERE ${changes} OR (
      SELECT count(*) FROM messages WHERE user_id = ${person.id} AND state = 'received' AND finished_at > ${instant(fromNow(-DAY))}
    ) < ${MOST_A_DAY}
    ON CONFLICT DO NOTHING`);
  return rowCount > 0;
}

/** `writtenAt` opens the 24 hours in which free text may be sent. One `ANSWER` a day is enough. */
export async function queueAnswer(tx: Queryable, person: Chat, kind: string, writtenAt: Date): Promise<void> {
  const now = instant(new Date());
  await tx.query(statement`
    INSERT INTO messages (user_id, channel, kind, address, data, queued_at, next_attempt_at)
    SELECT u.id, 'whatsapp', ${kind}, ${person.number}, ${JSON.stringify({ writtenAt })}::jsonb, ${now}, ${now}
    FROM users u WHERE u.id = ${person.id} AND ${WHATSAPP_IS_ON} AND NOT ${PHONE_IS_WRONG} AND NOT EXISTS (
      SELECT FROM messages WHERE ${kind === ANSWER} AND user_id = u.id AND kind = ${ANSWER} AND queued_at > ${instant(fromNow(-DAY))}
    )`);
}
