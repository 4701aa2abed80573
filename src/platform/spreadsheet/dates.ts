import { DateTime } from 'luxon';
import { searchKey } from '../text.js';
import { type Cause, cause } from './causes.js';

export type DateOrder = 'day-first' | 'month-first';

/** A value, or why there is none. A cause is the rest of a sentence that starts with its column's name. */
export type Reading<T> = { value: T | undefined; note?: Cause } | { problem: Cause };

export interface DateRules {
  order: DateOrder | undefined;
  timeZone: string;
  /** A birth may be on 1970-01-01, where Unix time starts. In any other column that day stands for "no date". */
  isBirth: boolean;
}

const MONTHS = [
  'enero january',
  'febrero february',
  'marzo march',
  'abril april',
  'mayo may',
  'junio june',
  'julio july',
  'agosto august',
  'septiembre setiembre september',
  'octubre october',
  'noviembre november',
  'diciembre december',
].map((names) => names.split(' '));

// "mar" before a number is not taken for Tuesday (martes), because it may be March.
const WEEKDAY = /^(lun|mar(?=tes|\.?,)|mie|jue|vie|sab|dom|mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const TIME =
  /[ t,]+(?<clock>\d{1,2}:\d\d)(:\d\d([.,]\d+)?)? ?(?<half>[ap]\.? ?m\.?)? ?(?<zone>z|utc|gmt|[+-]\d\d(:?\d\d)?)?$/;
const UTC = /^(z|utc|gmt|[+-]00(:?00)?)$/;
const YEAR_FIRST = /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})$/;
const YEAR_LAST = /^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4}|\d\d)$/;
const DAY_AND_NAME = /^(?<day>\d{1,2})[-/ ](de )?(?<name>[a-z]{3,})\.?[-/ ](del? )?(?<year>\d{4}|\d\d)$/;
const NAME_AND_DAY = /^(?<name>[a-z]{3,})\.? (?<day>\d{1,2}),? (?<year>\d{4}|\d\d)$/;
const SERIAL = /^\d{1,5}([.,]\d+)?$/;

/** What spreadsheets, databases and people write for "no date". */
const NO_DATE =
  /^([-+]?infinity|[-0/.: ]+|12:00:00 ?a\.? ?m\.?|n\/?[ad]|nat|nan|none|nil|null|s\/f|sin fecha|no aplica|–|—)$/;
/** The first and last days of Excel, Access, MySQL, SQL Server, Oracle, Windows, Go and .NET. */
const ENDS_OF_TIME =
  /^(0000-|0001-01-01|0100-01-01|1000-01-01|1601-01-01|1753-01-01|1899-12-3[01]|1900-01-0[01]|1900-00-01|1904-01-01|(2999|4712|9999)-)/;
const UNIX_ZERO = ['1970-01-01', '1969-12-31'];

const PLACEHOLDER = {
  value: undefined,
  note: cause(
    'holds a placeholder for "no date", and is taken as empty',
    'trae un relleno en vez de una fecha, y se toma como vacía',
  ),
};
const reformat = (en: string, es: string): Reading<string> => ({
  problem: cause(
    `${en}: format the column as yyyy-mm-dd and save again`,
    `${es}: dé a la columna formato de fecha, con el año completo`,
  ),
});

// Longer text is no date, and would only make the patterns slow.
const simplified = (text: string): string =>
  text.length > 60 ? '' : searchKey(text.trim()).replace(/\s+/g, ' ');
const dayPart = (text: string): string => simplified(text).replace(WEEKDAY, '').replace(TIME, '');

const iso = (year = '', month = '', day = ''): string =>
  `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;

/** The days that `date` can be, in ISO 8601: one, or the day-first one and the month-first one. */
function daysOf(date: string): string[] {
  const yearFirst = YEAR_FIRST.exec(date);
  if (yearFirst) return [iso(...yearFirst.slice(1))];
  const { day, name, year } = (DAY_AND_NAME.exec(date) ?? NAME_AND_DAY.exec(date))?.groups ?? {};
  const month = name && MONTHS.findIndex((names) => names.some((full) => full.startsWith(name))) + 1;
  if (month) return [iso(year, String(month), day)];
  const [, first, second, last] = YEAR_LAST.exec(date) ?? [];
  return last ? [iso(last, second, first), iso(last, first, second)] : [];
}

export function isPlaceholder(text: string, isBirth = false): boolean {
  const isNone = (day: string): boolean => ENDS_OF_TIME.test(day) || (!isBirth && UNIX_ZERO.includes(day));
  return NO_DATE.test(simplified(text)) || daysOf(dayPart(text)).some(isNone);
}

/** Whether `text` is written as a date, in any order. */
export const looksLikeDate = (text: string): boolean =>
  daysOf(dayPart(text)).length > 0 && !isPlaceholder(text);

/** The only order in which `text` can be a date, or "either" if each order gives another day. */
export function orderVote(text: string): DateOrder | 'either' | undefined {
  const [, first = 0, second = 0] = YEAR_LAST.exec(dayPart(text))?.map(Number) ?? [];
  if (first === second || Math.min(first, second) > 12 || Math.max(first, second) > 31) return undefined;
  if (isPlaceholder(text)) return undefined;
  return first > 12 ? 'day-first' : second > 12 ? 'month-first' : 'either';
}

/**
 * An export in UTC moves a local evening to the next day, and this moves it back. Midnight and 23:59 are left alone,
 * because they are how exports write a day with no time.
 */
function inTimeZone(day: string, text: string, timeZone: string): Reading<string> {
  const { clock = '', half, zone = '' } = TIME.exec(simplified(text))?.groups ?? {};
  if (!UTC.test(zone)) return { value: day };
  const [hours = 0, minute = 0] = clock.split(':').map(Number);
  const hour = half ? (hours % 12) + (half.startsWith('p') ? 12 : 0) : hours;
  const local = DateTime.fromISO(day, { zone: 'utc' }).plus({ hour, minute }).setZone(timeZone).toISODate();
  if (!local || local === day || [0, 24 * 60 - 1].includes(hour * 60 + minute)) return { value: day };
  return {
    value: local,
    note: cause(
      `is a time in UTC, and is taken as its day in ${timeZone}`,
      'trae una hora en UTC, y se toma el día que era en la hora local',
    ),
  };
}

/** Respells a date in ISO 8601. Whether that day exists is for the contract to say. */
export function readDate(text: string, { order, timeZone, isBirth }: DateRules): Reading<string> {
  if (isPlaceholder(text, isBirth)) return PLACEHOLDER;
  const date = dayPart(text);
  if (SERIAL.test(date))
    return reformat(
      'is a bare number, ambiguous since Excel counts days from 1900 or 1904',
      'es un número y no una fecha',
    );

  // A license or a job ends in this century. A year of birth could be in either.
  const withCentury = (day: string): string => (!isBirth && /^[0-6]\d-/.test(day) ? `20${day}` : day);
  const [day, monthFirst = day] = daysOf(date).map(withCentury);
  if (!day || !monthFirst) return { value: text };
  if (day.length < 10)
    return reformat('has a two-digit year, whose century is ambiguous', 'tiene un año de dos cifras');
  const shown = orderVote(text);
  // Where the file's order is unknown, 25/03 is still a plain date, but 05/13 is as likely a slip for 05/12.
  if (!shown || (shown === 'day-first' && !order)) return inTimeZone(day, text, timeZone);
  if (!order) {
    return {
      problem: cause(
        'is ambiguous, as day/month or month/day: add --day-first or --month-first',
        'puede ser día/mes o mes/día: elija el orden de las fechas',
      ),
    };
  }
  if (shown !== 'either' && shown !== order)
    return { problem: cause(`is not a ${order} date`, 'tiene el día y el mes en otro orden que las demás') };
  return inTimeZone(order === 'day-first' ? day : monthFirst, text, timeZone);
}
