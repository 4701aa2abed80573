// Joins the licenses and other papers. Where both records hold the same one, the cards of the record that stays keep
// their days.
import type { Act } from '../../core/papers/acts.js';
import { readOccasion } from '../../core/papers/carry-out.js';
import { decide, type Draft, entryOf } from '../../core/papers/decide.js';
import { addEntry } from '../../core/papers/history.js';
import { saveRemark } from '../../core/papers/listed-words.js';
import {
  cardEntries,
  evolve,
  latestCard,
  NO_PAPER,
  standingEntries,
  type State,
} from '../../core/papers/paper.js';
import { writeLicense } from '../../core/papers/queries.js';
import { readLicenses, readOtherPapers, type StoredPaper } from '../../core/papers/read-papers.js';
import { deleteLicenses, store } from '../../core/papers/store.js';
import type { Actor } from '../../core/policy/actor.js';
import { closeReview, findReviewsOf, openReview, type Review } from '../../core/reviews/review.js';
import type { Services } from '../../core/services.js';
import { announce } from '../../core/webhooks/announce.js';
import type { Calendar } from '../../platform/calendar.js';
import { type Queryable, statement } from '../../platform/postgres/database.js';
import type { PaperPlan, Plan } from './plan.js';

const SET_ASIDE = 'Estaba en los dos registros que se unieron';
const BROUGHT = 'Viene del registro que se unió a este';

interface Merging extends Pick<Services, 'scheduler' | 'calendar'> {
  tx: Queryable;
  plan: Plan;
  by: Actor;
}

/**
 * Deletes the licenses and closes the reviews of the record that goes, before its history moves. Gives those reviews.
 */
export async function releasePapers({
  tx,
  scheduler,
  plan: { stays, goes },
}: Merging): Promise<readonly Review[]> {
  await deleteLicenses(tx, scheduler, goes.id);
  const reviews = await findReviewsOf(tx, goes.id);
  const ofDuplicate = (await findReviewsOf(tx, stays.id)).filter(({ duplicate_of: id }) => id === goes.id);
  for (const review of [...reviews, ...ofDuplicate])
    await closeReview(tx, review, review.license_id === null ? 'retirada' : 'reemplazada');
  await tx.query(statement`UPDATE reviews SET duplicate_of = ${stays.id} WHERE duplicate_of = ${goes.id}`);
  return reviews;
}

/** Moves a paper as it is. Its review gets a new id, so that no manager accepts what she saw under another name. */
async function moveWhole(
  { tx, scheduler, plan }: Merging,
  paper: StoredPaper,
  review?: Review,
): Promise<void> {
  const [userId, latest] = [plan.stays.id, latestCard(paper)];
  if (latest && !paper.kind) {
    await writeLicense(tx, userId, paper.id, latest);
    await scheduler.replan(tx, userId, paper.id);
    await announce(tx, 'user.updated', userId, { campos: ['licencias'] });
  }
  if (review)
    await openReview(tx, {
      ...review,
      user_id: userId,
      department_id: undefined,
      former_department_id: null,
    });
}

/**
 * Ends a license on the day on which its rival's first card began. Its cards and lapses still count for earlier days.
 */
function endingOf({ paper, rival }: PaperPlan, calendar: Calendar): Draft[] {
  const last = cardEntries(paper).at(-1);
  const [firstDay = calendar.today()] = cardEntries(rival)
    .map(({ firstDay, since }) => firstDay ?? calendar.dayOf(since.getTime()))
    .sort();
  const [card, claimId] = [last?.card ?? paper.claim?.card, paper.claim?.entryId ?? null];
  const since = calendar.instantOf(firstDay, 0);
  return card
    ? [{ change: 'eliminada', detail: 'union', card, claimId, effect: last ? 'ends' : null, since }]
    : [];
}

/** A person has one history for each kind of paper, so the other record's entries join it as undone. */
const undoingsOf = ({ paper }: PaperPlan): Draft[] =>
  standingEntries(paper.entries).map(({ id, card }) => ({ change: 'deshecha', card, undoes: id }));

async function setAside({ tx, calendar, plan, by }: Merging, one: PaperPlan): Promise<void> {
  const [{ paper, rival }, userId] = [one, plan.stays.id];
  const licenseId = paper.kind && rival ? rival.id : paper.id;
  if (licenseId !== paper.id)
    await tx.query(statement`
      UPDATE license_history SET license_id = ${licenseId}, series = ${licenseId}
      WHERE user_id = ${userId} AND license_id = ${paper.id}`);
  const subject = { userId, licenseId, paperTypeId: paper.kind?.id ?? null, by };
  for (const draft of paper.kind ? undoingsOf(one) : endingOf(one, calendar))
    await addEntry(tx, subject, entryOf({ ...draft, reason: SET_ASIDE }, { userId, by, now: new Date() }));
}

/**
 * Brings a card of `source` to `target`, a paper of the record that stays. Unlike `carryOut`, it asks no right besides
 * that to merge, notes where the entries came from, and lets a claim keep its date, which `since` gives.
 */
async function bring(
  { tx, scheduler, calendar, plan, by }: Merging,
  source: StoredPaper,
  target: StoredPaper | undefined,
  act: Act,
  since?: Date,
): Promise<void> {
  const userId = plan.stays.id;
  const papers: StoredPaper[] = await (source.kind ? readOtherPapers : readLicenses)(tx, userId);
  const paper = papers.find(({ id }) => id === target?.id) ?? NO_PAPER;
  const occasion = await readOccasion(tx, source, { userId, by, calendar });
  const decision = decide(source.kind ? [] : papers, paper, act, occasion);
  const entries = decision.entries.map((entry) => ({
    ...entry,
    reason: BROUGHT,
    since: since ?? entry.since,
  }));
  await store(tx, scheduler, { ...decision, entries, after: entries.reduce<State>(evolve, paper) }, occasion);
}

/** Copies the reminders that the other record was sent, so that he does not get them twice. */
async function shareReminders(tx: Queryable, from: StoredPaper, to: StoredPaper | undefined): Promise<void> {
  if (!to) return;
  await tx.query(statement`
    INSERT INTO reminders (license_id, expires_on, stage, user_id, days_left, due_at)
    SELECT ${to.id}, expires_on, stage, user_id, days_left, due_at FROM reminders
    WHERE license_id = ${from.id} AND expires_on = ${latestCard(from)?.expires_on ?? null}::date
      AND expires_on IS DISTINCT FROM ${latestCard(to)?.expires_on ?? null}::date
    ON CONFLICT DO NOTHING`);
}

async function bringCards(merging: Merging, { paper, rival, renewal, claim }: PaperPlan): Promise<void> {
  await shareReminders(merging.tx, paper, claim ? claim.on : renewal && rival);
  if (renewal) {
    const { photo_id: photoId, confirmed } = renewal;
    const act = {
      name: 'enter',
      values: renewal,
      photoId: photoId ?? undefined,
      confirmed,
      besideClaim: true,
    } as const;
    await bring(merging, paper, rival, act);
  }
  if (!claim) return;
  const { card, on, entryId, byOffice } = claim;
  const firstDay = paper.entries.find(({ id }) => id === entryId)?.firstDay ?? undefined;
  // The claim must not date from before the office's latest card, or accepting it would cover the lapse before that
  // card.
  const since = new Date(Math.max(claim.since.getTime(), cardEntries(on).at(-1)?.since.getTime() ?? 0));
  const by: Actor = byOffice ? merging.by : { actorKind: 'person' };
  await bring(
    { ...merging, by },
    paper,
    on,
    { name: 'claim', values: card, photoId: card.photo_id ?? undefined, firstDay },
    since,
  );
}

/** Call it once the history has moved. `reviews` are those that `releasePapers` closed. */
export async function joinPapers(merging: Merging, reviews: readonly Review[]): Promise<void> {
  const [{ tx }, { stays, goes, papers }] = [merging, merging.plan];
  const shared = papers.filter(({ movesWhole }) => !movesWhole);
  for (const one of shared) await setAside(merging, one);
  // The remarks are stored again, or an entry that has just moved here would count as a newer card and end them.
  for (const remark of [...goes.remarks, ...stays.remarks]) await saveRemark(tx, stays.id, remark);
  for (const { paper, movesWhole } of papers)
    if (movesWhole)
      await moveWhole(
        merging,
        paper,
        reviews.find(({ id }) => id === paper.reviewId),
      );
  for (const one of shared) await bringCards(merging, one);
}
