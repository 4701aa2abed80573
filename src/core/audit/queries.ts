import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { instant, isoInstant, type Queryable, statement } from '../../platform/postgres/database.js';
import { allOf, idRow, jsonb } from '../../platform/sql.js';
import type { Actor } from '../policy/actor.js';
import { actorKindOf, nameOfUser } from './act.js';

export interface AuditEntry extends Actor {
  kind:
    | 'login'
    | 'login_fallido'
    | 'usuario_registrado'
    | 'usuario_creado'
    | 'usuario_aceptado'
    | 'acceso_restablecido'
    | 'registros_unidos'
    | 'usuario_invitado'
    | 'usuario_modificado'
    | 'celular_equivocado'
    | 'celular_confirmado'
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
    | 'revision_aceptada'
    | 'revision_rechazada'
    | 'entrada_deshecha'
    | 'papel_agregado'
    | 'papel_modificado'
    | 'papel_renovado'
    | 'papel_confirmado'
    | 'papel_eliminado'
    | 'papel_aceptado'
    | 'papel_rechazado'
    | 'papel_deshecho'
    | 'suspension_puesta'
    | 'suspension_levantada'
    | 'dispensa_dada'
    | 'dispensa_terminada'
    | 'requisito_agregado'
    | 'requisito_terminado'
    | 'lista_importada'
    | 'hoja_descargada'
    | 'paquete_descargado'
    | 'catalogos_importados'
    | 'segundo_factor_activado'
    | 'segundo_factor_desactivado'
    | 'codigo_fallido'
    | 'codigo_recuperacion_usado'
    | 'codigos_recuperacion_renovados'
    | 'sesion_cerrada'
    | 'sesiones_cerradas'
    | 'enlace_emitido'
    | 'enlace_renovacion_emitido'
    | 'enlace_papeles_emitido'
    | 'datos_exportados'
    | 'registro_rechazado'
    | 'password_rechazado'
    | 'clave_api_creada'
    | 'clave_api_revocada';
  userId?: number;
  /** A summary for people to read. */
  detail?: string;
  /** The values that changed, under their names in answers. */
  before?: object;
  after?: object;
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
  actor_tipo: z.string().nullable(),
  antes: z.looseObject({}).nullable(),
  despues: z.looseObject({}).nullable(),
});

export async function recordEvent(
  db: Queryable,
  { kind, userId, actorKind, actorId, apiKey, ip, detail, before, after }: AuditEntry,
): Promise<number> {
  const { id } = await db.one(sql.prepared('record-event', idRow)`
    INSERT INTO audit_events (occurred_at, kind, user_id, actor_kind, actor_id, api_key, ip, detail, before, after)
    VALUES (${instant(new Date())}, ${kind}, ${userId ?? null}, ${actorKind}, ${actorId ?? null}, ${apiKey ?? null},
      ${ip ?? null}, ${detail ?? null}, ${jsonb(before)}, ${jsonb(after)})
    RETURNING id`);
  return id;
}

/** Old events have no `actor_kind`, so it is inferred from their other columns. */
const ACTOR_KIND = sql.fragment`coalesce(${actorKindOf(sql.fragment`actor_kind`)}, CASE
  WHEN api_key IS NOT NULL THEN 'clave' WHEN actor_id IS NOT NULL THEN 'encargado'
  WHEN kind IN ('login_fallido', 'codigo_fallido') OR (user_id IS NULL AND ip IS NOT NULL) THEN 'visitante'
  WHEN ip IS NOT NULL THEN 'persona' END)`;

interface EventFilter {
  userId?: number;
  actorId?: number;
  kind?: string;
  between?: readonly [from: Date, until: Date];
  withoutSignIns?: boolean;
  before?: string;
  limit: number;
}

export function findEvents(
  db: Queryable,
  { userId, actorId, kind, between, withoutSignIns, before, limit }: EventFilter,
): Promise<readonly Schemas['AuditEvent'][]> {
  return db.any(sql.type(eventRow)`
    SELECT id, occurred_at AS fecha, kind AS evento, user_id AS usuario_id, actor_id, ip, detail AS detalle,
      api_key AS clave_api, ${ACTOR_KIND} AS actor_tipo, before AS antes, after AS despues,
      ${nameOfUser(sql.fragment`e.user_id`)} AS usuario_nombre_completo,
      ${nameOfUser(sql.fragment`e.actor_id`)} AS actor_nombre_completo
    FROM audit_events e
    WHERE ${allOf(
      userId && sql.fragment`user_id = ${userId}`,
      actorId && sql.fragment`actor_id = ${actorId}`,
      kind && sql.fragment`kind = ${kind}`,
      between && sql.fragment`occurred_at >= ${instant(between[0])} AND occurred_at < ${instant(between[1])}`,
      withoutSignIns && sql.fragment`kind NOT IN ('login', 'login_fallido')`,
      before && sql.fragment`id < ${before}::bigint`,
    )}
    ORDER BY id DESC LIMIT ${limit}`);
}

/** What the user's changed fields held before, as far as the record goes back. */
export async function findFormerValues(db: Queryable, userId: number): Promise<Record<string, unknown>[]> {
  const rows = await db.any(sql.type(z.object({ before: z.looseObject({}) }))`
    SELECT before FROM audit_events WHERE user_id = ${userId} AND before IS NOT NULL`);
  return rows.map(({ before }) => before);
}

/** The kinds whose summary holds only ids or names of fields. Any other may say something about the person. */
const IMPERSONAL_DETAIL: AuditEntry['kind'][] = [
  'rol_asignado',
  'supervision_asignada',
  'usuario_modificado',
];

export async function erasePersonalDetails(db: Queryable, userId: number): Promise<void> {
  await db.query(statement`
    UPDATE audit_events SET before = NULL, after = NULL,
      detail = CASE WHEN kind = ANY (${sql.array(IMPERSONAL_DETAIL, 'text')}) THEN detail END
    WHERE user_id = ${userId} AND num_nonnulls(detail, before, after) > 0`);
  // An event's IP address is its actor's when it has one, and otherwise its user's.
  await db.query(statement`
    UPDATE audit_events SET ip = NULL WHERE actor_id = ${userId} OR (user_id = ${userId} AND actor_id IS NULL)`);
}
