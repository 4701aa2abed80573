// A cursor holds a day as a number, so that any digits that a caller sends make a valid one.
import { addDays, daysBetween } from '../../platform/calendar.js';

/** Sorts rows without a date last. */
export const UNDATED = 'infinity';

const FIRST_DAY = '0001-01-01';
const BEYOND_LAST_DAY = daysBetween(FIRST_DAY, '9999-12-31') + 1;

export const dayNumber = (day: string): number =>
  day === UNDATED ? BEYOND_LAST_DAY : daysBetween(FIRST_DAY, day);

export const numberedDay = (days: number): string =>
  days < BEYOND_LAST_DAY ? addDays(FIRST_DAY, days) : UNDATED;
