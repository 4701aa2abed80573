// What tells one person from another on a list: the employee code, the DPI and the address.
import { caseKey, sha256, withoutInvisibles } from '../../platform/text.js';
import { compact } from '../papers/compare.js';

/** Stored keys were made this way, so a change here needs a migration. */
export const employeeKey = (code: string): string => caseKey(withoutInvisibles(code));

/** The 13 digits of a DPI, however it is spaced. Any other text identifies no one. */
export function dpiKey(dpi: string | null | undefined): string | undefined {
  const digits = compact(dpi);
  return /^\d{13}$/.test(digits) ? digits : undefined;
}

interface Identifiers {
  email?: string | null;
  dpi?: string | null;
  code?: string | null;
}

/** Digests by which an erasure finds a row of an import that was never matched to its person. */
export function identitiesOf({ email, dpi, code }: Identifiers): string[] {
  const keys = { email: email && caseKey(email), dpi: dpiKey(dpi), code: code && employeeKey(code) };
  return Object.entries(keys).flatMap(([kind, key]) => (key ? [sha256(`${kind} ${key}`)] : []));
}
