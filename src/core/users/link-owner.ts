import type { Queryable } from '../../platform/postgres/database.js';
import { badLink } from '../links/errors.js';
import { findLink, type Link, NOT_MAILED } from '../links/queries.js';
import { findUserById, lockUser, type StoredUser } from './queries.js';

interface LinkOwner {
  owner: StoredUser;
  sentTo: string;
  licenseId: number | null;
}

/** A mailed link works only while its address is the account's, or the one that the account waits to verify. */
function reachesOwner({ kind }: Link, sentTo: string, { account }: StoredUser): boolean {
  const other = kind === 'verification' ? account.correo_pendiente : NOT_MAILED;
  return sentTo === account.usuario_correo || sentTo === other;
}

/** Throws the contract's 400 for a link that cannot be used, whatever the cause. */
export async function findLinkOwner(db: Queryable, link: Link): Promise<LinkOwner> {
  const found = await findLink(db, link);
  const owner = found && (await findUserById(db, found.user_id));
  if (!owner || owner.disabled || !reachesOwner(link, found.email, owner)) throw badLink();
  return { owner, sentTo: found.email, licenseId: found.license_id };
}

/** Also locks the owner. The caller then ends the link. */
export async function lockLinkOwner(tx: Queryable, link: Link): Promise<LinkOwner> {
  const found = await findLink(tx, link);
  if (found) await lockUser(tx, found.user_id);
  // Read again under the lock, so that of two requests with one link the second finds it spent.
  return findLinkOwner(tx, link);
}
