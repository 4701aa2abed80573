import { Readable } from 'node:stream';
import { ApiError } from '../../contract/errors.js';
import { lacksSecondFactor } from '../../core/access/caller.js';
import { totpRequired } from '../../core/access/errors.js';
import { managerOf, sees } from '../../core/access/manager.js';
import type { Handlers, Request } from '../../core/access/request.js';
import { findPhotoOwner, type PhotoOwner, readPhoto } from '../../core/photos/photos.js';
import { seesReserved } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import { findUserById } from '../../core/users/queries.js';

async function maySee(
  { db, config }: Services,
  request: Request<'getPhoto'>,
  { userId: holderId, isReserved, tellsPerson }: PhotoOwner,
): Promise<boolean> {
  if (holderId === request.claims.usuario_id && tellsPerson) return true;
  const [holder, manager] = [await findUserById(db, holderId), managerOf(request)];
  if (!holder || !(await sees(db, manager, holder))) return false;
  if (isReserved && !seesReserved(manager.by, holderId)) return false;
  if (lacksSecondFactor(config, request.caller)) throw totpRequired();
  return true;
}

export function photoHandlers(services: Services): Handlers<'getPhoto'> {
  const { db, seal } = services;
  return {
    async getPhoto(request) {
      const { id } = request.params;
      const owner = await findPhotoOwner(db, id);
      const photo = owner && (await maySee(services, request, owner)) && (await readPhoto(db, seal, id));
      if (!photo) throw new ApiError(404, 'Foto no encontrada');
      return {
        status: 200,
        filename: `${owner.isLicense ? 'licencia' : 'papel'}-${id}.${photo.format}`,
        content: Readable.from([photo.bytes]),
      };
    },
  };
}
