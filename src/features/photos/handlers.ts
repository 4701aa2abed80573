import { Readable } from 'node:stream';
import { ApiError } from '../../contract/errors.js';
import { lacksSecondFactor } from '../../core/access/caller.js';
import { totpRequired } from '../../core/access/errors.js';
import { managerOf, sees } from '../../core/access/manager.js';
import type { Handlers, Request } from '../../core/access/request.js';
import { findPhotoHolder, readPhoto } from '../../core/photos/photos.js';
import type { Services } from '../../core/services.js';
import { findUserById } from '../../core/users/queries.js';

async function maySee(
  { db, config }: Services,
  request: Request<'getPhoto'>,
  holderId: number,
): Promise<boolean> {
  if (holderId === request.claims.usuario_id) return true;
  const holder = await findUserById(db, holderId);
  if (!holder || !(await sees(db, managerOf(request), holder))) return false;
  if (lacksSecondFactor(config, request.caller)) throw totpRequired();
  return true;
}

export function photoHandlers(services: Services): Handlers<'getPhoto'> {
  const { db, seal } = services;
  return {
    async getPhoto(request) {
      const { id } = request.params;
      const holderId = await findPhotoHolder(db, id);
      const photo =
        holderId && (await maySee(services, request, holderId)) && (await readPhoto(db, seal, id));
      if (!photo) throw new ApiError(404, 'Foto no encontrada');
      return {
        status: 200,
        filename: `licencia-${id}.${photo.format}`,
        content: Readable.from([photo.bytes]),
      };
    },
  };
}
