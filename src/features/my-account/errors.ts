import { ApiError } from '../../contract/errors.js';

export const badCredentials = (): ApiError => new ApiError(401, 'Credenciales inválidas');

/** Not a 401, which would make a client throw away a token that is still good. */
export const wrongPassword = (): ApiError => new ApiError(403, 'Contraseña incorrecta');

export const badLink = (): ApiError => new ApiError(400, 'Enlace inválido o caducado');
