// Reads the columns that belong to one kind of paper or one type of license. A fault in them never refuses a row.
import { inspect } from '../../../contract/validate.js';
import { expiryFrom, type PaperType } from '../../../core/catalogs/paper-types.js';
import type { Listed } from '../../../core/papers/hear-list.js';
import { PAPER_PARTS, UNDATED } from '../../../core/reports/sheet-headings.js';
import { isRealDay } from '../../../platform/calendar.js';
import type { Cause } from '../../../platform/spreadsheet/causes.js';
import { isPlaceholder, looksLikeDate, readDate, type Reading } from '../../../platform/spreadsheet/dates.js';
import { searchKey } from '../../../platform/text.js';
import type { Column } from '../columns/columns.js';
import type { Sheet } from '../columns/sheet.js';
import { EXPIRY, FORM } from '../fields.js';
import { say } from '../wording.js';
import { type CellContext, damageOf, plainText, readCell, saysNone } from './cells.js';

export interface ListedPaper {
  /** Absent for a license. */
  kind?: PaperType;
  typeId: number;
  /** Absent where the row says that he has none. */
  card?: Listed;
  issuedOn?: string;
  /** Its issue is pending or still to come, so an expiry beside it is only a promise. */
  isUnissued?: boolean;
  /** A cell for one of its days has a date or a yes. */
  isAffirmed?: boolean;
  /** What the row has in place of a date. Empty if it has a date, or says that he has none. */
  words?: string;
}

/** Only these are shown on Hoy. Other words may tell a test's result, which is not for every supervisor. */
const PENDING =
  /^((en |lo esta |la esta )?(tramit\w*|proceso|renovacion|espera)|pend(iente)?\b|(por|falta) (aclarar|renovar|entregar|tramitar|sacar|traer|hacer)|falta$|renovando|se le perdio|(venci|extravia|perdi|roba|reteni|decomisa|suspendi|cancela|solicita)d[ao]|no (l[ao] )?(ha )?(tra[ij]\w+|entreg\w+|present\w+))/;

/** Shown in place of a cell that is no date and whose words are not kept. */
const UNREAD = 'por aclarar';
/** A word or a date beside the digits may say anything, as in "reprobó 2 veces". */
const isBareNumber = (text: string): boolean =>
  /^(no\. ?|n[º°] ?|#)?(?!no\b)([a-z]{1,3}-?)?\d[\d /.-]*[a-z]?$/i.test(text) && !looksLikeDate(text);

export const isPending = (text: string): boolean =>
  text.length <= 60 && PENDING.test(searchKey(text).replace(/\s+/g, ' '));
export const pendingWords = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ');

function readDay(text: string, { dateOrder, timeZone }: CellContext): Reading<string> {
  const damage = damageOf(text);
  const day = damage ? { problem: damage } : readDate(text, { order: dateOrder, timeZone, isBirth: false });
  if ('problem' in day) return day;
  const value = day.value ?? '';
  return /^(19|2\d)\d\d-/.test(value) && isRealDay(value) ? day : { problem: say('notADay') };
}

/** The number or the first year, under the rules of a license's. */
function readDetail(
  cell: string,
  field: 'licenciaNumero' | 'licenciaPrimerAnio',
  context: CellContext,
): Reading<unknown> {
  const reading = readCell(cell, field, true, context);
  if ('problem' in reading) return reading;
  const { problems } = inspect(FORM, { poseeLicencia: true, [field]: reading.value }, context.facts);
  const problem = problems.find((one) => one.field === field);
  return problem
    ? { problem: say('invalid', { why: { en: problem.message, es: problem.spanish } }) }
    : reading;
}

function addCell(
  paper: ListedPaper,
  { field = EXPIRY }: Column,
  text: string,
  context: CellContext,
): Cause | undefined {
  const { kind, typeId: type_id } = paper;
  const [isDay, isIssue] = [/(Vence|Emision)$/.test(field), field === 'papelEmision'];
  const addToCard = (cells?: Partial<Listed>): unknown => (paper.card = { type_id, ...paper.card, ...cells });
  if (isDay) paper.words ??= '';
  if (isPending(text)) {
    if (!isDay) return undefined;
    // Of a reserved paper, "pendiente por positivo" must show only its first word.
    const words = pendingWords(text);
    paper.words = kind?.reserved ? words.slice(0, PENDING.exec(searchKey(words))?.[0].length) : words;
    paper.isUnissued ||= isIssue;
    addToCard();
  } else if (isDay && (/^(s[ií]|x|ok)$/i.test(text) || searchKey(text) === UNDATED)) {
    addToCard();
    paper.isAffirmed = true;
  } else if (!saysNone(text) && !isPlaceholder(text) && (isDay || /[1-9]/.test(text))) {
    const cell = isDay ? 'expires_on' : field === 'otraLicenciaPrimerAnio' ? 'first_year' : 'number';
    const reading = isDay
      ? readDay(text, context)
      : readDetail(text, cell === 'number' ? 'licenciaNumero' : 'licenciaPrimerAnio', context);
    const isToCome = isIssue && 'value' in reading && String(reading.value) > context.facts.today;
    if ('problem' in reading || isToCome) {
      paper.isUnissued ||= isToCome;
      if (isDay) addToCard();
      if (isDay && !paper.words) paper.words = UNREAD;
      return say('notTaken', { why: 'problem' in reading ? reading.problem : say('issuedLater') });
    }
    paper.isAffirmed ||= isDay;
    if (!isIssue) addToCard({ [cell]: reading.value });
    else paper.issuedOn = String(reading.value);
  }
  return undefined;
}

export function readPapers(
  cells: string[],
  { columns, office }: Sheet,
  context: CellContext,
  notes: Cause[],
): ListedPaper[] {
  const papers = new Map<string, ListedPaper>();
  for (const column of columns) {
    const { field, typeId, heading, index } = column;
    const text = field && typeId !== undefined && plainText(cells[index] ?? '');
    if (!text) continue;
    const kind = field in PAPER_PARTS ? office.kinds.find(({ id }) => id === typeId) : undefined;
    const paper = papers.get(`${!kind} ${typeId}`) ?? { kind, typeId };
    papers.set(`${!kind} ${typeId}`, paper);
    const what = addCell(paper, column, text, context);
    if (what) notes.push(say('aboutColumn', { heading: pendingWords(heading.slice(0, 100)), what }));
  }
  return [...papers.values()].map((paper) => {
    const { kind, typeId: type_id, issuedOn, card, words, isAffirmed } = paper;
    // A paper that does not expire needs no date to count, so one that is in doubt must not be entered.
    if (kind?.expires === false && words) return { ...paper, card: undefined };
    if (
      kind?.expires === false &&
      card &&
      !isAffirmed &&
      (words === '' || !isBareNumber(card.number ?? ''))
    ) {
      notes.push(say('aboutColumn', { heading: kind.name, what: say('numberAlone') }));
      return { ...paper, card: undefined };
    }
    if (paper.isUnissued && (card?.expires_on ?? '') >= context.facts.today)
      return { ...paper, card: { type_id } };
    if (!kind || !issuedOn || words) return paper;
    const expires_on = card?.expires_on ?? expiryFrom(kind, issuedOn);
    return { ...paper, card: { type_id, ...card, ...(expires_on && { expires_on }) } };
  });
}
