// The one answer to "may he drive?". It reads and writes nothing, and every screen, message and event follows it.
import type { Schemas } from '../../contract/types.js';
import { covers } from '../papers/terms.js';
import {
  ASK_THE_OFFICE,
  type Cause,
  disabledSince,
  doubtedByList,
  type Finding,
  heldUntil,
  NOT_ON_RECORD,
} from './causes.js';
import { type PersonDay, personOn } from './day.js';
import { judgeLicenses, type LicenseQuestion } from './judge-licenses.js';
import { judgePaper } from './judge-paper.js';
import type { PersonRecord, Rules } from './record.js';

export type Standing = Omit<Schemas['Eligibility'], 'lapsos'>;

export interface Question extends LicenseQuestion {
  day: string;
}

function judgePerson({ record, day }: PersonDay): Finding[] {
  const causes = [
    ...record.disabledPeriods.filter((period) => covers(period, day)).map(({ from }) => disabledSince(from)),
    ...record.rulings
      .filter((ruling) => ruling.kindId === null && covers(ruling, day))
      .map(({ lastDay, from }) => heldUntil(lastDay, from)),
  ];
  return causes.map((cause) => ({ cause, reason: 'de_baja' }));
}

/** Warns of each list's remark, such as "en trámite", on a paper that no other cause names. */
function judgeRemarks({ record: { remarks = [] }, day }: PersonDay, causes: Cause[]): Cause[] {
  const isNamed = ({ isLicense, typeId }: (typeof remarks)[number]): boolean =>
    causes.some((cause) => (isLicense ? cause.licencia_tipos.includes(typeId) : cause.papel_tipo === typeId));
  return remarks.filter((remark) => remark.from <= day && !isNamed(remark)).map(doubtedByList);
}

/** Two requirements may fail for the same reason. */
const withoutRepeats = (causes: Cause[], told: Cause[] = []): Cause[] =>
  causes.filter(({ texto }, at) => ![...told, ...causes.slice(0, at)].some((other) => other.texto === texto));

export function standingOn(record: PersonRecord, rules: Rules, question: Question): Standing {
  const person = personOn(record, rules, question.day);
  const { day, placement } = person;
  const licenses = judgeLicenses(person, question);
  const papers = [...rules.kinds.values()].flatMap((kind) => judgePaper(person, kind) ?? []);
  const isOnRecord = day >= record.since;
  const bars: Finding[] = isOnRecord
    ? [...judgePerson(person), ...licenses.bars, ...papers.flatMap(({ bar }) => bar ?? [])]
    : [{ cause: NOT_ON_RECORD, reason: 'sin_registro' }];
  const impedimentos = withoutRepeats(bars.map(({ cause }) => cause));
  const warnings = isOnRecord
    ? [...licenses.warnings, ...papers.flatMap(({ warning }) => warning ?? [])]
    : [];
  warnings.push(...judgeRemarks(person, [...impedimentos, ...warnings]));
  return {
    puede_conducir: bars.length === 0,
    // `por_revisar` must not suggest that a review is all that he lacks.
    motivo: (bars.find(({ reason }) => reason !== 'por_revisar') ?? bars[0])?.reason ?? 'vigente',
    fecha: day,
    registro_desde: record.since,
    impedimentos,
    advertencias: withoutRepeats(warnings, impedimentos),
    licencias: licenses.licenses,
    licencias_exigidas: licenses.required,
    papeles: papers.map(({ paper }) => paper),
    departamento_id: placement.departmentId,
    puesto_id: placement.jobId,
    puesto_nombre: (placement.jobId !== null && rules.jobNames.get(placement.jobId)) || null,
  };
}

/**
 * The standing as the person himself may see it. Some kinds are kept from him, so that a drug test is not announced.
 */
export function asToldToPerson(standing: Standing, { kinds }: Rules): Standing {
  const isTold = ({ papel_tipo: id }: { papel_tipo: number | null }): boolean =>
    id === null || kinds.get(id)?.tells_person === true;
  return {
    ...standing,
    impedimentos: withoutRepeats(
      standing.impedimentos.map((cause) => (isTold(cause) ? cause : ASK_THE_OFFICE)),
    ),
    advertencias: standing.advertencias.filter((cause) => isTold(cause) && cause.causa !== 'anotacion'),
    papeles: standing.papeles.filter(isTold),
  };
}
