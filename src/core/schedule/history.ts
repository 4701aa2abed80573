// Reminders as the released answers and commands show them: each by the message that fared best.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { instant, type Queryable } from '../../platform/postgres/database.js';

const utc = z.string().transform((text) => new Date(text).toISOString());

export const reminderJson = z.object({
  licencia_fecha_vencimiento: z.string(),
  etapa: z.int(),
  estado: z.enum(['en_cola', 'enviado', 'fallido']),
  programado_para: utc,
  enviado_en: utc.nullable(),
});

/** The state of the row `m` of `messages`, as the contract's `ReminderState`. */
export const MAIL_STATE = sql.fragment`
  CASE m.state WHEN 'queued' THEN 'en_cola' WHEN 'sent' THEN 'enviado' ELSE 'fallido' END`;

/** The row `m` of `messages`, as the contract's `Reminder`. */
const REMINDER_JSON = sql.fragment`json_build_object(
  'licencia_fecha_vencimiento', m.expires_on,
  'etapa', m.stage,
  'estado', ${MAIL_STATE},
  'programado_para', m.queued_at,
  'enviado_en', CASE m.state WHEN 'sent' THEN m.finished_at END
)`;

/** The row `m` of `messages` is the latest of its reminder on its channel. */
const NOT_RESENT = sql.fragment`NOT EXISTS (
  SELECT FROM messages WHERE (license_id, expires_on, stage, channel) = (m.license_id, m.expires_on, m.stage, m.channel)
    AND id > m.id
)`;

const BEST_FIRST = sql.fragment`m.state = 'sent' DESC, m.state = 'queued' DESC, m.id`;

/** Selects the latest reminder of the present date of the row `l` of `licenses`, if some channel carries it. */
export const LAST_REMINDER = sql.fragment`
  SELECT m.id, m.state, m.last_error, ${REMINDER_JSON} AS reminder FROM messages m
  WHERE m.license_id = l.id AND m.expires_on = l.expires_on AND ${NOT_RESENT} ORDER BY m.stage, ${BEST_FIRST} LIMIT 1`;

export async function findPastReminders(db: Queryable, licenseId: number): Promise<Schemas['Reminder'][]> {
  const rows = await db.any(sql.type(z.object({ reminder: reminderJson }))`
    SELECT reminder FROM (
      SELECT DISTINCT ON (expires_on, stage) queued_at, id, ${REMINDER_JSON} AS reminder FROM messages m
      WHERE license_id = ${licenseId} AND ${NOT_RESENT} ORDER BY expires_on, stage, ${BEST_FIRST}
    ) best ORDER BY queued_at, id`);
  return rows.map(({ reminder }) => reminder);
}

const countsRow = z.object({
  planned: z.int(),
  due: z.int(),
  queued: z.int(),
  sent: z.int(),
  failed: z.int(),
});

export function countReminders(db: Queryable): Promise<z.infer<typeof countsRow>> {
  const now = instant(new Date());
  return db.one(sql.type(countsRow)`SELECT * FROM
    (SELECT count(*) FILTER (WHERE next_reminder_at > ${now}) AS planned,
            count(*) FILTER (WHERE next_reminder_at <= ${now}) AS due FROM licenses) l,
    (SELECT count(*) FILTER (WHERE state = 'queued') AS queued, count(*) FILTER (WHERE state = 'sent') AS sent,
            count(*) FILTER (WHERE state = 'failed') AS failed FROM (
      SELECT DISTINCT ON (license_id, expires_on, stage) state FROM messages m
      WHERE license_id IS NOT NULL AND ${NOT_RESENT} ORDER BY license_id, expires_on, stage, ${BEST_FIRST}
    ) best) m`);
}

export async function oldestOverdueSeconds(db: Queryable): Promise<number> {
  const { since } = await db.one(sql.type(z.object({ since: z.date().nullable() }))`SELECT least(
    (SELECT min(next_reminder_at) FROM licenses),
    (SELECT min(queued_at) FROM messages WHERE state = 'queued' AND kind = 'reminder')
  ) AS since`);
  return since ? Math.max(0, (Date.now() - since.getTime()) / 1000) : 0;
}

const troubleRow = z.object({
  user_id: z.int(),
  expires_on: z.string(),
  state: z.string(),
  attempts: z.int(),
  last_error: z.string(),
});

export function findTroubledReminders(
  db: Queryable,
  limit: number,
): Promise<readonly z.infer<typeof troubleRow>[]> {
  return db.any(sql.type(troubleRow)`
    SELECT user_id, expires_on, state, attempts, last_error FROM messages
    WHERE kind = 'reminder' AND last_error IS NOT NULL ORDER BY id DESC LIMIT ${limit}`);
}
