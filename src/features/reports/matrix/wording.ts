// What the workbook and the statement both say of a paper.
import { spanishDay } from '../../../platform/calendar.js';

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
