import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { instant, isoInstant, type Queryable, statement } from '../../platform/postgres/database.js';

/** Who makes a change. A user who acts on their own account has an `ip` alone, and a command has neither. */
export interface Actor {
  actorId?: number;
  ip?: string;
}

interface AuditEntry extends Actor {
  kind:
    | 'login'
    | 'login_fallido'
    | 'rol_asignado'
    | 'usuario_deshabilitado'
    | 'usuario_habilitado'
    | 'password_cambiado'
    | 'password_restablecido'
    | 'correo_cambiado'
    | 'cuenta_eliminada'
    | 'catalogos_importados';
  userId?: number;
  detail?: string;
}

const eventRow = z.object({
  id: z.int(),
  fecha: isoInstant,
  evento: z.string(),
  usuario_id: z.int().nullable(),
  actor_id: z.int().nullable(),
  ip: z.string().nullable(),
  detalle: z.string().nullable(),
});

export async function recordEvent(
  db: Queryable,
  { kind, userId, actorId, ip, detail }: AuditEntry,
): Promise<number> {
  const { id } = await db.one(sql.type(z.object({ id: z.int() }))`
    INSERT INTO audit_events (occurred_at, kind, user_id, actor_id, ip, detail)
    VALUES (${instant(new Date())}, ${kind}, ${userId ?? null}, ${actorId ?? null}, ${ip ?? null}, ${detail ?? null})
    RETURNING id`);
  return id;
}

export function findEvents(
  db: Queryable,
  { userId, before, limit }: { userId?: number; before?: string; limit: number },
): Promise<readonly Schemas['AuditEvent'][]> {
  return db.any(sql.type(eventRow)`
    SELECT id, occurred_at AS fecha, kind AS evento, user_id AS usuario_id, actor_id, ip, detail AS detalle
    FROM audit_events
    WHERE ${userId ? sql.fragment`user_id = ${userId}` : sql.fragment`true`}
      AND ${before ? sql.fragment`id < ${before}::bigint` : sql.fragment`true`}
    ORDER BY id DESC LIMIT ${limit}`);
}

/** An event's address is its actor's when it has one, and otherwise its user's. */
export async function eraseAddresses(db: Queryable, userId: number): Promise<void> {
  await db.query(statement`
    UPDATE audit_events SET ip = NULL WHERE actor_id = ${userId} OR (user_id = ${userId} AND actor_id IS NULL)`);
}
