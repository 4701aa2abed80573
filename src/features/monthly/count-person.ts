// Adds one person to the tallies. It reads nothing, so it is tested in memory.
import type { Schemas } from '../../contract/types.js';
import { personOn } from '../../core/standing/day.js';
import type { PersonRecord, Rules } from '../../core/standing/record.js';
import type { Standing } from '../../core/standing/standing.js';
import { stateOf } from '../../core/standing/summary.js';
import { daysBetween } from '../../platform/calendar.js';
import { type Days, includes, overlapOf, type Period } from './period.js';
import { renewalsOf } from './renewals.js';
import { type Spell, spellsOf } from './spells.js';
import type { Tallies, Tally } from './tally.js';

/** What the office did about one person in the month. */
export interface Work {
  calls: { day: string; outcome: Schemas['CallOutcome'] }[];
  /** `settledOn` is null for a review that was still open when the month ended. */
  waits: { settledOn: string | null; hours: number }[];
}

export interface Count {
  period: Period;
  rules: Rules;
  tallies: Tallies;
}

const lengthOf = ({ first, last }: Days): number => daysBetween(first, last) + 1;

const counts = ({ standing }: Spell): boolean => !['de_baja', 'no_es_piloto'].includes(stateOf(standing));

const spellOn = (spells: Spell[], day: string): Spell | undefined =>
  spells.find((spell) => includes(spell, day));

const holdsExpired = ({ licencias, papeles }: Standing): boolean =>
  licencias.some((license) => !license.vigente && license.licencia_fecha_vencimiento !== null) ||
  papeles.some(({ estado }) => estado === 'vencido');

function countShares({ period, tallies }: Count, spell: Spell): void {
  const { departamento_id, puede_conducir } = spell.standing;
  for (const month of period.months) {
    const days = overlapOf(spell, month);
    if (!days) continue;
    const [length, atEnd] = [lengthOf(days), Number(days.last === month.last)];
    for (const { shares } of tallies.of(departamento_id)) {
      const share = shares.get(month.name) ?? {
        firstDay: days.first,
        days: 0,
        daysAble: 0,
        people: 0,
        peopleAble: 0,
      };
      shares.set(month.name, share);
      if (days.first < share.firstDay) share.firstDay = days.first;
      share.days += length;
      share.people += atEnd;
      if (!puede_conducir) continue;
      share.daysAble += length;
      share.peopleAble += atEnd;
    }
  }
}

function countLapses({ tallies }: Count, spells: Spell[]): void {
  const touched = new Set<Tally>();
  for (const { standing, ...days } of spells.filter(({ standing }) => holdsExpired(standing))) {
    const bars = standing.impedimentos.some(({ causa }) => causa === 'vencido');
    for (const tally of tallies.of(standing.departamento_id)) {
      tally.lapses.dias += lengthOf(days);
      if (bars) tally.lapses.dias_sin_conducir += lengthOf(days);
      touched.add(tally);
    }
  }
  for (const { lapses } of touched) lapses.personas += 1;
}

function countRenewals({ tallies }: Count, record: PersonRecord, spells: Spell[]): void {
  for (const { standing } of spells)
    for (const tally of tallies.of(standing.departamento_id)) tally.hasPapers ||= standing.papeles.length > 0;
  for (const { day, isLicense, isLate } of renewalsOf(record)) {
    const spell = spellOn(spells, day);
    if (!spell) continue;
    for (const tally of tallies.of(spell.standing.departamento_id))
      tally[isLicense ? 'licenses' : 'papers'][isLate ? 'tarde' : 'a_tiempo'] += 1;
  }
}

function countDue({ period, tallies }: Count, { departamento_id, licencias, papeles }: Standing): void {
  const isDue = (expiry: string | null): boolean => expiry !== null && includes(period.ahead, expiry);
  const kinds = [
    ...licencias.filter((license) => isDue(license.licencia_fecha_vencimiento)).map(() => null),
    ...papeles.filter((paper) => isDue(paper.papel_fecha_vencimiento)).map(({ papel_tipo }) => papel_tipo),
  ];
  if (kinds.length === 0) return;
  for (const tally of tallies.of(departamento_id)) {
    tally.peopleDue += 1;
    for (const kind of kinds) tally.due.set(kind, (tally.due.get(kind) ?? 0) + 1);
  }
}

function countWork(
  { period, rules, tallies }: Count,
  record: PersonRecord,
  work: Work,
  hasLeft: boolean,
): void {
  const talliesOn = (day: string): Tally[] => tallies.of(personOn(record, rules, day).placement.departmentId);
  for (const { day, outcome } of work.calls)
    for (const { calls } of talliesOn(day)) {
      calls.total += 1;
      calls[outcome] += 1;
    }
  for (const { settledOn, hours } of work.waits)
    if (settledOn) for (const { settledHours } of talliesOn(settledOn)) settledHours.push(hours);
    else if (!hasLeft) for (const { openHours } of talliesOn(period.month.last)) openHours.push(hours);
}

export function countPerson(count: Count, record: PersonRecord, work: Work): void {
  const { year, month } = count.period;
  const spells = spellsOf(record, count.rules, year);
  const last = spells.at(-1);
  // Before his record began, nothing is counted. That includes the older reviews that an upgrade brought along.
  if (!last) return;
  const counted = spells.filter(counts);
  const ofMonth = counted.flatMap((spell) => {
    const days = overlapOf(spell, month);
    return days ? { ...spell, ...days } : [];
  });
  for (const spell of counted) countShares(count, spell);
  countLapses(count, ofMonth);
  countRenewals(count, record, ofMonth);
  if (counts(last)) countDue(count, last.standing);
  countWork(count, record, work, stateOf(last.standing) === 'de_baja');
}
