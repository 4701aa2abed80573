// A workbook keeps a date as a count of days, and only the cell's format tells it from a number.
import { DAY } from '../timing.js';
import { listXml } from './xml.js';
import type { Part } from './zip.js';

/** Turns a cell's number into the text that a CSV file would hold. */
export type Format = (value: number) => string;

const BUILT_IN_DATES = /^(1[4-7]|22|2[7-9]|3[016]|5[0-47-8])$/;
const ZEROS = /^((?:\\0|"0+")*)((?:[0#]|\\?[ -]|"[ -]")+)$/;
const LAST_DAY = 2_958_465;

/** Excel keeps 15 digits. The scientific notation gets a longer number refused as rounded. */
export const general: Format = (value) =>
  Math.abs(value) >= 1e15 ? value.toExponential(5) : String(Number(value.toPrecision(15)));

function dayOf(value: number, from1904: boolean): string {
  if (value < 0 || value > LAST_DAY) return '####';
  // Excel counts a 29 February 1900, which never was.
  const zero = from1904 ? '1904-01-01' : value < 61 ? '1899-12-31' : '1899-12-30';
  return new Date(Date.parse(zero) + Math.floor(value + 1e-6) * DAY).toISOString().slice(0, 10);
}

function formatOf(id: string, code: string | undefined, from1904: boolean): Format {
  const symbols = code?.replace(/"[^"]{0,255}"|\[[^\]]{0,255}\]|[\\_*]./g, '');
  if (
    symbols === undefined
      ? BUILT_IN_DATES.test(id)
      : /[dy]/i.test(symbols.replace(/standard|est[aá]ndar/i, ''))
  )
    return (value) => dayOf(value, from1904);
  // A format of zeros is how a sheet keeps the leading zeros of a DPI or a code. Its first section is for
  // positive numbers, and may begin with zeros that are always shown, as in \0# or "0"0.
  const [, literal = '', digits = ''] = ZEROS.exec(code?.split(';')[0] ?? '') ?? [];
  const [prefix, width] = [literal.replace(/\D/g, ''), digits.replace(/[^0]/g, '').length];
  return prefix || width > 1 ? (value) => prefix + general(value).padStart(width, '0') : general;
}

/** The format of each cell style, by its number. */
export async function readFormats(styles: Part | undefined, from1904: boolean): Promise<Format[]> {
  const codes = new Map<string | undefined, string | undefined>();
  const ids = await listXml(styles, ({ name, parent, attributes: { numFmtId, formatCode } }) => {
    if (name === 'numFmt' && parent === 'numFmts') codes.set(numFmtId, formatCode?.slice(0, 255));
    return name === 'xf' && parent === 'cellXfs' ? (numFmtId ?? '0') : undefined;
  });
  const formats = new Map([...new Set(ids)].map((id) => [id, formatOf(id, codes.get(id), from1904)]));
  return ids.map((id) => formats.get(id) ?? general);
}
