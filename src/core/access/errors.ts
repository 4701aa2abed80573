import { ApiError } from '../../contract/errors.js';

export const noToken = (): ApiError =>
  new ApiError(401, 'Token no provisto', { headers: { 'WWW-Authenticate': 'Bearer' } });

export const badToken = (): ApiError =>
  new ApiError(401, 'Token inválido o caducado', {
    headers: { 'WWW-Authenticate': 'Bearer error="invalid_token"' },
  });

/** Not a 401, which would make a client throw away a token that is still good. */
export const wrongPassword = (): ApiError => new ApiError(403, 'Contraseña incorrecta');

export const noSuchUser = (): ApiError => new ApiError(404, 'Usuario no encontrado');

export const totpRequired = (): ApiError =>
  new ApiError(403, 'Active la verificación en dos pasos para administrar a otras personas');
