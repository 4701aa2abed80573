import { ApiError, invalidInput } from '../contract/errors.js';

export const badBody = (message: string): ApiError =>
  invalidInput([{ field: 'body', code: 'invalid_body', message, spanish: 'No se pudo leer la solicitud' }]);

export const cutShort = (): ApiError => badBody('body did not arrive whole');

export const tooLarge = (maxBytes: number): ApiError =>
  new ApiError(413, `El cuerpo de la solicitud supera los ${maxBytes / 1024} KiB`);
