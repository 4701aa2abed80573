import type { Calendar } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { deleteRenewalLinks } from '../links/queries.js';
import { cancelMail } from '../outbox/queries.js';
import { type Actor, isList, isOwn } from '../policy/actor.js';
import { permit, type Person } from '../policy/policy.js';
import { type Card, findReviewsOf, type Review } from '../reviews/review.js';
import type { Scheduler } from '../schedule/scheduler.js';
import { expiresLater, sameCard } from './compare.js';
import { ownLicense } from './errors.js';
import { claimOnType, keepClaim } from './keep-claim.js';
import { type LicenseColumns, type LicenseRow, type StoredLicense, writeLicense } from './queries.js';
import { acceptedCard, recordLicense } from './record-license.js';
import { reportChange } from './report-change.js';

export interface LicenseChange {
  holder: Person;
  /** Absent for a new license. */
  previous?: StoredLicense;
  columns: LicenseColumns;
  photoId?: number;
  /** A manager's word. Without it, a confirmation lasts while the type, the number and the date do. */
  confirmed?: boolean;
  /** A manager's word that a later date mends a mistake, and is no renewal. */
  isCorrection?: boolean;
  by: Actor;
}

/** What happens to the license's values, if anything does. */
function editOf({
  previous,
  columns,
  photoId,
  isCorrection,
}: LicenseChange): 'agregada' | 'renovada' | 'corregida' | undefined {
  if (!previous) return 'agregada';
  if (expiresLater(columns, previous) && !isCorrection) return 'renovada';
  const isSame = sameCard(columns, previous) && columns.first_year === previous.first_year && !photoId;
  return isSame ? undefined : 'corregida';
}

/** A new license takes up the review of a removed one of its type, so that adding it again hides nothing. */
function reviewOf(reviews: readonly Review[], { previous, columns }: LicenseChange): Review | undefined {
  return reviews.find(({ license_id, accepted, removed }) =>
    previous ? license_id === previous.id : removed && (accepted ?? removed).type_id === columns.type_id,
  );
}

function rowAfter(change: LicenseChange, accepted: Card | null, review: Review | undefined): LicenseRow {
  const { previous, columns, photoId, confirmed } = change;
  // A license that returns to what was accepted gets back all that it had then.
  const unchanged = [previous, accepted].find((card) => sameCard(card, columns));
  if (unchanged) {
    const photo_id = photoId ?? unchanged.photo_id;
    return {
      ...columns,
      photo_id,
      renewed_at: unchanged.renewed_at,
      confirmed: confirmed ?? unchanged.confirmed,
    };
  }
  const isRenewal = editOf(change) === 'renovada';
  const staysRenewed =
    columns.expires_on === previous?.expires_on || (accepted && expiresLater(columns, accepted));
  return {
    ...columns,
    confirmed: confirmed ?? false,
    renewed_at: isRenewal ? new Date().toISOString() : staysRenewed ? (previous?.renewed_at ?? null) : null,
    // The old card's photo says nothing of a renewal, but an open claim's photo outlasts the mending of its date.
    photo_id: photoId ?? review?.photo_id ?? (isRenewal ? null : (previous?.photo_id ?? null)),
  };
}

/** Ends the reminders and links of a license's old date, and plans those of its new one. */
export async function followNewDate(
  tx: Queryable,
  scheduler: Scheduler,
  userId: number,
  licenseId: number,
): Promise<void> {
  await cancelMail(tx, { license_id: [licenseId] });
  await deleteRenewalLinks(tx, userId, licenseId);
  await scheduler.replan(tx, userId, licenseId);
}

/**
 * Saves a license of a user whom `tx` has locked, with its history, its review, its reminders and its events.
 * `claimKept` says that a list's values were set beside a driver's open claim, and the license left as it was.
 */
export async function saveLicense(
  tx: Queryable,
  { scheduler, calendar }: { scheduler: Scheduler; calendar: Calendar },
  change: LicenseChange,
): Promise<{ id: number; claimKept: boolean }> {
  const { holder, previous, columns, isCorrection, by } = change;
  const [userId, today] = [holder.account.usuario_id, calendar.today()];
  const reviews = await findReviewsOf(tx, userId);
  const review = reviewOf(reviews, change);
  const wasConfirmed = previous?.confirmed === true && sameCard(previous, columns);
  const confirms = change.confirmed === true && (!wasConfirmed || review !== undefined);
  if (confirms && isOwn(by, userId)) throw ownLicense();
  permit(by, holder, { license: true, ...(confirms && { confirmation: true }) });

  const claim = isList(by) && claimOnType(reviews, columns.type_id);
  if (claim)
    return { id: claim.license_id, claimKept: await keepClaim(tx, claim, { userId, columns, by, today }) };

  const edit = editOf(change);
  const withdraws = wasConfirmed && change.confirmed === false;
  const verdict = confirms ? 'confirmada' : withdraws ? 'confirmacion_retirada' : undefined;
  // Confirming a card as it stands accepts its claim, even if a photo or a first year comes with it.
  const kind = confirms && sameCard(previous, columns) ? 'confirmada' : (edit ?? verdict);
  if (previous && !kind) return { id: previous.id, claimKept: false };

  const row = rowAfter(change, acceptedCard(previous, review), review);
  const saved = await writeLicense(tx, userId, previous?.id, row);
  if (saved.expires_on !== previous?.expires_on) await followNewDate(tx, scheduler, userId, saved.id);
  await recordLicense(tx, {
    userId,
    saved,
    previous,
    review,
    change: kind ?? 'agregada',
    isCorrection,
    by,
    today,
  });

  const difference = { userId, licenseId: saved.id, before: previous, after: saved, by };
  if (edit) await reportChange(tx, edit, difference);
  if (verdict) await reportChange(tx, verdict, { ...difference, before: { ...saved, confirmed: !confirms } });
  return { id: saved.id, claimKept: false };
}
