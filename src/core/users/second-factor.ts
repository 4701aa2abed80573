import { sql } from 'slonik';
import { type Queryable, statement } from '../../platform/postgres/database.js';
import { type Actor, recordEvent } from '../audit/queries.js';
import { queueNotice } from './notices.js';
import type { StoredUser } from './queries.js';

// Each takes a user whom `tx` has locked.

/** Stores a sealed secret, which asks nothing of a sign-in until it is turned on. */
export async function offerFactor(tx: Queryable, { user }: StoredUser, sealed: string): Promise<void> {
  await tx.query(
    statement`UPDATE users SET totp_secret = ${sealed}, totp_step = NULL WHERE id = ${user.usuario_id}`,
  );
}

export async function turnFactorOn(
  tx: Queryable,
  stored: StoredUser,
  recoveryDigests: string[],
  by: Actor,
): Promise<void> {
  const userId = stored.user.usuario_id;
  await tx.query(statement`
    UPDATE users SET totp_on = true, recovery_codes = ${sql.array(recoveryDigests, 'text')} WHERE id = ${userId}`);
  await recordEvent(tx, { ...by, kind: 'segundo_factor_activado', userId });
  await queueNotice(tx, stored, 'factor-on', by);
}

export async function turnFactorOff(tx: Queryable, stored: StoredUser, by: Actor): Promise<void> {
  const userId = stored.user.usuario_id;
  await tx.query(statement`
    UPDATE users SET totp_on = false, totp_secret = NULL, totp_step = NULL, recovery_codes = NULL
    WHERE id = ${userId}`);
  if (!stored.account.segundo_factor) return;
  await recordEvent(tx, { ...by, kind: 'segundo_factor_desactivado', userId });
  await queueNotice(tx, stored, 'factor-off', by);
}
