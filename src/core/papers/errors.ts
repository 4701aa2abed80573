import { ApiError, invalidField } from '../../contract/errors.js';
import { fault } from '../../contract/faults.js';
import { MOST_YEARS } from '../reviews/remarks.js';
import type { Paper } from './paper.js';

export const noSuchLicense = (): ApiError => new ApiError(404, 'Licencia no encontrada');

export const typeHeld = (): ApiError => new ApiError(409, 'Ya hay una licencia de ese tipo');

export const noSuchPaper = (): ApiError => new ApiError(404, 'Papel no encontrado');

export const paperHeld = (): ApiError => new ApiError(409, 'Ya hay un papel de ese tipo que vence después');

export const ownLicense = (): ApiError => new ApiError(403, 'Nadie puede confirmar su propia licencia');

export const unlikelyExpiry = ({ kind }: Paper): ApiError =>
  invalidField(
    kind ? 'papelFechaVencimiento' : 'licenciaFechaVencimiento',
    fault(
      'date_too_late',
      `must be within ${MOST_YEARS} years`,
      `Revise el año: faltan más de ${MOST_YEARS} años`,
    ),
  );

export const noSuchReview = (): ApiError => new ApiError(404, 'La revisión ya no está pendiente');

export const ownReview = (): ApiError => new ApiError(403, 'Nadie puede revisar sus propios cambios');

export const noCardToMend = (field: string): ApiError =>
  invalidField(
    field,
    fault(
      'not_allowed',
      'is only for the review of a card',
      'Esta revisión no trae una licencia que corregir',
    ),
  );

/** For a field of a license in the review of a paper, or the reverse. */
export const fieldOfOtherCard = (field: string): ApiError =>
  invalidField(
    field,
    field.startsWith('papel')
      ? fault('not_allowed', 'is only for the review of a paper', 'Esta revisión es de una licencia')
      : fault('not_allowed', 'is only for the review of a license', 'Esta revisión no es de una licencia'),
  );

export const cannotRestore = (): ApiError =>
  new ApiError(
    409,
    'No se puede restaurar lo aceptado: ya hay otra licencia de ese tipo, o salió del catálogo',
  );

export const noSuchEntry = (): ApiError => new ApiError(404, 'Entrada no encontrada');

export const notUndoable = (): ApiError =>
  new ApiError(409, 'Solo se puede deshacer lo que anotó la oficina');

export const alreadyUndone = (): ApiError => new ApiError(409, 'Esa entrada ya se deshizo');

export const laterEntries = (ids: number[]): ApiError =>
  new ApiError(409, 'Deshaga primero lo que se anotó después', { fields: { deshacer_antes: ids } });
