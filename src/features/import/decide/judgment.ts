// What the judging of a row gives, and how a change is put in words.
import type { PaperType } from '../../../core/catalogs/paper-types.js';
import type { Catalogs } from '../../../core/catalogs/queries.js';
import type { LicenseColumns } from '../../../core/papers/compare.js';
import type { Remark } from '../../../core/papers/listed-words.js';
import type { Said } from '../../../core/users/listed.js';
import type { OwnField } from '../../../core/users/notes.js';
import { spanishDay } from '../../../platform/calendar.js';
import { type Cause, quoted } from '../../../platform/spreadsheet/causes.js';
import { type Field, type Form, schemaOf } from '../fields.js';
import type { Situation } from '../verdict.js';
import { nameOfField, say } from '../wording.js';

export interface PaperChange {
  /** Absent for a license. */
  kind?: PaperType;
  /** The whole card: a blank cell has the stored value. */
  values: LicenseColumns;
  firstDay?: string;
}

export interface Changes {
  /** The account to make. */
  create?: Partial<Form>;
  fields?: Partial<Form>;
  job?: string;
  papers?: PaperChange[];
  remarks?: Omit<Remark, 'name'>[];
  note?: string;
  ownFields?: OwnField[];
  /** The reason of a new hold, or the id of the one to lift. */
  hold?: string | number;
  disabled?: boolean;
  /** Null calls a planned leaving off. */
  leavesOn?: string | null;
}

/** What a part of a row changes, and what it says that is not taken. */
export interface Comparison {
  changes?: Changes;
  causes?: Cause[];
  notes?: Cause[];
  /** What kinds of change these are, in the words of the confirmation. */
  kinds?: string[];
  /** What to remember that the list said of the person. */
  said?: Partial<Said>;
  /** How it would have its person counted, if not as changed or unchanged. */
  situation?: Situation;
}

export function mergeChanges(parts: Comparison[]): Changes | undefined {
  const merged: Record<string, unknown> = {};
  for (const [name, value] of parts.flatMap(({ changes }) => Object.entries(changes ?? {})))
    merged[name] = Array.isArray(value) ? [merged[name] ?? [], value].flat() : value;
  return Object.keys(merged).length > 0 ? merged : undefined;
}

type Value = string | number | boolean | null | undefined;

/** A value as a manager knows it. */
export function shown(field: Field, value: Value, catalogs: Catalogs): Cause {
  if (value === null || value === undefined || value === '') return say('nothing');
  if (typeof value === 'boolean') return say(`${value}`);
  const { format, 'x-catalog': catalog } = schemaOf(field);
  const text = String((catalog && catalogs[catalog].find(({ id }) => id === value)?.nombre) ?? value);
  return format === 'calendar-day' ? { en: text, es: spanishDay(text) } : { en: quoted(text), es: text };
}

export const changeOf = (
  field: Field,
  [from, to]: Value[],
  catalogs: Catalogs,
  what = nameOfField(field),
): Cause => say('change', { what, from: shown(field, from, catalogs), to: shown(field, to, catalogs) });

/** Says that our value stays, because the list only repeats what it said before. */
export const leftOf = (
  field: Field,
  [ours, theirs]: Value[],
  catalogs: Catalogs,
  what = nameOfField(field),
): Cause =>
  say('noNews', { what, ours: shown(field, ours, catalogs), theirs: shown(field, theirs, catalogs) });
