// What a row says of a license or another paper that the office's record does not.
import { expiryFrom, type PaperType } from '../../../core/catalogs/paper-types.js';
import { expiresLater, type LicenseColumns, sameNumber } from '../../../core/papers/compare.js';
import { issueDayOf } from '../../../core/papers/first-day.js';
import { type Hearing, hearList, type Listed, type Reason } from '../../../core/papers/hear-list.js';
import { cardEntries, NO_PAPER, officeCard, paperOfType } from '../../../core/papers/paper.js';
import { addMonths, dayAsWritten } from '../../../platform/calendar.js';
import type { Cause } from '../../../platform/spreadsheet/causes.js';
import { EXPIRY, type Field, type Form } from '../fields.js';
import { type Account, latestCards } from '../person/queries.js';
import type { ListedPaper } from '../row/papers.js';
import type { Rules } from '../row/read-row.js';
import { say } from '../wording.js';
import { changeOf, type Comparison, leftOf, type PaperChange, shown } from './judgment.js';

type Cell = keyof LicenseColumns;
type Cells = Partial<LicenseColumns>;

const FIELD_OF: Record<Cell, Field> = {
  type_id: 'licenciaTipo',
  number: 'licenciaNumero',
  first_year: 'licenciaPrimerAnio',
  expires_on: EXPIRY,
};
/** In Guatemala, each of these types allows what those before it do. */
const RANKS = ['C', 'B', 'A'];

export function cardOf(form: Partial<Form>): Cells {
  const cells = {
    type_id: form.licenciaTipo,
    number: form.licenciaNumero,
    first_year: form.licenciaPrimerAnio,
    expires_on: dayAsWritten(form[EXPIRY]),
  };
  return Object.fromEntries(Object.entries(cells).filter(([, value]) => (value ?? null) !== null));
}

/** The cells that differ from `held`. Spaces and dashes in a number make no difference. */
export function unlike(cells: Cells, held: Cells | undefined): Cell[] {
  const isSame = (name: Cell): boolean =>
    name === 'number' ? sameNumber(cells.number, held?.number) : cells[name] === held?.[name];
  return (Object.keys(cells) as Cell[]).filter((name) => !isSame(name));
}

/** The license of a type as the office has it, which an open claim has not changed. */
export const acceptedLicense = (account: Account | undefined, typeId: number): LicenseColumns | undefined =>
  officeCard(paperOfType(account?.licenses ?? [], typeId) ?? NO_PAPER) ?? undefined;

/** The license that a row means: that of its type or, if it names none, the account's only one. */
export function heldLicense(form: Partial<Form>, account: Account): LicenseColumns | undefined {
  const [type, cards] = [form.licenciaTipo, latestCards(account)];
  if (type) return acceptedLicense(account, type) ?? cards.find(({ type_id }) => type_id === type);
  const [only, ...others] = cards;
  if (!only || others.length > 0 || unlike(cardOf(form), only).includes('number')) return undefined;
  return acceptedLicense(account, only.type_id) ?? only;
}

interface Names {
  paper: Cause;
  of(cell: Cell): Cause;
}

function namesOf({ kind, typeId }: ListedPaper, { facts }: Rules): Names {
  const name = kind?.name ?? facts.catalogs.tipos_licencia.find(({ id }) => id === typeId)?.nombre ?? '';
  const { en, es } = say(kind ? 'paper' : 'license', { name });
  return {
    paper: { en: en.trim(), es: es.trim() },
    of: (cell) =>
      kind
        ? say('ofPaper', { field: cell === 'number' ? 'papelNumero' : 'papelVence', name })
        : say('ofLicense', { field: FIELD_OF[cell], name }),
  };
}

/** Notes what the row says that is not taken. What is left because of an open claim is for `noteClaim` to say. */
function noteLeft(
  cells: Listed,
  { paper: { claim }, held, left }: Hearing,
  names: Names,
  { facts: { catalogs } }: Rules,
): Cause[] {
  const { paper } = names;
  const reasons = (Object.entries(left) as [Cell, Reason][]).filter(([, reason]) => reason !== 'openClaim');
  const ours = shown(EXPIRY, held?.expires_on, catalogs);
  const theirs = shown(EXPIRY, cells.expires_on, catalogs);
  const why = left.expires_on;
  if (why === 'earlierDate') return [say(why, { paper, ours, theirs })];
  if (why && why !== 'repeated' && why !== 'openClaim')
    return [say(held ? 'dateLeft' : 'dateNotAdded', { paper, theirs, why: say(why) })];
  if (!held) return claim || reasons.length === 0 ? [] : [say('notAddedAgain', { paper })];
  return reasons.map(([cell]) => leftOf(FIELD_OF[cell], [held[cell], cells[cell]], catalogs, names.of(cell)));
}

function noteClaim(cells: Listed, { paper: { claim }, left }: Hearing, { paper }: Names): Cause[] {
  if (!claim || claim.byOffice) return [];
  const agrees =
    !claim.isRemoval && Object.values(left).includes('openClaim') && unlike(cells, claim.card).length === 0;
  return [say(agrees ? 'agreesWithClaim' : 'claimStays', { paper })];
}

/** An expiry is unlikely if it is twenty years away in either direction, or well beyond what its kind lasts. */
function isUnlikely(expiry: string, today: string, kind?: PaperType, issuedOn = today): boolean {
  const latest = (kind && expiryFrom(kind, addMonths(issuedOn, 3))) ?? addMonths(today, 240);
  return expiry > latest || expiry < addMonths(today, -240);
}

/**
 * Whoever types a new expiry may leave the last card's day of issue beside it. Counting the new card from that day would
 * erase a lapse. `saidBefore` is the day of issue that the list had last time.
 */
function isIssueOfEarlierCard(
  issuedOn: string,
  kind: PaperType,
  { paper, act }: Required<Pick<Hearing, 'paper' | 'act'>>,
  saidBefore: unknown,
): boolean {
  const expiry = act.values.expires_on;
  const cards = cardEntries(paper);
  const latestBegan = cards.findLastIndex(({ effect }) => effect === 'begins');
  const earlier = act.name === 'enter' ? cards : cards.slice(0, latestBegan);
  if (!expiry || earlier.length === 0) return false;
  if (earlier.some(({ firstDay }) => firstDay && issuedOn <= firstDay)) return true;
  const latest = expiryFrom(kind, addMonths(issuedOn, 1));
  if (latest) return expiry > latest;
  // The kind does not say how long it lasts, so the signs are a repeated day, or one long before the last card ended.
  return issuedOn === saidBefore || addMonths(issuedOn, 6) < (earlier.at(-1)?.card.expires_on ?? '');
}

/** Words a change that is taken, and warns if its expiry looks like a mistake. */
function describeChange(
  { kind, values, firstDay }: PaperChange,
  cells: Listed,
  { paper, held }: Hearing,
  names: Names,
  { facts: { catalogs, today } }: Rules,
): Required<Pick<Comparison, 'causes' | 'kinds' | 'notes'>> {
  const expiry = values.expires_on;
  const effect = !held ? 'kindAdd' : expiresLater(values, held) ? 'kindRenew' : 'kindCorrect';
  const kinds = [say(effect, { name: kind?.name ?? 'Licencia' }).es];
  const notes: Cause[] = [];
  if (held && expiresLater(held, values) && paper.entries.some(({ card }) => card.expires_on === expiry)) {
    kinds.push(say('kindOldDate').es);
    notes.push(say('oldList', { paper: names.paper }));
  }
  if (expiry && expiry !== held?.expires_on && isUnlikely(expiry, today, kind, firstDay)) {
    kinds.push(say('kindYear').es);
    notes.push(say('unlikelyYear', { paper: names.paper, year: expiry.slice(0, 4) }));
  }
  if (!held) return { causes: [say('adds', { paper: names.paper })], kinds, notes };
  const causes = unlike(cells, held)
    .filter((cell) => values[cell] !== held[cell])
    .map((cell) => changeOf(FIELD_OF[cell], [held[cell], values[cell]], catalogs, names.of(cell)));
  return { causes, kinds, notes };
}

/** `number` is for a new license whose row gives none. */
export function comparePaper(
  listed: ListedPaper,
  account: Account | undefined,
  rules: Rules,
  number?: string,
): Comparison {
  const { kind, typeId, card, words } = listed;
  if (!card) return {};
  const papers =
    (kind ? account?.papers.filter((paper) => paper.kind?.id === typeId) : account?.licenses) ?? [];
  const paper = paperOfType(papers, typeId) ?? NO_PAPER;
  const accepted = officeCard(paper);
  const cells = { ...card };
  if (accepted && sameNumber(card.number, accepted.number)) cells.number = accepted.number;
  if (!accepted && !kind && number) cells.number ??= number;

  const group = kind ? 'papers' : 'licenses';
  const issueKey = `emision ${typeId}`;
  const said = {
    [group]: { [typeId]: card },
    fields: listed.issuedOn ? { [issueKey]: listed.issuedOn } : {},
  };
  const remembered = account?.said[group]?.[typeId];
  const hearing = hearList(papers, cells, { remembered, wins: rules.listWins, today: rules.facts.today });
  const names = namesOf(listed, rules);
  const notes = [...noteLeft(cells, hearing, names, rules), ...noteClaim(cells, hearing, names)];

  // Words such as "pendiente" put the day of issue beside them in doubt.
  const issuedOn = words ? undefined : listed.issuedOn;
  const { act } = hearing;
  if (!act) {
    // Someone who types a day beside words in a downloaded sheet expects it to be taken, so she is told that it was not.
    const typed = rules.isOwnReport ? listed.issuedOn : issuedOn;
    if (typed && typed !== (issueDayOf(paper) ?? issuedOn) && notes.length === 0)
      notes.push(say('issueLeft', { paper: names.paper }));
    return { notes, said };
  }

  const expiry = act.values.expires_on;
  const isMeant = rules.listWins === true || rules.isOwnReport === true;
  if (kind && expiry && expiry === issueDayOf({ ...paper, claim: null }) && !isMeant)
    return { notes: [say('issueAsExpiry', { paper: names.paper })] };

  const hasOldIssue =
    kind && issuedOn && isIssueOfEarlierCard(issuedOn, kind, { paper, act }, account?.said.fields[issueKey]);
  if (hasOldIssue && act.name === 'enter') notes.push(say('oldIssue', { paper: names.paper }));
  const change = { kind, values: act.values, firstDay: hasOldIssue ? undefined : issuedOn };
  const described = describeChange(change, cells, hearing, names, rules);
  return { ...described, changes: { papers: [change] }, notes: [...notes, ...described.notes], said };
}

/** Names a paper in what is remembered of a list. */
export const paperKey = ({ kind, typeId }: ListedPaper): string => `${kind ? 'papel' : 'licencia'} ${typeId}`;

/** Words that the list repeats do not come back once the office has given the paper a date. */
export function compareWords(listed: ListedPaper, account: Account | undefined, rules: Rules): Comparison {
  const { kind, typeId, words } = listed;
  const [key, { paper }] = [paperKey(listed), namesOf(listed, rules)];
  const before = account?.said.fields[key] ?? '';
  const stored =
    account?.remarks.find((remark) => remark.typeId === typeId && remark.isLicense === !kind)?.words ?? '';
  if (words === undefined || (!words && rules.isOwnReport)) return {};
  const said = words || before ? { fields: { [key]: words } } : undefined;
  if (words === stored || (words && words === before)) return { said };
  return {
    changes: { remarks: [{ isLicense: !kind, typeId, words }] },
    causes: [words ? say('words', { words, paper }) : say('wordsGo', { words: stored, paper })],
    kinds: words ? [say('kindWords').es] : [],
    said,
  };
}

/** Someone who moves up from C to B has the B in its place, and would be reminded of the expired C for ever. */
export function noteReplaced(card: Cells, others: Cells[], { facts }: Rules): Cause[] {
  const typeOf = ({ type_id }: Cells): string => shown('licenciaTipo', type_id, facts.catalogs).es;
  const rankOf = (each: Cells): number => RANKS.indexOf(typeOf(each).replace(/^tipo /i, ''));
  const replaces = (higher: Cells, lower: Cells): boolean =>
    rankOf(lower) >= 0 &&
    rankOf(higher) > rankOf(lower) &&
    (lower.expires_on ?? facts.today) < facts.today &&
    (higher.expires_on ?? '') >= facts.today;
  return others.flatMap((other) => {
    const [higher, lower] = replaces(card, other) ? [card, other] : [other, card];
    return replaces(higher, lower) ? say('replaced', { lower: typeOf(lower), higher: typeOf(higher) }) : [];
  });
}
