// Turns a spreadsheet's text into the JSON value that a client would have sent. The contract judges it after.
import type { Schema } from '../contract/schema.js';
import { tidy } from '../contract/tidy.js';
import { searchKey } from '../platform/text.js';
import { type DateOrder, readDate, type Reading } from './dates.js';
import { isGarbled } from './encoding.js';

const YES = ['true', 'verdadero', 'si', 'yes', '1', 't', 'v', 's', 'y'];
const NO = ['false', 'falso', 'no', '0', 'f', 'n'];

// Not three zeros: 2.000 may be two thousand.
const INTEGER = /^([+-]?\d+)(?:[.,]00?)?$/;
const LONG_NUMBER_WITH_DECIMALS = /^(\d{7,})[.,]00?$/;
// 3.01246E+12, and the 3012460000000 that it becomes when the cell is formatted as a number too late.
const ROUNDED = /^\d([.,]\d+)?E\+\d+$|^[1-9]\d{1,4}[1-9]0{7,}$/i;
const CELL_ERROR = /^#(#{2,}|N\/[AD]|[¡¿]?(REF|VALUE|VALOR|NAME|NOMBRE|NUM|NULL|NULO|DIV\/0)[!?])$/;
const SQL_NULL = /^(NULL|null|\\N)$/;
// ="007" and '007 keep a number as text. A quote after a space is one that the parser left in place.
const WRAPPED = /^(?:=|\s+)"(.*)"\s*$|^'([+\d].*)$/;

const trim = (text: string): string => tidy({}, text) as string;

function damageOf(text: string): string | undefined {
  if (ROUNDED.test(text))
    return 'was rounded by Excel (scientific notation) and has lost digits: take it from the source again, in a column formatted as text';
  if (CELL_ERROR.test(text)) return 'holds an Excel error in place of a value';
  if (text.includes('\uFFFD')) return 'has a character that was lost to a wrong encoding';
  if (isGarbled(text)) return 'has garbled accents, from UTF-8 that was read as or mixed with Windows-1252';
  return undefined;
}

function readBoolean(text: string): Reading<boolean> {
  const word = searchKey(text).replace(INTEGER, '$1');
  if (YES.includes(word) || NO.includes(word)) return { value: YES.includes(word) };
  return { problem: 'must be one of: sí, no, verdadero, falso, true, false, 1, 0' };
}

/** An empty cell has the value undefined. No problem quotes its cell, which may hold a secret. */
export function readCell(cell: string, schema: Schema, order: DateOrder | undefined): Reading<unknown> {
  const types = [schema.type].flat();
  const secret = schema.format === 'password';
  const text = trim(secret ? cell : cell.replace(WRAPPED, '$1$2'));
  // "Null" is also a surname, so a required text keeps it.
  if (text === '' || ((secret || types.includes('null')) && SQL_NULL.test(text))) return { value: undefined };

  const problem = damageOf(text);
  if (problem) return { problem };
  if (secret) return { value: cell };
  if (schema.format === 'calendar-day') return readDate(text, order);
  if (types.includes('boolean')) return readBoolean(text);
  if (types.includes('integer'))
    return { value: INTEGER.test(text) ? Number(text.replace(INTEGER, '$1')) : text };
  return { value: types.includes('null') ? text.replace(LONG_NUMBER_WITH_DECIMALS, '$1') : text };
}
