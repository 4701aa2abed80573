// Decides what to take from what an import or a sync says of a paper. A list may be older than our record, or a copy of
// it that includes open claims. So only the cells that changed since the list last came are taken, and a list never
// settles a driver's claim or makes a past day valid.
import { isFarAway } from '../reviews/remarks.js';
import type { Act } from './acts.js';
import { expiresLater, isNewCard, type LicenseColumns, sameNumber } from './compare.js';
import { type Entry, NO_PAPER, officeCard, type Paper, paperOfType, standingEntries } from './paper.js';

type Cell = keyof LicenseColumns;

/** The cells that a list fills. */
export type Listed = Partial<LicenseColumns> & Pick<LicenseColumns, 'type_id'>;

export interface ListRules {
  /** What this list last said of this type of license. */
  remembered?: Partial<LicenseColumns>;
  /** An administrator has said that the list is right, even where it repeats itself or is older than the record. */
  wins?: boolean;
  /** Whether an earlier date is taken when nothing is remembered of the list. A sync's is, and an import's is not. */
  takesEarlierDate?: boolean;
  today: string;
}

/** Why a cell that differs from the record is not taken. */
export type Reason =
  /** The list said the same last time. */
  | 'repeated'
  /** Nothing is remembered, and the license may have been renewed since the list was made. */
  | 'earlierDate'
  | 'earlierCard'
  /** The office has changed this license to another type. */
  | 'retyped'
  /** The driver has an open claim, and its review will decide. */
  | 'openClaim'
  | 'neverAccepted'
  /** A far date would need a review of its own, in place of the driver's. */
  | 'unlikely';

export interface Hearing {
  paper: Paper;
  /** The card that the office last gave, with which the list is compared. */
  held: LicenseColumns | null;
  act?: Extract<Act, { name: 'enter' | 'correct' }>;
  left: Partial<Record<Cell, Reason>>;
}

const sameCell = (cell: Cell, a: Partial<LicenseColumns>, b: Partial<LicenseColumns> | undefined): boolean =>
  cell === 'number' ? sameNumber(a.number, b?.number) : a[cell] === b?.[cell];

const entriesWith = (entries: readonly Entry[], cells: Listed, cell: Cell): Entry[] =>
  entries.filter(({ card }) => card.type_id === cells.type_id && sameCell(cell, cells, card));

const givesCard = ({ effect }: Entry): boolean => effect === 'begins' || effect === 'corrects';

/** The value was claimed and never accepted, so the list may have it from one of our own reports. */
function isOnlyClaimed(papers: readonly Paper[], cells: Listed, cell: Cell): boolean {
  const alike = papers.flatMap(({ entries }) => entriesWith(standingEntries(entries), cells, cell));
  return alike.some(({ isClaim }) => isClaim) && !alike.some(givesCard);
}

/**
 * Whether a list may go back to a date that the license has had before. It may take back a renewal that a list gave and
 * no manager has confirmed. It may also restore that renewal afterwards, in case last month's file was sent by mistake.
 */
function mayReturnTo(date: string | null | undefined, { accepted, entries }: Paper): boolean {
  const cards = standingEntries(entries).filter(givesCard);
  const dates = cards.map(({ card }) => card.expires_on);
  // The entry that gave the present date.
  const at = dates.findLastIndex((other) => other !== accepted?.expires_on) + 1;
  if (!date || !accepted?.expires_on || accepted.confirmed || !cards[at]?.fromList) return false;
  const tookBack = dates.indexOf(accepted.expires_on) < at;
  return date < accepted.expires_on || (tookBack && date === dates[at - 1]);
}

interface Reading extends Pick<Hearing, 'paper' | 'held'>, ListRules {
  papers: readonly Paper[];
  cells: Listed;
  /** The card of the driver's open claim. */
  claimed?: LicenseColumns;
}

const isRepeated = ({ wins, cells, remembered }: Reading, cell: Cell): boolean =>
  !wins && sameCell(cell, cells, remembered);

function reasonToLeaveDate(reading: Reading): Reason | undefined {
  const { papers, paper, held, cells, claimed, remembered } = reading;
  const date = cells.expires_on;
  const isEarlier = Boolean(date && held?.expires_on && date < held.expires_on);
  const isClaimed = isOnlyClaimed(papers, cells, 'expires_on');
  // A repeated date is still taken if it is earlier and was only ever claimed. Otherwise he could keep it off the
  // record by claiming it and then withdrawing the claim.
  if (isRepeated(reading, 'expires_on') && !(isEarlier && isClaimed)) return 'repeated';
  if (claimed && date === claimed.expires_on) return 'openClaim';
  if (claimed && isFarAway(date ?? null, reading.today)) return 'unlikely';
  if (reading.wins || (paper.claim?.byOffice && date === paper.accepted?.expires_on)) return undefined;

  if (isClaimed && !isEarlier) return 'neverAccepted';
  const isKnown = remembered?.expires_on !== undefined;
  if (isEarlier && !isKnown && !reading.takesEarlierDate) return 'earlierDate';
  const isOld = papers.some(({ entries }) => entriesWith(entries, cells, 'expires_on').some(givesCard));
  return isOld && !(isKnown && mayReturnTo(date, paper)) ? 'earlierCard' : undefined;
}

/** Why a license of a type that the office has no card for is not added, if it is not. */
function reasonNotToAdd(reading: Reading): Reason | undefined {
  const { papers, cells, claimed, remembered, wins } = reading;
  const hadType = ({ accepted, entries }: Paper): boolean =>
    accepted !== null && entries.some((entry) => givesCard(entry) && entry.card.type_id === cells.type_id);
  if (remembered && !wins && papers.some(hadType)) return 'retyped';
  if (cells.expires_on !== undefined) return reasonToLeaveDate(reading);
  if (claimed) return 'openClaim';
  if (!remembered || wins) return undefined;
  return remembered.number === undefined || isRepeated(reading, 'number') ? 'repeated' : undefined;
}

function reasonsToLeave(reading: Reading): Hearing['left'] {
  const { papers, held, cells, claimed } = reading;
  const differing = (Object.keys(cells) as Cell[]).filter((cell) => cells[cell] !== held?.[cell]);
  const all = (reason?: Reason): Hearing['left'] =>
    reason ? Object.fromEntries(differing.map((cell) => [cell, reason])) : {};
  if (!held) return all(reasonNotToAdd(reading));
  if (held.type_id !== cells.type_id) return all('openClaim');

  // If the date is not taken, neither are the other cells, since they describe the same card. The exception is a later
  // date that the list repeats: the office has corrected that date, and the row is still about the present card.
  const ofDate = differing.includes('expires_on') ? reasonToLeaveDate(reading) : undefined;
  if (ofDate && (ofDate !== 'repeated' || expiresLater(held, { ...held, ...cells }))) return all(ofDate);

  const left: Hearing['left'] = { ...(ofDate && { expires_on: ofDate }) };
  if (differing.includes('number')) {
    if (isRepeated(reading, 'number')) left.number = 'repeated';
    else if (isOnlyClaimed(papers, cells, 'number') && sameCell('number', cells, claimed))
      left.number = 'openClaim';
    else if (isOnlyClaimed(papers, cells, 'number') && !reading.wins) left.number = 'neverAccepted';
  }
  if (differing.includes('first_year')) {
    if (isRepeated(reading, 'first_year')) left.first_year = 'repeated';
    // The license shows the claim's first year, so a change to the accepted one alone would not be seen.
    else if (claimed && differing.length === 1) left.first_year = 'openClaim';
  }
  return left;
}

/** The act that stores the values which `hearList` has taken. */
export const actOfList = (
  { accepted, claim }: Paper,
  values: LicenseColumns,
): NonNullable<Hearing['act']> => ({
  name: isNewCard(accepted, values) ? 'enter' : 'correct',
  values,
  besideClaim: claim?.byOffice === false,
});

export function hearList(papers: readonly Paper[], cells: Listed, rules: ListRules): Hearing {
  const paper = paperOfType(papers, cells.type_id) ?? NO_PAPER;
  const held = officeCard(paper);
  const claimed = paper.claim?.byOffice === false ? paper.claim.card : undefined;
  const left = reasonsToLeave({ ...rules, papers, paper, held, cells, claimed });
  const taken = (Object.keys(cells) as Cell[]).filter((cell) => cells[cell] !== held?.[cell] && !left[cell]);
  if (taken.length === 0) return { paper, held, left };

  const { type_id = cells.type_id, number = '', first_year = null, expires_on = null } = held ?? {};
  const values = { first_year, expires_on, type_id, number };
  for (const cell of taken) Object.assign(values, { [cell]: cells[cell] });
  return { paper, held, left, act: actOfList(paper, values) };
}
