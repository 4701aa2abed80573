import type { Schemas } from '../../../lib/api.js';
import { counted, joinDetails } from '../../../lib/format.js';

type Options = Schemas['PaperTypeRequest'];

export const USUAL_WARNING_DAYS = 30;

export const isSameName = (a: string, b: string): boolean =>
  a.localeCompare(b, 'es', { sensitivity: 'base' }) === 0;

/** A PUT replaces the whole kind, so every change starts from its present values. */
export const optionsOf = (kind: Schemas['PaperType']): Options => ({
  nombre: kind.nombre,
  vence: kind.vence,
  vigenciaMeses: kind.vigencia_meses,
  diasAviso: kind.dias_aviso,
  avisarPersona: kind.avisar_persona,
  reservado: kind.reservado,
});

function wordTerm({ vence, vigenciaMeses: months }: Options): string {
  if (vence === false) return 'No vence';
  if (!months) return 'Vence en la fecha que traiga';
  return `Dura ${months % 12 === 0 ? counted(months / 12, 'año') : counted(months, 'mes', 'meses')}`;
}

export const wordKind = (kind: Options): string =>
  joinDetails([
    wordTerm(kind),
    kind.vence !== false && `Aviso ${counted(kind.diasAviso ?? USUAL_WARNING_DAYS, 'día')} antes`,
    kind.avisarPersona === false && 'No se le avisa a la persona',
    kind.reservado && 'Reservado',
  ]);
