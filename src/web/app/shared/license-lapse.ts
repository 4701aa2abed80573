// What a new date does to the days on which a license was expired, in words.
import { addDays, daysBetween } from '../../lib/days.js';
import { counted, day } from '../../lib/format.js';

export interface Dates {
  today: string;
  /** The expiry that the office has accepted. */
  accepted: string | null;
  /** The expiry that is to follow it. */
  next: string | null;
}

/** True if the accepted card has expired and a later one follows, whose first day then decides the length of the gap. */
export const mayLapse = ({ today, accepted, next }: Dates): boolean =>
  !!accepted && !!next && accepted < today && next > accepted;

export const span = (from: string, to: string): string =>
  from === to
    ? `el ${day(from)}`
    : `del ${day(from)} al ${day(to)} (${counted(daysBetween(from, to) + 1, 'día')})`;

export function firstDayProblem(firstDay: string, { today, next }: Dates): string | undefined {
  if (firstDay > today) return 'No puede ser posterior a hoy';
  if (firstDay < '1900') return 'Revise el año';
  return next && firstDay > next ? 'No puede ser posterior al vencimiento' : undefined;
}

/** Few people renew more than this many days early, so a longer lead gets a warning. */
const USUAL_LEAD = 90;

/** The days are counted, so that a wrong year stands out. */
export function wordLapse(firstDay: string, accepted: string): { warns: boolean; text: string } {
  const gap = daysBetween(accepted, firstDay);
  if (gap > 1)
    return { warns: true, text: `Quedará vencida ${span(addDays(accepted, 1), addDays(firstDay, -1))}.` };
  const early = gap < 0 ? ` La nueva empezó ${counted(-gap, 'día')} antes de vencer la anterior.` : '';
  return { warns: gap < -USUAL_LEAD, text: `No quedará vencida ningún día entre las dos licencias.${early}` };
}

/** Warns if a correction to a later date, or to none, would erase days on record as expired. */
export function wordErasedLapse(dates: Dates): string | undefined {
  const { today, accepted, next } = dates;
  if (!accepted || accepted >= today || (next && !mayLapse(dates))) return undefined;
  const lapse = span(addDays(accepted, 1), next && next < today ? next : today);
  return `Hoy consta vencida ${lapse}. ${next ? 'Con esta fecha constará que estuvo vigente' : 'Sin fecha, eso dejará de constar'}.`;
}

export const wordMovedFirstDay = (firstDay: string, today: string): string =>
  `Contará desde el ${day(firstDay)}, hace ${counted(daysBetween(firstDay, today), 'día')}. Si consta vencida después de ese día, eso se borra.`;
