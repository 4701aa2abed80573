// The accepted record of a person's licenses, as spans of days. A day counts as it stood when it ended.
import type { Schemas } from '../../contract/types.js';
import type { Effect } from '../../core/licenses/history.js';
import { addDays } from '../../platform/calendar.js';

type License = Omit<Schemas['AcceptedLicense'], 'vigente' | 'cuenta_desde'>;

export interface AcceptedEntry {
  /** The same for all entries of one license. */
  series: number;
  effect: Effect;
  countsFrom: string;
  license: License;
}

/** The days from `from`, up to but not including `until`, on which a license stood with these values. */
export interface Term {
  from: string;
  until?: string;
  license: License;
}

export const covers = ({ from, until }: { from: string; until?: string | null }, day: string): boolean =>
  from <= day && (!until || day < until);

function withEntry(terms: Term[], { effect, countsFrom: day, license }: AcceptedEntry): Term[] {
  const latest = terms.at(-1);
  if (effect === 'corrects' && latest) return [...terms.slice(0, -1), { ...latest, license }];
  // An accepted claim counts from when it was made, which may be before terms that were entered since.
  const earlier = terms
    .filter(({ from }) => from < day)
    .map((term) => (covers(term, day) ? { ...term, until: day } : term));
  return effect === 'ends' ? earlier : [...earlier, { from: day, license }];
}

/** `entries` are in the order in which they were recorded. */
export function termsOf(entries: readonly AcceptedEntry[]): Term[] {
  const bySeries = new Map<number, Term[]>();
  for (const entry of entries) bySeries.set(entry.series, withEntry(bySeries.get(entry.series) ?? [], entry));
  return [...bySeries.values()].flat();
}

/** The days up to `today` on which a license stood expired, oldest first. */
export function lapsesOf(terms: Term[], today: string): Schemas['Lapse'][] {
  const lapses: Schemas['Lapse'][] = [];
  for (const { from, until, license } of terms) {
    const { licencia_id, licencia_tipo_nombre, licencia_fecha_vencimiento: expiry } = license;
    if (expiry === null || expiry >= today) continue;
    const desde = expiry < from ? from : addDays(expiry, 1);
    if (until && until <= desde) continue;
    const hasta = until ? addDays(until, -1) : null;
    // A renewal to a date that had already passed does not end the lapse.
    const last = lapses.at(-1);
    if (last?.hasta === addDays(desde, -1) && last.licencia_id === licencia_id) last.hasta = hasta;
    else lapses.push({ licencia_id, licencia_tipo_nombre, desde, hasta });
  }
  return lapses.sort((a, b) => a.desde.localeCompare(b.desde));
}
