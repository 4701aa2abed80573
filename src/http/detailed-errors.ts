import { contract } from '../contract/document.js';
import { INVALID_INPUT, type Problem } from '../contract/errors.js';
import type { Schemas } from '../contract/types.js';
import type { Context } from './state.js';

const CODES = new Map(
  Object.entries(contract.components.schemas.ErrorCode?.['x-codes'] ?? {}).map(([code, text]) => [
    text,
    code,
  ]),
);
/** The codes of the errors whose text varies, and so cannot be looked up. */
const BY_STATUS: Record<number, string> = { 413: 'body_too_large', 415: 'unsupported_body' };

export const prefersDetailedErrors = (ctx: Context): boolean =>
  /(^|,)\s*errors\s*=\s*"?detailed"?\s*($|[,;])/i.test(ctx.get('Prefer'));

export function detailedError(
  ctx: Context,
  text: string,
  problems?: Problem[],
): Schemas['ValidationErrorResponse'] {
  const error = problems ? INVALID_INPUT : text;
  const spanish = ctx.acceptsLanguages('en', 'es') === 'es';
  return {
    error,
    code: CODES.get(error) ?? BY_STATUS[ctx.status] ?? 'internal_error',
    details: problems?.map((problem) => ({
      field: problem.field,
      message: spanish ? problem.spanish : problem.message,
      code: problem.code,
    })),
  };
}
