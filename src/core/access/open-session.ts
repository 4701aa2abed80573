import { randomUUID } from 'node:crypto';
import { sql } from 'slonik';
import type { Config } from '../../platform/config/config.js';
import { type Queryable, statement } from '../../platform/postgres/database.js';
import { fromNow, SECOND } from '../../platform/timing.js';
import type { StoredUser } from '../users/queries.js';
import { type NewSession, sessionInsert } from '../users/session-queries.js';

const USER_AGENT_LENGTH = 300;

export function newSession(
  { jwtSeconds }: Config,
  { ip, userAgent }: { ip: string; userAgent: string },
): NewSession {
  return {
    id: randomUUID(),
    expiresAt: fromNow(jwtSeconds * SECOND),
    ip,
    userAgent: userAgent.slice(0, USER_AGENT_LENGTH),
  };
}

/**
 * `proved` is the user as they were when the request proved who it is. If the second factor was turned on
 * since, nothing is stored, and a token without a row does not work for such a user.
 */
export async function storeSession(
  db: Queryable,
  session: NewSession,
  proved: StoredUser,
  sessionKey: string = proved.session_key,
): Promise<void> {
  const owner = sql.fragment`
    SELECT id, ${sessionKey}::uuid FROM users
    WHERE id = ${proved.account.usuario_id} AND (NOT totp_on OR ${proved.account.segundo_factor}) FOR SHARE`;
  await db.query(statement`${sessionInsert(session, owner)}`);
}
