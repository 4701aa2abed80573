// What a pack says of itself, so that a part of a depot is never taken for the whole.
import type { State } from '../../../core/standing/summary.js';
import { spanishDay } from '../../../platform/calendar.js';
import { counted } from '../../../platform/text.js';
import type { Filter, View } from '../matrix/judge-people.js';
import type { Issuing } from '../statement/issuing.js';
import type { PackedPerson, Plan } from './plan.js';

const STATES: Record<State, string> = {
  no_puede: 'no puede conducir',
  incompleto: 'con algo vencido o faltante',
  por_vencer: 'con algo por vencer',
  al_dia: 'al día',
  no_es_piloto: 'no figura como piloto',
  de_baja: 'de baja',
};

/**
 * Says whom the pack is about. The audit record keeps this text too, so it omits a search's words, which may name
 * someone.
 */
export function scopeOf(
  { departments, jobId, states, kindId, text, withFormerPeople }: Filter,
  view: View,
): string {
  const { departmentName, rules } = view;
  return [
    departments
      ? departments.map(departmentName).join(', ') || 'Ningún departamento a su cargo'
      : 'Toda la empresa',
    jobId && `solo el puesto ${rules.jobNames.get(jobId) ?? jobId}`,
    states && `solo en estos estados: ${states.map((state) => STATES[state as State]).join(', ')}`,
    kindId && `solo quienes necesitan o tienen ${rules.kinds.get(kindId)?.name ?? `el papel ${kindId}`}`,
    text && 'solo quienes coinciden con una búsqueda',
    withFormerPeople && 'con quienes ya estaban de baja',
  ]
    .filter(Boolean)
    .join('; ');
}

function countOf(people: PackedPerson[]): string {
  if (people.length === 0) return 'No consta nadie en el registro para ese día y esos filtros.';
  const drivers = people.filter(({ isDriver }) => isDriver);
  const withTone = (tone: string): number =>
    drivers.filter(({ statement }) => statement.tono === tone).length;
  return [
    `${counted(people.length, 'persona')} en el registro ese día.`,
    `En condiciones de conducir: ${withTone('good')}. Con alguna salvedad: ${withTone('warn')}.`,
    `Sin poder conducir: ${withTone('bad')}. Sin licencia registrada ni exigida: ${people.length - drivers.length}.`,
  ].join(' ');
}

export function aboutPack(
  scope: string,
  { people }: Plan,
  view: View,
  issuing: Issuing,
  recordStart: string,
): string[] {
  return [
    `${issuing.organization}. ${scope}.`,
    view.day < recordStart
      ? `De ese día no consta nada: el registro empieza el ${spanishDay(recordStart)}.`
      : countOf(people),
    'No figura quien haya sido eliminado del registro, ni quien aún no estaba en él.',
    view.day > view.today && 'Ese día aún no llega: es una previsión, para el caso de que nada se renueve.',
    view.day === view.today && 'Ese día aún no había terminado al emitirse.',
    issuing.withReserved
      ? 'Incluye los archivos de los papeles reservados, los motivos de suspensiones y dispensas, y las notas.'
      : 'No incluye los archivos de los papeles reservados, los motivos de suspensiones y dispensas, ni las notas.',
    `Emitido por ${issuing.issuer} el ${issuing.moment}.`,
  ].filter((line): line is string => Boolean(line));
}

export const CONTENTS = [
  'Extraiga todo el zip antes de abrirlo, o las constancias saldrán sin sus fotos.',
  '',
  'matriz.xlsx       Una fila por persona, y una columna por papel.',
  'constancias.html  Todas las constancias, una por hoja. Se abre e imprime con un navegador.',
  'personas          Una carpeta por persona, con su constancia y los archivos aceptados de ese día.',
  'SHA256SUMS        La suma SHA-256 de cada archivo. Se comprueba con: sha256sum -c SHA256SUMS',
  '',
  'Las sumas descubren un archivo dañado o incompleto. No son una firma.',
];
