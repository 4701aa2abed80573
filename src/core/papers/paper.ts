// One license or other paper of one person: what the office has accepted, what is claimed, and the entries that led to both.
import type { PaperType } from '../catalogs/paper-types.js';
import type { Card, ReviewKind } from '../reviews/review.js';
import { expiresLater, isNewCard, sameCard } from './compare.js';

export type Change =
  | 'inicial'
  | 'agregada'
  | 'renovada'
  | 'corregida'
  | 'confirmada'
  | 'confirmacion_retirada'
  | 'eliminada'
  | 'aceptada'
  | 'rechazada'
  | 'deshecha';

/** The contract's `detalle`. */
export type Detail =
  | 'foto'
  | 'foto_quitada'
  | 'primera_fecha'
  | 'primer_anio'
  | 'primer_dia'
  | 'enmendada'
  | 'eliminacion'
  | 'reabierta'
  | 'union';

/** What an entry does to the accepted cards: it adds one, mends the latest, or ends them. */
export type Effect = 'begins' | 'corrects' | 'ends';

/** The id of a paper or an entry that has yet to be stored. */
export const UNSTORED = 0;

export interface Entry {
  id: number;
  change: Change;
  detail: Detail | null;
  card: Card;
  effect: Effect | null;
  /** It counts only once a later entry accepts it. */
  isClaim: boolean;
  /** The entry of the open claim that this one settles or replaces. */
  claimId: number | null;
  /** The entry that this one takes back. */
  undoes: number | null;
  reason: string | null;
  at: Date;
  /** From when its card counts, or would count once accepted. A `firstDay` overrides it. */
  since: Date;
  firstDay: string | null;
  /** A manager, a key or an import made it, and not about themselves. */
  byOffice: boolean;
  fromList: boolean;
  actorId: number | null;
}

export interface Claim {
  entryId: number;
  /** Has a photo only if one came with the claim. For a removal, the license as it was just before. */
  card: Card;
  isRemoval: boolean;
  since: Date;
  /** True if this is an unlikely date that the office typed, and not the driver's own claim. */
  byOffice: boolean;
}

export interface State {
  accepted: Card | null;
  claim: Claim | null;
}

export interface Paper extends State {
  id: number;
  /** Left out for a license, whose type is in its cards and may change. */
  kind?: PaperType;
  /** Oldest first, the undone ones included. */
  entries: readonly Entry[];
  /** The open claim's review. */
  reviewId?: number;
}

export const NO_PAPER: Paper = { id: UNSTORED, accepted: null, claim: null, entries: [] };

/** The latest values, a claim included. They are what the row of `licenses` holds, and what reminders follow. */
export function latestCard({ accepted, claim }: State): Card | null {
  if (!claim) return accepted;
  if (claim.isRemoval) return null;
  const { card } = claim;
  if (!accepted || isNewCard(accepted, card)) return card;
  const confirmed = sameCard(accepted, card) ? accepted.confirmed : card.confirmed;
  return { ...card, confirmed, photo_id: card.photo_id ?? accepted.photo_id };
}

/** What the office itself last gave, even a far date that waits for a second look. */
export const officeCard = ({ accepted, claim }: State): Card | null =>
  claim?.byOffice ? claim.card : accepted;

export function kindOfClaim(accepted: Card | null, { card, isRemoval, byOffice }: Claim): ReviewKind {
  if (isRemoval) return 'licencia_eliminada';
  if (byOffice) return 'fecha_lejana';
  if (!accepted) return 'licencia_nueva';
  if (sameCard(accepted, card)) return 'foto_nueva';
  if (expiresLater(card, accepted)) return 'renovacion';
  return card.expires_on === null && accepted.expires_on !== null ? 'sin_fecha' : 'licencia_cambiada';
}

/** These entries change or reopen a claim without making the manager its author. */
const KEEP_THE_AUTHOR: (Detail | null)[] = ['enmendada', 'foto_quitada', 'reabierta'];

function withClaim(state: State, entry: Entry): State {
  const [{ accepted, claim: open }, { id: entryId, since, detail }] = [state, entry];
  const photo_id = entry.card.photo_id === accepted?.photo_id ? null : entry.card.photo_id;
  // A photo alone claims no values. It takes the present ones, because those in its entry may have been undone since.
  const values = (detail === 'foto' && latestCard(state)) || entry.card;
  const card = { ...values, first_year: entry.card.first_year, photo_id };
  const isRemoval = entry.change === 'eliminada';
  // Going back to the accepted values leaves nothing to review.
  if (accepted && sameCard(accepted, card) && photo_id === null && !isRemoval)
    return { accepted: { ...accepted, first_year: card.first_year }, claim: null };
  const byOffice = KEEP_THE_AUTHOR.includes(detail) ? (open?.byOffice ?? false) : entry.byOffice;
  return { accepted, claim: { entryId, card, isRemoval, since, byOffice } };
}

/** When the accepted card changes beside an open claim, the values that the driver did not change follow it. */
function rebased(claim: Claim, before: Card | null, after: Card | null): Claim {
  if (!before || !after || claim.isRemoval) return claim;
  const { card } = claim;
  const number = card.number === before.number ? after.number : card.number;
  const { expires_on, renewed_at } = card.expires_on === before.expires_on ? after : card;
  return { ...claim, card: { ...card, number, expires_on, renewed_at } };
}

/** The state after one more entry. */
export function evolve(state: State, entry: Entry): State {
  const { accepted, claim } = state;
  const { card, effect } = entry;
  if (entry.detail === 'primer_anio') {
    const { first_year } = card;
    return {
      accepted: accepted && { ...accepted, first_year },
      claim: claim && { ...claim, card: { ...claim.card, first_year } },
    };
  }
  if (entry.isClaim) return withClaim(state, entry);
  // A confirmation has no `effect`, since it changes no day, but it still updates the accepted card.
  const isAccepted = effect !== null || (entry.change !== 'rechazada' && sameCard(accepted, card));
  const next = effect === 'ends' ? null : isAccepted ? card : accepted;
  return { accepted: next, claim: claim && entry.claimId === null ? rebased(claim, accepted, next) : null };
}

/** Leaves out the undone entries and their undoings. Undoing a rejection also drops the claim that it reopened. */
export function standingEntries(entries: readonly Entry[]): Entry[] {
  const undone = new Set(entries.map(({ undoes }) => undoes));
  return entries.filter(
    ({ id, undoes, detail }, place) =>
      undoes === null && !undone.has(detail === 'reabierta' ? (entries[place - 1]?.id ?? id) : id),
  );
}

export const replay = (entries: readonly Entry[]): State =>
  standingEntries(entries).reduce<State>(evolve, { accepted: null, claim: null });

/** The license that has this type now or, failing that, the one that had it before its open claim. */
export const paperOfType = <P extends Paper>(papers: readonly P[], typeId: number): P | undefined =>
  papers.find((paper) => latestCard(paper)?.type_id === typeId) ??
  papers.find(({ accepted, claim }) => claim && (accepted ?? claim.card).type_id === typeId);

/** The entries that add, mend or end its accepted cards. */
export const cardEntries = (paper?: Pick<Paper, 'entries'>): Entry[] =>
  standingEntries(paper?.entries ?? []).filter(({ effect }) => effect);
