// The reservations that qualify "he may drive". The grid, the workbook and the statement all show these.
import { personOn } from '../../../core/standing/day.js';
import { type Standing, standingOn } from '../../../core/standing/standing.js';
import { stateOf } from '../../../core/standing/summary.js';
import type { Judged, View } from './judge-people.js';
import { isValid } from './wording.js';

/** The types of license that his job requires. Empty if he has no job, or if it requires none. */
export const typesOfJob = ({ record }: Judged, { rules, day }: View): number[] =>
  personOn(record, rules, day).requirements.flatMap(({ jobId, blocks, licenseTypes }) =>
    jobId !== null && blocks ? licenseTypes : [],
  );

/** Names his valid types if he also holds an invalid one that matters, since a plain yes could be taken to cover that too. */
export function limitedTo(judged: Judged, view: View): string | undefined {
  const [held, needed] = [judged.standing.licencias, typesOfJob(judged, view)];
  const matters = (type: number): boolean => needed.length === 0 || needed.includes(type);
  if (held.every(({ vigente, licencia_tipo }) => vigente || !matters(licencia_tipo))) return undefined;
  return held
    .flatMap(({ vigente, licencia_tipo_nombre: type }) => (vigente ? `tipo ${type}` : []))
    .join(' o ');
}

/** His yes rests on something that the office entered or accepted after that day. */
export function isLearnedLater({
  puede_conducir,
  licencias,
  licencias_exigidas,
  papeles,
}: Standing): boolean {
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

// A day counts as it stood when it ended. These two find someone who was barred for a part of it.

const hadHoldLifted = ({ record }: Judged, { day }: View): boolean =>
  record.rulings.some(
    ({ kindId, from, until, lastDay }) =>
      kindId === null && from <= day && until === day && day <= (lastDay ?? day),
  );

const wasBarredBeforeMoving = ({ record }: Judged, { rules, day, licenseDays }: View): boolean =>
  record.formerPlacements.some(
    (placement) =>
      placement.until === day &&
      stateOf(standingOn({ ...record, placement, formerPlacements: [] }, rules, { day, licenseDays })) ===
        'no_puede',
  );

/** Names what counts for him only because nobody has yet answered its removal. */
function givenUp({ record, standing }: Judged, { day }: View): string[] {
  const isGivenUp = (id: number | null): boolean =>
    record.openRemovals?.some(({ paperId, from }) => paperId === id && from <= day) ?? false;
  return [
    ...standing.licencias
      .filter((license) => license.vigente && isGivenUp(license.licencia_id))
      .map((license) => `la licencia tipo ${license.licencia_tipo_nombre}`),
    ...standing.papeles
      .filter((paper) => paper.bloquea && isValid(paper) && isGivenUp(paper.papel_id))
      .map((paper) => `«${paper.papel_tipo_nombre}»`),
  ];
}

export function reservationsOf(judged: Judged, view: View): string[] {
  const { standing } = judged;
  if (!standing.puede_conducir) return [];
  const types = limitedTo(judged, view);
  const unmet = standing.licencias_exigidas.filter(({ cumple }) => !cumple);
  const has = (...causes: string[]): boolean =>
    standing.advertencias.some(({ causa }) => causes.includes(causa));
  const isLicenseTold = types !== undefined || unmet.length > 0;
  const hasOtherLacks = standing.advertencias.some(
    ({ causa, papel_tipo }) =>
      ['falta', 'vencido', 'sin_fecha'].includes(causa) && (papel_tipo !== null || !isLicenseTold),
  );
  return [
    hadHoldLifted(judged, view) && 'solo tras levantarse ese día una suspensión',
    wasBarredBeforeMoving(judged, view) && 'solo tras cambiar ese día de puesto o departamento',
    types && `solo con licencia ${types}`,
    ...new Set(unmet.map(({ nombre }) => `sin la ${nombre} que se le pide`)),
    ...givenUp(judged, view).map((name) => `aunque dice que ya no tiene ${name}`),
    has('dispensa') && 'con dispensa',
    has('anotacion') && 'con una anotación en la lista de la oficina',
    hasOtherLacks && 'con pendientes',
    isLearnedLater(standing) && 'según se anotó después',
  ].filter((reservation) => typeof reservation === 'string');
}
