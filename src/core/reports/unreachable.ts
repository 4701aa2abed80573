import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { USER_COLUMNS, userRow } from '../users/queries.js';
import { inDepartments } from '../users/search.js';

const unreachableRow = userRow
  .omit({ profile: true, usuario_login: true })
  .extend({ motivo: z.string(), total: z.int() });

/** The messages `m` that the present address of the user `u` has refused. */
const REFUSED = sql.fragment`m.user_id = u.id AND m.refused_address = u.email_key`;

/** Why mail does not reach the row `u` of `users`, or null. */
export const REFUSAL = sql.fragment`
  (SELECT coalesce(last_error, '') FROM mail m WHERE ${REFUSED} ORDER BY m.id DESC LIMIT 1)`;

/** The enabled people whom mail does not reach, by nearest expiry. */
export async function findUnreachable(
  db: Queryable,
  departments: number[] | undefined,
  limit: number,
): Promise<{ total: number; people: Schemas['UnreachablePerson'][] }> {
  const rows = await db.any(sql.type(unreachableRow)`
    SELECT ${USER_COLUMNS}, ${REFUSAL} AS motivo, count(*) OVER () AS total FROM users u
    WHERE EXISTS (SELECT FROM mail m WHERE ${REFUSED}) AND NOT u.disabled AND ${inDepartments('u', departments)}
    ORDER BY (SELECT min(expires_on) FROM licenses WHERE user_id = u.id), u.id LIMIT ${limit}`);
  const personRow = unreachableRow.omit({ total: true });
  return { total: rows[0]?.total ?? 0, people: rows.map((row) => personRow.parse(row)) };
}
