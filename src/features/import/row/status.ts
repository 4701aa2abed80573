// Reads the columns that say whether a person has left.
import { addMonths, isRealDay } from '../../../platform/calendar.js';
import { type Cause, shortened } from '../../../platform/spreadsheet/causes.js';
import { isPlaceholder, readDate, type Reading } from '../../../platform/spreadsheet/dates.js';
import { searchKey } from '../../../platform/text.js';
import { type Column, isExport } from '../columns/columns.js';
import type { Sheet } from '../columns/sheet.js';
import { keyOf } from '../columns/vocabulary.js';
import { type Field, STATUS_FIELDS } from '../fields.js';
import { about, say } from '../wording.js';
import { plain } from './catalog-names.js';
import { booleanOf, type CellContext, plainText, saysNone } from './cells.js';

export interface Status {
  /** Set if the row marks the person as gone. */
  dismissal?: Cause;
  /** The past leaving date that does so. */
  leftOn?: string;
  /** A leaving date that is still to come. Null if the list has a column for it, and its cell is empty. */
  leavesOn?: string | null;
  /** What a column says that is neither present nor gone, such as "Suspendido". */
  unclear?: string;
  /** True if someone has said that it is a hold. False if a file that can tell of holds says that he is at work. */
  isHeld?: boolean;
  /**
   * A hold's key is its column's heading and its status. These are the key that the row puts, or the keys that it can
   * lift.
   */
  holdKeys?: string[];
  /** A vacation counts as being at work, but does not show that a hold has ended. */
  isOnVacation?: boolean;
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

const HIRED =
  /^((fecha|f\.?)( de)? |ultim[oa] )?((re)?(ingreso|contratacion)|alta)( laboral| a la empresa)?$/;

/** "Suspendida" is "Suspendido". */
const statusKey = (text: string): string => plain(text).replace(/a\b/g, 'o');
export const isSameStatus = (a: string, b: string): boolean => statusKey(a) === statusKey(b);
const holdKey = (heading: string, text: string): string => `${keyOf(shortened(heading))} ${statusKey(text)}`;

/** The days that `text` can be: one, or one for each order if the file shows none. */
const daysOf = (text: string, { dateOrder, timeZone }: CellContext): string[] =>
  (dateOrder ? [dateOrder] : (['day-first', 'month-first'] as const))
    .map((order) => readDate(text, { order, timeZone, isBirth: false }))
    .flatMap((day) => ('value' in day && /^\d{4}-\d\d-\d\d$/.test(day.value ?? '') ? String(day.value) : []));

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
  return isRealDay(String(day.value)) ? day : { problem: say('notADay') };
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
  return field === 'deshabilitado' && /\d/.test(text)
    ? readLeavingDay(text, context)
    : { problem: say('notAStatus') };
}

export function readStatus(
  cells: string[],
  { columns, answers: { holds = [] } }: Sheet,
  context: CellContext,
  { problems, notes }: { problems: Map<Field, Cause>; notes: Cause[] },
): Status {
  const readings = columns.flatMap(({ field, index, heading }) => {
    if (!field || !STATUS_FIELDS.includes(field)) return [];
    const cell = shortened(plainText(cells[index] ?? ''));
    const hold = cell && holds.find((one) => isSameStatus(one, cell));
    // The report names a hold as it was chosen, whichever gender or punctuation a row gives it.
    const text = hold && searchKey(hold) !== searchKey(cell) ? hold : cell;
    const reading = hold ? { value: 'held' } : readStatusCell(text, field, columns, context);
    if ('problem' in reading) problems.set(field, about(field, reading.problem));
    return 'problem' in reading ? [] : { field, heading, text, value: reading.value };
  });
  const atWork = readings.filter(
    ({ field, text, value }) =>
      value === 'present' && field !== 'deshabilitado' && !OF_SOMETHING_ELSE.test(searchKey(text)),
  );
  const hired = columns
    .filter(({ heading }) => HIRED.test(searchKey(heading.trim())))
    .flatMap(({ index }) =>
      daysOf(cells[index] ?? '', context)
        .sort()
        .slice(0, 1),
    );

  const isOnVacation = readings.some(({ text }) => /vacaciones/i.test(text));
  const holdKeys = atWork.flatMap(({ heading }) => holds.map((hold) => holdKey(heading, hold)));
  const status: Status = { isHeld: holdKeys.length > 0 ? false : undefined, holdKeys, isOnVacation };
  for (const { field, heading, text, value } of readings) {
    const leftOn =
      value === 'left' && field === 'deshabilitado' ? daysOf(text, context).sort().at(-1) : undefined;
    // A sheet keeps the day on which someone left, long after he has come back.
    if (leftOn && hired.some((day) => day > leftOn && day <= context.facts.today)) continue;
    const isStale = leftOn && atWork.length > 0 && leftOn < addMonths(context.facts.today, -12);
    if (value === 'unclear' || isStale) notes.push(say('unclear', { heading }));
    if (value === 'held')
      Object.assign(status, { unclear: text, isHeld: true, holdKeys: [holdKey(heading, text)] });
    else if (value === 'unclear' || isStale)
      Object.assign(status, !status.isHeld && { unclear: isStale ? '' : text, isHeld: undefined });
    else if (value === 'left')
      Object.assign(status, { dismissal: say('gone', { heading }) }, leftOn && { leftOn });
    else if (value === 'empty') status.leavesOn ??= field === 'deshabilitado' ? null : undefined;
    else if (value !== 'present') status.leavesOn = value;
  }
  // An office writes "Baja" on the day that it learns of it, beside the day on which the person will go.
  return status.leavesOn ? { ...status, dismissal: undefined } : status;
}
