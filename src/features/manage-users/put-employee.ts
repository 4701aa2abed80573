import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { requireVersion } from '../../contract/version.js';
import { lockPerson, type Manager, managerOf } from '../../core/access/manager.js';
import type { Request } from '../../core/access/request.js';
import type { Services } from '../../core/services.js';
import { employeeKey } from '../../core/users/identities.js';
import { rememberSaid } from '../../core/users/listed.js';
import { lockUserByCode } from '../../core/users/queries.js';
import { setDisabled } from '../../core/users/remove-user.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { addPerson } from './invite-user.js';
import { saidIn, syncEmployee } from './sync-employee.js';

type Form = Schemas['EmployeeRequest'];

async function create(
  tx: Queryable,
  services: Services,
  manager: Manager,
  code: string,
  form: Form,
): Promise<number> {
  const invitar = form.deshabilitado ? false : form.invitar;
  const userId = await addPerson(tx, services, manager, { ...form, codigoEmpleado: code, invitar });
  const person = await lockPerson(tx, manager, userId);
  if (form.deshabilitado) await setDisabled(tx, services, person, true, manager.by);
  await rememberSaid(tx, manager.by, new Map([[userId, saidIn(form, person)]]));
  return userId;
}

export async function putEmployee(
  tx: Queryable,
  services: Services,
  request: Request<'putEmployee'>,
): Promise<{ userId: number; isNew: boolean; left: string[] }> {
  const { body, params } = request;
  const { departments, by } = managerOf(request);
  const manager = { departments, by: { ...by, fromList: true } };
  // A new code has no row to lock yet, so requests for one code take turns on the code itself.
  await tx.any(sql.type(z.unknown())`
    SELECT pg_advisory_xact_lock(hashtext('registro employee'), hashtext(${employeeKey(params.code)}))`);
  const stored = await lockUserByCode(tx, params.code);
  requireVersion(params, stored?.account.version);
  if (!stored)
    return { userId: await create(tx, services, manager, params.code, body), isNew: true, left: [] };
  const left = await syncEmployee(tx, services, stored, body, manager.by);
  return { userId: stored.account.usuario_id, isNew: false, left };
}
