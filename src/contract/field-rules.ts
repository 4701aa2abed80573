// The rules that a JSON Schema validator cannot apply by itself.
import type { Schema } from './schema.js';
import type { Schemas } from './types.js';

export interface FieldContext {
  catalogs: Schemas['Catalogs'];
  today: string;
  passwordMinLength: number;
}

/** Refuses, at any depth, what Postgres or a mail header could not hold as it was meant. */
export function unstorable(value: unknown): string | undefined {
  if (typeof value === 'string') {
    if (/\p{Cc}/u.test(value)) return 'must not contain control characters';
    if (/\p{Cs}/u.test(value)) return 'must not contain lone surrogates';
    if (value.includes('\uFFFD')) return 'contains U+FFFD, the mark of a wrong encoding; send UTF-8';
  }
  if (typeof value === 'number' && !Number.isFinite(value)) return 'contains a number that is too large';
  if (typeof value !== 'object' || value === null) return undefined;
  return Object.entries(value).flat().map(unstorable).find(Boolean);
}

export function outsideCatalog(
  schema: Schema,
  value: unknown,
  { catalogs }: FieldContext,
): string | undefined {
  const name = schema['x-catalog'];
  if (!name || typeof value !== 'number' || catalogs[name].some(({ id }) => id === value)) return undefined;
  return `is not in the catalog ${name}`;
}

export function inTheFuture(schema: Schema, value: unknown, { today }: FieldContext): string | undefined {
  const future = schema['x-not-future'] && typeof value === 'string' && value.slice(0, 10) > today;
  return future ? 'must not be in the future' : undefined;
}

export function shortPassword(
  schema: Schema,
  value: unknown,
  { passwordMinLength }: FieldContext,
): string | undefined {
  const short =
    schema['x-new-password'] && typeof value === 'string' && Array.from(value).length < passwordMinLength;
  return short ? `must be at least ${passwordMinLength} characters` : undefined;
}
