// A workbook keeps a date as a count of days, and only the cell's format tells it from a number.
import { DAY } from '../timing.js';
import { isStrike } from './texts.js';
import { listXml } from './xml.js';
import type { Part } from './zip.js';

/** Turns a cell's number into the text that a CSV file would hold. */
type Format = (value: number) => string;

const BUILT_IN_DATES = /^(1[4-7]|22|2[7-9]|3[016]|5[0-47-8])$/;
const ZEROS = /^((?:\\0|"0+")*)((?:[0#]|\\?[ -]|"[ -]")+)$/;
const LAST_DAY = 2_958_465;

/** Excel keeps only 15 digits. A longer number is given in scientific notation, so the import refuses it as rounded. */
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

export interface Style {
  format: Format;
  isStruck: boolean;
}

/** Each cell style, by its number. */
export async function readStyles(part: Part | undefined, from1904: boolean): Promise<Style[]> {
  const codes = new Map<string | undefined, string | undefined>();
  const struckFonts: boolean[] = [];
  let isStruck = false;
  const styles = await listXml(part, (element) => {
    const { name, parent, attributes } = element;
    const { numFmtId = '0', fontId = '0', formatCode } = attributes;
    if (name === 'numFmt' && parent === 'numFmts') codes.set(numFmtId, formatCode?.slice(0, 255));
    isStruck ||= isStrike(element);
    if (name === 'font' && parent === 'fonts') struckFonts.push(isStruck);
    if (name === 'font') isStruck = false;
    return name === 'xf' && parent === 'cellXfs' ? { id: numFmtId, font: Number(fontId) } : undefined;
  });
  const ids = new Set(styles.map(({ id }) => id));
  const formats = new Map([...ids].map((id) => [id, formatOf(id, codes.get(id), from1904)]));
  return styles.map(({ id, font }) => ({
    format: formats.get(id) ?? general,
    isStruck: struckFonts[font] ?? false,
  }));
}
