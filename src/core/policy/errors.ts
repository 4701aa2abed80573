import { ApiError } from '../../contract/errors.js';

export const notAdministrator = (): ApiError => new ApiError(403, 'Se requiere el rol de administrador');

export const keyNotAllowed = (): ApiError => new ApiError(403, 'La clave de API no permite esta operación');
