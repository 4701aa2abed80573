import { ApiError } from '../../contract/errors.js';

export const alreadyOn = (): ApiError => new ApiError(409, 'El segundo factor ya está activo');

export const notOn = (): ApiError => new ApiError(409, 'El segundo factor no está activo');

/** Not a 401, which would make a client throw away a token that is still good. */
export const wrongCode = (): ApiError => new ApiError(403, 'Código incorrecto o ya usado');
