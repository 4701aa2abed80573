// Where each channel reaches a person, and whether it is on.
import { sql } from 'slonik';
import type { Explanation } from '../../platform/channel.js';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { CAUSES } from '../../platform/smtp/causes.js';
import { WHATSAPP_CAUSES } from '../../platform/whatsapp/causes.js';

export type Channel = 'mail' | 'whatsapp';

/** Mail with no server goes to files. */
export type Way = 'server' | 'files' | 'off';

export const CHANNEL_NAMES: Record<Channel, string> = { mail: 'Mail', whatsapp: 'WhatsApp' };

/** The channel of the row `m` of `messages`, as answers name it. */
export const CHANNEL_IN_ANSWERS = sql.fragment`CASE m.channel WHEN 'mail' THEN 'correo' ELSE m.channel END`;

/** A pause may have been stored by a newer copy, which knows more causes. */
export function explain(channel: Channel, cause: string): Explanation {
  const known: Record<string, Explanation> = channel === 'mail' ? CAUSES : WHATSAPP_CAUSES;
  return known[cause] ?? (channel === 'mail' ? CAUSES.message_refused : WHATSAPP_CAUSES.unknown);
}

export const WHATSAPP_IS_ON = sql.fragment`EXISTS (SELECT FROM channels WHERE name = 'whatsapp' AND way <> 'off')`;

/**
 * The office has accepted the row `u` of `users`, or has itself said that they consent. A stranger's own word is not
 * enough, or he could have the company pay to message other people's phones.
 */
export const OFFICE_VOUCHES = sql.fragment`(u.accepted_at IS NOT NULL OR u.whatsapp_consent_kind <> 'person')`;

/** The number at which the row `u` of `users` may be sent a notice, or null. */
export const WHATSAPP_NUMBER = sql.fragment`
  CASE WHEN u.whatsapp_consent AND ${OFFICE_VOUCHES} AND ${WHATSAPP_IS_ON} THEN fn_whatsapp_number(u.phone) END`;

/** The channels that the row `u` of `users` has, as the column `channel`. */
export const CHANNELS_OF_USER = sql.fragment`
  SELECT 'mail' AS channel WHERE u.email <> '' UNION ALL SELECT 'whatsapp' WHERE ${WHATSAPP_NUMBER} IS NOT NULL`;

/** What waited on a channel that is now off fails, so that turning it on again sends nothing old. */
export async function recordWay(db: Queryable, channel: Channel, way: Way): Promise<void> {
  await db.query(statement`
    WITH recorded AS (
      INSERT INTO channels (name, way) VALUES (${channel}, ${way})
      ON CONFLICT (name) DO UPDATE SET way = ${way}, changed_at = ${instant(new Date())} WHERE channels.way <> ${way}
    ), unpaused AS (DELETE FROM pauses WHERE channel = ${channel} AND ${way === 'off'})
    UPDATE messages SET state = 'failed', finished_at = ${instant(new Date())}, last_error = 'El canal se desactivó'
    WHERE channel = ${channel} AND state = 'queued' AND ${way === 'off'}`);
}
