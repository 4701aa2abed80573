import { sql } from 'slonik';
import { z } from 'zod';
import type { Queryable } from '../../platform/postgres/database.js';
import { cancelMail } from '../outbox/queries.js';
import { type Actor, isOwn } from '../policy/actor.js';
import { permit, type Person } from '../policy/policy.js';
import { cardJson, closeReview, findReviewsOf, openReview } from '../reviews/review.js';
import type { Scheduler } from '../schedule/scheduler.js';
import { addEntry } from './history.js';
import type { StoredLicense } from './queries.js';
import { acceptedCard } from './record-license.js';
import { reportChange } from './report-change.js';

/** Deletes one license, or all, of a user whom `tx` has locked, with their queued messages and their jobs. */
export async function deleteLicenses(
  tx: Queryable,
  scheduler: Scheduler,
  userId: number,
  id?: number,
): Promise<void> {
  const deleted = await tx.any(sql.type(z.object({ licenseId: z.int(), from: z.date().nullable() }))`
    DELETE FROM licenses WHERE user_id = ${userId} AND id = coalesce(${id ?? null}, id)
    RETURNING id AS "licenseId", next_reminder_at AS "from"`);
  if (deleted.length > 0) await cancelMail(tx, { license_id: deleted.map(({ licenseId }) => licenseId) });
  for (const move of deleted) scheduler.moveAlarm(tx, move);
}

/** A driver's own removal opens a review, even of a license that was never accepted: it may be an expired one. */
export async function removeLicense(
  tx: Queryable,
  scheduler: Scheduler,
  { holder, license, by }: { holder: Person; license: StoredLicense; by: Actor },
): Promise<void> {
  permit(by, holder, { license_removal: true });
  const [userId, licenseId, card] = [holder.account.usuario_id, license.id, cardJson.parse(license)];
  const review = (await findReviewsOf(tx, userId)).find(({ license_id }) => license_id === licenseId);
  const [accepted, isClaim] = [acceptedCard(license, review), isOwn(by, userId)];

  await deleteLicenses(tx, scheduler, userId, licenseId);
  const effect = accepted && !isClaim ? 'ends' : undefined;
  const entryId = await addEntry(tx, { userId, licenseId, change: 'eliminada', card, by, isClaim, effect });
  if (review) await closeReview(tx, review, 'reemplazada');
  if (isClaim) {
    const subject = { user_id: userId, license_id: licenseId, entry_id: entryId };
    const photo_id = review?.photo_id;
    await openReview(tx, { ...subject, kind: 'licencia_eliminada', accepted, removed: card, photo_id });
  }
  await reportChange(tx, 'eliminada', { userId, licenseId, before: card, by });
}
