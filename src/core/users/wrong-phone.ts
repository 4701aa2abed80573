// A number that is known not to be its person's. While the phone field holds it, no message goes there, no link that
// was handed over works, and the person is the first to call. Each writer takes a user whom `tx` has locked.
import { sql } from 'slonik';
import { z } from 'zod';
import { instant, jsonInstant, type Queryable, statement } from '../../platform/postgres/database.js';
import { recordEvent } from '../audit/queries.js';
import { PHONE_IS_WRONG } from '../outbox/channels.js';
import { cancelWhatsapp } from '../outbox/queue.js';
import { sendMissedReminders } from '../outbox/reminders.js';
import type { Actor } from '../policy/actor.js';
import { permit } from '../policy/policy.js';
import type { StoredUser } from './queries.js';

export const wrongPhoneJson = z.object({
  desde: jsonInstant,
  origen: z.string(),
  numero_nuevo: z.string().nullable(),
});

/** Of the row `u` of `users`, as the contract's `WrongPhone`, or null. */
export const WRONG_PHONE = sql.fragment`CASE WHEN ${PHONE_IS_WRONG} THEN json_build_object(
  'desde', u.wrong_phone_at, 'origen', coalesce(u.wrong_phone_source, 'llamada'), 'numero_nuevo', u.reported_phone
) END`;

/** Selects, from a small index, the ids of all whose phone may be wrong. */
export const WRONG_PHONE_IDS = sql.fragment`SELECT id AS user_id FROM users WHERE wrong_phones IS NOT NULL`;

export const hasWrongPhone = async (db: Queryable, userId: number): Promise<boolean> =>
  (await db.maybeOne(
    sql.type(z.unknown())`SELECT id FROM users u WHERE id = ${userId} AND ${PHONE_IS_WRONG}`,
  )) !== null;

interface WrongPhoneReport {
  source: 'llamada' | 'mensaje' | 'cambio';
  /** The number that is wrong, by default the present one. A page that was left open may name an older one. */
  phone?: string | null;
  newNumber?: string;
  /** It is ignored if a manager has confirmed the phone since this moment. */
  asOf?: Date;
}

/** A number that is marked already is left as it is, unless this report brings the person's new number. */
export async function markWrongPhone(
  tx: Queryable,
  userId: number,
  report: WrongPhoneReport,
  by: Actor,
): Promise<void> {
  const { source, phone = null, newNumber = null, asOf = null } = report;
  const key = sql.fragment`fn_phone_key(coalesce(${phone}, phone))`;
  const marked = await tx.maybeOne(sql.type(z.object({ is_present: z.boolean() }))`
    UPDATE users u SET wrong_phones = array_remove(wrong_phones, ${key}) || ${key}, wrong_phone_at = ${instant(new Date())},
      wrong_phone_source = ${source}, reported_phone = ${newNumber}, version = version + 1
    WHERE id = ${userId} AND ${key} IS NOT NULL AND ((${key} = ANY (wrong_phones)) IS NOT TRUE OR ${newNumber !== null})
      AND (wrong_phone_source IS NULL AND wrong_phone_at > ${instant(asOf)}) IS NOT TRUE
    RETURNING ${PHONE_IS_WRONG} AS is_present`);
  if (!marked?.is_present) return;
  await cancelWhatsapp(tx, userId);
  await recordEvent(tx, { ...by, kind: 'celular_equivocado', userId });
}

/** A manager has checked that the number is the person's after all. */
export async function confirmPhone(tx: Queryable, stored: StoredUser, by: Actor): Promise<void> {
  permit(by, stored, { phone_confirmation: true });
  const { usuario_id: userId, version } = stored.account;
  const { rowCount } = await tx.query(statement`
    UPDATE users u SET wrong_phones = nullif(array_remove(wrong_phones, fn_phone_key(phone)), '{}'),
      wrong_phone_at = ${instant(new Date())}, wrong_phone_source = NULL, reported_phone = NULL, version = ${version + 1}
    WHERE id = ${userId} AND ${PHONE_IS_WRONG}`);
  if (rowCount === 0) return;
  await recordEvent(tx, { ...by, kind: 'celular_confirmado', userId });
  await sendMissedReminders(tx, userId);
}
