import { ApiError } from '../../contract/errors.js';

export const noToken = (): ApiError =>
  new ApiError(401, 'Token no provisto', { headers: { 'WWW-Authenticate': 'Bearer' } });

export const badToken = (): ApiError =>
  new ApiError(401, 'Token inválido o caducado', {
    headers: { 'WWW-Authenticate': 'Bearer error="invalid_token"' },
  });

export const notAdministrator = (): ApiError => new ApiError(403, 'Se requiere el rol de administrador');

export const alreadyRegistered = (reason?: string): ApiError =>
  new ApiError(409, 'Login o correo ya registrado', { reason });

export const lastAdministrator = (): ApiError =>
  new ApiError(409, 'No se puede quitar al último administrador');
