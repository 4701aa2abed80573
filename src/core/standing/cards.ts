// The accepted cards of one day.
import { addDays } from '../../platform/calendar.js';
import { covers, type Term, termsOf } from '../papers/terms.js';
import type { PaperFault, Finding } from './causes.js';
import type { AcceptedCard, OpenClaim, RecordedPaper } from './record.js';

export interface DayCard {
  card: AcceptedCard;
  from: string;
  expiry: string | null;
  isValid: boolean;
  /** It was also valid according to the entries that had been recorded by the end of that day. */
  wasKnown: boolean;
}

/** `needsDate` is false for a kind that does not expire. */
export const isValidOn = (day: string, expiry: string | null, needsDate = true): boolean =>
  expiry === null ? !needsDate : day <= expiry;

export function cardsOn(papers: readonly RecordedPaper[], day: string, needsDate = true): DayCard[] {
  const [terms, knownTypes]: [Term<AcceptedCard>[], number[]] = [[], []];
  const termOf = (entries: RecordedPaper['entries']): Term<AcceptedCard> | undefined =>
    termsOf(entries).find((term) => covers(term, day));
  const isValid = (card: AcceptedCard): boolean => isValidOn(day, card.licencia_fecha_vencimiento, needsDate);
  for (const { entries } of papers) {
    const [term, known] = [termOf(entries), termOf(entries.filter(({ recordedOn }) => recordedOn <= day))];
    if (term) terms.push(term);
    if (known && isValid(known.license)) knownTypes.push(known.license.licencia_tipo);
  }
  return terms.map(({ from, license: card }) => ({
    card,
    from,
    expiry: card.licencia_fecha_vencimiento,
    isValid: isValid(card),
    wasKnown: knownTypes.includes(card.licencia_tipo),
  }));
}

export function faultOfCard(
  { isValid, expiry }: Pick<DayCard, 'isValid' | 'expiry'>,
  day: string,
  warningDays: number,
): Exclude<PaperFault, 'falta'> | undefined {
  if (!isValid) return expiry ? 'vencido' : 'sin_fecha';
  return expiry && expiry <= addDays(day, warningDays) ? 'por_vencer' : undefined;
}

/** The first day on which the card stood and was not valid. */
export function invalidSince({ isValid, expiry, from }: DayCard): string | null {
  if (isValid) return null;
  return expiry && expiry >= from ? addDays(expiry, 1) : from;
}

/** Why none of these cards is enough, in the contract's `motivo`. The first that holds is the answer. */
export function reasonOf(
  cards: DayCard[],
  claims: OpenClaim[],
  day: string,
  needsDate = true,
): Finding['reason'] {
  if (claims.some(({ expiry }) => isValidOn(day, expiry, needsDate) || cards.length === 0))
    return 'por_revisar';
  if (cards.some(({ expiry }) => expiry !== null)) return 'vencida';
  return cards.length > 0 ? 'sin_fecha' : 'sin_licencia';
}
