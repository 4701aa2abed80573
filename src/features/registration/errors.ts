import { ApiError } from '../../contract/errors.js';

export const keyReused = (): ApiError => new ApiError(422, 'La Idempotency-Key ya se usó con otros datos');

export const registrationClosed = (): ApiError => new ApiError(403, 'El registro es solo por invitación');
