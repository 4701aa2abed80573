import { sql } from 'slonik';
import { z } from 'zod';
import { type Queryable, statement } from '../../platform/postgres/database.js';
import type { Seal } from '../../platform/seal.js';
import { recordEvent } from '../audit/queries.js';
import { asPerson } from '../policy/actor.js';
import type { Limits } from './limits.js';
import { isAppCode, recoveryDigest, stepOf, TOTP_SECRET } from './totp.js';

interface Attempt {
  userId: number;
  code: string;
  ip: string;
}

const factorRow = z.object({ totp_secret: z.string().nullable(), totp_step: z.int().nullable() });

async function spendAppCode(db: Queryable, seal: Seal, { userId, code }: Attempt): Promise<boolean> {
  const factor = await db.maybeOne(
    sql.type(factorRow)`SELECT totp_secret, totp_step FROM users WHERE id = ${userId}`,
  );
  if (!factor?.totp_secret) return false;
  const step = await stepOf(await seal.open(factor.totp_secret, TOTP_SECRET), code, factor.totp_step);
  if (step === undefined) return false;
  const { rowCount } = await db.query(statement`
    UPDATE users SET totp_step = ${step} WHERE id = ${userId} AND coalesce(totp_step, 0) < ${step}`);
  return rowCount > 0;
}

async function spendRecoveryCode(db: Queryable, { userId, code, ip }: Attempt): Promise<boolean> {
  const digest = recoveryDigest(code);
  const { rowCount } = await db.query(statement`
    UPDATE users SET recovery_codes = array_remove(recovery_codes, ${digest}::text)
    WHERE id = ${userId} AND ${digest}::text = ANY (recovery_codes)`);
  if (rowCount > 0) await recordEvent(db, { ...asPerson(ip), kind: 'codigo_recuperacion_usado', userId });
  return rowCount > 0;
}

export async function forgetWrongCodes(limits: Limits, userId: number): Promise<void> {
  await Promise.all([limits.codes.clear(String(userId)), limits.appCodes.clear(String(userId))]);
}

/** The one way to test a code of either kind. A right one is spent, so of two requests with it one fails. */
export async function checkCode(
  { db, seal, limits }: { db: Queryable; seal: Seal; limits: Limits },
  attempt: Attempt,
): Promise<boolean> {
  const { userId, code, ip } = attempt;
  // The try is counted before it is tested. Otherwise a burst of guesses would all be tested before one had failed.
  await limits.codes.consume(String(userId));
  // Only app codes have a daily limit. A recovery code cannot be guessed, and lets the owner in once that limit is hit.
  if (isAppCode(code)) await limits.appCodes.consume(String(userId));

  const right = await (isAppCode(code) ? spendAppCode(db, seal, attempt) : spendRecoveryCode(db, attempt));
  await (right
    ? forgetWrongCodes(limits, userId)
    : recordEvent(db, { actorKind: 'visitor', kind: 'codigo_fallido', userId, ip }));
  return right;
}
