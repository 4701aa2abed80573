import { type Cause, cause } from '../../../platform/spreadsheet/causes.js';
import { plainText } from './cells.js';
import { type Field, schemaOf } from '../fields.js';
import { isFilled } from '../../../platform/spreadsheet/table.js';
import type { Header } from '../columns/header.js';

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
  if (cells.slice(columns.length).some(isFilled)) {
    const delimiter = JSON.stringify(table.delimiter);
    return {
      problem: cause(
        `has more cells than the header: a value with ${delimiter} in it needs quotes`,
        `Tiene más celdas que el encabezado: un valor con ${delimiter} debe ir entre comillas`,
      ),
    };
  }
  if (cells.length >= columns.length) return {};

  const last = cells.findLastIndex(isFilled);
  const field = columns[last]?.field;
  const schema = field && schemaOf(field);
  if (schema && ((schema.format && schema.format !== 'password') || !schema.type?.includes('string')))
    return {};
  const counted = cause(
    `has ${cells.length} cells and the header ${columns.length}`,
    `Tiene ${cells.length} celdas y el encabezado ${columns.length}`,
  );
  const belongs =
    schema?.format === 'password' ||
    ((field && USUAL[field]) ?? WORDS).test(plainText(cells[last] ?? '').slice(0, 100));
  return belongs
    ? {
        note: cause(
          `${counted.en}: the last ones are taken as empty`,
          `${counted.es}: las últimas se toman como vacías`,
        ),
      }
    : {
        problem: cause(
          `${counted.en}, so its values may have shifted: add the missing cell`,
          `${counted.es}, así que sus datos pueden estar corridos: agregue la celda que falta`,
        ),
      };
}
