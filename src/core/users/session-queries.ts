import { type FragmentSqlToken, sql } from 'slonik';
import type { Claims } from '../../contract/types.js';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { SECOND } from '../../platform/timing.js';

export interface NewSession {
  /** Becomes the token's `jti`. */
  id: string;
  expiresAt: Date;
  ip: string;
  userAgent: string;
}

/** Part of a statement. `owner` selects the user's `id` and `session_key`, or no row to store nothing. */
export function sessionInsert(session: NewSession, owner: FragmentSqlToken): FragmentSqlToken {
  return sql.fragment`
    INSERT INTO sessions (id, user_id, session_key, started_at, expires_at, ip, user_agent)
    SELECT ${session.id}::uuid, owner.id, owner.session_key, ${instant(new Date())}, ${instant(session.expiresAt)},
      ${session.ip}::text, ${session.userAgent}::text
    FROM (${owner}) owner (id, session_key)`;
}

const expiryOf = ({ exp }: Claims): Date => new Date(exp * SECOND);

/** Ends those of a user's sessions that meet `condition`, and counts the ones that were live. */
async function endSessions(db: Queryable, userId: number, condition: FragmentSqlToken): Promise<number> {
  const { rowCount } = await db.query(statement`
    WITH ended AS (DELETE FROM sessions WHERE user_id = ${userId} AND ${condition} RETURNING id, expires_at)
    INSERT INTO revoked_tokens SELECT id, expires_at FROM ended ON CONFLICT DO NOTHING`);
  return rowCount;
}

/** False if the user has no such session. */
export async function endSession(db: Queryable, userId: number, id: string): Promise<boolean> {
  return (await endSessions(db, userId, sql.fragment`id = ${id}`)) > 0;
}

/** Ends the caller's own token, which may be too old to have a row. */
export async function endOwnSession(db: Queryable, claims: Claims): Promise<void> {
  await db.query(statement`
    WITH ended AS (DELETE FROM sessions WHERE id = ${claims.jti})
    INSERT INTO revoked_tokens VALUES (${claims.jti}, ${instant(expiryOf(claims))}) ON CONFLICT DO NOTHING`);
}

/**
 * For a user whom `tx` has locked. The caller keeps their token: a new one would let a stolen token renew
 * itself, and a new session key would clear the count of wrong passwords.
 */
export async function endOtherSessions(tx: Queryable, claims: Claims): Promise<void> {
  const { usuario_id: userId, jti, sid } = claims;
  await tx.query(statement`
    INSERT INTO sessions (id, user_id, session_key, expires_at)
    VALUES (${jti}, ${userId}, ${sid}, ${instant(expiryOf(claims))}) ON CONFLICT DO NOTHING`);
  await tx.query(statement`UPDATE users SET listed_sessions_only = true WHERE id = ${userId}`);
  await endSessions(tx, userId, sql.fragment`id <> ${jti}`);
}
