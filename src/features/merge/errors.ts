import { ApiError } from '../../contract/errors.js';

export const samePerson = (): ApiError => new ApiError(409, 'Elija a otra persona');

export const hasRights = (): ApiError =>
  new ApiError(
    409,
    'Uno de los dos registros tiene un rol restringido o supervisa. Quíteselo antes de unirlos',
  );

export const twoCodes = (): ApiError =>
  new ApiError(
    409,
    'Tienen códigos de empleado distintos. Si son la misma persona, borre primero el que ya no usa',
  );

export const alreadyMerged = (): ApiError => new ApiError(409, 'Esos dos registros ya se unieron');
