// Turns a spreadsheet's text into the JSON value that a client would have sent. The contract judges it after.
import type { FieldContext } from '../../../contract/field-rules.js';
import { tidy } from '../../../contract/tidy.js';
import { isGarbled } from '../../../platform/decode-text.js';
import { searchKey } from '../../../platform/text.js';
import { type Cause, shortened } from '../../../platform/spreadsheet/causes.js';
import { type DateOrder, readDate, type Reading } from '../../../platform/spreadsheet/dates.js';
import { isRounded, unformat } from '../../../platform/spreadsheet/numbers.js';
import {
  CODE,
  CONSENT,
  DPI,
  EMAIL,
  type Field,
  FULL_NAMES,
  LICENSE_FIELDS,
  PHONE,
  REQUIRED,
  schemaOf,
} from '../fields.js';
import { say } from '../wording.js';
import { type Alias, readAlias, readName } from './catalog-names.js';
import { readAddress } from './contacts.js';

export interface CellContext {
  facts: FieldContext;
  timeZone: string;
  dateOrder: DateOrder | undefined;
  aliases?: Alias[];
}

const YES = ['true', 'verdadero', 'si', 'yes', '1', 't', 'v', 's', 'y'];
const NO = ['false', 'falso', 'no', '0', 'f', 'n'];

const CELL_ERROR = /^#(#{2,}|N\/[AD]|[¡¿]?(REF|VALUE|VALOR|NAME|NOMBRE|NUM|NULL|NULO|DIV\/0)[!?])$/;
const SQL_NULL = /^(NULL|null|\\N)$/;
// ="007" and '007 keep a number as text. A quote after a space is one that the parser left in place.
const WRAPPED = /^(?:=|\s+)"(.*)"\s*$|^'([+\d].*)$/;

/** Where an office has no address, phone or number for someone, it often writes one of these instead. */
const PLACEHOLDER =
  /^([\s0x.?*_/–—-]+|s\/?[ncd]|n\/?d|pendiente|desconocido|(no (tiene|hay|posee|usa)|sin)( [a-z -]+)?|(notiene|sincorreo|ninguno|nomail|noemail)(correo)?@.*|(\d)\7{12})$/;
const MAY_HOLD_PLACEHOLDER: Field[] = [EMAIL, PHONE, DPI, CODE, 'usuarioNit'];
const NAME_PARTS: Field[] = ['segundoNombre', 'tercerNombre', 'segundoApellido', 'apellidoCasada'];
const NAME_FIELDS: Field[] = ['usuarioNombre', 'usuarioApellido', ...FULL_NAMES, ...NAME_PARTS];

function holdsPlaceholder(text: string, field: Field): boolean {
  if (!MAY_HOLD_PLACEHOLDER.includes(field) && !NAME_PARTS.includes(field)) return false;
  return saysNone(text) || (!NAME_PARTS.includes(field) && PLACEHOLDER.test(searchKey(text.slice(0, 100))));
}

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

export function damageOf(text: string): Cause | undefined {
  if (isRounded(text)) return say('rounded');
  if (CELL_ERROR.test(text)) return say('excelError');
  if (text.includes('\uFFFD')) return say('lostCharacter');
  return isGarbled(text) ? say('garbled') : undefined;
}

function readInteger(
  text: string,
  field: Field,
  namesFirst: boolean,
  { facts: { catalogs }, aliases }: CellContext,
): Reading<unknown> {
  const plain = unformat(text);
  const number = /^[+-]?\d+$/.test(plain) ? Number(plain) : undefined;
  const catalog = schemaOf(field)['x-catalog'];
  const aliased = readAlias(text, field, aliases);
  if (aliased !== undefined) return { value: aliased };
  const named = catalog && (number === undefined || namesFirst) && readName(text, catalogs[catalog]);
  if (named) return named;
  if (LICENSE_FIELDS.includes(field) && saysNone(text)) return { value: undefined };
  if (!catalog || !/\p{L}/u.test(text)) return { value: number ?? text };
  const problem = { ...say('notInCatalog', { catalog }), unknown: shortened(text) };
  return { problem };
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
  const literal = REQUIRED.includes(field) && field !== EMAIL;
  const secret = schema.format === 'password';
  const text = trim(secret ? cell : cell.replace(WRAPPED, '$1$2'));
  if (text === '' || ((secret || !literal) && SQL_NULL.test(text))) return { value: undefined };
  if (holdsPlaceholder(text, field)) return { value: undefined };

  const problem = damageOf(text);
  if (problem) return { problem };
  if (secret) return { value: cell };
  if (NAME_FIELDS.includes(field)) return { value: text.replace(/\s+/g, ' ') };
  if (field === EMAIL) return readAddress(text);
  if (schema.format === 'calendar-day')
    return readDate(text, {
      order: context.dateOrder,
      timeZone: context.timeZone,
      isBirth: schema['x-not-future'] === true,
    });
  if (types.includes('integer')) return readInteger(text, field, namesFirst, context);
  if (types.includes('boolean')) {
    const value = booleanOf(text);
    if (value !== undefined) return { value };
    if (field === CONSENT && /^x$/i.test(text)) return { value: true };
    if (field === CONSENT && (saysNone(text) || PLACEHOLDER.test(searchKey(text))))
      return { value: undefined };
    return { problem: say('notYesOrNo') };
  }
  // Among short texts, 12.345 is more likely a code than a formatted number.
  const plain = unformat(text);
  // A line break separates two phones. It is replaced, because the contract refuses control characters.
  if (field === PHONE && /[\r\n]/.test(text)) return { value: text.replace(/\s*[\r\n]\s*/g, ' / ') };
  return { value: !literal && /^\d{7,}$/.test(plain) ? plain : text };
}
