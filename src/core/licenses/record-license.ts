// Decides whether a saved license is accepted or only claimed, and writes its history and its review accordingly.
import type { Queryable } from '../../platform/postgres/database.js';
import { type Actor, isOwn } from '../policy/actor.js';
import { isFarAway } from '../reviews/remarks.js';
import { type Card, cardJson, closeReview, openReview, type Review } from '../reviews/review.js';
import { effectOf, kindOfClaim, sameCard } from './compare.js';
import { addEntry, type Change, type Entry } from './history.js';
import type { StoredLicense } from './queries.js';

export interface SavedLicense {
  userId: number;
  saved: StoredLicense;
  previous?: StoredLicense;
  /** The license's open review, from before this change. */
  review?: Review;
  change: Change;
  isCorrection?: boolean;
  by: Actor;
  today: string;
}

/** What the office last accepted, given a license's row and its open review. */
export function acceptedCard(stored: StoredLicense | undefined, review: Review | undefined): Card | null {
  if (review) return review.accepted;
  return stored ? cardJson.parse(stored) : null;
}

/** A claim dates from when its expiry was first given, however often its other values were mended since. */
export const claimedSince = (review: Review | undefined, card: Card): Date | undefined =>
  review?.claimed?.expires_on === card.expires_on ? review.claimed_at : undefined;

async function recordClaim(tx: Queryable, entry: Entry, accepted: Card | null, open?: Review): Promise<void> {
  const { userId, card } = entry;
  const entryId = await addEntry(tx, { ...entry, isClaim: true });
  const newPhoto = card.photo_id === accepted?.photo_id ? null : card.photo_id;
  const takenBack = sameCard(card, accepted) && newPhoto === null;
  if (open) await closeReview(tx, open, takenBack ? 'retirada' : 'reemplazada');
  if (takenBack) return;
  await openReview(tx, {
    kind: isOwn(entry.by, userId) ? kindOfClaim(accepted, card) : 'fecha_lejana',
    user_id: userId,
    license_id: entry.licenseId,
    accepted,
    claimed: card,
    photo_id: newPhoto,
    entry_id: entryId,
    claimed_at: claimedSince(open, card),
  });
}

export async function recordAccepted(
  tx: Queryable,
  entry: Entry,
  accepted: Card | null,
  { review, isCorrection }: Pick<SavedLicense, 'review' | 'isCorrection'>,
): Promise<void> {
  const acceptsClaim = sameCard(review?.claimed, entry.card);
  await addEntry(tx, {
    ...entry,
    ...(acceptsClaim && { change: 'aceptada', claimId: review?.entry_id }),
    effect: effectOf(accepted, entry.card, isCorrection),
    countsFrom: claimedSince(review, entry.card),
  });
  if (review) await closeReview(tx, review, acceptsClaim ? 'aceptada' : 'reemplazada');
}

export async function recordLicense(tx: Queryable, change: SavedLicense): Promise<void> {
  const { userId, saved, previous, review, by, today } = change;
  const [card, accepted] = [cardJson.parse(saved), acceptedCard(previous, review)];
  const entry = {
    userId,
    licenseId: saved.id,
    formerId: review?.license_id,
    change: change.change,
    card,
    by,
  };

  if (change.change === 'confirmada') return recordAccepted(tx, entry, accepted, change);
  // Nothing that a manager checks has changed, so an open claim stays open.
  if (sameCard(saved, previous) && saved.photo_id === previous?.photo_id)
    return void (await addEntry(tx, { ...entry, isClaim: isOwn(by, userId) }));
  const isUnlikely = isFarAway(card.expires_on, today) && card.expires_on !== accepted?.expires_on;
  return isOwn(by, userId) || isUnlikely
    ? recordClaim(tx, entry, accepted, review)
    : recordAccepted(tx, entry, accepted, change);
}
