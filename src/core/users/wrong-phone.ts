// A number that is known not to be its person's. While the phone field holds it, no message goes there, no link that
// was handed over works, and the person is the first to call. Each writer takes a user whom `tx` has locked.
import { sql } from 'slonik';
import { z } from 'zod';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { recordEvent } from '../audit/queries.js';
import { PHONE_IS_WRONG } from '../outbox/channels.js';
import { cancelWhatsapp } from '../outbox/queue.js';
import { sendMissedReminders } from '../outbox/reminders.js';
import type { Actor } from '../policy/actor.js';
import { permit } from '../policy/policy.js';
import type { StoredUser } from './queries.js';

export const wrongPhoneJson = z.object({
  desde: z.string().transform((text) => new Date(text).toISOString()),
  origen: z.string(),
  numero_nuevo: z.string().nullable(),
});

/** Of the row `u` of `users`, as the contract's `WrongPhone`, or null. */
export const WRONG_PHONE = sql.fragment`CASE WHEN ${PHONE_IS_WRONG} THEN json_build_object(
  'desde', u.wrong_phone_at, 'origen', u.wrong_phone_source, 'numero_nuevo', u.reported_phone
) END`;

/** Selects, from a small index, the ids of all whose phone may be wrong. */
export const WRONG_PHONE_IDS = sql.fragment`SELECT id AS user_id FROM users WHERE wrong_phone IS NOT NULL`;

export const hasWrongPhone = async (db: Queryable, userId: number): Promise<boolean> =>
  (await db.maybeOne(
    sql.type(z.unknown())`SELECT id FROM users u WHERE id = ${userId} AND ${PHONE_IS_WRONG}`,
  )) !== null;

/** The first news stands, unless the later one brings the new number. */
export async function markWrongPhone(
  tx: Queryable,
  userId: number,
  { source, newNumber }: { source: 'llamada' | 'mensaje' | 'cambio'; newNumber?: string },
  by: Actor,
): Promise<void> {
  const { rowCount } = await tx.query(statement`
    UPDATE users u SET wrong_phone = fn_phone_key(phone), wrong_phone_at = ${instant(new Date())},
      wrong_phone_source = ${source}, reported_phone = ${newNumber ?? null}, version = version + 1
    WHERE id = ${userId} AND fn_phone_key(phone) IS NOT NULL AND (NOT ${PHONE_IS_WRONG} OR ${newNumber !== undefined})`);
  if (rowCount === 0) return;
  await cancelWhatsapp(tx, userId);
  await recordEvent(tx, { ...by, kind: 'celular_equivocado', userId });
}

/** A manager has checked that the number is the person's after all. */
export async function confirmPhone(tx: Queryable, stored: StoredUser, by: Actor): Promise<void> {
  permit(by, stored, { phone_confirmation: true });
  const { usuario_id: userId, version } = stored.account;
  const { rowCount } = await tx.query(statement`
    UPDATE users u SET wrong_phone = NULL, wrong_phone_at = NULL, wrong_phone_source = NULL, reported_phone = NULL,
      version = ${version + 1}
    WHERE id = ${userId} AND ${PHONE_IS_WRONG}`);
  if (rowCount === 0) return;
  await recordEvent(tx, { ...by, kind: 'celular_confirmado', userId });
  await sendMissedReminders(tx, userId);
}
