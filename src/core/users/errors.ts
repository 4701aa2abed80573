import { ApiError } from '../../contract/errors.js';

export const alreadyRegistered = (reason?: string): ApiError =>
  new ApiError(409, 'Login o correo ya registrado', { reason });

export const restrictedRole = (): ApiError =>
  new ApiError(403, 'Solo un administrador puede asignar ese rol');

export const lastAdministrator = (): ApiError =>
  new ApiError(409, 'No se puede quitar al último administrador');

export const employeeCodeTaken = (): ApiError =>
  new ApiError(409, 'Otra persona tiene ese código de empleado');
