import { searchKey } from '../../platform/text.js';

export type DateOrder = 'day-first' | 'month-first';

/** A value, or the rest of a sentence that starts with its column's name. */
export type Reading<T> = { value: T } | { problem: string };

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

const TIME = /[ t,]+\d{1,2}:\d\d(:\d\d([.,]\d+)?)? ?([ap]\.? ?m\.?)? ?(z|utc|[+-]\d\d(:?\d\d)?)?$/;
const YEAR_FIRST = /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})$/;
const YEAR_LAST = /^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4}|\d\d)$/;
const DAY_AND_NAME = /^(?<day>\d{1,2})[-/ ](de )?(?<name>[a-z]{3,})\.?[-/ ](del? )?(?<year>\d{4}|\d\d)$/;
const NAME_AND_DAY = /^(?<name>[a-z]{3,})\.? (?<day>\d{1,2}),? (?<year>\d{4}|\d\d)$/;
const SERIAL = /^\d{1,5}([.,]\d+)?$/;
const REFORMAT = 'format the column as yyyy-mm-dd and save again';

// Longer text is no date, and would only make the patterns slow.
const withoutTime = (text: string): string => (text.length > 60 ? '' : searchKey(text).replace(TIME, ''));

function iso(year = '', month = '', day = ''): Reading<string> {
  if (year.length < 4) return { problem: `has a two-digit year, whose century is ambiguous: ${REFORMAT}` };
  return { value: `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}` };
}

/** The only order in which `text` can be a date, if there is just one. */
export function orderShownBy(text: string): DateOrder | undefined {
  const [, first = 0, second = 0] = YEAR_LAST.exec(withoutTime(text.trim()))?.map(Number) ?? [];
  if (first > 12 === second > 12) return undefined;
  return first > 12 ? 'day-first' : 'month-first';
}

/** Respells a date in ISO 8601. Whether that day exists is for the contract to say. */
export function readDate(text: string, order: DateOrder | undefined): Reading<string> {
  const date = withoutTime(text);
  if (SERIAL.test(date))
    return { problem: `is a bare number, ambiguous since Excel counts days from 1900 or 1904: ${REFORMAT}` };

  const yearFirst = YEAR_FIRST.exec(date);
  if (yearFirst) return iso(...yearFirst.slice(1));

  const { day, name, year } = (DAY_AND_NAME.exec(date) ?? NAME_AND_DAY.exec(date))?.groups ?? {};
  const month = name && MONTHS.findIndex((names) => names.some((full) => full.startsWith(name))) + 1;
  if (month) return iso(year, String(month), day);

  const [, first, second, last] = YEAR_LAST.exec(date) ?? [];
  if (!last) return { value: text };
  // Even 25/12/2030 waits for the flag: one column has one order, and its other rows may not show it.
  if (!order && last.length === 4)
    return { problem: 'is ambiguous, as day/month or month/day: add --day-first or --month-first' };
  if (order && (orderShownBy(text) ?? order) !== order) return { problem: `is not a ${order} date` };
  return order === 'month-first' ? iso(last, first, second) : iso(last, second, first);
}
