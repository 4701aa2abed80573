// The rules that a JSON Schema validator cannot apply by itself.
import { withoutInvisibles } from '../platform/text.js';
import type { PasswordCheck } from './common-passwords.js';
import { BLANK, fault, notInCatalog, tooShort, type Fault } from './faults.js';
import { faultOfFiles, faultOfPhoto } from './photo.js';
import type { Schema } from './schema.js';
import type { Schemas } from './types.js';

export interface FieldContext {
  catalogs: Schemas['Catalogs'];
  today: string;
  passwordMinLength: number;
  passwordCheck?: PasswordCheck;
}

type Rule = (schema: Schema, value: unknown, context: FieldContext) => Fault | undefined;

const EARLIEST_DAY = '1900-01-01';

const badCharacters = (en: string): Fault =>
  fault('invalid_characters', en, 'Contiene caracteres no válidos');

/** Refuses, at any depth, what Postgres or a mail header could not hold as it was meant. */
function unstorable(value: unknown): Fault | undefined {
  if (typeof value === 'string') {
    if (/\p{Cc}/u.test(value)) return badCharacters('must not contain control characters');
    if (/\p{Cs}/u.test(value)) return badCharacters('must not contain lone surrogates');
    if (value.includes('\uFFFD'))
      return badCharacters('contains U+FFFD, the mark of a wrong encoding; send UTF-8');
  }
  if (typeof value === 'number' && !Number.isFinite(value))
    return fault(
      'out_of_range',
      'contains a number that is too large',
      'Contiene un número demasiado grande',
    );
  if (typeof value !== 'object' || value === null) return undefined;
  return Object.entries(value).flat().map(unstorable).find(Boolean);
}

const outsideCatalog: Rule = (schema, value, { catalogs }) => {
  const name = (schema.items ?? schema)['x-catalog'];
  if (!name) return undefined;
  const unknown = [value]
    .flat()
    .some((item) => typeof item === 'number' && !catalogs[name].some(({ id }) => id === item));
  return unknown ? notInCatalog(name) : undefined;
};

const implausibleDay: Rule = (schema, value, { today }) => {
  if (schema.format !== 'calendar-day' || typeof value !== 'string') return undefined;
  if (value < EARLIEST_DAY)
    return fault('date_too_early', 'must not be before 1900', 'Revise el año: es anterior a 1900');
  const future = schema['x-not-future'] && value.slice(0, 10) > today;
  return future
    ? fault('date_too_late', 'must not be in the future', 'No puede ser una fecha futura')
    : undefined;
};

const invisible: Rule = (schema, value) =>
  schema['x-visible'] && typeof value === 'string' && !withoutInvisibles(value).trim() ? BLANK : undefined;

const shortPassword: Rule = (schema, value, { passwordMinLength }) => {
  const short =
    schema['x-new-password'] && typeof value === 'string' && Array.from(value).length < passwordMinLength;
  return short ? tooShort(passwordMinLength) : undefined;
};

const badPhoto: Rule = (schema, value) =>
  schema['x-photo'] && typeof value === 'string' && value !== '' ? faultOfPhoto(value) : undefined;

const badFiles: Rule = (schema, value) =>
  schema['x-files'] && Array.isArray(value) && value.every((file) => typeof file === 'string')
    ? faultOfFiles(value)
    : undefined;

const heavyFile: Rule = ({ format, maxLength = Infinity }, value) => {
  if (format !== 'byte' || typeof value !== 'string' || value.length <= maxLength) return undefined;
  const megabytes = Math.round((maxLength * 3) / 4 / 2 ** 20);
  return fault('too_long', `must be at most ${megabytes} MB`, `El archivo pesa más de ${megabytes} MB`);
};

/**
 * These rules run before the schema, because its message would name a lower minimum for a password, or give a file's
 * size in characters.
 */
export const faultBeforeSchema: Rule = (schema, value, context) =>
  shortPassword(schema, value, context) ??
  badPhoto(schema, value, context) ??
  badFiles(schema, value, context) ??
  heavyFile(schema, value, context);

/** These rules run after the schema, and are reported only for a field that has no other problem. */
export const faultAfterSchema: Rule = (schema, value, context) =>
  unstorable(value) ??
  invisible(schema, value, context) ??
  implausibleDay(schema, value, context) ??
  outsideCatalog(schema, value, context);
