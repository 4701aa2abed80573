import { ApiError } from '../../contract/errors.js';

export const keyReused = (): ApiError => new ApiError(422, 'La Idempotency-Key ya se usó con otros datos');
