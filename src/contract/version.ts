import { ApiError } from './errors.js';

export interface Precondition {
  'If-Match'?: string;
}

/** Throws the contract's 412 if the request was made for another version. Undefined means that nothing is stored. */
export function requireVersion({ 'If-Match': expected }: Precondition, version: number | undefined): void {
  if (!expected) return;
  const matches = expected === '*' || Number(expected.replace(/\D/g, '')) === version;
  if (version === undefined || !matches)
    throw new ApiError(412, 'Alguien cambió estos datos mientras tanto; léalos de nuevo');
}
