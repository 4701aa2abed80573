import { eraseAddresses, recordEvent } from '../../core/audit/queries.js';
import type { Request } from '../../contract/types.js';
import { removeLicense } from '../../core/licenses/queries.js';
import { keepAnAdministrator, lockCaller } from '../../core/access/caller.js';
import { confirmPassword } from '../../core/access/confirm-password.js';
import { deleteLinks } from '../../core/links/queries.js';
import type { Needs } from './needs.js';
import { deleteUser } from '../sign-in/queries.js';

export async function deleteMe(needs: Needs, request: Request<'deleteMe'>): Promise<void> {
  await confirmPassword(needs, request, request.body.usuarioPassword);
  const userId = request.claims.usuario_id;
  const move = await needs.db.transaction(async (tx) => {
    await keepAnAdministrator(tx, await lockCaller(tx, request.claims));
    const staleJob = await removeLicense(tx, userId);
    await deleteUser(tx, userId);
    await deleteLinks(tx, userId);
    await eraseAddresses(tx, userId);
    await recordEvent(tx, { kind: 'cuenta_eliminada', userId });
    return staleJob;
  });
  needs.scheduler.refresh(move);
}
