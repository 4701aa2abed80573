// One page for an insurer or an auditor: what the record says of a person on a day. Every word of it is chosen here,
// and the app and the pack only lay it out.
import type { Schemas } from '../../../contract/types.js';
import { cardsOn } from '../../../core/standing/cards.js';
import { lapsesOf } from '../../../core/standing/lapses.js';
import { spanishDay } from '../../../platform/calendar.js';
import type { Judged, View } from '../matrix/judge-people.js';
import { rowOf } from '../matrix/row.js';
import { findingOf } from './finding.js';
import type { Issuing } from './issuing.js';
import type { History } from './read-history.js';
import {
  callLines,
  type Clock,
  lapseLines,
  liftedHoldLines,
  noticeLines,
  requirementLines,
  rulingLines,
} from './sections.js';

const UNKNOWN = 'No consta';
const NONE = ['Ninguno en el registro.'];

const facts = (pairs: [name: string, value: string | null][]): Schemas['StatementFact'][] =>
  pairs.map(([nombre, valor]) => ({ nombre, valor: valor || 'Sin indicar' }));

function acceptedBy({ actor_tipo, actor_id, actor_nombre_completo, clave_api }: Schemas['Act']): string {
  const manager = actor_nombre_completo ?? (actor_id === null ? null : 'una persona eliminada');
  if (actor_tipo === 'importacion')
    return manager ? `una lista que importó ${manager}` : 'una lista importada';
  return clave_api ? `la clave de API «${clave_api}»` : (manager ?? UNKNOWN);
}

function licenseOf(license: Schemas['AcceptedLicense'], { momentOf }: Clock): Schemas['StatementLicense'] {
  const { licencia_fecha_vencimiento: expiry, aceptada } = license;
  const valid = license.anotada_despues ? 'Vigente, según se anotó después' : 'Vigente';
  return {
    titulo: `Licencia tipo ${license.licencia_tipo_nombre}`,
    datos: facts([
      ['Número', license.licencia_numero],
      ['Vencimiento', expiry && spanishDay(expiry)],
      ['Ese día', license.vigente ? valid : expiry ? 'Vencida' : UNKNOWN],
      ['Cuenta desde', spanishDay(license.cuenta_desde)],
      ['Aceptada por', acceptedBy(aceptada)],
      ['Aceptada el', momentOf(aceptada.fecha)],
    ]),
    archivos: license.archivos ?? [],
  };
}

/** The files of the cards that stood on the day. No claim's is among them. */
const attachmentsOf = (
  { record, standing }: Judged,
  { rules, day }: View,
  withReserved: boolean,
): Schemas['StatementAttachment'][] =>
  standing.papeles.flatMap(({ papel_tipo: id, papel_tipo_nombre: nombre }) => {
    const papers = record.papers.filter(({ kindId }) => kindId === id);
    const archivos = cardsOn(papers, day).flatMap(({ card }) => card.archivos ?? []);
    return archivos.length > 0 && (withReserved || !rules.kinds.get(id)?.reserved)
      ? { nombre, archivos }
      : [];
  });

export function statementOf(
  judged: Judged,
  history: History,
  view: View,
  issuing: Issuing,
): Schemas['Statement'] {
  const [{ person, record, standing }, row] = [judged, rowOf(judged, view)];
  const [{ day, today }, { clock, withReserved }] = [view, issuing];
  const isOnRecord = day >= record.since;
  const [name, finding] = [`${person.firstName} ${person.lastName}`, findingOf(row, judged, view)];
  const requirements = isOnRecord ? requirementLines(row) : [];
  const sections: [title: string, lines: string[], none?: string[]][] = [
    ['Requisitos y papeles ese día', requirements],
    ['Suspensiones y dispensas hasta ese día', rulingLines(history, clock, withReserved)],
    ['Períodos con la licencia vencida', lapseLines(lapsesOf(record, undefined, today)), NONE],
    ['Llamadas hasta ese día', callLines(history, clock, withReserved), ['Ninguna en el registro.']],
    ['Recordatorios enviados hasta ese día', noticeLines(history, clock), NONE],
    ['Nota de la oficina, a la fecha de emisión', withReserved && history.note ? [history.note] : []],
  ];
  return {
    usuario_id: person.id,
    fecha: day,
    puede_conducir: standing.puede_conducir,
    organizacion: issuing.organization,
    titulo: `Constancia de ${requirements.length > 0 ? 'licencia y requisitos' : 'licencia de conducir'}`,
    nombre: name,
    datos: facts([
      ['Nombre', name],
      [person.documentType ?? 'Documento', person.document],
      ['Código de empleado', person.code],
      ['Departamento ese día', isOnRecord ? row.departamento_nombre : UNKNOWN],
      ['Puesto ese día', isOnRecord ? row.puesto_nombre : UNKNOWN],
    ]),
    dia: `El ${issuing.longDay}${day > today ? ', si nada cambia' : ''}`,
    ...finding,
    aclaraciones: [...finding.aclaraciones, ...liftedHoldLines(history, day, clock)],
    licencias: standing.licencias.map((license) => licenseOf(license, clock)),
    secciones: sections
      .map(([titulo, lines, none = []]) => ({ titulo, lineas: lines.length > 0 ? lines : none }))
      .filter(({ lineas }) => lineas.length > 0),
    adjuntos: attachmentsOf(judged, view, withReserved),
    pie: [
      `Refleja lo que la empresa tiene aceptado en su registro, que para esta persona empieza el ${spanishDay(record.since)}.`,
      'Los nombres de personas, puestos y departamentos son los de la fecha de emisión.',
      `No es una consulta a la autoridad de tránsito. Emitida por ${issuing.issuer} el ${issuing.moment}.`,
    ].join(' '),
    identidad_por_revisar: person.claimsIdentity,
    a_su_cargo: row.a_su_cargo,
  };
}
