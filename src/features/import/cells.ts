// Turns a spreadsheet's text into the JSON value that a client would have sent. The contract judges it after.
import type { FieldContext } from '../../contract/field-rules.js';
import { tidy } from '../../contract/tidy.js';
import { isGarbled } from '../../platform/decode-text.js';
import { searchKey } from '../../platform/text.js';
import { readName } from './catalog-names.js';
import { type Cause, cause } from '../../platform/spreadsheet/causes.js';
import { type DateOrder, readDate, type Reading } from '../../platform/spreadsheet/dates.js';
import { type Field, LICENSE_FIELDS, REQUIRED, schemaOf } from './fields.js';
import { isRounded, unformat } from '../../platform/spreadsheet/numbers.js';

export interface CellContext {
  facts: FieldContext;
  timeZone: string;
  dateOrder: DateOrder | undefined;
}

const YES = ['true', 'verdadero', 'si', 'yes', '1', 't', 'v', 's', 'y'];
const NO = ['false', 'falso', 'no', '0', 'f', 'n'];

const CELL_ERROR = /^#(#{2,}|N\/[AD]|[¡¿]?(REF|VALUE|VALOR|NAME|NOMBRE|NUM|NULL|NULO|DIV\/0)[!?])$/;
const SQL_NULL = /^(NULL|null|\\N)$/;
// ="007" and '007 keep a number as text. A quote after a space is one that the parser left in place.
const WRAPPED = /^(?:=|\s+)"(.*)"\s*$|^'([+\d].*)$/;

const trim = (text: string): string => tidy({}, text) as string;

/** What people write where there is nothing to write. */
export const saysNone = (text: string): boolean =>
  /^([-–—]+|n\/?a|no|no aplica|no tiene|ningun[oa]|sin licencia)$/i.test(text);

export function plainText(cell: string): string {
  const text = trim(cell.replace(WRAPPED, '$1$2'));
  return SQL_NULL.test(text) ? '' : text;
}

export function booleanOf(text: string): boolean | undefined {
  const word = unformat(searchKey(text));
  return YES.includes(word) ? true : NO.includes(word) ? false : undefined;
}

function damageOf(text: string): Cause | undefined {
  if (isRounded(text)) {
    return cause(
      'was rounded by Excel (scientific notation) and has lost digits: take it from the source again, in a column formatted as text',
      'Excel redondeó el número y se perdieron cifras: escríbalo de nuevo en una columna con formato de texto',
    );
  }
  if (CELL_ERROR.test(text))
    return cause('holds an Excel error in place of a value', 'trae un error de Excel');
  if (text.includes('\uFFFD'))
    return cause(
      'has a character that was lost to a wrong encoding',
      'perdió una letra al guardarse: escríbala de nuevo',
    );
  if (!isGarbled(text)) return undefined;
  return cause(
    'has garbled accents, from UTF-8 that was read as or mixed with Windows-1252',
    'tiene las tildes dañadas: escríbalas de nuevo',
  );
}

function readInteger(
  text: string,
  field: Field,
  namesFirst: boolean,
  { catalogs }: FieldContext,
): Reading<unknown> {
  const plain = unformat(text);
  const number = /^[+-]?\d+$/.test(plain) ? Number(plain) : undefined;
  const catalog = schemaOf(field)['x-catalog'];
  const named = catalog && (number === undefined || namesFirst) && readName(text, catalogs[catalog]);
  if (named) return named;
  if (LICENSE_FIELDS.includes(field) && saysNone(text)) return { value: undefined };
  if (!catalog || !/\p{L}/u.test(text)) return { value: number ?? text };
  return { problem: cause(`is not in the catalog ${catalog}`, 'no es una de las opciones') };
}

/**
 * An empty cell has the value undefined. No problem quotes its cell, which may hold a secret. With
 * `namesFirst`, a department that is named "12" goes before the one whose id is 12.
 */
export function readCell(
  cell: string,
  field: Field,
  namesFirst: boolean,
  context: CellContext,
): Reading<unknown> {
  const schema = schemaOf(field);
  const types = [schema.type].flat();
  // A login or a name is taken as typed: "Null" is also a surname.
  const literal = REQUIRED.includes(field);
  const secret = schema.format === 'password';
  const text = trim(secret ? cell : cell.replace(WRAPPED, '$1$2'));
  if (text === '' || ((secret || !literal) && SQL_NULL.test(text))) return { value: undefined };

  const problem = damageOf(text);
  if (problem) return { problem };
  if (secret) return { value: cell };
  if (schema.format === 'calendar-day')
    return readDate(text, {
      order: context.dateOrder,
      timeZone: context.timeZone,
      isBirth: schema['x-not-future'] === true,
    });
  if (types.includes('integer')) return readInteger(text, field, namesFirst, context.facts);
  if (types.includes('boolean')) {
    const value = booleanOf(text);
    if (value !== undefined) return { value };
    return {
      problem: cause('must be one of: sí, no, verdadero, falso, true, false, 1, 0', 'debe decir sí o no'),
    };
  }
  // Among short texts, 12.345 is more likely a code than a formatted number.
  const plain = unformat(text);
  return { value: !literal && /^\d{7,}$/.test(plain) ? plain : text };
}
