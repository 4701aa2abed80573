import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { noSuchUser } from '../../core/access/errors.js';
import { type Horizon, readHeldLicenses } from '../../core/licenses/standing.js';
import { REFUSAL } from '../../core/reports/unreachable.js';
import { MAIL_STATE, reminderJson } from '../../core/schedule/history.js';
import { NO_PASSWORD } from '../../core/users/passwords.js';
import { SUPERVISED, USER_COLUMNS, userRow } from '../../core/users/queries.js';
import { inDepartments, matching } from '../../core/users/search.js';
import { isoInstant, type Queryable } from '../../platform/postgres/database.js';

const managedRow = userRow.extend({
  usuario_rol_id: z.int(),
  correo_verificado: z.boolean(),
  deshabilitado: z.boolean(),
  creado_en: isoInstant,
  departamentos_supervisados: z.array(z.int()),
});

const MANAGED_COLUMNS = sql.fragment`
  ${USER_COLUMNS}, role_id AS usuario_rol_id, email_verified AS correo_verificado,
  disabled AS deshabilitado, created_at AS creado_en, ${SUPERVISED} AS departamentos_supervisados`;

export function searchUsers(
  db: Queryable,
  {
    departments,
    text,
    after,
    limit,
  }: { departments: number[] | undefined; text?: string; after: string; limit: number },
): Promise<readonly Schemas['ManagedUser'][]> {
  return db.any(sql.type(managedRow)`
    SELECT ${MANAGED_COLUMNS} FROM users u
    WHERE id > ${after}::bigint AND ${inDepartments('u', departments)} AND ${text ? matching(text) : sql.fragment`true`}
    ORDER BY id LIMIT ${limit}`);
}

const detailRow = managedRow.extend({
  usuario_fecha_nacimiento: z.string().nullable(),
  usuario_dpi: z.string().nullable(),
  usuario_tipo_documento: z.int().nullable(),
  usuario_nit: z.string().nullable(),
  tiene_password: z.boolean(),
  segundo_factor: z.boolean(),
  invitado_en: isoInstant.nullable(),
  correo_rechazado: z.string().nullable(),
});

export async function readUserDetail(
  db: Queryable,
  horizon: Horizon,
  id: number,
): Promise<Schemas['UserDetail']> {
  const detail = await db.maybeOne(sql.type(detailRow)`
    SELECT ${MANAGED_COLUMNS}, birth_date AS usuario_fecha_nacimiento, dpi AS usuario_dpi,
      document_type_id AS usuario_tipo_documento, nit AS usuario_nit, password_hash <> ${NO_PASSWORD} AS tiene_password,
      totp_on AS segundo_factor,
      invited_at AS invitado_en, ${REFUSAL} AS correo_rechazado
    FROM users u WHERE id = ${id}`);
  if (!detail) throw noSuchUser();
  return { ...detail, licencias: await readHeldLicenses(db, horizon, id) };
}

const messageRow = z.object({
  id: z.int(),
  tipo: z.string(),
  estado: reminderJson.shape.estado,
  programado_para: isoInstant,
  enviado_en: isoInstant.nullable(),
  motivo: z.string().nullable(),
  licencia_id: z.int().nullable(),
  etapa: z.int().nullable(),
});

export function findMailTo(
  db: Queryable,
  userId: number,
  before: string | undefined,
  limit: number,
): Promise<readonly Schemas['MailMessage'][]> {
  return db.any(sql.type(messageRow)`
    SELECT id, kind AS tipo, ${MAIL_STATE} AS estado, queued_at AS programado_para, last_error AS motivo,
      CASE state WHEN 'sent' THEN finished_at END AS enviado_en, license_id AS licencia_id, stage AS etapa
    FROM mail m WHERE user_id = ${userId} AND ${before ? sql.fragment`id < ${before}::bigint` : sql.fragment`true`}
    ORDER BY id DESC LIMIT ${limit}`);
}
