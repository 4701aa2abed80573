import { findLink, type Link } from '../../core/links/queries.js';
import { lockUser, type StoredUser } from '../../core/users/queries.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { badLink } from '../links/errors.js';

/** Locks the owner of a live link, and gives the address that the link went to. The caller then ends the link. */
export async function lockLinkOwner(
  tx: Queryable,
  link: Link,
): Promise<{ owner: StoredUser; sentTo: string; licenseId: number | null }> {
  const found = await findLink(tx, link);
  const owner = found && (await lockUser(tx, found.user_id));
  // Read again under the lock, so that of two requests with one link the second finds it spent.
  if (!owner || owner.disabled || !(await findLink(tx, link))) throw badLink();
  return { owner, sentTo: found.email, licenseId: found.license_id };
}
