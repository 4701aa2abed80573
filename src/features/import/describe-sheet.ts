// What was taken for granted in reading a file, said before its rows.
import { type Cause, cause, quoted } from '../../platform/spreadsheet/causes.js';
import { hasField } from './columns.js';
import { EXPIRY, LICENSE_FIELDS, LOGIN } from './fields.js';
import type { Sheet, SheetOptions } from './sheet.js';

export function assumptionsOf(
  { table, sheetNames, columns, dateOrder }: Sheet,
  options: SheetOptions,
): Cause[] {
  const name = quoted(table.name ?? '');
  const unread = sheetNames
    .filter((other) => other !== table.name)
    .map(quoted)
    .join(', ');
  const shown = dateOrder === 'day-first' ? cause('day/month', 'día/mes') : cause('month/day', 'mes/día');
  return [
    unread !== '' &&
      cause(
        `Reading the sheet ${name} and not ${unread}: choose with --sheet`,
        `Se lee la hoja ${name}, y no ${unread}`,
      ),
    !hasField(columns, LOGIN) &&
      cause('No login column: the address is the login', 'Cada persona entrará con su correo electrónico'),
    dateOrder !== options.dateOrder &&
      cause(
        `Dates are ${shown.en}, as some of them show`,
        `Las fechas se leen como ${shown.es}, según muestran algunas de ellas`,
      ),
    hasField(columns, ...LICENSE_FIELDS) &&
      !hasField(columns, EXPIRY) &&
      columns.some(({ field }) => !field) &&
      cause(
        'No column is taken for the expiry, so new licenses get no reminders',
        'Ninguna columna es la fecha de vencimiento, así que las licencias nuevas no tendrán avisos',
      ),
  ].filter((assumption) => assumption !== false);
}
