import type { Schemas } from '../../contract/types.js';
import type { Actor } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import { acceptUser } from '../../core/users/accept-user.js';
import { personalChanges } from '../../core/users/changes.js';
import type { StoredUser } from '../../core/users/queries.js';
import { setDisabled } from '../../core/users/remove-user.js';
import { saveUser } from '../../core/users/save-user.js';
import { setSupervised } from '../../core/users/supervise.js';
import { confirmPhone } from '../../core/users/wrong-phone.js';
import type { Queryable } from '../../platform/postgres/database.js';

/** For a person whom `tx` has locked. Null empties a document, a code or a job, and is ignored in the other fields. */
export async function updatePerson(
  tx: Queryable,
  services: Services,
  stored: StoredUser,
  form: Schemas['UpdateUserRequest'],
  by: Actor,
): Promise<void> {
  const changes = {
    ...personalChanges(form),
    login: form.usuarioLogin,
    email: form.usuarioCorreo,
    employee_code: form.codigoEmpleado,
    job_id: form.puestoId,
    role_id: form.usuarioRolId ?? undefined,
  };
  await saveUser(tx, stored, changes, by);
  if (form.aceptado) await acceptUser(tx, stored, by);
  if (form.celularConfirmado) await confirmPhone(tx, stored, by);
  if (form.departamentosSupervisados) await setSupervised(tx, stored, form.departamentosSupervisados, by);
  if (typeof form.deshabilitado === 'boolean')
    await setDisabled(tx, services, stored, form.deshabilitado, by);
}
