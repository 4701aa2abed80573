// Where each channel reaches a person, and whether it is on.
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { Explanation } from '../../platform/channel.js';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { CAUSES } from '../../platform/smtp/causes.js';
import { explainWhatsapp } from '../../platform/whatsapp/causes.js';

export type Channel = 'mail' | 'whatsapp';

/**
 * How a channel sends. `files` is mail with no server. An `off` channel is turned on by any worker that has its
 * settings, and a `held` one only by the operator.
 */
export type Way = 'server' | 'files' | 'off' | 'held';

export const CHANNEL_NAMES: Record<Channel, string> = { mail: 'Mail', whatsapp: 'WhatsApp' };

/** A pause may have been stored by a newer copy, which knows more causes. */
export function explain(channel: Channel, { cause, detail }: { cause: string; detail: string }): Explanation {
  if (channel === 'whatsapp') return explainWhatsapp(cause, detail);
  return (CAUSES as Record<string, Explanation>)[cause] ?? CAUSES.message_refused;
}

export const wayOf = (channel: Channel): FragmentSqlToken =>
  sql.fragment`coalesce((SELECT way FROM channels WHERE name = ${channel}), 'off')`;

export const readWay = async (db: Queryable, channel: Channel): Promise<Way> =>
  (await db.one(sql.type(z.object({ way: z.custom<Way>() }))`SELECT ${wayOf(channel)} AS way`)).way;

export async function setWay(db: Queryable, channel: Channel, way: Way): Promise<void> {
  await db.query(statement`
    INSERT INTO channels (name, way) VALUES (${channel}, ${way})
    ON CONFLICT (name) DO UPDATE SET way = ${way}, changed_at = ${instant(new Date())} WHERE channels.way <> ${way}`);
}

export const WHATSAPP_IS_ON = sql.fragment`EXISTS (SELECT FROM channels WHERE name = 'whatsapp' AND way = 'server')`;

/**
 * The office has accepted the row `u` of `users`, or has itself said that they consent. A stranger's own word is not
 * enough, or he could have the company pay to message other people's phones.
 */
export const OFFICE_VOUCHES = sql.fragment`(u.accepted_at IS NOT NULL OR u.whatsapp_consent_kind <> 'person')`;

/** The phone of the row `u` of `users` is known not to be theirs. */
export const PHONE_IS_WRONG = sql.fragment`(u.wrong_phones IS NOT NULL AND (fn_phone_key(u.phone) = ANY (u.wrong_phones)) IS TRUE)`;

/** The number at which the row `u` of `users` may be sent a notice, or null. */
export const WHATSAPP_NUMBER = sql.fragment`
  CASE WHEN u.whatsapp_consent AND ${OFFICE_VOUCHES} AND ${WHATSAPP_IS_ON} AND NOT ${PHONE_IS_WRONG}
    THEN fn_whatsapp_number(u.phone) END`;

/** The channels that the row `u` of `users` has, as the column `channel`. */
export const CHANNELS_OF_USER = sql.fragment`
  SELECT 'mail' AS channel WHERE u.email <> '' UNION ALL SELECT 'whatsapp' WHERE ${WHATSAPP_NUMBER} IS NOT NULL`;

/** The row `u` of `users` has one of these numbers. The expression must match the index's. */
export const hasNumberIn = (numbers: FragmentSqlToken): FragmentSqlToken =>
  sql.fragment`(${OFFICE_VOUCHES} AND u.phone IS NOT NULL AND fn_whatsapp_number(u.phone) = ANY (${numbers}))`;
