import type { Cause } from '../../../platform/spreadsheet/causes.js';
import { plainText } from './cells.js';
import { type Field, schemaOf } from '../fields.js';
import { isFilled } from '../../../platform/spreadsheet/table.js';
import type { Header } from '../columns/header.js';
import { say } from '../wording.js';

/** What a column of free text usually holds. Any other kind of column refuses a value that has slid into it. */
const USUAL: Partial<Record<Field, RegExp>> = {
  usuarioCelular: /^\D*(\d\D*){8}$|^\D*(\+|502)/,
  usuarioDpi: /^(\d[ -]?){13}$/,
  usuarioNit: /^\d{4,8}-?[\dk]$/i,
  licenciaNumero: /^[\p{L}\d -]{4,}$(?<!\d{4}-\d\d-\d\d|\d\d-\d\d-\d{4})/u,
};
const WORDS = /^[^\d@]+$/;

/**
 * Some programs leave out a row's empty cells at its end, and a row that has lost a cell looks the same. The
 * sign of the latter is a last value that does not belong in its column.
 */
export function checkShape(cells: string[], { table, columns }: Header): { problem?: Cause; note?: Cause } {
  // In a workbook each cell knows its column.
  if (table.delimiter === undefined) return {};
  if (cells.slice(columns.length).some(isFilled))
    return { problem: say('extraCells', { delimiter: JSON.stringify(table.delimiter) }) };
  if (cells.length >= columns.length) return {};

  const last = cells.findLastIndex(isFilled);
  const field = columns[last]?.field;
  const schema = field && schemaOf(field);
  if (schema && ((schema.format && schema.format !== 'password') || !schema.type?.includes('string')))
    return {};
  const text = plainText(cells[last] ?? '').slice(0, 100);
  const usual = (field && USUAL[field]) ?? WORDS;
  const counts = { cells: cells.length, columns: columns.length };
  return schema?.format === 'password' || usual.test(text)
    ? { note: say('shortRow', counts) }
    : { problem: say('shiftedRow', counts) };
}
