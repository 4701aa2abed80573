// The one writer of papers. It stores a decision in the history, the review, and a license's row and reminders.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Queryable } from '../../platform/postgres/database.js';
import { deleteRenewalLinks } from '../links/queries.js';
import { cancelMessages } from '../outbox/queue.js';
import { amendReview, closeReview, openReview, type Outcome } from '../reviews/review.js';
import type { Scheduler } from '../schedule/scheduler.js';
import { sameCard } from './compare.js';
import type { Decision, Occasion } from './decide.js';
import { addEntry } from './history.js';
import { kindOfClaim, latestCard, UNSTORED } from './paper.js';
import { newPaperId, writeLicense } from './queries.js';
import { reportLicense, reportPaper } from './report-change.js';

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
  if (deleted.length > 0) await cancelMessages(tx, { license_id: deleted.map(({ licenseId }) => licenseId) });
  for (const move of deleted) scheduler.moveAlarm(tx, move);
}

function outcomeOf({ act, after }: Decision): Outcome {
  if (act.name === 'accept') return 'aceptada';
  if (act.name === 'reject') return 'rechazada';
  return !after.claim && (act.name === 'claim' || act.name === 'undo') ? 'retirada' : 'reemplazada';
}

/**
 * Writes the entries and the review. A registration calls only this, since `fn_register_user` has written the license's
 * row.
 */
export async function storeRecord(
  tx: Queryable,
  licenseId: number,
  decision: Decision,
  { userId, by }: Occasion,
): Promise<void> {
  const { before, after, entries } = decision;
  const [{ reviewId }, { accepted, claim }] = [before, after];
  const paperTypeId = before.kind?.id ?? null;
  let newest = UNSTORED;
  for (const entry of entries)
    newest = await addEntry(tx, { userId, licenseId, paperTypeId, reviewId, by }, entry);

  const review = claim && {
    kind: kindOfClaim(accepted, claim),
    accepted,
    claimed: latestCard(after),
    removed: claim.isRemoval ? claim.card : null,
  };
  // A changed claim gets a new review id, so that a manager cannot accept values that she has not seen.
  const open = before.claim;
  const asksTheSame = open && review && open.entryId === claim.entryId && sameCard(open.card, claim.card);
  if (reviewId && asksTheSame && kindOfClaim(before.accepted, open) === review.kind)
    return amendReview(tx, reviewId, review);
  if (reviewId) await closeReview(tx, { id: reviewId, paper_type_id: paperTypeId }, outcomeOf(decision));
  if (!review) return;
  await openReview(tx, {
    ...review,
    user_id: userId,
    license_id: licenseId,
    paper_type_id: paperTypeId,
    photo_id: claim.card.photo_id,
    entry_id: claim.entryId === UNSTORED ? newest : claim.entryId,
    claimed_at: claim.since,
  });
}

/** A license also has a row with its latest values, which its reminders and the reports follow. Gives its id. */
async function storeLicense(
  tx: Queryable,
  scheduler: Scheduler,
  decision: Decision,
  occasion: Occasion,
): Promise<number> {
  const [{ before, after }, { userId }] = [decision, occasion];
  const [was, is] = [latestCard(before), latestCard(after)];
  const id = is ? await writeLicense(tx, userId, before.id, is) : before.id;
  if (was && !is) await deleteLicenses(tx, scheduler, userId, id);
  await storeRecord(tx, id, decision, occasion);
  const expiryChanged = is?.expires_on !== was?.expires_on;
  if (expiryChanged) await deleteRenewalLinks(tx, userId, id);
  if (expiryChanged && is) {
    await cancelMessages(tx, { license_id: [id] });
    await scheduler.replan(tx, userId, id);
  }
  await reportLicense(tx, id, decision, occasion);
  return id;
}

async function storeOtherPaper(tx: Queryable, decision: Decision, occasion: Occasion): Promise<number> {
  const id = decision.before.id || (await newPaperId(tx));
  await storeRecord(tx, id, decision, occasion);
  await reportPaper(tx, id, decision, occasion);
  return id;
}

/** For a user whom `tx` has locked. Gives the paper's id. */
export async function store(
  tx: Queryable,
  scheduler: Scheduler,
  decision: Decision,
  occasion: Occasion,
): Promise<number> {
  const { before, entries } = decision;
  if (entries.length === 0) return before.id;
  tx.noteChange({ userId: occasion.userId });
  return before.kind
    ? storeOtherPaper(tx, decision, occasion)
    : storeLicense(tx, scheduler, decision, occasion);
}
