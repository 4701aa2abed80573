import type { PersonRecord, Rules } from '../../core/standing/record.js';
import { type Standing, standingOn } from '../../core/standing/standing.js';
import { turningDays } from '../../core/standing/summary.js';
import { addDays } from '../../platform/calendar.js';
import { type Days, overlapOf } from './period.js';

/** A run of days over which a person's standing did not change, apart from warnings of a coming expiry. */
export interface Spell extends Days {
  standing: Standing;
}

/** Splits those of `days` on which he was on record into spells, oldest first, so that he is not judged once a day. */
export function spellsOf(record: PersonRecord, rules: Rules, days: Days): Spell[] {
  const known = overlapOf(days, { first: record.since, last: days.last });
  if (!known) return [];
  const turns = turningDays(record, rules).filter((day) => known.first < day && day <= known.last);
  return [known.first, ...new Set(turns)].map((first, at, firsts) => {
    const next = firsts[at + 1];
    return {
      first,
      last: next ? addDays(next, -1) : known.last,
      standing: standingOn(record, rules, { day: first, licenseDays: 0 }),
    };
  });
}
