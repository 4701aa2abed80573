import type { Queryable } from '../../platform/postgres/database.js';
import { recordEvent } from '../audit/queries.js';
import type { Actor } from '../policy/actor.js';
import { may, permit } from '../policy/policy.js';
import { nextVersion, updateColumns } from './changes.js';
import type { StoredUser } from './queries.js';

// Each takes a user whom `tx` has locked, and who may have made their own account.

/** A manager who confirms a person's license, accepts their claim or gives them a code evidently knows them. */
export async function acceptImplicitly(tx: Queryable, stored: StoredUser, by: Actor): Promise<void> {
  if (!stored.accepted && may(by, stored, 'accepted'))
    await updateColumns(tx, stored.account.usuario_id, { accepted_at: new Date().toISOString() });
}

/** A manager vouches for the account in so many words. */
export async function acceptUser(tx: Queryable, stored: StoredUser, by: Actor): Promise<void> {
  permit(by, stored, { accepted: !stored.accepted });
  if (stored.accepted) return;
  const userId = stored.account.usuario_id;
  await updateColumns(tx, userId, { accepted_at: new Date().toISOString(), version: nextVersion(stored) });
  await recordEvent(tx, { ...by, kind: 'usuario_aceptado', userId });
}
