// Decides for each past day which record gives his placement and says whether he was disabled. It reads and writes
// nothing.
import { covers } from '../../core/papers/terms.js';
import { personOn } from '../../core/standing/day.js';
import type { PersonRecord, Placement, Rules } from '../../core/standing/record.js';
import { type Standing, standingOn } from '../../core/standing/standing.js';
import { addDays } from '../../platform/calendar.js';

export interface Records {
  stays: PersonRecord;
  goes: PersonRecord;
  /** The record that stays, with the papers and rulings of both. */
  joined: PersonRecord;
}

export interface PastDay {
  day: string;
  placement: Placement;
  /** The day is taken from the record that goes, which was disabled then. */
  isDisabled: boolean;
}

const hasJobOrLicense = ({ puesto_id, licencias }: Standing): boolean =>
  puesto_id !== null || licencias.length > 0;

function otherSpeaks({ stays, goes, joined }: Records, rules: Rules, day: string): boolean {
  if (day < goes.since) return false;
  if (day < stays.since) return true;
  const judge = (record: PersonRecord): Standing => standingOn(record, rules, { day, licenseDays: 0 });
  const own = judge(stays);
  // He could drive by this record alone. The other is ignored, since it may have been disabled only for being a
  // duplicate.
  if (own.puede_conducir) return false;
  const asOwn = judge(joined);
  const asOther = judge({
    ...joined,
    placement: goes.placement,
    formerPlacements: goes.formerPlacements,
    disabledPeriods: [...stays.disabledPeriods, ...goes.disabledPeriods],
  });
  // Their papers together must not lift a bar that either record had, so the stricter record decides.
  if (asOwn.puede_conducir !== asOther.puede_conducir) return asOwn.puede_conducir;
  return !hasJobOrLicense(own) && hasJobOrLicense(judge(goes));
}

/** From the first day of either record until yesterday. */
export function pastOf(records: Records, rules: Rules, today: string): PastDay[] {
  const { stays, goes } = records;
  const days: PastDay[] = [];
  for (let day = goes.since < stays.since ? goes.since : stays.since; day < today; day = addDays(day, 1)) {
    const isOthers = otherSpeaks(records, rules, day);
    days.push({
      day,
      placement: personOn(isOthers ? goes : stays, rules, day).placement,
      isDisabled: isOthers && goes.disabledPeriods.some((period) => covers(period, day)),
    });
  }
  return days;
}
