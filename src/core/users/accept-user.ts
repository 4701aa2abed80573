import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { recordEvent } from '../audit/queries.js';
import type { Actor } from '../policy/actor.js';
import { may } from '../policy/policy.js';
import { nextVersion } from './changes.js';
import type { StoredUser } from './queries.js';

/**
 * Records that a manager vouches for an account that its owner made, which `tx` has locked. It follows from other
 * acts, such as confirming a license, so for an actor who cannot vouch it does nothing.
 */
export async function acceptUser(tx: Queryable, stored: StoredUser, by: Actor): Promise<void> {
  if (stored.accepted || !may(by, stored, 'accepted')) return;
  const userId = stored.account.usuario_id;
  const { rowCount } = await tx.query(statement`
    UPDATE users SET accepted_at = ${instant(new Date())}, version = ${nextVersion(stored)}
    WHERE id = ${userId} AND accepted_at IS NULL`);
  if (rowCount > 0) await recordEvent(tx, { ...by, kind: 'usuario_aceptado', userId });
}
