// The lists of a statement, a sentence for each thing.
import type { Schemas } from '../../../contract/types.js';
import { CALL_OUTCOMES } from '../../../core/reports/calls.js';
import { spanishDay } from '../../../platform/calendar.js';
import { counted } from '../../../platform/text.js';
import { wordState } from '../matrix/wording.js';
import type { History } from './read-history.js';

/** Notices repeat, so a statement lists only the latest. No other list of it is cut short. */
const MOST_NOTICES = 6;

/** Says an instant in the office's time zone. */
export interface Clock {
  dayOf: (instant: string) => string;
  momentOf: (instant: string) => string;
}

const wordNeed = ({ exigido = true, bloquea }: { exigido?: boolean; bloquea: boolean }): string =>
  exigido ? (bloquea ? 'Se exige para conducir' : 'Se exige, pero no impide conducir') : 'No se exige';

/** No line has a paper's number, because a kind may be reserved and the page goes to outsiders. */
export const requirementLines = ({ licencias_exigidas, papeles }: Schemas['StandingRow']): string[] => [
  ...licencias_exigidas.map(
    (license) =>
      `${license.nombre}: ${license.cumple ? 'vigente' : 'ninguna vigente'}. ${wordNeed(license)}.`,
  ),
  ...papeles.map((paper) => {
    const state = wordState(
      { ...paper, estado: paper.estado.replace('por_vencer', 'vigente') },
      paper.papel_fecha_vencimiento,
    );
    return `${paper.papel_tipo_nombre}: ${state}${paper.anotada_despues ? ', según se anotó después' : ''}. ${wordNeed(paper)}.`;
  }),
];

function spanOf({ firstDay, lastDay }: History['rulings'][number]): string {
  if (!lastDay) return `Desde el ${spanishDay(firstDay)}, sin fecha de fin`;
  return firstDay === lastDay
    ? `Solo el ${spanishDay(firstDay)}`
    : `Del ${spanishDay(firstDay)} al ${spanishDay(lastDay)}`;
}

/** Leaves out the holds and waivers that were called off before they began. */
export const rulingLines = (
  { rulings }: History,
  { dayOf, momentOf }: Clock,
  withReasons: boolean,
): string[] =>
  rulings
    .filter(({ firstDay, liftedAt }) => !liftedAt || firstDay <= dayOf(liftedAt))
    .map((ruling) => {
      const { waived, recordedAt, liftedAt, reason } = ruling;
      return [
        `${waived === null ? 'Suspensión' : `Dispensa de ${waived}`}. ${spanOf(ruling)}. Se anotó el ${momentOf(recordedAt)}`,
        liftedAt && `, y se ${waived === null ? 'levantó' : 'terminó'} el ${momentOf(liftedAt)}`,
        withReasons ? `. Motivo: «${reason}».` : '.',
      ].join('');
    });

/** A day counts as it stood when it ended, so a hold that was lifted during the day would otherwise go unmentioned. */
export const liftedHoldLines = ({ rulings }: History, day: string, { dayOf, momentOf }: Clock): string[] =>
  rulings.flatMap(({ waived, lastDay, liftedAt }) =>
    waived === null && liftedAt && dayOf(liftedAt) === day && day <= (lastDay ?? day)
      ? `Ese día tuvo una suspensión, que se levantó el ${momentOf(liftedAt)}.`
      : [],
  );

export const lapseLines = (lapses: Schemas['Lapse'][]): string[] =>
  lapses.toReversed().map(({ licencia_tipo_nombre: type, desde, hasta }) => {
    const from = spanishDay(desde);
    return `Tipo ${type}: ${hasta ? `del ${from} al ${spanishDay(hasta)}` : `desde el ${from}, y sigue vencida`}`;
  });

export const callLines = ({ calls }: History, { dayOf }: Clock, withNotes: boolean): string[] =>
  calls.map((call) => {
    const author = call.autor_nombre_completo ?? call.clave_api;
    return [
      `${spanishDay(dayOf(call.fecha))} · Llamada${author ? ` de ${author}` : ''}: ${CALL_OUTCOMES[call.resultado]}`,
      withNotes && call.nota ? `, «${call.nota}»` : '',
    ].join('');
  });

function subjectOf({ etapa, licencia_tipo_nombre: type }: Schemas['Message']): string {
  if (etapa === null) return 'Aviso de papeles pendientes';
  const license = `licencia ${type ?? ''}`.trim();
  if (etapa < 0) return `Aviso de ${license} vencida`;
  return `Aviso ${etapa === 0 ? 'del último día' : `de ${counted(etapa, 'día')}`}, ${license}`;
}

export function noticeLines({ notices }: History, { dayOf }: Clock): string[] {
  const lines = notices
    .slice(0, MOST_NOTICES)
    .map((notice) =>
      [
        `${spanishDay(dayOf(notice.enviado_en ?? notice.fecha))} · ${subjectOf(notice)}`,
        `, por ${notice.canal === 'whatsapp' ? 'WhatsApp' : notice.canal}`,
        notice.a_numero_equivocado ? ', a un número que luego constó como equivocado o cambiado' : '',
      ].join(''),
    );
  const earlier = notices.length - lines.length;
  return earlier > 0 ? [...lines, `Y ${earlier} más, antes de estos.`] : lines;
}
