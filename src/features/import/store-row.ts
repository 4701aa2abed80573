import { carryOut } from '../../core/papers/carry-out.js';
import { actOfList } from '../../core/papers/hear-list.js';
import { NO_PAPER, paperOfType } from '../../core/papers/paper.js';
import { readLicenses } from '../../core/papers/read-papers.js';
import type { Actor } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import { personalChanges } from '../../core/users/changes.js';
import { createUser, type NewUserForm } from '../../core/users/create-user.js';
import { lockUser } from '../../core/users/queries.js';
import { setDisabled } from '../../core/users/remove-user.js';
import { saveUser } from '../../core/users/save-user.js';
import type { Queryable } from '../../platform/postgres/database.js';
import type { Changes } from './decide/judgment.js';
import type { Form } from './fields.js';
import type { Row } from './row/read-row.js';

/** Gives the new id. Throws the contract's 409 if the login, the address or the code is taken. */
export async function createAccount(
  tx: Queryable,
  services: Services,
  form: Partial<Form>,
  { passwordHash, restrictedRole }: Pick<Row, 'passwordHash' | 'restrictedRole'>,
  by: Actor,
): Promise<number> {
  const options = { by, passwordHash, grantsRole: restrictedRole };
  return (await createUser({ ...services, db: tx }, form as NewUserForm, options)).user.usuario_id;
}

export async function changeAccount(
  tx: Queryable,
  services: Services,
  userId: number,
  { fields, license, disabled }: Changes,
  by: Actor,
): Promise<void> {
  const stored = await lockUser(tx, userId);
  // It may have been erased since an earlier batch made it.
  if (!stored) return;
  if (disabled !== undefined) await setDisabled(tx, services.scheduler, stored, disabled, by);
  if (fields) {
    const changes = {
      ...personalChanges(fields),
      email: fields.usuarioCorreo,
      employee_code: fields.codigoEmpleado,
    };
    await saveUser(tx, stored, changes, by);
  }
  if (!license) return;
  const papers = await readLicenses(tx, userId);
  const paper = paperOfType(papers, license.type_id) ?? NO_PAPER;
  await carryOut(tx, services, { holder: stored, papers, paper, by }, actOfList(paper, license));
}
