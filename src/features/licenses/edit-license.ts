import type { Claims, Schemas } from '../../contract/types.js';
import { type Precondition, requireVersion } from '../../contract/version.js';
import { lockCaller } from '../../core/access/caller.js';
import { lockPerson, managerOf } from '../../core/access/manager.js';
import type { Request } from '../../core/access/request.js';
import {
  findLicenses,
  licenseColumns,
  requireLicense,
  type StoredLicense,
} from '../../core/licenses/queries.js';
import { removeLicense } from '../../core/licenses/remove-license.js';
import { saveLicense } from '../../core/licenses/save-license.js';
import { horizonOf, readHeldLicense } from '../../core/licenses/standing.js';
import { storePhoto } from '../../core/photos/photos.js';
import { type Actor, asPerson } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import { acceptImplicitly } from '../../core/users/accept-user.js';
import type { StoredUser } from '../../core/users/queries.js';
import type { Queryable } from '../../platform/postgres/database.js';

/** Who changes a license, the way to its holder that checks their right to, and the version that they read. */
interface Editor {
  lockHolder: (tx: Queryable) => Promise<StoredUser>;
  by: Actor;
  /** The holder's id, if the holder is the editor. */
  ownId?: number;
  precondition: Precondition;
}

export function asOwner({ claims, ip, params }: { claims: Claims; ip: string; params: unknown }): Editor {
  return {
    lockHolder: (tx) => lockCaller(tx, claims),
    by: asPerson(ip),
    ownId: claims.usuario_id,
    precondition: params as Precondition,
  };
}

export function asManager(request: Pick<Request<'listUserLicenses'>, 'caller' | 'ip' | 'params'>): Editor {
  const manager = managerOf(request);
  const params: Precondition & { id: number } = request.params;
  return { lockHolder: (tx) => lockPerson(tx, manager, params.id), by: manager.by, precondition: params };
}

async function pick(
  tx: Queryable,
  userId: number,
  which: number | 'first',
  precondition: Precondition,
): Promise<StoredLicense | undefined> {
  const license =
    which === 'first' ? (await findLicenses(tx, userId))[0] : await requireLicense(tx, userId, which);
  requireVersion(precondition, license?.version);
  return license;
}

export async function putLicense(
  services: Services,
  { lockHolder, by, ownId, precondition }: Editor,
  which: number | 'first' | 'new',
  form: Schemas['ManagedLicenseRequest'],
): Promise<Schemas['HeldLicense']> {
  if (form.foto && ownId) await services.limits.photos.consume(String(ownId));
  return services.db.transaction(async (tx) => {
    const holder = await lockHolder(tx);
    const userId = holder.account.usuario_id;
    const { id } = await saveLicense(tx, services, {
      holder,
      previous: which === 'new' ? undefined : await pick(tx, userId, which, precondition),
      columns: licenseColumns(form),
      photoId: form.foto ? await storePhoto(tx, services.seal, userId, form.foto) : undefined,
      confirmed: form.licenciaConfirmada ?? undefined,
      isCorrection: form.esCorreccion ?? undefined,
      by,
    });
    if (form.licenciaConfirmada) await acceptImplicitly(tx, holder, by);
    return readHeldLicense(tx, horizonOf(services), id);
  });
}

export function dropLicense(
  { db, scheduler }: Services,
  { lockHolder, by, precondition }: Editor,
  which: number | 'first',
): Promise<void> {
  return db.transaction(async (tx) => {
    const holder = await lockHolder(tx);
    const license = await pick(tx, holder.account.usuario_id, which, precondition);
    if (license) await removeLicense(tx, scheduler, { holder, license, by });
  });
}
