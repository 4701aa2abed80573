import { ApiError } from '../../../contract/errors.js';

export const noSuchImport = (): ApiError => new ApiError(404, 'Importación no encontrada');

export const alreadyStarted = (): ApiError => new ApiError(409, 'La importación ya comenzó');

export const notReviewed = (): ApiError => new ApiError(409, 'La importación aún no está lista');
