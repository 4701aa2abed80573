import { ApiError } from '../../contract/errors.js';
import { requireVersion } from '../../contract/version.js';
import { lockCaller } from '../../core/access/caller.js';
import { confirmPassword } from '../../core/access/confirm-password.js';
import type { Request } from '../../core/access/request.js';
import { asPerson } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import { eraseUser } from '../../core/users/remove-user.js';

export async function deleteMe(services: Services, request: Request<'deleteMe'>): Promise<void> {
  if (!services.config.selfErasure)
    throw new ApiError(403, 'Para eliminar su cuenta, pídalo a un administrador');
  await confirmPassword(services, request, request.body.usuarioPassword);
  await services.db.transaction(async (tx) => {
    const caller = await lockCaller(tx, request.claims);
    requireVersion(request.params, caller.account.version);
    await eraseUser(tx, services, caller, asPerson(request.ip));
  });
}
