// An office's list may be older than a driver's claim, so it never undoes one.
import type { Queryable } from '../../platform/postgres/database.js';
import type { Actor } from '../policy/actor.js';
import { isFarAway } from '../reviews/remarks.js';
import { type Card, rebaseReview, type Review } from '../reviews/review.js';
import { effectOf, expiresLater, kindOfClaim, sameCard } from './compare.js';
import { addEntry } from './history.js';
import { type LicenseColumns, readTypeName } from './queries.js';
import { claimedSince, recordAccepted } from './record-license.js';

export type LicenseClaim = Review & { license_id: number };

/** The driver's open claim that a list's license of this type would undo: one on it, or one that took it away. */
export function claimOnType(reviews: readonly Review[], typeId: number): LicenseClaim | undefined {
  const claims = reviews.filter(
    (review): review is LicenseClaim => review.license_id !== null && review.kind !== 'fecha_lejana',
  );
  return (
    claims.find(({ claimed }) => claimed?.type_id === typeId) ??
    claims.find(({ accepted, removed }) => (accepted ?? removed)?.type_id === typeId)
  );
}

interface ListedLicense {
  userId: number;
  columns: LicenseColumns;
  by: Actor;
  today: string;
}

/** Makes the list's values the accepted ones that the claim is set against. False if they are the claim's own. */
export async function keepClaim(
  tx: Queryable,
  review: LicenseClaim,
  { userId, columns, by, today }: ListedLicense,
): Promise<boolean> {
  const { accepted, claimed, license_id: licenseId } = review;
  if (sameCard(columns, accepted) || isFarAway(columns.expires_on, today)) return true;
  if (claimed && sameCard(columns, claimed)) {
    await recordAccepted(tx, { userId, licenseId, change: 'aceptada', card: claimed, by }, accepted, {
      review,
    });
    return false;
  }

  const type_name = await readTypeName(tx, columns.type_id);
  const card: Card = { ...columns, type_name, confirmed: false, renewed_at: null, photo_id: null };
  const change = !accepted ? 'agregada' : expiresLater(card, accepted) ? 'renovada' : 'corregida';
  const [effect, countsFrom] = [effectOf(accepted, card), claimedSince(review, card)];
  await addEntry(tx, { userId, licenseId, change, card, by, effect, countsFrom });
  await rebaseReview(tx, review, kindOfClaim(card, claimed), card);
  return true;
}
