import { lockCaller } from '../../core/access/caller.js';
import { confirmPassword } from '../../core/access/confirm-password.js';
import type { Request } from '../../core/access/request.js';
import type { Services } from '../../core/services.js';
import { eraseUser } from '../../core/users/remove-user.js';

export async function deleteMe(services: Services, request: Request<'deleteMe'>): Promise<void> {
  const { db, scheduler } = services;
  await confirmPassword(services, request, request.body.usuarioPassword);
  // No `ip`: it would be all that is left of the person.
  await db.transaction(async (tx) => eraseUser(tx, scheduler, await lockCaller(tx, request.claims), {}));
}
