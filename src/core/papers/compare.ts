// Compares two cards.

/** The values of a card that someone types. */
export interface LicenseColumns {
  type_id: number;
  number: string;
  first_year: number | null;
  expires_on: string | null;
}

type Values = LicenseColumns | null | undefined;

/** Whether they agree in what a manager checks: the type, the number and the expiry, but not the first year. */
export const sameCard = (a: Values, b: Values): boolean =>
  !!a && !!b && a.type_id === b.type_id && a.number === b.number && a.expires_on === b.expires_on;

/** Any date is later than none. */
export const expiresLater = (next: LicenseColumns, previous: LicenseColumns): boolean =>
  (next.expires_on ?? '') > (previous.expires_on ?? '');

/**
 * Whether `next` is a new card or a correction of the accepted one. A correction also changes past days, and a new card
 * does not. With the same expiry it is a correction. With another it is a new card, unless that expiry is an earlier
 * date for the same type and no first day is given.
 */
export function isNewCard(accepted: LicenseColumns | null, next: LicenseColumns, firstDay?: string): boolean {
  if (!accepted) return true;
  if (next.expires_on === accepted.expires_on) return false;
  if (firstDay) return true;
  return expiresLater(next, accepted) || next.type_id !== accepted.type_id || next.expires_on === null;
}

/** A number without its spaces and dashes, as `fn_compact` gives it in Postgres. */
export const compact = (text: string | null | undefined): string =>
  (text ?? '').replace(/[^\dA-Za-z]/g, '').toLowerCase();

export const sameNumber = (a: string | undefined, b: string | undefined): boolean =>
  a === b || (compact(a) !== '' && compact(a) === compact(b));
