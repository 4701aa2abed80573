// Turns a spreadsheet's text into the JSON value that a client would have sent. The contract judges it after.
import { tidy } from '../../contract/tidy.js';
import { searchKey } from '../../platform/text.js';
import { type Column, REQUIRED } from './columns.js';
import { type DateOrder, readDate, type Reading } from './dates.js';
import { isGarbled } from './encoding.js';
import { isRounded, unformat } from './numbers.js';

const YES = ['true', 'verdadero', 'si', 'yes', '1', 't', 'v', 's', 'y'];
const NO = ['false', 'falso', 'no', '0', 'f', 'n'];

const CELL_ERROR = /^#(#{2,}|N\/[AD]|[¡¿]?(REF|VALUE|VALOR|NAME|NOMBRE|NUM|NULL|NULO|DIV\/0)[!?])$/;
const SQL_NULL = /^(NULL|null|\\N)$/;
// ="007" and '007 keep a number as text. A quote after a space is one that the parser left in place.
const WRAPPED = /^(?:=|\s+)"(.*)"\s*$|^'([+\d].*)$/;

const trim = (text: string): string => tidy({}, text) as string;

function damageOf(text: string): string | undefined {
  if (isRounded(text))
    return 'was rounded by Excel (scientific notation) and has lost digits: take it from the source again, in a column formatted as text';
  if (CELL_ERROR.test(text)) return 'holds an Excel error in place of a value';
  if (text.includes('\uFFFD')) return 'has a character that was lost to a wrong encoding';
  if (isGarbled(text)) return 'has garbled accents, from UTF-8 that was read as or mixed with Windows-1252';
  return undefined;
}

function readBoolean(text: string): Reading<boolean> {
  const word = unformat(searchKey(text));
  if (YES.includes(word) || NO.includes(word)) return { value: YES.includes(word) };
  return { problem: 'must be one of: sí, no, verdadero, falso, true, false, 1, 0' };
}

/** An empty cell has the value undefined. No problem quotes its cell, which may hold a secret. */
export function readCell(
  cell: string,
  { field, schema }: Column,
  order: DateOrder | undefined,
): Reading<unknown> {
  const types = [schema.type].flat();
  // A login or a name is taken as typed: "Null" is also a surname.
  const literal = REQUIRED.includes(field);
  const secret = schema.format === 'password';
  const text = trim(secret ? cell : cell.replace(WRAPPED, '$1$2'));
  if (text === '' || ((secret || !literal) && SQL_NULL.test(text))) return { value: undefined };

  const problem = damageOf(text);
  if (problem) return { problem };
  if (secret) return { value: cell };
  if (schema.format === 'calendar-day') return readDate(text, order);
  if (types.includes('boolean')) return readBoolean(text);
  const plain = unformat(text);
  if (types.includes('integer')) return { value: /^[+-]?\d+$/.test(plain) ? Number(plain) : text };
  // Among short texts, 12.345 is more likely a code than a formatted number.
  return { value: !literal && /^\d{7,}$/.test(plain) ? plain : text };
}
