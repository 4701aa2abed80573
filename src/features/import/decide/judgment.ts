// What the judging of a row gives, and how a change is put in words.
import type { FieldContext } from '../../../contract/field-rules.js';
import type { Said } from '../../../core/users/listed.js';
import { spanishDay } from '../../../platform/calendar.js';
import { type Cause, cause, quoted } from '../../../platform/spreadsheet/causes.js';
import { type Field, type Form, LABELS, schemaOf } from '../fields.js';
import type { Card } from '../person/queries.js';
import type { Outcome, Situation } from '../verdict.js';

export type Catalogs = FieldContext['catalogs'];

export interface Changes {
  /** The account to make. */
  create?: Partial<Form>;
  fields?: Partial<Form>;
  /** Whole, with the stored value for each blank cell. */
  license?: Card;
  disabled?: boolean;
  /** Null calls a planned leaving off. */
  leavesOn?: string | null;
}

export interface Judgment extends Comparison<Changes> {
  outcome: Outcome;
  /** An expiry that is new to the service, and gets reminders. */
  newExpiry?: string | null;
  /** What to remember that the list said of the person. */
  said?: Said;
  /** The ways in which this row would have its person counted. */
  situations: (Situation | undefined)[];
}

/** What a row changes, and what it says that is not taken. */
export interface Comparison<Part> {
  changes?: Part;
  causes: Cause[];
  notes: Cause[];
}

type Value = string | number | boolean | null | undefined;

/** A value as a manager knows it. */
export function shown(field: Field, value: Value, catalogs: Catalogs): Cause {
  if (value === null || value === undefined) return cause('nothing', 'sin dato');
  if (typeof value === 'boolean') return value ? cause('yes', 'sí') : cause('no', 'no');
  const { format, 'x-catalog': catalog } = schemaOf(field);
  const text = String((catalog && catalogs[catalog].find(({ id }) => id === value)?.nombre) ?? value);
  return format === 'calendar-day' ? cause(text, spanishDay(text)) : cause(quoted(text), text);
}

export function changeOf(
  field: Field,
  [before, after]: Value[],
  catalogs: Catalogs,
  suffix = cause('', ''),
): Cause {
  const [from, to] = [shown(field, before, catalogs), shown(field, after, catalogs)];
  return cause(
    `${field}${suffix.en} ${from.en} -> ${to.en}`,
    `${LABELS[field]}${suffix.es}: ${from.es} → ${to.es}`,
  );
}

/** A value that the list had before, and that differs from ours. */
export function leftOf(
  field: Field,
  [kept, listed]: Value[],
  catalogs: Catalogs,
  suffix = cause('', ''),
): Cause {
  const [ours, theirs] = [shown(field, kept, catalogs), shown(field, listed, catalogs)];
  return cause(
    `${field}${suffix.en} stays ${ours.en}: the list's ${theirs.en} is no news, and --list-wins would apply it`,
    `${LABELS[field]}${suffix.es}: queda ${ours.es}, porque lo de la lista (${theirs.es}) no es nuevo`,
  );
}
