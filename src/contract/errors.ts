import { Refusal } from '../platform/errors.js';
import type { Fault } from './faults.js';
import type { Schemas } from './types.js';

export const INVALID_INPUT = 'Datos inválidos';

export interface Problem {
  field: string;
  code: string;
  message: string;
  spanish: string;
}

export function problemOf(field: string, { code, en, es }: Fault, label: string = field): Problem {
  // Existing clients match the message about a bad address to the letter, so it does not begin with the field's name.
  return { field, code, message: code === 'invalid_email' ? en : `${label} ${en}`, spanish: es };
}

interface Extras {
  details?: Schemas['FieldProblem'][];
  /** Every bad field, for a caller who prefers detailed errors. */
  problems?: Problem[];
  /** Further fields of the body, where the contract gives an error some. */
  fields?: Omit<Schemas['UndoErrorResponse'], 'error' | 'code'>;
  headers?: Record<string, string>;
  /** The cause, which goes to the log and never to the caller. */
  reason?: string;
}

/** One of the contract's error answers. `message` is its public `error` string. */
export class ApiError extends Refusal {
  constructor(
    readonly status: number,
    message: string,
    readonly extras: Extras = {},
  ) {
    super(message);
  }

  /** The cause in one line, for a terminal. */
  override describe(): string {
    return this.extras.details?.map(({ message }) => message).join('; ') ?? this.message;
  }
}

export function invalidInput(shown: Problem[], problems: Problem[] = shown): ApiError {
  const details = shown.map(({ field, message }) => ({ field, message }));
  return new ApiError(400, INVALID_INPUT, { details, problems });
}

export const invalidField = (field: string, found: Fault): ApiError =>
  invalidInput([problemOf(field, found)]);
