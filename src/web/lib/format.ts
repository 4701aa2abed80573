/** Turns `2030-01-15` into `15/01/2030`. No `Date` is made, so no time zone can move it. */
export const day = (iso: string): string => iso.split('-').reverse().join('/');

const inUtc = (iso: string, options: Intl.DateTimeFormatOptions): string =>
  new Date(`${iso}T00:00Z`).toLocaleDateString('es-GT', { ...options, timeZone: 'UTC' });

export const longDay = (iso: string): string =>
  inUtc(iso, { day: 'numeric', month: 'long', year: 'numeric' });

export const month = (yearMonth: string, length: 'short' | 'long' = 'long'): string =>
  inUtc(`${yearMonth}-01`, { month: length, year: 'numeric' });

export const dayOf = (instant: string, timeZone: string): string =>
  new Date(instant).toLocaleDateString('en-GB', { timeZone });

/** The office's day, as `2030-01-15`, wherever the device is. */
export const todayIn = (timeZone: string): string =>
  dayOf(new Date().toISOString(), timeZone).split('/').reverse().join('-');

export const moment = (instant: string, timeZone: string): string =>
  `${dayOf(instant, timeZone)} ${new Date(instant).toLocaleTimeString('en-GB', { timeZone, hour: '2-digit', minute: '2-digit' })}`;

export const count = (value: number): string => value.toLocaleString('es-GT');

export const counted = (value: number, one: string, many = `${one}s`): string =>
  `${count(value)} ${value === 1 ? one : many}`;

/** Puts details on one line, and leaves out the empty ones. */
export const joinDetails = (details: (string | false | null | undefined)[]): string =>
  details.filter(Boolean).join(' · ');

export const fullName = (person: { usuario_nombre: string; usuario_apellido: string }): string =>
  `${person.usuario_nombre} ${person.usuario_apellido}`;

export function timeLeft(days: number | null): string {
  if (days === null) return 'Sin fecha de vencimiento';
  if (days < 0) return days === -1 ? 'Venció ayer' : `Venció hace ${count(-days)} días`;
  return ['Vence hoy', 'Vence mañana'][days] ?? `Vence en ${count(days)} días`;
}
