// What one state of a license is to another.
import type { Card, ReviewKind } from '../reviews/review.js';
import type { Effect } from './history.js';
import type { LicenseColumns } from './queries.js';

type Values = LicenseColumns | null | undefined;

/** Whether both have what a manager checks on the card. The year of the first license is not part of that. */
export const sameCard = (a: Values, b: Values): boolean =>
  !!a && !!b && a.type_id === b.type_id && a.number === b.number && a.expires_on === b.expires_on;

/** Any date is later than none. */
export const expiresLater = (next: LicenseColumns, previous: LicenseColumns): boolean =>
  (next.expires_on ?? '') > (previous.expires_on ?? '');

/**
 * A later date is a new card, which says nothing of the days before it. An earlier date, or another number under
 * the same date, mends a mistake. Emptying the date does not take back what was known.
 */
export function effectOf(accepted: Card | null, card: Card, isCorrection = false): Effect | undefined {
  if (!accepted) return 'begins';
  if (sameCard(accepted, card)) return accepted.photo_id === card.photo_id ? undefined : 'corrects';
  if (isCorrection || card.expires_on === accepted.expires_on) return 'corrects';
  const isNewCard = expiresLater(card, accepted) || card.type_id !== accepted.type_id;
  return isNewCard || card.expires_on === null ? 'begins' : 'corrects';
}

export function kindOfClaim(accepted: Card | null, claimed: Card | null): ReviewKind {
  if (!claimed) return 'licencia_eliminada';
  if (!accepted) return 'licencia_nueva';
  if (sameCard(accepted, claimed)) return 'foto_nueva';
  if (expiresLater(claimed, accepted)) return 'renovacion';
  return claimed.expires_on === null && accepted.expires_on !== null ? 'sin_fecha' : 'licencia_cambiada';
}
