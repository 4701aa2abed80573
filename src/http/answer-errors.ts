import { ApiError } from '../contract/errors.js';
import { messageOf } from '../platform/errors.js';
import { Overloaded } from '../platform/gate.js';
import { isOutage } from '../platform/postgres/outage.js';
import { RateLimited } from '../platform/postgres/rate-limits.js';
import { detailedError, prefersDetailedErrors } from './detailed-errors.js';
import type { Middleware } from './state.js';

/** The clients of these operations are older than this service, and expect a 500 in an outage. */
const KEEP_THEIR_500 = ['registerUser', 'logIn'];

function asApiError(error: unknown, operationId = ''): ApiError | undefined {
  if (error instanceof RateLimited) {
    const headers = { 'Retry-After': String(Math.max(1, Math.ceil(error.waitMilliseconds / 1000))) };
    return new ApiError(429, 'Demasiados intentos; intente más tarde', { headers });
  }
  if (error instanceof Overloaded) {
    return new ApiError(503, 'Servicio saturado; intente de nuevo en un momento', {
      headers: { 'Retry-After': '2' },
      reason: error.message,
    });
  }
  if (error instanceof ApiError) return error;
  if (isOutage(error) && !KEEP_THEIR_500.includes(operationId)) {
    return new ApiError(503, 'Servicio no disponible; intente de nuevo en un momento', {
      headers: { 'Retry-After': '5' },
      reason: messageOf(error),
    });
  }
  return undefined;
}

/** The one place where an error becomes an answer. */
export const answerErrors: Middleware = async (ctx, next) => {
  try {
    await next();
  } catch (err) {
    const known = asApiError(err, ctx.state.operation?.id);
    const { details, problems, fields, headers = {}, reason } = known?.extras ?? {};
    ctx.status = known?.status ?? 500;
    ctx.set(headers);
    const error = known?.message ?? ctx.state.operation?.internalError ?? 'Error interno del servidor';
    if (prefersDetailedErrors(ctx)) {
      ctx.set('Preference-Applied', 'errors=detailed');
      ctx.body = { ...detailedError(ctx, error, problems), ...fields };
    } else ctx.body = { error, details, ...fields };
    ctx.state.failure = known ? { reason } : { err };
  }
};
