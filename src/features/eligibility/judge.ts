import type { Schemas } from '../../contract/types.js';
import type { DrivingRecord } from './queries.js';
import { covers, lapsesOf, termsOf } from './terms.js';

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

export function judge(record: DrivingRecord, { day, types, today }: Question): Schemas['Eligibility'] {
  const counts = (typeId: number): boolean => types?.includes(typeId) ?? true;
  const terms = termsOf(record.entries).filter(({ license }) => counts(license.licencia_tipo));
  const licenses = terms
    .filter((term) => covers(term, day))
    .map(({ from, license }) => ({
      ...license,
      vigente: isValidOn(day, license.licencia_fecha_vencimiento),
      cuenta_desde: from,
    }));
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
