import { DateTime } from 'luxon';
import { DAY, MINUTE } from './timing.js';

// A day is a `YYYY-MM-DD` string, and its arithmetic is done in UTC, where every day is equally long.

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY;
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY).toISOString().slice(0, 10);
}

/** The day of an ISO 8601 date or date-time as it is written, whatever its offset. */
export function dayAsWritten(text: string | null | undefined): string | null {
  return text?.slice(0, 10) ?? null;
}

export interface Calendar {
  today(): string;
  instantOf(day: string, hour: number): Date;
}

/** Zone conversions are slow and a reconcile repeats the same few, so they are remembered. */
export function createCalendar(zone: string): Calendar {
  const instants = new Map<string, Date>();
  let current = { minute: -1, day: '' };
  return {
    today() {
      const minute = Math.floor(Date.now() / MINUTE);
      if (minute !== current.minute) {
        current = {
          minute,
          day: DateTime.fromMillis(minute * MINUTE, { zone }).toFormat('yyyy-MM-dd', {
            numberingSystem: 'latn',
            outputCalendar: 'gregory',
          }),
        };
      }
      return current.day;
    },
    instantOf(day, hour) {
      const key = `${day}T${String(hour).padStart(2, '0')}`;
      if (instants.size > 20_000) instants.clear();
      const instant = instants.get(key) ?? DateTime.fromISO(key, { zone }).toJSDate();
      instants.set(key, instant);
      return instant;
    },
  };
}
