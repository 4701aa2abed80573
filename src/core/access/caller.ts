import type { Claims } from '../../contract/types.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { ADMINISTRATOR } from '../catalogs/roles.js';
import { findCaller, lockUser, type StoredUser } from '../users/queries.js';
import { badToken, notAdministrator } from './errors.js';

/** Asks the database at each request, so that every copy sees a logout or a new role at once. */
export async function requireCaller(
  db: Queryable,
  claims: Claims | undefined,
  access: 'user' | 'manager' | 'admin' = 'user',
): Promise<StoredUser> {
  const caller = claims && (await findCaller(db, claims));
  if (!caller) throw badToken();
  const supervises = access === 'manager' && caller.supervised.length > 0;
  if (access !== 'user' && caller.role_id !== ADMINISTRATOR && !supervises) throw notAdministrator();
  return caller;
}

/** Checks again under the lock: the password may have been reset while this request waited. */
export async function lockCaller(tx: Queryable, claims: Claims): Promise<StoredUser> {
  const caller = await lockUser(tx, claims.usuario_id);
  if (caller?.session_key !== claims.sid) throw badToken();
  return caller;
}
