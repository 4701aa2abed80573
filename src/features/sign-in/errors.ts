import { ApiError } from '../../contract/errors.js';

export const badCredentials = (): ApiError => new ApiError(401, 'Credenciales inválidas');
