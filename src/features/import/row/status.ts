// Reads the columns that say whether a person has left.
import { type Cause, cause, quoted } from '../../../platform/spreadsheet/causes.js';
import { isPlaceholder, readDate, type Reading } from '../../../platform/spreadsheet/dates.js';
import { searchKey } from '../../../platform/text.js';
import { type Column, isExport } from '../columns/columns.js';
import { about, type Field, STATUS_FIELDS } from '../fields.js';
import { booleanOf, type CellContext, plainText, saysNone } from './cells.js';

export interface Status {
  /** Set if a column marks the person as gone. */
  dismissal?: Cause;
  /** A leaving date that is still to come. Null if the list has a column for it, and its cell is empty. */
  leavesOn?: string | null;
  /** Set if a column says something, such as "Suspendido", that is neither present nor gone. */
  unclear?: Cause;
}

const DISMISSED =
  /^((dad[oa] )?(de )?baja|(inactiv|no activ|deshabilitad|inhabilitad|desactivad|eliminad|borrad|bloquead|despedid|retirad|jubilad|fallecid|liquidad|cesad)[oa]|renuncia|renuncio|ex ?-?emplead[oa]|ya no labora|inactive|disabled|deleted|blocked|suspended|terminated|[ib]$)\b/;
/** What may follow one of those words and leave it a plain dismissal: a date, or a reason that is final. */
const FINAL_DETAILS =
  /\b(por|el|en|de|del|desde|definitiv[ao]|voluntari[ao]|laboral|renuncia|despido|abandono|jubilacion|fallecimiento|fin|contrato|ene(ro)?|feb(rero)?|mar(zo)?|abr(il)?|mayo?|jun(io)?|jul(io)?|ago(sto)?|sep(tiembre)?|oct(ubre)?|nov(iembre)?|dic(iembre)?)\b|[^\p{L}]/gu;
const PRESENT = /^((de )?alta|(activ|habilitad)[oa]|(de |en )?vacaciones|laborando|active|enabled|a)$/;
const ON_LEAVE = /suspen|igss|matern|permiso|incapacid|enferm|medic|temporal|accident/;
/** "Estado" may as well be the license's, or a province. */
const OF_SOMETHING_ELSE = /^(vigente|vencid[ao]|por vencer|baja (verapaz|california))/;

const NOT_YES_OR_NO = {
  problem: cause('must say whether the person has left, with sí or no', 'debe decir sí o no'),
};

/** A day matters only if it may be still to come, so one that is past in either order needs no order. */
function readLeavingDay(text: string, { facts, dateOrder, timeZone }: CellContext): Reading<string> {
  const read = (order: CellContext['dateOrder']): Reading<string> =>
    readDate(text, { order, timeZone, isBirth: false });
  const isToCome = (day: Reading<string>): boolean =>
    'value' in day && /^\d{4}-\d\d-\d\d$/.test(day.value ?? '') && String(day.value) > facts.today;
  if (![read('day-first'), read('month-first')].some(isToCome)) return { value: 'left' };
  const day = read(dateOrder);
  if ('problem' in day) return day;
  if (!isToCome(day)) return { value: 'left' };
  const exists = new Date(String(day.value)).toJSON()?.startsWith(String(day.value));
  return exists ? day : { problem: cause('is not a real day', 'no es una fecha válida') };
}

/** Gives "present", "left", "unclear", "empty", or a day that is still to come. */
function readStatusCell(
  cell: string,
  field: Field,
  columns: Column[],
  context: CellContext,
): Reading<string> {
  const text = plainText(cell).slice(0, 60);
  const word = searchKey(text);
  // A cross ticks the box.
  const said = word === 'x' || booleanOf(text);
  if (said !== undefined) return { value: said === (field === 'deshabilitado') ? 'left' : 'present' };
  if (text === '' || saysNone(text) || isPlaceholder(text)) return { value: 'empty' };
  if (PRESENT.test(word) || OF_SOMETHING_ELSE.test(word)) return { value: 'present' };
  if (DISMISSED.test(word)) {
    const isPlain = word.replace(DISMISSED, '').replace(FINAL_DETAILS, '') === '';
    return { value: isPlain ? 'left' : 'unclear' };
  }
  if (ON_LEAVE.test(word)) return { value: 'unclear' };
  // In another service's export, "Estado" is most likely a province.
  if (field === 'estado') return { value: isExport(columns) ? 'empty' : 'unclear' };
  return field === 'deshabilitado' && /\d/.test(text) ? readLeavingDay(text, context) : NOT_YES_OR_NO;
}

export function readStatus(
  cells: string[],
  columns: Column[],
  context: CellContext,
  problems: Map<Field, Cause>,
): Status {
  const status: Status = {};
  for (const { field, index, heading } of columns) {
    if (!field || !STATUS_FIELDS.includes(field)) continue;
    const reading = readStatusCell(cells[index] ?? '', field, columns, context);
    const name = quoted(heading);
    if ('problem' in reading) problems.set(field, about(field, reading.problem));
    else if (reading.value === 'left')
      status.dismissal = cause(
        `${name} marks this person as gone`,
        `La columna ${name} indica que está de baja`,
      );
    else if (reading.value === 'unclear')
      status.unclear = cause(
        `${name} is not a plain dismissal, so it disables and enables nobody`,
        `La columna ${name} no dice claramente si sigue o está de baja, así que no se toma en cuenta`,
      );
    else if (reading.value === 'empty') status.leavesOn ??= field === 'deshabilitado' ? null : undefined;
    else if (reading.value !== 'present') status.leavesOn = reading.value;
  }
  // An office writes "Baja" on the day that it learns of it, beside the day on which the person will go.
  return status.leavesOn ? { leavesOn: status.leavesOn } : status;
}
