import { sql } from 'slonik';
import { z } from 'zod';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { fromNow, MINUTE } from '../../platform/timing.js';
import { recordEvent } from '../audit/queries.js';
import type { Actor } from '../policy/actor.js';
import { queueNotice } from './notices.js';
import type { StoredUser } from './queries.js';

const OFFER_LIFE = 15 * MINUTE;

// Each function takes a user whom `tx` has locked.

/**
 * Stores a sealed secret, which sign-in ignores until the factor is turned on, and gives the secret to show. A session
 * that asks again within minutes gets its earlier one, which it may have scanned. Any other session gets a new one, or
 * someone who knew the password could learn the secret that the owner then turns on.
 */
export async function offerFactor(
  tx: Queryable,
  { account: user }: StoredUser,
  sealed: string,
  sessionId: string,
): Promise<string> {
  const earlier = await tx.maybeOne(sql.type(z.object({ totp_secret: z.string() }))`
    SELECT totp_secret FROM users
    WHERE id = ${user.usuario_id} AND totp_secret IS NOT NULL AND totp_offered_to = ${sessionId}::uuid
      AND totp_offered_at > ${instant(fromNow(-OFFER_LIFE))}`);
  if (earlier) return earlier.totp_secret;
  await tx.query(statement`
    UPDATE users SET totp_secret = ${sealed}, totp_step = NULL, totp_offered_to = ${sessionId}::uuid,
      totp_offered_at = ${instant(new Date())}
    WHERE id = ${user.usuario_id}`);
  return sealed;
}

export async function replaceRecoveryCodes(
  tx: Queryable,
  stored: StoredUser,
  digests: string[],
  by: Actor,
): Promise<void> {
  const userId = stored.account.usuario_id;
  await tx.query(
    statement`UPDATE users SET recovery_codes = ${sql.array(digests, 'text')} WHERE id = ${userId}`,
  );
  await recordEvent(tx, { ...by, kind: 'codigos_recuperacion_renovados', userId });
  await queueNotice(tx, stored, 'recovery-codes', by);
}

export async function turnFactorOn(
  tx: Queryable,
  stored: StoredUser,
  recoveryDigests: string[],
  by: Actor,
): Promise<void> {
  const userId = stored.account.usuario_id;
  await tx.query(statement`
    UPDATE users SET totp_on = true, recovery_codes = ${sql.array(recoveryDigests, 'text')} WHERE id = ${userId}`);
  await recordEvent(tx, { ...by, kind: 'segundo_factor_activado', userId });
  await queueNotice(tx, stored, 'factor-on', by);
}

export async function turnFactorOff(tx: Queryable, stored: StoredUser, by: Actor): Promise<void> {
  const userId = stored.account.usuario_id;
  await tx.query(statement`
    UPDATE users SET totp_on = false, totp_secret = NULL, totp_step = NULL, recovery_codes = NULL,
      totp_offered_at = NULL, totp_offered_to = NULL
    WHERE id = ${userId}`);
  if (!stored.account.segundo_factor) return;
  await recordEvent(tx, { ...by, kind: 'segundo_factor_desactivado', userId });
  await queueNotice(tx, stored, 'factor-off', by);
}
