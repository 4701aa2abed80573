import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { DAY, fromNow } from '../../platform/timing.js';
import { PRIORITY } from '../outbox/queries.js';

const utc = z.string().transform((text) => new Date(text).toISOString());

export const reminderJson = z.object({
  licencia_fecha_vencimiento: z.string(),
  etapa: z.int(),
  estado: z.enum(['en_cola', 'enviado', 'fallido']),
  programado_para: utc,
  enviado_en: utc.nullable(),
});

/** The state of the row `m` of `mail`, as the contract's `ReminderState`. */
export const MAIL_STATE = sql.fragment`
  CASE m.state WHEN 'queued' THEN 'en_cola' WHEN 'sent' THEN 'enviado' ELSE 'fallido' END`;

/** The row `m` of `mail`, as the contract's `Reminder`. */
const REMINDER_JSON = sql.fragment`json_build_object(
  'licencia_fecha_vencimiento', m.expires_on,
  'etapa', m.stage,
  'estado', ${MAIL_STATE},
  'programado_para', m.queued_at,
  'enviado_en', CASE m.state WHEN 'sent' THEN m.finished_at END
)`;

/** Selects the latest reminder of the present date of the row `l` of `licenses`. */
export const LAST_REMINDER = sql.fragment`
  SELECT m.id, m.state, m.last_error, ${REMINDER_JSON} AS reminder FROM mail m
  WHERE m.license_id = l.id AND m.expires_on = l.expires_on ORDER BY m.stage LIMIT 1`;

/** Queues each license's latest reminder as a new message, unless it arrived and the follow-ups are over. */
export async function resendPresentReminders(tx: Queryable, userId: number): Promise<void> {
  await tx.query(statement`
    UPDATE mail SET state = 'queued', attempts = 0, finished_at = NULL, last_error = NULL, priority = ${PRIORITY.bulk},
      next_attempt_at = ${instant(new Date())}, message_id = gen_random_uuid()
    WHERE id IN (
      SELECT m.id FROM licenses l, LATERAL (${LAST_REMINDER}) r JOIN mail m USING (id)
      WHERE l.user_id = ${userId} AND NOT l.disabled
        AND (r.state <> 'sent' OR l.next_reminder_at IS NOT NULL OR m.finished_at > ${instant(fromNow(-7 * DAY))})
      FOR UPDATE OF m SKIP LOCKED
    )`);
}

export async function findPastReminders(db: Queryable, licenseId: number): Promise<Schemas['Reminder'][]> {
  const rows = await db.any(sql.type(z.object({ reminder: reminderJson }))`
    SELECT ${REMINDER_JSON} AS reminder FROM mail m WHERE license_id = ${licenseId} ORDER BY id`);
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
            count(*) FILTER (WHERE state = 'failed') AS failed FROM mail WHERE kind = 'reminder') m`);
}

export async function oldestOverdueSeconds(db: Queryable): Promise<number> {
  const { since } = await db.one(sql.type(z.object({ since: z.date().nullable() }))`SELECT least(
    (SELECT min(next_reminder_at) FROM licenses),
    (SELECT min(queued_at) FROM mail WHERE state = 'queued' AND kind = 'reminder')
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
    SELECT user_id, expires_on, state, attempts, last_error FROM mail
    WHERE kind = 'reminder' AND last_error IS NOT NULL ORDER BY id DESC LIMIT ${limit}`);
}

/** Only a license's latest reminder of its present date: the others are old news. */
export async function requeueFailedReminders(db: Queryable, userId?: number): Promise<number> {
  const { rowCount } = await db.query(statement`
    UPDATE mail m SET state = 'queued', attempts = 0, finished_at = NULL, next_attempt_at = ${instant(new Date())}
    FROM licenses l JOIN users u ON u.id = l.user_id
    WHERE m.state = 'failed' AND l.id = m.license_id AND l.expires_on = m.expires_on AND NOT u.disabled
      AND ${userId === undefined ? sql.fragment`true` : sql.fragment`u.id = ${userId}`}
      AND NOT EXISTS (SELECT FROM mail WHERE license_id = l.id AND expires_on = l.expires_on AND id > m.id)`);
  return rowCount;
}
