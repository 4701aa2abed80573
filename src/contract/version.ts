import { ApiError } from './errors.js';

export interface Precondition {
  'If-Match'?: string;
}

export const etagOf = (version: number): string => `"${version}"`;

/** RFC 9110's strong comparison, by which a tag matches only letter for letter. */
function matches(header: string, version: number): boolean {
  // A number without quotes is not a valid ETag, but earlier releases accepted it, so clients may send it.
  if (/^\d+$/.test(header)) return Number(header) === version;
  return header === '*' || header.split(',').some((tag) => tag.trim() === etagOf(version));
}

/** Throws the contract's 412 if the request was made for another version. Undefined means that nothing is stored. */
export function requireVersion({ 'If-Match': expected }: Precondition, version: number | undefined): void {
  if (expected && (version === undefined || !matches(expected, version)))
    throw new ApiError(412, 'Alguien cambió estos datos mientras tanto; léalos de nuevo');
}
