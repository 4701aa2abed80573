import type { Schemas } from '../../contract/types.js';
import { keyNotAllowed } from '../../core/access/errors.js';
import { lockPerson, managerOf } from '../../core/access/manager.js';
import type { Request } from '../../core/access/request.js';
import { recordEvent } from '../../core/audit/queries.js';
import { horizonOf } from '../../core/licenses/standing.js';
import type { Services } from '../../core/services.js';
import { createUser } from '../../core/users/create-user.js';
import { queueInvitation } from '../../core/users/invite.js';
import { NO_PASSWORD } from '../../core/users/passwords.js';
import { setSupervised } from '../../core/users/supervise.js';
import { readUserDetail } from './queries.js';

export function inviteUser(
  services: Services,
  request: Request<'inviteUser'>,
): Promise<Schemas['UserDetail']> {
  const { body } = request;
  const manager = managerOf(request);
  const { by } = manager;
  const isKey = manager.kind === 'key';
  if (isKey && body.departamentosSupervisados?.length) throw keyNotAllowed();
  return services.db.transaction(async (tx) => {
    const form = { ...body, usuarioLogin: body.usuarioLogin ?? body.usuarioCorreo };
    const options = { grantedBy: body.usuarioRolId && !isKey ? by : undefined, sendVerification: false };
    const userId = (await createUser({ ...services, db: tx }, form, options)).user.usuario_id;
    await recordEvent(tx, { ...by, kind: 'usuario_creado', userId });
    await setSupervised(tx, await lockPerson(tx, manager, userId), body.departamentosSupervisados ?? [], by);
    await queueInvitation(tx, userId);
    return readUserDetail(tx, horizonOf(services), userId);
  });
}

export async function resendInvitation(
  { db, limits }: Services,
  request: Request<'resendInvitation'>,
): Promise<void> {
  const userId = request.params.id;
  const manager = managerOf(request);
  await limits.mailRequests.consume(`invitation ${userId}`);
  await db.transaction(async (tx) => {
    if ((await lockPerson(tx, manager, userId)).password_hash !== NO_PASSWORD) return;
    await queueInvitation(tx, userId);
    await recordEvent(tx, { ...manager.by, kind: 'usuario_invitado', userId });
  });
}
