// A month is a `YYYY-MM` string.
import { addDays, addMonths } from '../../platform/calendar.js';

/** From `first` through `last`. */
export interface Days {
  first: string;
  last: string;
}

/** The days of a month that have come. */
export interface Month extends Days {
  name: string;
  isOngoing: boolean;
}

export interface Period {
  month: Month;
  /** The twelve months that end with `month`. */
  months: Month[];
  year: Days;
  /** An expiry on one of these days counts as falling due. */
  ahead: Days;
}

const DAYS_AHEAD = 90;

export const monthOf = (day: string): string => day.slice(0, 7);

export const monthsAfter = (month: string, count: number): string => monthOf(addMonths(`${month}-01`, count));

export const spanishMonth = (month: string): string =>
  new Date(`${month}-01`).toLocaleDateString('es-GT', { month: 'long', timeZone: 'UTC' });

export const includes = ({ first, last }: Days, day: string): boolean => first <= day && day <= last;

export function overlapOf(a: Days, b: Days): Days | undefined {
  const [first, last] = [a.first > b.first ? a.first : b.first, a.last < b.last ? a.last : b.last];
  return first <= last ? { first, last } : undefined;
}

export function periodOf(name: string, today: string): Period {
  function daysOf(name: string): Month {
    const isOngoing = name === monthOf(today);
    const last = isOngoing ? today : addDays(`${monthsAfter(name, 1)}-01`, -1);
    return { name, isOngoing, first: `${name}-01`, last };
  }
  const month = daysOf(name);
  return {
    month,
    months: Array.from({ length: 12 }, (_, at) => daysOf(monthsAfter(name, at - 11))),
    year: { first: `${monthsAfter(name, -11)}-01`, last: month.last },
    ahead: { first: month.last, last: addDays(month.last, DAYS_AHEAD) },
  };
}
