import type { Schemas } from '../../contract/types.js';
import { addDays } from '../../platform/calendar.js';
import { termsOf } from '../papers/terms.js';
import { isAmong } from './judge-licenses.js';
import type { PersonRecord } from './record.js';

/** The days up to `today` on which a license of one of these types stood expired, oldest first. */
export function lapsesOf(
  { papers }: PersonRecord,
  types: number[] | undefined,
  today: string,
): Schemas['Lapse'][] {
  const terms = papers.flatMap(({ kindId, entries }) => (kindId === null ? termsOf(entries) : []));
  const lapses: Schemas['Lapse'][] = [];
  for (const { from, until, license } of terms) {
    const { licencia_id, licencia_tipo, licencia_tipo_nombre, licencia_fecha_vencimiento: expiry } = license;
    if (expiry === null || expiry >= today || !isAmong(types, licencia_tipo)) continue;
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
