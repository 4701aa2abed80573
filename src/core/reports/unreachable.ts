// Whether and how a person is reached. Each fragment is about the row `u` of `users`.
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { CHANNEL_IN_ANSWERS, WHATSAPP_NUMBER } from '../outbox/channels.js';
import { USER_COLUMNS, userRow } from '../users/queries.js';
import { inDepartments } from '../users/search.js';

export const refusalAt = (address: FragmentSqlToken): FragmentSqlToken => sql.fragment`(
  SELECT coalesce(last_error, '') FROM messages m
  WHERE m.user_id = u.id AND m.refused_address IS NOT NULL AND m.refused_address = ${address} ORDER BY m.id DESC LIMIT 1
)`;

/** Why mail does not reach their present address, or null. Having no address is no refusal. */
export const REFUSAL = refusalAt(sql.fragment`u.email_key`);
const WHATSAPP_REFUSAL = refusalAt(WHATSAPP_NUMBER);

export const MAIL_REFUSED = sql.fragment`(${REFUSAL} IS NOT NULL)`;
export const NOT_ON_WHATSAPP = sql.fragment`(${WHATSAPP_REFUSAL} IS NOT NULL)`;

/** Some channel can carry a reminder. */
export const IS_REACHABLE = sql.fragment`(
  (u.email <> '' AND NOT ${MAIL_REFUSED}) OR (${WHATSAPP_NUMBER} IS NOT NULL AND NOT ${NOT_ON_WHATSAPP})
)`;

/** Selects, from a small index, the ids of all who may be `MAIL_REFUSED` or `NOT_ON_WHATSAPP`. */
export const REFUSED_IDS = sql.fragment`SELECT user_id FROM messages WHERE refused_address IS NOT NULL`;

/** Selects what people have written by WhatsApp, a request to stop included. */
export const REPLIES = sql.fragment`
  SELECT user_id, data->>'text' AS text, queued_at AS written_at FROM messages WHERE state = 'received'`;

/** The latest stage that left for a date that still stands, by the message that got furthest, or null. */
export const LAST_NOTICE = sql.fragment`(
  SELECT json_build_object(
    'canal', ${CHANNEL_IN_ANSWERS},
    'estado', CASE WHEN m.read_at IS NOT NULL THEN 'leido' WHEN m.delivered_at IS NOT NULL THEN 'entregado' ELSE 'enviado' END,
    'fecha', to_char(m.finished_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')
  )
  FROM licenses held JOIN messages m ON m.license_id = held.id AND m.expires_on = held.expires_on
  WHERE held.user_id = u.id AND m.state = 'sent'
  ORDER BY m.queued_at DESC, m.read_at IS NULL, m.delivered_at IS NULL, m.id DESC LIMIT 1
)`;

const unreachableRow = userRow
  .omit({ profile: true, usuario_login: true })
  .extend({ motivo: z.string(), total: z.int() });

/** The enabled people whose address or number refuses messages, by nearest expiry. */
export async function findUnreachable(
  db: Queryable,
  departments: number[] | undefined,
  limit: number,
): Promise<{ total: number; people: Schemas['UnreachablePerson'][] }> {
  const rows = await db.any(sql.type(unreachableRow)`
    SELECT ${USER_COLUMNS}, motivo, count(*) OVER () AS total
    FROM users u, LATERAL (SELECT coalesce(${REFUSAL}, ${WHATSAPP_REFUSAL}) AS motivo) refusal
    WHERE u.id = ANY (ARRAY(${REFUSED_IDS})) AND motivo IS NOT NULL AND NOT u.disabled AND ${inDepartments('u', departments)}
    ORDER BY (SELECT min(expires_on) FROM licenses WHERE user_id = u.id), u.id LIMIT ${limit}`);
  const personRow = unreachableRow.omit({ total: true });
  return { total: rows[0]?.total ?? 0, people: rows.map((row) => personRow.parse(row)) };
}
