// What the generated validators call for the formats and keywords that the contract uses.
import type { Format } from 'ajv';
import addFormats from 'ajv-formats';

const asciiEmail = addFormats.default.get('email') as RegExp;
const fullDate = addFormats.default.get('date') as { validate: (text: string) => boolean };

// This allows more than RFC 3339, since forms leave out the seconds or the offset, and SQL tools put a space for the T.
const OPTIONAL_TIME =
  /^([Tt ]([01]\d|2[0-3]):[0-5]\d(:([0-5]\d|60)([.,]\d+)?)?([Zz]|[+-]([01]\d|2[0-3])(:?[0-5]\d)?)?)?$/;

// The pattern has no `*` or `+`, because on megabytes of text those can exhaust the stack.
export const isBase64 = (text: string): boolean =>
  text.length % 4 === 0 && !/[^A-Za-z0-9+/=]|=[^=]|===/.test(text);

export const formats: Record<string, Format> = {
  int32: addFormats.default.get('int32'),
  int64: addFormats.default.get('int64'),
  password: true,
  byte: isBase64,
  email: (text) => asciiEmail.test(text.replace(/[\p{L}\p{M}]/gu, 'a')),
  // Postgres has no year 0.
  'calendar-day': (text) =>
    fullDate.validate(text.slice(0, 10)) && !text.startsWith('0000') && OPTIONAL_TIME.test(text.slice(10)),
};

/** Stops descending at the limit, so that no input can exhaust the stack. */
export function deeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((child) => deeperThan(child, depth - 1));
}

export function largerThan(value: unknown, bytes: number): boolean {
  return Buffer.byteLength(JSON.stringify(value)) > bytes;
}
