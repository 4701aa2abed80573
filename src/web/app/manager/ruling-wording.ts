// A ruling is a hold, or the waiver of one kind of paper.
import type { Schemas } from '../../lib/api.js';
import { day } from '../../lib/format.js';

export type Ruling = Schemas['Hold'] | Schemas['Waiver'];

export const isWaiver = (ruling: Ruling): ruling is Schemas['Waiver'] => 'papel_tipo' in ruling;

export const rulingKey = (ruling: Ruling): string => `${isWaiver(ruling) ? 'waiver' : 'hold'} ${ruling.id}`;

export const rulingName = (ruling: Ruling): string =>
  isWaiver(ruling) ? `Dispensa de ${ruling.papel_tipo_nombre}` : 'Suspensión';

export function rulingSpan({ desde, hasta }: Ruling): string {
  if (!hasta) return `Desde el ${day(desde)}, sin fecha de fin`;
  return desde === hasta ? `Solo el ${day(desde)}` : `Del ${day(desde)} al ${day(hasta)}`;
}

/** Warns of a first day other than today: a later one lets him drive until then, and an earlier one changes past days. */
export function holdWarning(firstDay: string | undefined, today: string): string | undefined {
  if (!firstDay || firstDay < '1900' || firstDay === today) return undefined;
  return firstDay > today
    ? `No le impedirá conducir antes del ${day(firstDay)}.`
    : 'Contará también para esos días pasados, y levantarla no los borra.';
}

/** True if the ruling counts today, or is still to begin. */
export const isCurrent = ({ activa, levantada, desde }: Ruling, today: string): boolean =>
  activa || (!levantada && desde > today);
