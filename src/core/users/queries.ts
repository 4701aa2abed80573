import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { Claims } from '../../contract/types.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { caseKey, loginKey, withoutInvisibles } from '../../platform/text.js';
import { ADMINISTRATOR } from '../catalogs/roles.js';
import { LICENSE_JSON, licenseJson } from '../papers/queries.js';
import { lastAdministrator } from './errors.js';
import { employeeKey } from './identities.js';
import { NO_PASSWORD } from './passwords.js';

export const userRow = z.object({
  usuario_id: z.int(),
  usuario_login: z.string(),
  usuario_correo: z.string(),
  usuario_nombre: z.string(),
  usuario_apellido: z.string(),
  departamento_id: z.int(),
  usuario_celular: z.string().nullable(),
  // Not z.record, whose copy would lose a key named __proto__.
  profile: z.custom<Record<string, unknown> | null>((value) => typeof value === 'object'),
});

/** The row `u` of `users`, as the contract's `User`. */
export const USER_COLUMNS = sql.fragment`
  u.id AS usuario_id, u.login AS usuario_login, u.email AS usuario_correo, u.first_name AS usuario_nombre,
  u.last_name AS usuario_apellido, u.department_id AS departamento_id, u.phone AS usuario_celular, u.profile`;

/** The departments that the row `u` of `users` supervises. */
export const SUPERVISED = sql.fragment`
  to_json(ARRAY(SELECT department_id FROM supervisors WHERE user_id = u.id ORDER BY 1))`;

const accountRow = userRow.extend({
  usuario_fecha_nacimiento: z.string().nullable(),
  usuario_dpi: z.string().nullable(),
  usuario_tipo_documento: z.int().nullable(),
  usuario_nit: z.string().nullable(),
  usuario_rol_id: z.int(),
  licencia: licenseJson.nullable(),
  correo_verificado: z.boolean(),
  correo_pendiente: z.string().nullable(),
  departamentos_supervisados: z.array(z.int()),
  resumen_semanal: z.boolean(),
  informe_mensual: z.boolean(),
  segundo_factor: z.boolean(),
  version: z.int(),
  codigo_empleado: z.string().nullable(),
  puesto_id: z.int().nullable(),
  acepta_whatsapp: z.boolean(),
});

const storedUserRow = z.object({
  account: accountRow,
  disabled: z.boolean(),
  session_key: z.string(),
  password_hash: z.string(),
  invited: z.boolean(),
  accepted: z.boolean(),
  whatsapp_consent_kind: z.string().nullable(),
});

/** What the service knows of a user. Only `account` is fit for an answer. */
export type StoredUser = z.infer<typeof storedUserRow>;

/** The part of an account that a session's answer and its token hold. */
export const sessionUserOf = ({ account }: StoredUser): z.infer<typeof userRow> => userRow.parse(account);

const callerRow = storedUserRow.extend({ place: z.int() });

const STORED_USER = sql.fragment`
    SELECT disabled, session_key, password_hash, invited_at IS NOT NULL AS invited, whatsapp_consent_kind,
      accepted_at IS NOT NULL AS accepted, (SELECT to_json(shown) FROM (
      SELECT ${USER_COLUMNS}, birth_date AS usuario_fecha_nacimiento, dpi AS usuario_dpi,
        document_type_id AS usuario_tipo_documento, nit AS usuario_nit, role_id AS usuario_rol_id,
        (SELECT ${LICENSE_JSON} FROM licenses l WHERE l.user_id = u.id ORDER BY l.id LIMIT 1) AS licencia,
        ${SUPERVISED} AS departamentos_supervisados, weekly_digest AS resumen_semanal,
        monthly_report AS informe_mensual, totp_on AS segundo_factor,
        email_verified AS correo_verificado, pending_email AS correo_pendiente, version,
        employee_code AS codigo_empleado, job_id AS puesto_id, whatsapp_consent AS acepta_whatsapp
    ) shown) AS account
    FROM users u`;

const findUser = (db: Queryable, by: string, condition: FragmentSqlToken): Promise<StoredUser | null> =>
  db.maybeOne(sql.prepared(`user-by-${by}`, storedUserRow)`${STORED_USER} WHERE ${condition}`);

export const findUserById = (db: Queryable, id: number): Promise<StoredUser | null> =>
  findUser(db, 'id', sql.fragment`id = ${id}`);

/** In the order of `ids`. */
export async function findUsersById(db: Queryable, ids: readonly number[]): Promise<(StoredUser | null)[]> {
  // As JSON, whose length the planner cannot see: with an array it would plan anew for each batch.
  const rows = await db.any(sql.prepared('users-by-id', storedUserRow)`
    SELECT stored.* FROM json_array_elements_text(${JSON.stringify(ids)}::json) wanted,
      LATERAL (${STORED_USER} WHERE id = wanted::int LIMIT 1) stored`);
  const found = new Map(rows.map((row) => [row.account.usuario_id, row]));
  return ids.map((id) => found.get(id) ?? null);
}

/**
 * Logins that look alike count as one. One that was stored before that rule keeps its exact key, and wins if typed
 * exactly.
 */
function findUserByLogin(db: Queryable, login: string): Promise<StoredUser | null> {
  const [exact, folded] = [caseKey(login), loginKey(login)];
  return findUser(
    db,
    'login',
    sql.fragment`login_key IN (${exact}, ${folded}) ORDER BY login_key = ${exact} DESC LIMIT 1`,
  );
}

/** Whoever has `name` as their login, and then whoever has it as their address. */
export async function findUsersBySignInName(db: Queryable, name: string): Promise<StoredUser[]> {
  const byLogin = await findUserByLogin(db, name);
  const byAddress = name.includes('@') ? await findUserByEmail(db, withoutInvisibles(name)) : null;
  const both =
    byLogin?.account.usuario_id === byAddress?.account.usuario_id ? [byLogin] : [byLogin, byAddress];
  return both.filter((stored) => stored !== null);
}

export const findUserByEmail = (db: Queryable, email: string): Promise<StoredUser | null> =>
  findUser(db, 'email', sql.fragment`email_key = ${caseKey(email)}`);

export const findUserByCode = (db: Queryable, code: string): Promise<StoredUser | null> =>
  findUser(db, 'code', sql.fragment`employee_key = ${employeeKey(code)}`);

export const lockUser = (tx: Queryable, id: number): Promise<StoredUser | null> =>
  findUser(tx, 'id-locked', sql.fragment`id = ${id} FOR NO KEY UPDATE`);

export const lockUserByCode = (tx: Queryable, code: string): Promise<StoredUser | null> =>
  findUser(tx, 'code-locked', sql.fragment`employee_key = ${employeeKey(code)} FOR NO KEY UPDATE`);

/** Each token's owner, unless the token has been ended. */
export async function findCallers(db: Queryable, tokens: readonly Claims[]): Promise<(StoredUser | null)[]> {
  // The tokens go as JSON. The planner sees the length of an array, and would plan the query again for each batch.
  const asked = JSON.stringify(
    tokens.map(({ usuario_id, sid, jti }, place) => ({ usuario_id, sid, jti, place })),
  );
  const rows = await db.any(sql.prepared('callers', callerRow)`
    SELECT place, caller.* FROM json_to_recordset(${asked}::json) t (usuario_id int, sid uuid, jti uuid, place int),
    LATERAL (
      ${STORED_USER} WHERE id = t.usuario_id AND session_key = t.sid AND NOT disabled
      AND NOT EXISTS (SELECT FROM revoked_tokens WHERE token_id = t.jti)
      AND (NOT listed_sessions_only OR (SELECT true FROM sessions WHERE id = t.jti)) LIMIT 1
    ) caller`);
  const found = new Map(rows.map((row) => [row.place, row]));
  return tokens.map((_, place) => found.get(place) ?? null);
}

/**
 * Refuses to let the last administrator who can sign in go. Such checks take turns under a lock, because two
 * administrators who left at once would each count on the other.
 */
export async function keepAnAdministrator(tx: Queryable, leaving: StoredUser): Promise<void> {
  if (leaving.account.usuario_rol_id !== ADMINISTRATOR || leaving.disabled) return;
  await tx.any(sql.type(z.unknown())`SELECT pg_advisory_xact_lock(hashtext('registro administrators'))`);
  const { found } = await tx.one(sql.type(z.object({ found: z.boolean() }))`SELECT EXISTS (
    SELECT FROM users WHERE role_id = ${ADMINISTRATOR} AND NOT disabled AND password_hash <> ${NO_PASSWORD}
      AND id <> ${leaving.account.usuario_id}
  ) AS found`);
  if (!found) throw lastAdministrator();
}
