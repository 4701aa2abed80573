// What the workbook and the statement both say of a row.
import type { Schemas } from '../../../contract/types.js';
import { spanishDay } from '../../../platform/calendar.js';

type Row = Schemas['StandingRow'];

export const isValid = ({ estado }: { estado: string }): boolean =>
  estado === 'vigente' || estado === 'por_vencer';

/** One paper's state, and whether a claim waits beside it. */
export function wordState(
  { estado, por_revisar }: { estado: string; por_revisar: boolean },
  expiry: string | null,
): string {
  const day = spanishDay(expiry ?? '');
  if (estado === 'falta') return por_revisar ? 'falta: se declaró y está sin aceptar' : 'falta';
  const words: Record<string, string> = {
    vigente: expiry ? `vigente hasta el ${day}` : 'vigente, no vence',
    por_vencer: `por vencer el ${day}`,
    vencido: `venció el ${day}`,
    sin_fecha: 'sin fecha de vencimiento',
  };
  return `${words[estado]}${por_revisar ? ' (hay un cambio por revisar)' : ''}`;
}

/** The types of license among which he needs one for his job. None if he has no job, or nothing says which. */
export const typesOfJob = ({ puesto_id, licencias_exigidas }: Row): number[] =>
  licencias_exigidas.flatMap(({ bloquea, licencia_tipos }) =>
    bloquea && puesto_id !== null ? licencia_tipos : [],
  );

/** His valid types, if he also holds one that is not valid and that he may be taken to drive with. */
export function limitedTo(row: Row): string | undefined {
  const [held, needed] = [row.licencias.filter(({ licencia_id }) => licencia_id !== null), typesOfJob(row)];
  const matters = ({ licencia_tipo }: Schemas['LicenseStanding']): boolean =>
    needed.length === 0 || needed.includes(licencia_tipo);
  if (held.filter(matters).every(isValid)) return undefined;
  return held
    .filter(isValid)
    .map(({ licencia_tipo_nombre: type }) => `tipo ${type}`)
    .join(' o ');
}

/** What makes his yes less than a plain one. */
export function limitsOf(row: Row): string[] {
  const types = limitedTo(row);
  return [
    types && `solo con licencia ${types}`,
    row.papeles.some((paper) => paper.bloquea && !isValid(paper) && paper.dispensado_hasta) && 'con dispensa',
    row.anotado_despues && 'según se anotó después',
  ].filter((limit) => typeof limit === 'string');
}
