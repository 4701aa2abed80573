import type { Claims, Schemas } from '../../contract/types.js';
import { lockCaller } from '../../core/access/caller.js';
import { lockPerson, managerOf } from '../../core/access/manager.js';
import type { Request } from '../../core/access/request.js';
import type { Actor } from '../../core/audit/queries.js';
import {
  findLicenses,
  licenseColumns,
  requireLicense,
  type StoredLicense,
} from '../../core/licenses/queries.js';
import { removeLicense, saveLicense } from '../../core/licenses/save-license.js';
import { horizonOf, readHeldLicense } from '../../core/licenses/standing.js';
import type { Services } from '../../core/services.js';
import type { StoredUser } from '../../core/users/queries.js';
import type { Queryable } from '../../platform/postgres/database.js';

/** Who changes a license, and the way to its holder that checks their right to. */
interface Editor {
  lockHolder: (tx: Queryable) => Promise<StoredUser>;
  by: Actor;
}

export function asOwner({ claims, ip }: { claims: Claims; ip: string }): Editor {
  return { lockHolder: (tx) => lockCaller(tx, claims), by: { ip } };
}

export function asManager(request: Pick<Request<'listUserLicenses'>, 'caller' | 'ip' | 'params'>): Editor {
  const manager = managerOf(request);
  return { lockHolder: (tx) => lockPerson(tx, manager, request.params.id), by: manager.by };
}

async function pick(
  tx: Queryable,
  userId: number,
  which: number | 'first',
): Promise<StoredLicense | undefined> {
  return which === 'first' ? (await findLicenses(tx, userId))[0] : requireLicense(tx, userId, which);
}

export function putLicense(
  services: Services,
  { lockHolder, by }: Editor,
  which: number | 'first' | 'new',
  form: Schemas['ManagedLicenseRequest'],
): Promise<Schemas['HeldLicense']> {
  return services.db.transaction(async (tx) => {
    const userId = (await lockHolder(tx)).user.usuario_id;
    const { id } = await saveLicense(tx, services.scheduler, {
      userId,
      previous: which === 'new' ? undefined : await pick(tx, userId, which),
      columns: licenseColumns(form),
      confirmed: form.licenciaConfirmada ?? undefined,
      by,
    });
    return readHeldLicense(tx, horizonOf(services), id);
  });
}

export function dropLicense(
  { db, scheduler }: Services,
  { lockHolder, by }: Editor,
  which: number | 'first',
): Promise<void> {
  return db.transaction(async (tx) => {
    const userId = (await lockHolder(tx)).user.usuario_id;
    const license = await pick(tx, userId, which);
    if (license) await removeLicense(tx, scheduler, { userId, license, by });
  });
}
