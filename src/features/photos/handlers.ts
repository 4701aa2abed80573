import { Readable } from 'node:stream';
import { ApiError } from '../../contract/errors.js';
import { lacksSecondFactor } from '../../core/access/caller.js';
import { totpRequired } from '../../core/access/errors.js';
import { managerOf } from '../../core/access/manager.js';
import type { Handlers, Request } from '../../core/access/request.js';
import { findPhotoHolder, readPhoto } from '../../core/photos/photos.js';
import { findMove } from '../../core/reviews/move.js';
import type { Services } from '../../core/services.js';
import { findUserById } from '../../core/users/queries.js';

/** The supervisor whom a driver has just left still settles his reviews, so she sees their photos too. */
async function maySee(
  { db, config }: Services,
  request: Request<'getPhoto'>,
  holderId: number,
): Promise<boolean> {
  if (holderId === request.claims.usuario_id) return true;
  const { departments } = managerOf(request);
  if (departments) {
    const present = (await findUserById(db, holderId))?.account.departamento_id;
    const former = (await findMove(db, holderId))?.former_department_id;
    if (!departments.some((id) => id === present || id === former)) return false;
  }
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
