// What was taken for granted in reading a file, said before its rows.
import { type Cause, cause, quoted } from '../../../platform/spreadsheet/causes.js';
import { counted } from '../../../platform/text.js';
import { hasField } from './columns.js';
import { EMAIL, EXPIRY, FULL_NAMES, LICENSE_FIELDS, LOGIN } from '../fields.js';
import type { Sheet, SheetOptions } from './sheet.js';

export function assumptionsOf(
  { table, sheetNames, columns, dateOrder, rowCount, hiddenCount, everyRowHasAddress }: Sheet,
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
    rowCount + hiddenCount === 0 &&
      cause(
        'The file has a header, and nobody below it',
        'El archivo tiene encabezados, pero ninguna persona',
      ),
    hiddenCount > 0 &&
      cause(
        `Leaving out ${counted(hiddenCount, 'hidden row')}: to import all, clear the filter or unhide them`,
        `Se deja fuera lo que está oculto o filtrado: ${counted(hiddenCount, 'fila')}. Para importarlo, muéstrelo en Excel`,
      ),
    hasField(columns, ...FULL_NAMES) &&
      cause(
        'Full names are split into given names and surnames: check the split in each row',
        'El nombre completo se separa en nombres y apellidos: revise cómo quedó en cada fila',
      ),
    !hasField(columns, EMAIL) &&
      cause(
        'No address column: new people get no mail',
        'Ninguna columna es el correo, así que a las personas nuevas se les avisará por teléfono',
      ),
    hasField(columns, EMAIL) &&
      !hasField(columns, LOGIN) &&
      cause(
        'No login column: the address is the login',
        `Cada persona entrará con su correo electrónico${everyRowHasAddress ? '' : ', si lo tiene'}`,
      ),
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
