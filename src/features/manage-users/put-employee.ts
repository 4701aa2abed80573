import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { requireVersion } from '../../contract/version.js';
import { lockPerson, type Manager, managerOf } from '../../core/access/manager.js';
import type { Request } from '../../core/access/request.js';
import { findLicenses, licenseColumns } from '../../core/licenses/queries.js';
import { saveLicense } from '../../core/licenses/save-license.js';
import type { Services } from '../../core/services.js';
import { employeeKey } from '../../core/users/identities.js';
import { lockUserByCode, type StoredUser } from '../../core/users/queries.js';
import { setDisabled } from '../../core/users/remove-user.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { addPerson } from './invite-user.js';
import { updatePerson } from './update-user.js';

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
  if (form.deshabilitado)
    await setDisabled(tx, services.scheduler, await lockPerson(tx, manager, userId), true, manager.by);
  return userId;
}

async function update(
  tx: Queryable,
  services: Services,
  manager: Manager,
  holder: StoredUser,
  form: Form,
): Promise<void> {
  const by = { ...manager.by, fromList: true };
  await updatePerson(tx, services, holder, form, by);
  if (!form.poseeLicencia) return;
  // The schema's if/then has made the license fields whole, which the generated type cannot express.
  const sent = licenseColumns(form as Schemas['LicenseFields']);
  const licenses = await findLicenses(tx, holder.account.usuario_id);
  const previous = licenses.find(({ type_id }) => type_id === sent.type_id);
  const columns = {
    ...sent,
    ...(previous && form.licenciaPrimerAnio === undefined && { first_year: previous.first_year }),
    ...(previous && form.licenciaFechaVencimiento === undefined && { expires_on: previous.expires_on }),
  };
  await saveLicense(tx, services, { holder, previous, columns, by });
}

export async function putEmployee(
  tx: Queryable,
  services: Services,
  request: Request<'putEmployee'>,
): Promise<{ userId: number; isNew: boolean }> {
  const { body, params } = request;
  const manager = managerOf(request);
  // A new code has no row to lock yet, so requests for one code take turns on the code itself.
  await tx.any(sql.type(z.unknown())`
    SELECT pg_advisory_xact_lock(hashtext('registro employee'), hashtext(${employeeKey(params.code)}))`);
  const stored = await lockUserByCode(tx, params.code);
  requireVersion(params, stored?.account.version);
  if (!stored) return { userId: await create(tx, services, manager, params.code, body), isNew: true };
  await update(tx, services, manager, stored, body);
  return { userId: stored.account.usuario_id, isNew: false };
}
