import { ApiError } from '../../contract/errors.js';
import { fault } from '../../contract/faults.js';

export const noSuchEntry = (): ApiError => new ApiError(404, 'No existe en el catálogo');

export const nameTaken = (): ApiError => new ApiError(409, 'Ya existe otro con ese nombre');

export const entryInUse = (): ApiError => new ApiError(409, 'No se puede quitar porque está en uso');

export const expiryInUse = (): ApiError =>
  new ApiError(409, 'No se puede cambiar si vence, porque ya está en uso');

export const lastDepartment = (): ApiError => new ApiError(409, 'Debe quedar al menos un departamento');

export const GARBLED = fault(
  'invalid_characters',
  'has garbled accents',
  'Tiene acentos dañados: escríbalo de nuevo',
);
