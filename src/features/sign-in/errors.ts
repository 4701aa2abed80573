import { ApiError } from '../../contract/errors.js';

export const badCredentials = (): ApiError => new ApiError(401, 'Credenciales inválidas');

export const codeRequired = (): ApiError => new ApiError(401, 'Se requiere el código de verificación');

export const badCode = (): ApiError => new ApiError(401, 'Código incorrecto o ya usado');
