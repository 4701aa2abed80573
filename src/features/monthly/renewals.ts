import { termsOf } from '../../core/papers/terms.js';
import type { PersonRecord } from '../../core/standing/record.js';
import { daysBetween } from '../../platform/calendar.js';

export interface Renewal {
  /** The new card's first day. */
  day: string;
  isLicense: boolean;
  isLate: boolean;
}

/** Reads terms and not entries, so that a claim, an undone entry or a correction never counts as a renewal. */
export function renewalsOf({ papers, since }: PersonRecord): Renewal[] {
  return papers.flatMap(({ kindId, entries }) =>
    termsOf(entries).flatMap(({ from: day, license }, at, terms) => {
      const earlier = terms[at - 1];
      const [was, is] = [earlier?.license.licencia_fecha_vencimiento, license.licencia_fecha_vencimiento];
      // A card from before his record began is history that the office typed in.
      if (earlier?.until !== day || day <= since || !was || !is || is <= was) return [];
      return { day, isLicense: kindId === null, isLate: daysBetween(was, day) > 1 };
    }),
  );
}
