// What one card is to another.

/** The values of a card that someone types. */
export interface LicenseColumns {
  type_id: number;
  number: string;
  first_year: number | null;
  expires_on: string | null;
}

type Values = LicenseColumns | null | undefined;

/** Whether both have what a manager checks on the card. The year of the first license is not part of that. */
export const sameCard = (a: Values, b: Values): boolean =>
  !!a && !!b && a.type_id === b.type_id && a.number === b.number && a.expires_on === b.expires_on;

/** Any date is later than none. */
export const expiresLater = (next: LicenseColumns, previous: LicenseColumns): boolean =>
  (next.expires_on ?? '') > (previous.expires_on ?? '');

/**
 * A later date is a new card, which says nothing of the days before it, and so is any other date with a first day of its
 * own. An earlier date, or another number under the same date, mends a mistake. Emptying the date takes nothing back.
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
