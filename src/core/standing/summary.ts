// What the table `standings` keeps of a person's standing today.
import { addDays } from '../../platform/calendar.js';
import type { Cause } from './causes.js';
import type { PersonRecord, Rules } from './record.js';
import type { Standing } from './standing.js';

export interface Summary {
  may_drive: boolean;
  /**
   * `barred` may not drive, and `lacking` has an expired or a missing paper that does not bar him. Null for someone
   * who is disabled.
   */
  level: 'barred' | 'lacking' | 'valid' | null;
  /** What lists are ordered by: when his oldest fault began or, at `valid`, the first expiry of a license or a due paper. */
  urgent_on: string;
  /** When his newest fault began. A call from before that day did not speak of it. */
  worsened_on: string | null;
  /** Licenses are not counted here. When one is due depends on a setting, so lists work that out from `urgent_on`. */
  has_due_paper: boolean;
  /** The state and the expiry of each paper that is due or expired, by its id. */
  paper_states: Record<string, string>;
  /** The first later day on which any of this may differ, if nothing is written until then. */
  stale_on: string | null;
}

/** Office staff need no license. So lacking one is no fault in someone who has claimed none and is asked for none. */
export const isNoDriver = ({ causa, papel_tipo, exigido, por_revisar }: Cause): boolean =>
  causa === 'falta' && papel_tipo === null && !exigido && !por_revisar;

export type State = 'de_baja' | 'no_puede' | 'no_es_piloto' | 'incompleto' | 'por_vencer' | 'al_dia';

/** One word for a standing. Every list and count of people goes by it, on any day on which he was on record. */
export function stateOf({ impedimentos, advertencias }: Standing): State {
  if (impedimentos.some(({ causa }) => causa === 'de_baja')) return 'de_baja';
  if (impedimentos.length > 0) return impedimentos.every(isNoDriver) ? 'no_es_piloto' : 'no_puede';
  if (advertencias.some(({ causa }) => causa !== 'por_vencer')) return 'incompleto';
  return advertencias.length > 0 ? 'por_vencer' : 'al_dia';
}

const sorted = (days: (string | null | undefined)[]): string[] => days.flatMap((day) => day ?? []).sort();

/**
 * The days on which `puede_conducir`, a cause or a card may change. The day on which a paper becomes due is not one.
 */
export function turningDays(record: PersonRecord, { kinds, requirements }: Rules): string[] {
  const spans = [...requirements, ...record.rulings, ...record.disabledPeriods, ...record.formerPlacements];
  const ofCards = record.papers.flatMap(({ entries }) =>
    entries.flatMap(({ countsFrom, firstDay, license: { licencia_fecha_vencimiento: expiry } }) => [
      firstDay ?? countsFrom,
      expiry && addDays(expiry, 1),
    ]),
  );
  return sorted([
    record.since,
    ...spans.flatMap(({ from, until }) => [from, until]),
    ...ofCards,
    ...record.openClaims.map(({ from }) => from),
    ...[...kinds.values()].map(({ retired_on }) => retired_on),
  ]);
}

function nextTurningDay(record: PersonRecord, rules: Rules, today: string): string | null {
  const comingDue = record.papers.flatMap(({ kindId, entries }) => {
    const kind = kindId === null ? undefined : rules.kinds.get(kindId);
    return entries.map(
      ({ license: { licencia_fecha_vencimiento: expiry } }) =>
        kind && expiry && addDays(expiry, -kind.warning_days),
    );
  });
  return sorted([...turningDays(record, rules), ...comingDue]).find((day) => day > today) ?? null;
}

export function summaryOf(record: PersonRecord, rules: Rules, standing: Standing): Summary {
  const { impedimentos, advertencias, licencias, papeles, fecha: today } = standing;
  const bars = impedimentos.filter((cause) => !isNoDriver(cause));
  const lacks = advertencias.filter(({ causa }) => causa !== 'por_vencer');
  const faults = bars.length > 0 ? bars : lacks;
  // A card that was entered after its expiry has been expired for longer than it has been on record.
  const began = sorted(
    faults.map(({ causa, fecha, desde }) => (causa === 'vencido' && fecha ? addDays(fecha, 1) : desde)),
  );
  const waiversEnded = record.rulings.flatMap(({ kindId, until }) =>
    kindId !== null && until && until <= today && bars.some(({ papel_tipo }) => papel_tipo === kindId)
      ? until
      : [],
  );
  const duePapers = papeles.filter(({ estado }) => estado === 'por_vencer');
  const expiries = sorted([
    ...licencias.map((license) => license.licencia_fecha_vencimiento),
    ...duePapers.map((paper) => paper.papel_fecha_vencimiento),
  ]);
  const level = bars.length > 0 ? 'barred' : faults.length > 0 ? 'lacking' : 'valid';
  return {
    may_drive: standing.puede_conducir,
    level: bars.some(({ causa }) => causa === 'de_baja') ? null : level,
    urgent_on: (level === 'valid' ? expiries[0] : began[0]) ?? 'infinity',
    worsened_on: sorted([...[...bars, ...lacks].map(({ desde }) => desde), ...waiversEnded]).at(-1) ?? null,
    has_due_paper: duePapers.length > 0,
    paper_states: Object.fromEntries(
      papeles
        .filter(({ estado }) => estado === 'por_vencer' || estado === 'vencido')
        .map((paper) => [String(paper.papel_id), `${paper.estado} ${paper.papel_fecha_vencimiento}`]),
    ),
    stale_on: nextTurningDay(record, rules, today),
  };
}
