// What became of messages, as answers and reports show it. Nothing here writes.
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { instant, isoInstant, jsonInstant, type Queryable } from '../../platform/postgres/database.js';
import { DAY, fromNow } from '../../platform/timing.js';
import type { Channel } from './channels.js';
import { dateStands, PAPERS, stillMatters } from './queue.js';

export const reminderJson = z.object({
  licencia_fecha_vencimiento: z.string(),
  etapa: z.int(),
  estado: z.enum(['en_cola', 'enviado', 'fallido']),
  programado_para: jsonInstant,
  enviado_en: jsonInstant.nullable(),
  en_archivo: z.boolean(),
});

// These five are about the row `m` of `messages`, in the words of the contract.
const CHANNEL = sql.fragment`CASE m.channel WHEN 'mail' THEN 'correo' ELSE m.channel END`;
const STATE = sql.fragment`CASE m.state WHEN 'queued' THEN 'en_cola' WHEN 'sent' THEN 'enviado' ELSE 'fallido' END`;
const DETAILED_STATE = sql.fragment`CASE WHEN m.state = 'received' THEN 'recibido' WHEN m.read_at IS NOT NULL THEN 'leido'
  WHEN m.delivered_at IS NOT NULL THEN 'entregado' ELSE ${STATE} END`;
const SENT_AT = sql.fragment`CASE m.state WHEN 'sent' THEN m.finished_at END`;
const REMINDER_JSON = sql.fragment`json_build_object(
  'licencia_fecha_vencimiento', m.expires_on, 'etapa', m.stage, 'estado', ${STATE}, 'programado_para', m.queued_at,
  'enviado_en', ${SENT_AT}, 'en_archivo', m.state = 'filed')`;

/**
 * Selects one row for each reminder among the messages `m` that meet `which`. Of each channel's latest message, a sent
 * one is preferred, then a queued one.
 */
const remindersOf = (which: FragmentSqlToken): FragmentSqlToken => sql.fragment`
  SELECT DISTINCT ON (m.license_id, m.expires_on, m.stage) m.id, m.stage, m.queued_at, m.last_error, ${STATE} AS state,
    ${REMINDER_JSON} AS reminder
  FROM messages m WHERE ${which} AND NOT EXISTS (
    SELECT FROM messages WHERE (license_id, expires_on, stage, channel) = (m.license_id, m.expires_on, m.stage, m.channel)
      AND id > m.id
  ) ORDER BY m.license_id, m.expires_on, m.stage, m.state = 'sent' DESC, m.state = 'queued' DESC, m.id`;

/** Selects the latest reminder of the present date of the row `l` of `licenses`, if some channel carries it. */
export const LAST_REMINDER = sql.fragment`
  ${remindersOf(sql.fragment`m.license_id = l.id AND m.expires_on = l.expires_on`)} LIMIT 1`;

export async function findPastReminders(db: Queryable, licenseId: number): Promise<Schemas['Reminder'][]> {
  const rows = await db.any(sql.type(z.object({ reminder: reminderJson }))`
    SELECT reminder FROM (${remindersOf(sql.fragment`m.license_id = ${licenseId}`)}) r ORDER BY queued_at, id`);
  return rows.map(({ reminder }) => reminder);
}

export function countReminders(db: Queryable): Promise<Record<string, number>> {
  const now = instant(new Date());
  return db.one(sql.type(z.record(z.string(), z.int()))`SELECT * FROM
    (SELECT count(*) FILTER (WHERE next_reminder_at > ${now}) AS planned,
            count(*) FILTER (WHERE next_reminder_at <= ${now}) AS due FROM licenses) l,
    (SELECT count(*) FILTER (WHERE state = 'en_cola') AS queued, count(*) FILTER (WHERE state = 'enviado') AS sent,
            count(*) FILTER (WHERE state = 'fallido') AS failed FROM (${remindersOf(sql.fragment`m.license_id IS NOT NULL`)}) r) m`);
}

// From here to `lastNoticeIsFiled`, the fragments are about the row `u` of `users`.

/** Why messages do not reach this address of theirs, or null. */
export const refusalAt = (address: FragmentSqlToken): FragmentSqlToken => sql.fragment`(
  SELECT coalesce(last_error, '') FROM messages m
  WHERE m.user_id = u.id AND m.refused_address IS NOT NULL AND m.refused_address = ${address} ORDER BY m.id DESC LIMIT 1
)`;

/** Selects, from a small index, the ids of all who may have a refusal. */
export const REFUSED_IDS = sql.fragment`SELECT user_id FROM messages WHERE refused_address IS NOT NULL`;

/**
 * The reminders about a license's present expiry and, if `papersSince` is given, the messages about papers since then.
 * Those that went to a wrong number are left out.
 */
export const presentNotices = (papersSince?: Date): FragmentSqlToken => sql.fragment`
  messages m WHERE m.user_id = u.id AND (m.address = ANY (u.wrong_phones)) IS NOT TRUE AND (${dateStands('m')}
    OR ${papersSince ? sql.fragment`m.kind = ${PAPERS} AND m.finished_at >= ${instant(papersSince)}` : sql.fragment`false`})`;

/**
 * The latest of `notices` that was sent, or null. Between channels, a read message is preferred, then a delivered one.
 */
export const lastNotice = (notices: FragmentSqlToken): FragmentSqlToken => sql.fragment`(
  SELECT json_build_object('canal', ${CHANNEL}, 'estado', ${DETAILED_STATE}, 'fecha', m.finished_at)
  FROM ${notices} AND m.state = 'sent'
  ORDER BY m.queued_at DESC, m.read_at IS NULL, m.delivered_at IS NULL, m.id DESC LIMIT 1
)`;

/** True if the latest of `notices` was only written to a file. */
export const lastNoticeIsFiled = (notices: FragmentSqlToken): FragmentSqlToken => sql.fragment`(
  SELECT m.state = 'filed' FROM ${notices} AND m.state IN ('sent', 'filed')
  ORDER BY m.queued_at DESC, m.state = 'filed' LIMIT 1
) IS TRUE`;

const messageRow = z.object({
  id: z.int(),
  canal: z.string(),
  tipo: z.string(),
  estado: z.string(),
  en_archivo: z.boolean(),
  a_numero_equivocado: z.boolean(),
  fecha: isoInstant,
  enviado_en: isoInstant.nullable(),
  direccion: z.string().nullable(),
  motivo: z.string().nullable(),
  texto: z.string().nullable(),
  licencia_id: z.int().nullable(),
  licencia_tipo_nombre: z.string().nullable(),
  licencia_fecha_vencimiento: z.string().nullable(),
  etapa: z.int().nullable(),
});

/** The type comes from the license history, since a reminder outlives its license. */
const MESSAGE_COLUMNS = sql.fragment`
  m.id, ${CHANNEL} AS canal, m.kind AS tipo, ${DETAILED_STATE} AS estado, m.state = 'filed' AS en_archivo,
  m.queued_at AS fecha, m.queued_at AS programado_para, ${SENT_AT} AS enviado_en, m.last_error AS motivo,
  coalesce(m.address, m.refused_address, m.data->>'to') AS direccion, CASE m.state WHEN 'received' THEN m.data->>'text' END AS texto,
  m.license_id AS licencia_id, m.expires_on AS licencia_fecha_vencimiento, m.stage AS etapa, coalesce((
    SELECT type_name FROM license_history WHERE user_id = m.user_id AND license_id = m.license_id
    ORDER BY expires_on IS NOT DISTINCT FROM m.expires_on DESC, id DESC LIMIT 1
  ), (SELECT t.name FROM licenses l JOIN license_types t ON t.id = l.type_id WHERE l.id = m.license_id)) AS licencia_tipo_nombre,
  (SELECT m.address = ANY (wrong_phones) FROM users WHERE id = m.user_id) IS TRUE AS a_numero_equivocado,
  m.user_id AS usuario_id, (SELECT first_name || ' ' || last_name FROM users WHERE id = m.user_id) AS usuario_nombre_completo`;

interface Page {
  before: string | undefined;
  limit: number;
}

/** Newest first. MATERIALIZED makes Postgres filter before it sorts, or it would scan the whole table by id. */
const findPage = <Row extends object>(
  db: Queryable,
  row: z.ZodType<Row>,
  which: FragmentSqlToken,
  { before, limit }: Page,
): Promise<readonly Row[]> =>
  db.any(sql.type(row)`
    WITH found AS MATERIALIZED (SELECT id FROM messages m WHERE ${which}), page AS (
      SELECT id FROM found WHERE ${before ? sql.fragment`id < ${before}::bigint` : sql.fragment`true`} ORDER BY id DESC LIMIT ${limit}
    )
    SELECT ${MESSAGE_COLUMNS} FROM page JOIN messages m USING (id) ORDER BY m.id DESC`);

export const findMessagesOf = (
  db: Queryable,
  userId: number,
  page: Page,
): Promise<readonly Schemas['Message'][]> =>
  findPage(db, messageRow, sql.fragment`user_id = ${userId}`, page);

/** The reminders and the messages about papers that left for these people before `until`, newest first. */
export const findSentNotices = (
  db: Queryable,
  userIds: number[],
  until: Date,
): Promise<readonly (Schemas['Message'] & { usuario_id: number })[]> =>
  db.any(sql.type(messageRow.extend({ usuario_id: z.int() }))`
    SELECT ${MESSAGE_COLUMNS} FROM messages m
    WHERE user_id = ANY (${sql.array(userIds, 'int4')}) AND kind IN ('reminder', ${PAPERS})
      AND state = 'sent' AND finished_at < ${instant(until)}
    ORDER BY finished_at DESC, m.id DESC`);

const mailRow = messageRow
  .pick({
    id: true,
    tipo: true,
    enviado_en: true,
    en_archivo: true,
    motivo: true,
    licencia_id: true,
    etapa: true,
  })
  .extend({ estado: reminderJson.shape.estado, programado_para: isoInstant });

export const findMailTo = (
  db: Queryable,
  userId: number,
  page: Page,
): Promise<readonly Schemas['MailMessage'][]> =>
  findPage(db, mailRow, sql.fragment`user_id = ${userId} AND channel = 'mail'`, page);

const undeliveredRow = messageRow.extend({ usuario_id: z.int(), usuario_nombre_completo: z.string() });

/** What failed in the last week, what went to a file and still matters, and what is queued with an error. */
export const findUndelivered = (
  db: Queryable,
  page: Page,
): Promise<readonly Schemas['UndeliveredMessage'][]> =>
  findPage(
    db,
    undeliveredRow,
    sql.fragment`channel IN ('mail', 'whatsapp') AND (
    (state = 'failed' AND finished_at > ${instant(fromNow(-7 * DAY))}) OR (state = 'filed' AND ${stillMatters()})
    OR (state = 'queued' AND last_error IS NOT NULL)
  )`,
    page,
  );

const errorRow = z.object({
  user_id: z.int(),
  kind: z.string(),
  expires_on: z.string().nullable(),
  state: z.string(),
  attempts: z.int(),
  last_error: z.string(),
});

/** For the operator: those of one channel, or of the reminders on any. */
export const findLatestErrors = (
  db: Queryable,
  of: Channel | 'reminder',
): Promise<readonly z.infer<typeof errorRow>[]> =>
  db.any(sql.type(errorRow)`
    SELECT user_id, kind, expires_on, state, attempts, last_error FROM messages
    WHERE ${of} IN (channel, kind) AND last_error IS NOT NULL ORDER BY coalesce(finished_at, next_attempt_at) DESC LIMIT 20`);
