import type { Schemas } from '../../contract/types.js';
import { keyNotAllowed, notAdministrator } from '../../core/access/errors.js';
import { lockPerson, managerOf } from '../../core/access/manager.js';
import type { Request } from '../../core/access/request.js';
import { horizonOf } from '../../core/licenses/standing.js';
import type { Services } from '../../core/services.js';
import type { StoredUser } from '../../core/users/queries.js';
import { setDisabled } from '../../core/users/remove-user.js';
import { personalChanges, saveUser } from '../../core/users/save-user.js';
import { setSupervised } from '../../core/users/supervise.js';
import { readUserDetail } from './queries.js';

const SUPERVISORS_FIELDS = ['usuarioNombre', 'usuarioApellido', 'usuarioCelular'];

/** What would let a key take over an account, or hand out rights. Repeating what is stored is no change. */
function changesAccess(stored: StoredUser, body: Schemas['UpdateUserRequest']): boolean {
  const supervised = new Set(body.departamentosSupervisados ?? stored.supervised);
  return (
    (body.usuarioCorreo ?? stored.user.usuario_correo) !== stored.user.usuario_correo ||
    (body.usuarioRolId ?? stored.role_id) !== stored.role_id ||
    supervised.size !== stored.supervised.length ||
    stored.supervised.some((id) => !supervised.has(id))
  );
}

export async function updateUser(
  services: Services,
  request: Request<'updateUser'>,
): Promise<Schemas['UserDetail']> {
  const { body, params } = request;
  const manager = managerOf(request);
  const { by } = manager;
  return services.db.transaction(async (tx) => {
    const stored = await lockPerson(tx, manager, params.id);
    // Null would empty a document, but says nothing of these three.
    const {
      usuarioRolId: role,
      deshabilitado: disabled,
      departamentosSupervisados: supervised,
      ...details
    } = body;
    const beyondSupervisors =
      (role ?? disabled ?? supervised ?? null) !== null ||
      Object.keys(details).some((name) => !SUPERVISORS_FIELDS.includes(name));
    if (manager.kind === 'supervisor' && beyondSupervisors) throw notAdministrator();
    if (manager.kind === 'key' && changesAccess(stored, body)) throw keyNotAllowed();

    await saveUser(
      tx,
      stored,
      { ...personalChanges(details), email: details.usuarioCorreo, role_id: role ?? undefined },
      by,
    );
    await setSupervised(tx, stored, supervised ?? stored.supervised, by);
    await setDisabled(tx, services.scheduler, stored, disabled ?? stored.disabled, by);
    return readUserDetail(tx, horizonOf(services), params.id);
  });
}
