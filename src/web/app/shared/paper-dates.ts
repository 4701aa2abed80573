// What a paper's dates mean, in words.
import type { Schemas } from '../../lib/api.js';
import { addDays, addMonths } from '../../lib/days.js';
import { counted, day } from '../../lib/format.js';
import { type Dates, firstDayProblem, mayLapse, span } from './license-lapse.js';

type Kind = Pick<Schemas['PaperType'], 'vigencia_meses'>;

/** The longest plausible term of a kind that has no term of its own. */
const MOST_MONTHS = 120;

/** While a year is being typed, the input reports dates such as 0020-01-15, which must be ignored. */
const isWhole = (date?: string | null): date is string => !!date && date >= '1900' && date < '3000';

export const expiryFrom = ({ vigencia_meses: months }: Kind, issued?: string | null): string | null =>
  months && isWhole(issued) ? addMonths(issued, months) : null;

/** Returns a warning if the expiry looks mistyped: it is past, or further away than the kind lasts. */
export function doubtAbout(kind: Kind, expiry: string, issued: string, today: string): string | undefined {
  if (!expiry) return undefined;
  if (expiry < today) return `El ${day(expiry)} ya pasó: con esa fecha, el papel está vencido.`;
  const [months, isIssued] = [kind.vigencia_meses, isWhole(issued) && issued <= today];
  if (expiry <= addMonths(isIssued ? issued : today, months ?? MOST_MONTHS)) return undefined;
  return months
    ? `Este papel suele durar ${counted(months, 'mes', 'meses')}, y el ${day(expiry)} queda más lejos. Revise el año.`
    : `El ${day(expiry)} queda a más de diez años. Revise el año.`;
}

export function wordRenewal(issued: string, dates: Dates): string | undefined {
  const { accepted } = dates;
  if (!accepted || !mayLapse(dates)) return undefined;
  const former = `El anterior venció el ${day(accepted)}.`;
  if (!issued || firstDayProblem(issued, dates))
    return `${former} Si no sabe cuándo se emitió el nuevo, ponga el día en que usted lo vio.`;
  return issued > addDays(accepted, 1)
    ? `${former} Constará vencido ${span(addDays(accepted, 1), addDays(issued, -1))}.`
    : `${former} No constará vencido ningún día entre los dos.`;
}

/** Warns if a corrected expiry would turn days on record as expired into valid ones. */
export function wordCorrection(dates: Dates): string | undefined {
  const { today, accepted, next } = dates;
  if (!accepted || !next || !mayLapse(dates)) return undefined;
  return `Hoy consta vencido ${span(addDays(accepted, 1), next < today ? next : today)}. Con esta fecha constará que estuvo vigente.`;
}
