import { ApiError } from '../../contract/errors.js';
import type { Schemas } from '../../contract/types.js';
import type { Request } from '../../core/access/request.js';
import type { Services } from '../../core/services.js';
import { lockUser } from '../../core/users/queries.js';
import { setDisabled } from '../../core/users/remove-user.js';
import { saveUser } from '../../core/users/save-user.js';
import { readManagedUser } from './queries.js';

export function updateUser(
  { db, scheduler }: Services,
  { body, params: { id }, claims, ip }: Request<'updateUser'>,
): Promise<Schemas['ManagedUser']> {
  const by = { actorId: claims.usuario_id, ip };
  return db.transaction(async (tx) => {
    const stored = await lockUser(tx, id);
    if (!stored) throw new ApiError(404, 'Usuario no encontrado');
    await saveUser(tx, stored, { role_id: body.usuarioRolId ?? undefined }, by);
    await setDisabled(tx, scheduler, stored, body.deshabilitado ?? stored.disabled, by);
    return readManagedUser(tx, id);
  });
}
