// The accepted cards of one day.
import { addDays } from '../../platform/calendar.js';
import { covers, termsOf } from '../papers/terms.js';
import type { Fault, Finding } from './causes.js';
import type { AcceptedCard, OpenClaim, RecordedPaper } from './record.js';

export interface DayCard {
  card: AcceptedCard;
  from: string;
  expiry: string | null;
  isValid: boolean;
  /** It was valid also by what had been recorded when the day ended. */
  wasKnown: boolean;
}

/** `needsDate` is false for a kind that does not expire. */
export const isValidOn = (day: string, expiry: string | null, needsDate = true): boolean =>
  expiry === null ? !needsDate : day <= expiry;

export function cardsOn(papers: readonly RecordedPaper[], day: string, needsDate = true): DayCard[] {
  const covering = (entries: RecordedPaper['entries']): Omit<DayCard, 'wasKnown'>[] =>
    termsOf(entries)
      .filter((term) => covers(term, day))
      .map(({ from, license: card }) => {
        const expiry = card.licencia_fecha_vencimiento;
        return { card, from, expiry, isValid: isValidOn(day, expiry, needsDate) };
      });
  const knownTypes = papers
    .flatMap(({ entries }) => covering(entries.filter(({ recordedOn }) => recordedOn <= day)))
    .flatMap(({ card, isValid }) => (isValid ? card.licencia_tipo : []));
  return papers
    .flatMap(({ entries }) => covering(entries))
    .map((held) => ({ ...held, wasKnown: knownTypes.includes(held.card.licencia_tipo) }));
}

export function faultOfCard(
  { isValid, expiry }: Pick<DayCard, 'isValid' | 'expiry'>,
  day: string,
  warningDays: number,
): Exclude<Fault, 'falta'> | undefined {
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
