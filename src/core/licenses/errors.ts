import { ApiError } from '../../contract/errors.js';

export const noSuchLicense = (): ApiError => new ApiError(404, 'Licencia no encontrada');

export const typeHeld = (): ApiError => new ApiError(409, 'Ya hay una licencia de ese tipo');

export const ownLicense = (): ApiError => new ApiError(403, 'Nadie puede confirmar su propia licencia');
