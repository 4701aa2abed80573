import { ApiError } from '../../contract/errors.js';

export const restrictedRole = (): ApiError =>
  new ApiError(403, 'Solo un administrador puede asignar ese rol');

export const keyReused = (): ApiError => new ApiError(422, 'La Idempotency-Key ya se usó con otros datos');
