import { lockCaller } from '../../core/access/caller.js';
import type { Request } from '../../core/access/request.js';
import { deleteLinks } from '../../core/links/queries.js';
import { asPerson } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import { saveUser } from '../../core/users/save-user.js';

export function cancelEmailChange(
  { db }: Services,
  { claims, ip }: Request<'cancelEmailChange'>,
): Promise<void> {
  return db.transaction(async (tx) => {
    const caller = await lockCaller(tx, claims);
    if (!caller.account.correo_pendiente) return;
    await deleteLinks(tx, claims.usuario_id, 'verification', caller.account.correo_pendiente);
    await saveUser(tx, caller, { pending_email: null }, asPerson(ip));
  });
}
