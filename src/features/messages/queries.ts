import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { CHANNEL_IN_ANSWERS, OFFICE_VOUCHES, WHATSAPP_IS_ON } from '../../core/outbox/channels.js';
import { MAIL_REFUSED, NOT_ON_WHATSAPP, refusalAt } from '../../core/reports/unreachable.js';
import { MAIL_STATE, reminderJson } from '../../core/schedule/history.js';
import { instant, isoInstant, type Queryable } from '../../platform/postgres/database.js';
import { DAY, fromNow } from '../../platform/timing.js';

export interface PageRequest {
  before: string | undefined;
  limit: number;
}

const newestFirst = ({ before, limit }: PageRequest): FragmentSqlToken => sql.fragment`
  ${before ? sql.fragment`m.id < ${before}::bigint` : sql.fragment`true`} ORDER BY m.id DESC LIMIT ${limit}`;

const commonRow = z.object({
  id: z.int(),
  tipo: z.string(),
  enviado_en: isoInstant.nullable(),
  motivo: z.string().nullable(),
  licencia_id: z.int().nullable(),
  etapa: z.int().nullable(),
});

const COMMON_COLUMNS = sql.fragment`
  m.id, m.kind AS tipo, CASE m.state WHEN 'sent' THEN m.finished_at END AS enviado_en, m.last_error AS motivo,
  m.license_id AS licencia_id, m.stage AS etapa`;

export function findMailTo(
  db: Queryable,
  userId: number,
  page: PageRequest,
): Promise<readonly Schemas['MailMessage'][]> {
  const mailRow = commonRow.extend({ estado: reminderJson.shape.estado, programado_para: isoInstant });
  return db.any(sql.type(mailRow)`
    SELECT ${COMMON_COLUMNS}, ${MAIL_STATE} AS estado, queued_at AS programado_para
    FROM messages m WHERE user_id = ${userId} AND channel = 'mail' AND ${newestFirst(page)}`);
}

const messageRow = commonRow.extend({
  canal: z.string(),
  estado: z.string(),
  fecha: isoInstant,
  direccion: z.string().nullable(),
  texto: z.string().nullable(),
  licencia_tipo_nombre: z.string().nullable(),
  licencia_fecha_vencimiento: z.string().nullable(),
});

/** The type comes from the history, since a reminder outlives its license. */
const MESSAGE_COLUMNS = sql.fragment`
  ${COMMON_COLUMNS}, ${CHANNEL_IN_ANSWERS} AS canal, m.queued_at AS fecha,
  coalesce(m.address, m.refused_address, m.data->>'to') AS direccion,
  CASE WHEN m.state = 'received' THEN 'recibido' WHEN m.read_at IS NOT NULL THEN 'leido'
    WHEN m.delivered_at IS NOT NULL THEN 'entregado' ELSE ${MAIL_STATE} END AS estado,
  CASE m.state WHEN 'received' THEN m.data->>'text' END AS texto, m.expires_on AS licencia_fecha_vencimiento,
  coalesce((
    SELECT type_name FROM license_history WHERE user_id = m.user_id AND license_id = m.license_id
    ORDER BY expires_on IS NOT DISTINCT FROM m.expires_on DESC, id DESC LIMIT 1
  ), (SELECT t.name FROM licenses l JOIN license_types t ON t.id = l.type_id WHERE l.id = m.license_id)) AS licencia_tipo_nombre`;

export function findMessagesOf(
  db: Queryable,
  userId: number,
  page: PageRequest,
): Promise<readonly Schemas['Message'][]> {
  return db.any(sql.type(messageRow)`
    SELECT ${MESSAGE_COLUMNS} FROM messages m WHERE user_id = ${userId} AND ${newestFirst(page)}`);
}

/** What failed in the last week, as the status counts it, and what has been tried and still waits. */
export function findUndelivered(
  db: Queryable,
  page: PageRequest,
): Promise<readonly Schemas['UndeliveredMessage'][]> {
  const undeliveredRow = messageRow.extend({ usuario_id: z.int(), usuario_nombre_completo: z.string() });
  return db.any(sql.type(undeliveredRow)`
    WITH troubled AS MATERIALIZED (
      SELECT id FROM messages WHERE channel IN ('mail', 'whatsapp') AND (
        (state = 'failed' AND finished_at > ${instant(fromNow(-7 * DAY))}) OR (state = 'queued' AND last_error IS NOT NULL)
      )
    )
    SELECT ${MESSAGE_COLUMNS}, u.id AS usuario_id, u.first_name || ' ' || u.last_name AS usuario_nombre_completo
    FROM (SELECT id FROM troubled m WHERE ${newestFirst(page)}) page JOIN messages m USING (id)
      JOIN users u ON u.id = m.user_id
    ORDER BY m.id DESC`);
}

const refusalsRow = z.object({
  correo_rechazado: z.boolean(),
  pendiente_rechazado: z.boolean(),
  sin_whatsapp: z.boolean(),
  whatsapp_motivo: z.string().nullable(),
});

export const findRefusals = (
  db: Queryable,
  userId: number,
  pendingKey: string,
): Promise<z.infer<typeof refusalsRow> | null> =>
  db.maybeOne(sql.type(refusalsRow)`
    SELECT ${MAIL_REFUSED} AS correo_rechazado, ${NOT_ON_WHATSAPP} AS sin_whatsapp,
      ${refusalAt(sql.fragment`${pendingKey}`)} IS NOT NULL AS pendiente_rechazado,
      CASE WHEN NOT ${WHATSAPP_IS_ON} THEN 'Los avisos por WhatsApp no están activados'
        WHEN u.phone IS NULL THEN 'Falta su número de celular'
        WHEN fn_whatsapp_number(u.phone) IS NULL THEN 'Su número de celular está incompleto'
        WHEN ${OFFICE_VOUCHES} IS NOT TRUE THEN 'Falta que la oficina acepte su cuenta' END AS whatsapp_motivo
    FROM users u WHERE id = ${userId}`);
