import { ApiError } from '../../contract/errors.js';

export const noSuchReview = (): ApiError => new ApiError(404, 'La revisión ya no está pendiente');

export const ownReview = (): ApiError => new ApiError(403, 'Nadie puede revisar sus propios cambios');

export const cannotRestore = (): ApiError =>
  new ApiError(
    409,
    'No se puede restaurar lo aceptado: ya hay otra licencia de ese tipo, o salió del catálogo',
  );
