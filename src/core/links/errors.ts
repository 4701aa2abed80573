import { ApiError } from '../../contract/errors.js';

export const badLink = (): ApiError => new ApiError(400, 'Enlace inválido o caducado');
