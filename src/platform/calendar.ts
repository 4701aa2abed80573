import { DateTime } from 'luxon';
import { DAY, MINUTE } from './timing.js';

// A day is a `YYYY-MM-DD` string, and its arithmetic is done in UTC, where every day is equally long.

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY;
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY).toISOString().slice(0, 10);
}

export const isRealDay = (day: string): boolean => new Date(day).toJSON()?.slice(0, 10) === day;

export const addMonths = (day: string, months: number): string =>
  DateTime.fromISO(day, { zone: 'utc' }).plus({ months }).toJSDate().toISOString().slice(0, 10);

/** As people in Guatemala write it: dd/mm/yyyy. */
export const spanishDay = (day: string): string => day.split('-').reverse().join('/');

/** The day of an ISO 8601 date or date-time as it is written, whatever its offset. */
export function dayAsWritten(text: string | null | undefined): string | null {
  return text?.slice(0, 10) ?? null;
}

export interface Calendar {
  today(): string;
  dayOf(milliseconds: number): string;
  instantOf(day: string, hour: number): Date;
}

/** Zone conversions are slow and a reconcile repeats the same few, so they are remembered. */
export function createCalendar(zone: string): Calendar {
  const instants = new Map<string, Date>();
  const days = new Map<number, string>();

  function dayOf(milliseconds: number): string {
    // Every zone's midnight falls on a quarter of an hour.
    const quarter = milliseconds - (milliseconds % (15 * MINUTE));
    if (days.size > 20_000) days.clear();
    const day =
      days.get(quarter) ??
      DateTime.fromMillis(quarter, { zone }).toFormat('yyyy-MM-dd', {
        numberingSystem: 'latn',
        outputCalendar: 'gregory',
      });
    days.set(quarter, day);
    return day;
  }

  return {
    dayOf,
    today: () => dayOf(Date.now()),
    instantOf(day, hour) {
      const key = `${day}T${String(hour).padStart(2, '0')}`;
      if (instants.size > 20_000) instants.clear();
      const instant = instants.get(key) ?? DateTime.fromISO(key, { zone }).toJSDate();
      instants.set(key, instant);
      return instant;
    },
  };
}
