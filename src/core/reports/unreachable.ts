// Whether and how a person is reached. Each fragment is about the row `u` of `users`.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { WHATSAPP_NUMBER } from '../outbox/channels.js';
import { refusalAt, REFUSED_IDS } from '../outbox/history.js';
import { USER_COLUMNS, userRow } from '../users/queries.js';
import { inDepartments } from '../users/search.js';

/** Why mail does not reach their present address, or null. Having no address is no refusal. */
export const REFUSAL = refusalAt(sql.fragment`u.email_key`);
const WHATSAPP_REFUSAL = refusalAt(WHATSAPP_NUMBER);

export const MAIL_REFUSED = sql.fragment`(${REFUSAL} IS NOT NULL)`;
export const NOT_ON_WHATSAPP = sql.fragment`(${WHATSAPP_REFUSAL} IS NOT NULL)`;

const MAIL_REACHES = sql.fragment`(u.email <> '' AND NOT ${MAIL_REFUSED})`;
const WHATSAPP_REACHES = sql.fragment`(${WHATSAPP_NUMBER} IS NOT NULL AND NOT ${NOT_ON_WHATSAPP})`;

/** Some channel can carry a reminder. */
export const IS_REACHABLE = sql.fragment`(${MAIL_REACHES} OR ${WHATSAPP_REACHES})`;

export const OPEN_CHANNELS = sql.fragment`array_remove(ARRAY[
  CASE WHEN ${MAIL_REACHES} THEN 'correo' END, CASE WHEN ${WHATSAPP_REACHES} THEN 'whatsapp' END], NULL)`;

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
