import { sql } from 'slonik';
import { z } from 'zod';
import type { Claims, Schemas } from '../contract/types.js';
import { LICENSE_JSON, licenseJson } from '../licenses/queries.js';
import { instant, type Queryable, statement } from '../platform/database.js';
import { SECOND } from '../platform/timing.js';
import { USER_COLUMNS, userRow } from '../users/queries.js';

const accountRow = userRow.extend({
  usuario_fecha_nacimiento: z.string().nullable(),
  usuario_dpi: z.string().nullable(),
  usuario_tipo_documento: z.int().nullable(),
  usuario_nit: z.string().nullable(),
  usuario_rol_id: z.int(),
  licencia: licenseJson.nullable(),
  correo_verificado: z.boolean(),
  correo_pendiente: z.string().nullable(),
});

export function findAccount(db: Queryable, id: number): Promise<Schemas['Account'] | null> {
  return db.maybeOne(sql.prepared('find-account', accountRow)`
    SELECT ${USER_COLUMNS}, birth_date AS usuario_fecha_nacimiento, dpi AS usuario_dpi,
      document_type_id AS usuario_tipo_documento, nit AS usuario_nit, role_id AS usuario_rol_id,
      (SELECT ${LICENSE_JSON} FROM licenses l WHERE l.user_id = u.id) AS licencia,
      email_verified AS correo_verificado, pending_email AS correo_pendiente
    FROM users u WHERE id = ${id}`);
}

/** Does nothing if the password was changed meanwhile. */
export async function replaceHash(db: Queryable, id: number, from: string, to: string): Promise<void> {
  await db.query(
    statement`UPDATE users SET password_hash = ${to} WHERE id = ${id} AND password_hash = ${from}`,
  );
}

export async function revokeToken(db: Queryable, { jti, exp }: Claims): Promise<void> {
  await db.query(
    statement`INSERT INTO revoked_tokens VALUES (${jti}, ${instant(new Date(exp * SECOND))}) ON CONFLICT DO NOTHING`,
  );
}

export async function deleteUser(tx: Queryable, id: number): Promise<void> {
  await tx.query(statement`DELETE FROM users WHERE id = ${id}`);
}
