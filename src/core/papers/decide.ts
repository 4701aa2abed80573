// What an act does to a paper. It reads and writes nothing, so every story about a paper can be told in memory.
import type { Calendar } from '../../platform/calendar.js';
import { type Actor, isList, isOwn } from '../policy/actor.js';
import { isFarAway } from '../reviews/remarks.js';
import type { Card } from '../reviews/review.js';
import type { Act, CardForm, OfficeForm } from './acts.js';
import { expiresLater, isNewCard, sameCard } from './compare.js';
import { cannotRestore, noSuchReview, typeHeld, unlikelyExpiry } from './errors.js';
import { checkFirstDay, firstDayOf, isNewCopy } from './first-day.js';
import {
  type Claim,
  type Entry,
  evolve,
  latestCard,
  type Paper,
  replay,
  type State,
  UNSTORED,
} from './paper.js';
import { entryToUndo } from './undo.js';

export interface Occasion {
  userId: number;
  by: Actor;
  now: Date;
  calendar: Calendar;
  /** The catalog of license types or, for another paper, its kind alone. */
  typeNames: ReadonlyMap<number, string>;
}

export interface Decision {
  act: Act;
  before: Paper;
  after: State;
  /** None if the act changes nothing. */
  entries: Entry[];
}

/** An entry before `entryOf` has added who made it and when. */
export type Draft = Pick<Entry, 'change' | 'card'> & Partial<Entry>;

const todayOf = ({ calendar, now }: Occasion): string => calendar.dayOf(now.getTime());

/**
 * Makes a card, with no photo, of the form's values. Values that equal the latest or the accepted card keep its
 * `confirmed` and `renewed_at`.
 */
function cardOf(paper: Paper, { values }: CardForm, { now, typeNames }: Occasion, mends = false): Card {
  const [latest, { accepted }] = [latestCard(paper), paper];
  const { type_id, number, first_year, expires_on } = values;
  const type_name = typeNames.get(type_id) ?? String(type_id);
  const card = { type_id, type_name, number, first_year, expires_on, photo_id: null };
  const same = [latest, accepted].find((other) => sameCard(other, values));
  if (same) return { ...card, confirmed: same.confirmed, renewed_at: same.renewed_at };
  if (latest && expiresLater(values, latest) && !mends)
    return { ...card, confirmed: false, renewed_at: now.toISOString() };
  // A corrected renewal is still a renewal, unless its date is no longer later than the accepted one.
  const staysRenewed = expires_on === latest?.expires_on || (accepted && expiresLater(values, accepted));
  return { ...card, confirmed: false, renewed_at: staysRenewed ? (latest?.renewed_at ?? null) : null };
}

/** The `change` and the `detail` under which the history records the step from `previous` to `card`. */
function wordsFor(previous: Card | null, card: Card, mayBeNew: boolean): Pick<Draft, 'change' | 'detail'> {
  if (!previous) return { change: 'agregada' };
  if (mayBeNew && expiresLater(card, previous))
    return { change: 'renovada', detail: previous.expires_on ? null : 'primera_fecha' };
  const isPhoto = sameCard(previous, card) && card.photo_id !== null && card.photo_id !== previous.photo_id;
  return { change: 'corregida', detail: isPhoto ? 'foto' : null };
}

/** The entry for a change of the first year alone. No manager checks that year, so it opens no review. */
function firstYearAlone(paper: Paper, { values }: CardForm, { by, userId }: Occasion): Draft[] {
  const card = paper.accepted ?? paper.claim?.card;
  if (!card || values.first_year === latestCard(paper)?.first_year) return [];
  const isClaim = isOwn(by, userId) || !paper.accepted;
  return [
    { change: 'corregida', detail: 'primer_anio', card: { ...card, first_year: values.first_year }, isClaim },
  ];
}

/**
 * A claim keeps its photo when its values are corrected, but not when it returns to the accepted values or follows a
 * removal.
 */
function photoOfClaim({ accepted, claim }: Paper, { values, photoId }: CardForm): number | null {
  const isMended = claim && !claim.isRemoval && (sameCard(values, claim.card) || !sameCard(values, accepted));
  return photoId ?? (isMended ? claim.card.photo_id : null);
}

/**
 * Whether the form only corrects the open claim, which then keeps its date. It does if the expiry is the same. A paper
 * with no expiry, or one issued after the claim, is always a new claim, or he could claim it before he had it.
 */
function isSameClaim(
  { kind }: Paper,
  open: Claim,
  { values, firstDay }: CardForm,
  { calendar }: Occasion,
): boolean {
  if (open.isRemoval || open.card.expires_on !== values.expires_on) return false;
  return !kind || (values.expires_on !== null && (firstDay ?? '') <= calendar.dayOf(open.since.getTime()));
}

function claim(paper: Paper, form: CardForm, occasion: Occasion): Draft[] {
  const [latest, open] = [latestCard(paper), paper.claim];
  if (sameCard(form.values, latest) && !form.photoId) return firstYearAlone(paper, form, occasion);
  const card = { ...cardOf(paper, form, occasion), photo_id: photoOfClaim(paper, form) };
  const since = open && isSameClaim(paper, open, form, occasion) ? open.since : occasion.now;
  return [{ ...wordsFor(latest, card, true), card, since, firstDay: form.firstDay, isClaim: true }];
}

/**
 * The card that the history compares the office's entry with. Null if the entry brings back a license that he removed.
 */
function previousCard({ accepted, claim: open }: Paper, { besideClaim }: OfficeForm): Card | null {
  if (!open || besideClaim) return accepted;
  return open.isRemoval ? null : (accepted ?? open.card);
}

/** The office adds a new card if `begins` is true, and otherwise corrects the latest one. */
function enterOrCorrect(paper: Paper, form: OfficeForm, begins: boolean, occasion: Occasion): Draft[] {
  const [{ accepted }, { values, photoId }, { calendar }] = [paper, form, occasion];
  checkFirstDay(paper, form, begins, calendar);
  const firstDay = begins || form.firstDay !== firstDayOf(paper, calendar) ? form.firstDay : undefined;
  const card = cardOf(paper, form, occasion, !begins);
  card.photo_id = photoId ?? (begins ? null : (accepted?.photo_id ?? null));
  card.confirmed = form.confirmed ?? card.confirmed;
  const previous = previousCard(paper, form);
  const claimId = form.besideClaim ? null : (paper.claim?.entryId ?? null);
  const draft = { ...wordsFor(previous, card, begins), card, claimId, firstDay };

  // An unlikely date waits for a second look, whoever typed it.
  if (isFarAway(values.expires_on, todayOf(occasion)) && values.expires_on !== accepted?.expires_on)
    return [{ ...draft, isClaim: true, since: firstDay ? calendar.instantOf(firstDay, 0) : occasion.now }];
  if (begins) return [{ ...draft, effect: 'begins' }];
  if (!sameCard(values, accepted)) return [{ ...draft, effect: 'corrects' }];

  // The type, the number and the date stay. What is left is a confirmation, a photo, a first day or a first year.
  const effect = photoId || firstDay ? 'corrects' : null;
  if (card.confirmed !== accepted?.confirmed)
    return [
      { ...draft, effect, change: card.confirmed ? 'confirmada' : 'confirmacion_retirada', detail: null },
    ];
  if (firstDay) return [{ ...draft, effect, detail: 'primer_dia' }];
  return effect || claimId !== null ? [{ ...draft, effect }] : firstYearAlone(paper, form, occasion);
}

/**
 * From when a reviewed card counts. That is the time of the claim, unless he claimed no new expiry and the manager
 * supplies one: an old photo does not show that he had renewed by then.
 */
function sinceOf({ accepted }: Paper, open: Claim, { values }: CardForm, { now }: Occasion): Date {
  const { expires_on: claimed } = open.card;
  const gaveDate = claimed !== null && claimed !== accepted?.expires_on;
  return gaveDate || values.expires_on === claimed ? open.since : now;
}

function mend(paper: Paper, open: Claim, form: OfficeForm, occasion: Occasion): Draft[] {
  const { values, photoId, firstDay } = form;
  checkFirstDay(paper, form, isNewCard(paper.accepted, values), occasion.calendar);
  const since = firstDay ? occasion.calendar.instantOf(firstDay, 0) : sinceOf(paper, open, form, occasion);
  if (sameCard(values, open.card) && !photoId && since.getTime() === open.since.getTime())
    return firstYearAlone(paper, form, occasion);
  const card = { ...cardOf(paper, form, occasion, true), photo_id: photoOfClaim(paper, form) };
  return [
    { change: 'corregida', detail: 'enmendada', card, claimId: open.entryId, firstDay, since, isClaim: true },
  ];
}

function accept(paper: Paper, open: Claim, form: Partial<OfficeForm>, occasion: Occasion): Draft[] {
  const [{ accepted }, { entryId: claimId }] = [paper, open];
  const { values = open.card, photoId, firstDay, confirmed = true } = form;
  const since = sinceOf(paper, open, { values }, occasion);
  if (open.isRemoval) {
    const card = { ...open.card, photo_id: null };
    return [{ change: 'aceptada', detail: 'eliminacion', card, claimId, since, effect: accepted && 'ends' }];
  }
  if (values.expires_on !== open.card.expires_on && isFarAway(values.expires_on, todayOf(occasion)))
    throw unlikelyExpiry(paper);

  const begins =
    isNewCard(accepted, values, firstDay) || isNewCopy(paper, { values, firstDay }, occasion.calendar);
  checkFirstDay(paper, { values, firstDay }, begins, occasion.calendar);
  const photo_id = photoOfClaim(paper, { values, photoId }) ?? (begins ? null : (accepted?.photo_id ?? null));
  const card = { ...cardOf(paper, { values }, occasion, true), confirmed, photo_id };
  const detail = sameCard(values, open.card) ? null : 'enmendada';
  return [
    { change: 'aceptada', detail, card, claimId, since, firstDay, effect: begins ? 'begins' : 'corrects' },
  ];
}

function reject({ accepted, kind }: Paper, open: Claim, reason: string | null): Draft[] {
  const { card, entryId: claimId, isRemoval } = open;
  const rejection: Draft = {
    change: 'rechazada',
    detail: isRemoval ? 'eliminacion' : null,
    card,
    claimId,
    reason,
  };
  if (accepted) return [rejection];
  // The removed paper was never accepted, so it comes back as an open claim.
  if (isRemoval) return [rejection, { change: 'agregada', detail: 'reabierta', card, isClaim: true }];
  // If the office typed an unlikely date, only that date is rejected: the paper stays, undated, so that its holder
  // stays on the lists. A paper of a kind that does not expire is dropped, because it would be valid with no date.
  const undated = { ...card, expires_on: null, confirmed: false };
  return [
    open.byOffice && kind?.expires !== false ? { ...rejection, card: undated, effect: 'begins' } : rejection,
  ];
}

/**
 * A driver's own removal is a claim, even if the license was never accepted, because he may be hiding an expired one.
 */
function remove(paper: Paper, { by, userId }: Occasion): Draft[] {
  const [card, { accepted, claim: open }] = [latestCard(paper), paper];
  if (!card) return [];
  if (isOwn(by, userId)) return [{ change: 'eliminada', card, isClaim: true }];
  return [{ change: 'eliminada', card, claimId: open?.entryId ?? null, effect: accepted && 'ends' }];
}

function dropPhoto(paper: Paper): Draft[] {
  const { accepted, claim: open } = paper;
  const words = { change: 'corregida', detail: 'foto_quitada' } as const;
  if (open?.card.photo_id) {
    const { card, since, entryId: claimId } = open;
    return [{ ...words, card: { ...card, photo_id: null }, since, claimId, isClaim: true }];
  }
  return accepted?.photo_id ? [{ ...words, card: { ...accepted, photo_id: null }, effect: 'corrects' }] : [];
}

function draftsOf(papers: readonly Paper[], paper: Paper, act: Act, occasion: Occasion): Draft[] {
  const open = (): Claim => {
    if (!paper.claim) throw noSuchReview();
    return paper.claim;
  };
  switch (act.name) {
    case 'claim':
      return claim(paper, act, occasion);
    case 'enter':
    case 'correct':
      return enterOrCorrect(paper, act, act.name === 'enter' || !paper.accepted, occasion);
    case 'mend':
      return mend(paper, open(), act, occasion);
    case 'accept':
      return accept(paper, open(), act, occasion);
    case 'reject':
      return reject(paper, open(), act.reason);
    case 'remove':
      return remove(paper, occasion);
    case 'dropPhoto':
      return dropPhoto(paper);
    case 'undo': {
      const { id: undoes, card } = entryToUndo(papers, paper, act.entryId);
      return [{ change: 'deshecha', card, undoes, reason: act.reason }];
    }
  }
}

export const entryOf = (
  draft: Draft,
  { by, userId, now }: Pick<Occasion, 'by' | 'userId' | 'now'>,
): Entry => ({
  id: UNSTORED,
  detail: null,
  effect: null,
  isClaim: false,
  claimId: null,
  undoes: null,
  reason: null,
  at: now,
  since: now,
  byOffice: !isOwn(by, userId),
  fromList: isList(by),
  actorId: by.actorId ?? null,
  ...draft,
  firstDay: draft.firstDay ?? null,
});

/** `papers` are all of the person's licenses, or none for another paper. Throws the contract's refusal, if any. */
export function decide(papers: readonly Paper[], paper: Paper, act: Act, occasion: Occasion): Decision {
  const entries = draftsOf(papers, paper, act, occasion).map((draft) => entryOf(draft, occasion));
  const after =
    act.name === 'undo' ? replay([...paper.entries, ...entries]) : entries.reduce<State>(evolve, paper);

  const restores = act.name === 'undo' || act.name === 'reject';
  const latest = latestCard(after);
  if (latest && papers.some((other) => other !== paper && latestCard(other)?.type_id === latest.type_id))
    throw restores ? cannotRestore() : typeHeld();
  if (restores && [latest, after.accepted].some((card) => card && !occasion.typeNames.has(card.type_id)))
    throw cannotRestore();
  return { act, before: paper, after, entries };
}
