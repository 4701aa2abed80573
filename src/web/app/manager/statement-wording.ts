// What the statement says of a day.
import type { Schemas } from '../../lib/api.js';
import { day } from '../../lib/format.js';
import { isValid, wordNeed } from '../shared/standing-wording.js';

type Answer = Schemas['Eligibility'];

const VERDICTS: Record<Schemas['EligibilityReason'], string> = {
  vigente: 'Con licencia vigente',
  vencida: 'Con la licencia vencida',
  sin_licencia: 'Sin licencia registrada',
  sin_fecha: 'No consta la vigencia: la licencia no tiene fecha',
  por_revisar: 'No consta la vigencia: lo declarado está por revisar',
  de_baja: 'De baja en la empresa',
  sin_registro: 'No consta: ese día es anterior al registro',
};

export const goesBeyondLicense = ({ papeles, licencias_exigidas, impedimentos, motivo }: Answer): boolean =>
  motivo !== 'sin_registro' &&
  (papeles.length + licencias_exigidas.length > 0 ||
    impedimentos.some(({ causa }) => causa === 'suspension'));

/** `motivo` is only the nearest value for a hold or a paper, so it speaks only where the license is all there is. */
export function wordFinding(answer: Answer, today: string): { headline: string; causes: string[] } {
  const { puede_conducir: mayDrive, fecha, impedimentos, advertencias } = answer;
  if (!goesBeyondLicense(answer))
    return {
      headline: VERDICTS[answer.motivo],
      causes: impedimentos.length > 1 ? impedimentos.map(({ texto }) => texto) : [],
    };
  const could = fecha < today ? 'podía' : fecha > today ? 'podrá' : 'puede';
  const lacks = advertencias.filter(({ causa }) => causa !== 'por_vencer');
  return {
    headline: `${mayDrive ? 'Sí' : 'No'} ${could} conducir`,
    causes: [
      ...impedimentos.map(({ texto }) => texto),
      ...lacks.map(({ texto }) => `${texto} (no impide conducir)`),
    ],
  };
}

/** His yes rests on something that the office entered or accepted after that day. */
export function isLearnedLater({ puede_conducir, licencias, licencias_exigidas, papeles }: Answer): boolean {
  const wasUnknown = (types?: number[]): boolean =>
    licencias.every(
      (one) => !one.vigente || one.anotada_despues || (types && !types.includes(one.licencia_tipo)),
    );
  return (
    puede_conducir &&
    (wasUnknown() ||
      licencias_exigidas.some(({ bloquea, licencia_tipos }) => bloquea && wasUnknown(licencia_tipos)) ||
      papeles.some(
        ({ bloquea, anotada_despues, dispensado_hasta }) => bloquea && anotada_despues && !dispensado_hasta,
      ))
  );
}

function stateOf(paper: Schemas['PaperStanding']): string {
  const { estado, papel_fecha_vencimiento: expiry } = paper;
  if (isValid(paper))
    return `vigente${expiry ? ` hasta el ${day(expiry)}` : ', no vence'}${paper.anotada_despues ? ', según se anotó después' : ''}`;
  if (expiry) return `venció el ${day(expiry)}`;
  return estado === 'sin_fecha'
    ? 'sin fecha de vencimiento'
    : paper.por_revisar
      ? 'declarado y sin aceptar'
      : 'falta';
}

/** No number is among them: a kind may be reserved, and the page goes to outsiders. */
export const requirementLines = ({ licencias_exigidas, papeles }: Answer): string[] => [
  ...licencias_exigidas.map(
    (license) =>
      `${license.nombre}: ${license.cumple ? 'vigente' : 'ninguna vigente'}. ${wordNeed(license)}.`,
  ),
  ...papeles.map((paper) => `${paper.papel_tipo_nombre}: ${stateOf(paper)}. ${wordNeed(paper)}.`),
];
