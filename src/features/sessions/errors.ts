import { ApiError } from '../../contract/errors.js';

export const noSuchSession = (): ApiError => new ApiError(404, 'Sesión no encontrada');
