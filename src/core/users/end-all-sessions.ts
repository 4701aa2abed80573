import { randomUUID } from 'node:crypto';
import type { Queryable } from '../../platform/postgres/database.js';
import { recordEvent } from '../audit/queries.js';
import type { Actor } from '../policy/actor.js';
import type { StoredUser } from './queries.js';
import { saveUser } from './save-user.js';

/** For a user whom `tx` has locked. */
export async function endAllSessions(tx: Queryable, stored: StoredUser, by: Actor): Promise<void> {
  await saveUser(tx, stored, { session_key: randomUUID() }, by);
  await recordEvent(tx, { ...by, kind: 'sesiones_cerradas', userId: stored.account.usuario_id });
}
