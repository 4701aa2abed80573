// What an import or a sync says of a license. A list may be older than the record, or a copy of it with its claims, so
// it changes only what it has changed, never settles a driver's claim, and never makes a past day valid.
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
  /** An administrator has said that the list is right, also where it repeats itself or is the older. */
  wins?: boolean;
  /** With nothing remembered, a sync's earlier date is a correction, and an import's is left. */
  takesEarlierDate?: boolean;
  today: string;
}

/** Why a cell that differs from the record is not taken. */
export type Reason = 'repeated' | 'earlierDate' | 'earlierCard' | 'claimed' | 'unlikely';

export interface Hearing {
  paper: Paper;
  /** The office's word so far, against which the list is read. */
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

/** The accepted date is one that a list gave, and that no manager has confirmed. A list may take that back. */
function isWordOfList({ accepted, entries }: Paper): boolean {
  const giver = standingEntries(entries).find(
    ({ effect, card }) => effect && card.expires_on === accepted?.expires_on,
  );
  return accepted?.confirmed === false && giver?.fromList === true;
}

/** The other cells are of the card whose date this is, so they are left with it. */
function reasonToLeaveDate(
  papers: readonly Paper[],
  { paper, held }: Pick<Hearing, 'paper' | 'held'>,
  cells: Listed,
  { remembered, wins, takesEarlierDate, today }: ListRules,
): Reason | undefined {
  const { claim } = paper;
  if (claim && !claim.byOffice) {
    if (cells.expires_on === claim.card.expires_on) return 'claimed';
    // It would need a review of its own, in place of the driver's.
    if (isFarAway(cells.expires_on ?? null, today)) return 'unlikely';
  }
  if (wins || (claim?.byOffice && cells.expires_on === paper.accepted?.expires_on)) return undefined;
  if (isOnlyClaimed(papers, cells, 'expires_on')) return 'claimed';
  const isKnown = remembered?.expires_on !== undefined;
  const isEarlier = held && cells.expires_on && expiresLater(held, { ...held, ...cells });
  if (isEarlier && !isKnown && !takesEarlierDate) return 'earlierDate';
  const isOld = papers.some(({ entries }) => entriesWith(entries, cells, 'expires_on').some(givesCard));
  return isOld && !(isKnown && isWordOfList(paper)) ? 'earlierCard' : undefined;
}

function reasonsToLeave(
  papers: readonly Paper[],
  hearing: Pick<Hearing, 'paper' | 'held'>,
  cells: Listed,
  rules: ListRules,
): Hearing['left'] {
  const { paper, held } = hearing;
  const claimed = paper.claim?.byOffice === false ? paper.claim.card : undefined;
  const differing = (Object.keys(cells) as Cell[]).filter((cell) => cells[cell] !== held?.[cell]);
  const all = (reason: Reason): Hearing['left'] =>
    Object.fromEntries(differing.map((cell) => [cell, reason]));
  const isRepeated = (cell: Cell): boolean => !rules.wins && sameCell(cell, cells, rules.remembered);

  // Which type it is waits for review, or the list adds no date to the driver's.
  if (held ? held.type_id !== cells.type_id : claimed && !cells.expires_on) return all('claimed');
  if (!held && isRepeated(cells.expires_on === undefined ? 'number' : 'expires_on')) return all('repeated');
  const isNewDate = differing.includes('expires_on') && !isRepeated('expires_on');
  const reason = isNewDate && reasonToLeaveDate(papers, hearing, cells, rules);
  if (reason) return all(reason);
  if (!held) return {};

  const left: Hearing['left'] = Object.fromEntries(
    differing.filter(isRepeated).map((cell) => [cell, 'repeated']),
  );
  if (differing.includes('number') && isOnlyClaimed(papers, cells, 'number'))
    if (!rules.wins || sameCell('number', cells, claimed)) left.number = 'claimed';
  // The license shows the claim's first year, so the list's would be seen nowhere.
  if (claimed && differing.includes('first_year') && !isNewDate) left.first_year ??= 'claimed';
  return left;
}

/** For values that `hearList` has taken. */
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
  const left = reasonsToLeave(papers, { paper, held }, cells, rules);
  const taken = (Object.keys(cells) as Cell[]).filter((cell) => cells[cell] !== held?.[cell] && !left[cell]);
  if (taken.length === 0) return { paper, held, left };

  const { type_id = cells.type_id, number = '', first_year = null, expires_on = null } = held ?? {};
  const values = { first_year, expires_on, type_id, number };
  for (const cell of taken) Object.assign(values, { [cell]: cells[cell] });
  return { paper, held, left, act: actOfList(paper, values) };
}
