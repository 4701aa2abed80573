import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { instant, isoInstant, type Queryable, statement } from '../../platform/postgres/database.js';

/** Who makes a change. A user who acts on their own account has an `ip` alone, and a command has neither. */
export interface Actor {
  actorId?: number;
  /** Its name. */
  apiKey?: string;
  ip?: string;
}

export interface AuditEntry extends Actor {
  kind:
    | 'login'
    | 'login_fallido'
    | 'usuario_creado'
    | 'usuario_invitado'
    | 'usuario_modificado'
    | 'rol_asignado'
    | 'supervision_asignada'
    | 'usuario_deshabilitado'
    | 'usuario_habilitado'
    | 'password_cambiado'
    | 'password_restablecido'
    | 'correo_cambiado'
    | 'cuenta_eliminada'
    | 'licencia_agregada'
    | 'licencia_modificada'
    | 'licencia_renovada'
    | 'licencia_confirmada'
    | 'confirmacion_retirada'
    | 'licencia_eliminada'
    | 'catalogos_importados'
    | 'segundo_factor_activado'
    | 'segundo_factor_desactivado'
    | 'codigo_fallido'
    | 'codigo_recuperacion_usado'
    | 'sesion_cerrada'
    | 'sesiones_cerradas'
    | 'enlace_emitido'
    | 'datos_exportados'
    | 'registro_rechazado'
    | 'password_rechazado'
    | 'clave_api_creada'
    | 'clave_api_revocada';
  userId?: number;
  detail?: string;
}

const eventRow = z.object({
  id: z.int(),
  fecha: isoInstant,
  evento: z.string(),
  usuario_id: z.int().nullable(),
  usuario_nombre_completo: z.string().nullable(),
  actor_id: z.int().nullable(),
  actor_nombre_completo: z.string().nullable(),
  clave_api: z.string().nullable(),
  ip: z.string().nullable(),
  detalle: z.string().nullable(),
});

export async function recordEvent(
  db: Queryable,
  { kind, userId, actorId, apiKey, ip, detail }: AuditEntry,
): Promise<number> {
  const { id } = await db.one(sql.type(z.object({ id: z.int() }))`
    INSERT INTO audit_events (occurred_at, kind, user_id, actor_id, api_key, ip, detail)
    VALUES (${instant(new Date())}, ${kind}, ${userId ?? null}, ${actorId ?? null}, ${apiKey ?? null},
      ${ip ?? null}, ${detail ?? null})
    RETURNING id`);
  return id;
}

export function findEvents(
  db: Queryable,
  {
    userId,
    before,
    limit,
    changesOnly,
  }: { userId?: number; before?: string; limit: number; changesOnly?: boolean },
): Promise<readonly Schemas['AuditEvent'][]> {
  return db.any(sql.type(eventRow)`
    SELECT id, occurred_at AS fecha, kind AS evento, user_id AS usuario_id, actor_id, ip, detail AS detalle,
      api_key AS clave_api,
      (SELECT first_name || ' ' || last_name FROM users WHERE id = e.user_id) AS usuario_nombre_completo,
      (SELECT first_name || ' ' || last_name FROM users WHERE id = e.actor_id) AS actor_nombre_completo
    FROM audit_events e
    WHERE ${userId ? sql.fragment`user_id = ${userId}` : sql.fragment`true`}
      AND ${before ? sql.fragment`id < ${before}::bigint` : sql.fragment`true`}
    AND ${changesOnly ? sql.fragment`kind NOT IN ('login', 'login_fallido')` : sql.fragment`true`}
    ORDER BY id DESC LIMIT ${limit}`);
}

export async function erasePersonalDetails(db: Queryable, userId: number): Promise<void> {
  // A license's dates give away its holder's birthday.
  await db.query(
    statement`UPDATE audit_events SET detail = NULL WHERE user_id = ${userId} AND detail ~ ': '`,
  );
  // An event's address is its actor's when it has one, and otherwise its user's.
  await db.query(statement`
    UPDATE audit_events SET ip = NULL WHERE actor_id = ${userId} OR (user_id = ${userId} AND actor_id IS NULL)`);
}
