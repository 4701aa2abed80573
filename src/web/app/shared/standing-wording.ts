// A person's standing, in words. Each cause comes worded from the server.
import type { Schemas } from '../../lib/api.js';
import type { Tone } from '../../ui/notice.js';

type Standing = Schemas['Eligibility'];

export const PAPER_STATES: Record<string, [Tone, string]> = {
  vigente: ['good', 'Vigente'],
  por_vencer: ['warn', 'Por vencer'],
  vencido: ['bad', 'Venció'],
  sin_fecha: ['plain', 'Sin fecha'],
  falta: ['bad', 'Falta'],
};

export const isValid = ({ estado }: Schemas['PaperStanding']): boolean =>
  estado === 'vigente' || estado === 'por_vencer';

/** True for office staff: he has no license, claims none and is required to have none, and nothing else bars him. */
export const isNoDriver = ({ puede_conducir, impedimentos, licencias_exigidas }: Standing): boolean =>
  !puede_conducir &&
  licencias_exigidas.length === 0 &&
  impedimentos.every(
    ({ causa, papel_tipo, por_revisar, exigido }) =>
      causa === 'falta' && papel_tipo === null && !por_revisar && !exigido,
  );

export const wordNeed = ({ exigido = true, bloquea }: { exigido?: boolean; bloquea: boolean }): string =>
  exigido ? (bloquea ? 'Se exige para conducir' : 'Se exige, pero no impide conducir') : 'No se exige';
