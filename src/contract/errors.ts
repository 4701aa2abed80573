import { Refusal } from '../platform/errors.js';
import type { Schemas } from './types.js';

interface Extras {
  details?: Schemas['FieldProblem'][];
  headers?: Record<string, string>;
  /** For the log alone. */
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

export function invalidInput(details: Schemas['FieldProblem'][]): ApiError {
  return new ApiError(400, 'Datos inválidos', { details });
}
