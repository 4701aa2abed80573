// Reads the columns that say whether a person has left.
import { searchKey } from '../../platform/text.js';
import { booleanOf, type CellContext, plainText, saysNone } from './cells.js';
import { cause } from '../../platform/spreadsheet/causes.js';
import { isPlaceholder, readDate, type Reading } from '../../platform/spreadsheet/dates.js';
import type { Field } from './fields.js';

const GONE =
  /^((dad[oa] )?(de )?baja(?! (verapaz|california))|(inactiv|no activ|deshabilitad|inhabilitad|desactivad|eliminad|borrad|bloquead|despedid|retirad|jubilad|fallecid|liquidad|cesad)[oa]|suspendido|renuncia|renuncio|ex ?-?emplead[oa]|ya no labora|inactive|disabled|deleted|blocked|suspended|terminated|i|b)\b(?!['’])/;
const PRESENT = /^((de )?alta|(activ|habilitad)[oa]|vigente|vacaciones|active|enabled|a)$/;

const UNCLEAR = {
  problem: cause('must say whether the person has left, with sí or no', 'debe decir sí o no'),
};

/** True if the cell marks the person as gone. */
export function readGone(
  cell: string,
  field: Field,
  { facts, dateOrder, timeZone }: CellContext,
): Reading<boolean> {
  const text = plainText(cell).slice(0, 60);
  const word = searchKey(text);
  // A cross ticks the box.
  const said = word === 'x' || booleanOf(text);
  if (said !== undefined) return { value: said === (field === 'deshabilitado') };
  if (GONE.test(word)) return { value: true };
  // "Estado" may as well be a province, or the license's.
  if (text === '' || field === 'estado' || PRESENT.test(word) || saysNone(text)) return { value: false };
  if (field === 'activo') return UNCLEAR;
  if (isPlaceholder(text)) return { value: false };

  // The day of leaving, which may be still to come.
  const days = (dateOrder ? [dateOrder] : (['day-first', 'month-first'] as const)).flatMap((order) => {
    const day = readDate(text, { order, timeZone, isBirth: false });
    return 'value' in day && day.value && /^\d{4}-\d\d-\d\d$/.test(day.value) ? day.value : [];
  });
  return /\d/.test(text) ? { value: days.length === 0 || days.some((day) => day <= facts.today) } : UNCLEAR;
}
