import type { Schemas } from '../../contract/types.js';
import { type AcceptedEntry, covers, type Term, termsOf } from '../../core/papers/terms.js';
import { addDays } from '../../platform/calendar.js';

type License = Omit<Schemas['AcceptedLicense'], 'vigente' | 'cuenta_desde' | 'anotada_despues'>;

/** All that decides whether a person may drive. Its days are those of the service's time zone. */
export interface DrivingRecord {
  since: string;
  /** For each license, the entries that stand and that change its accepted cards. */
  papers: (AcceptedEntry<License> & { recordedOn: string })[][];
  disabledPeriods: { from: string; until: string | null }[];
  openClaims: { from: string; typeId: number; expiry: string | null }[];
}

interface Question {
  day: string;
  /** Any one of them is enough. Undefined means any type. */
  types: number[] | undefined;
  today: string;
}

const isValidOn = (day: string, expiry: string | null): boolean => expiry !== null && day <= expiry;

/** The first that holds is the answer. */
function reasonOf(
  { since, disabledPeriods, openClaims: claims }: DrivingRecord,
  licenses: Schemas['AcceptedLicense'][],
  day: string,
): Schemas['EligibilityReason'] {
  if (day < since) return 'sin_registro';
  if (disabledPeriods.some((period) => covers(period, day))) return 'de_baja';
  if (licenses.some(({ vigente }) => vigente)) return 'vigente';
  if (claims.some(({ from, expiry }) => from <= day && (isValidOn(day, expiry) || licenses.length === 0)))
    return 'por_revisar';
  if (licenses.some((license) => license.licencia_fecha_vencimiento !== null)) return 'vencida';
  return licenses.length > 0 ? 'sin_fecha' : 'sin_licencia';
}

/** The days up to `today` on which a license stood expired, oldest first. */
function lapsesOf(terms: Term<License>[], today: string): Schemas['Lapse'][] {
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

/** The types that were valid on a day by what had been recorded when it ended. */
function typesKnownValid({ papers }: DrivingRecord, day: string): number[] {
  return papers
    .flatMap((entries) => termsOf(entries.filter(({ recordedOn }) => recordedOn <= day)))
    .filter((term) => covers(term, day) && isValidOn(day, term.license.licencia_fecha_vencimiento))
    .map(({ license }) => license.licencia_tipo);
}

export function judge(record: DrivingRecord, { day, types, today }: Question): Schemas['Eligibility'] {
  const counts = (typeId: number): boolean => types?.includes(typeId) ?? true;
  const terms = record.papers.flatMap(termsOf).filter(({ license }) => counts(license.licencia_tipo));
  const known = typesKnownValid(record, day);
  const licenses = terms
    .filter((term) => covers(term, day))
    .map(({ from, license }) => {
      const vigente = isValidOn(day, license.licencia_fecha_vencimiento);
      return {
        ...license,
        vigente,
        cuenta_desde: from,
        anotada_despues: vigente && !known.includes(license.licencia_tipo),
      };
    });
  const openClaims = record.openClaims.filter(({ typeId }) => counts(typeId));
  const reason = reasonOf({ ...record, openClaims }, licenses, day);
  return {
    puede_conducir: reason === 'vigente',
    motivo: reason,
    fecha: day,
    registro_desde: record.since,
    licencias: licenses,
    lapsos: lapsesOf(terms, today),
  };
}
