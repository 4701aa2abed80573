// Decides which column is which, by the headings and by what someone has chosen.
import { quoted } from '../../../platform/spreadsheet/causes.js';
import { type Field, HASH, isTyped, PASSWORD, REPEATABLE, REQUIRED, SECRETS } from '../fields.js';
import type { Office } from '../office.js';
import { type Meaning, meaningOf } from './headings.js';
import { typedFields } from './paper-headings.js';
import { FIT, keyOf } from './vocabulary.js';

export interface Column extends Omit<Meaning, 'fields'> {
  index: number;
  heading: string;
  /** Absent if the column is not read. */
  field?: Field;
  /** The fields that it may hold, if it is left unread because that is in doubt. */
  candidates: Field[];
  isRemembered?: boolean;
  /** It could be the department, and another column is. */
  isOutdone?: boolean;
  /** The kind of paper that its dates could become. */
  suggestion?: { nombre: string; es_emision: boolean };
}

/** Someone's word on a column, by its heading or its place. A null field leaves it out. */
export interface Choice {
  column: string | number;
  field: Field | null;
  typeId?: number;
  /** It was said of an earlier file. */
  isRemembered?: boolean;
}

export const concerns = (
  { column }: Choice,
  { heading, index }: Pick<Column, 'heading' | 'index'>,
): boolean =>
  typeof column === 'number'
    ? column === index
    : (keyOf(column) || column) === (keyOf(heading) || heading.trim());

export const hasField = (columns: Column[], ...fields: Field[]): boolean =>
  columns.some(({ field }) => field && fields.includes(field));

export const mayHoldSecret = ({ heading, field }: Column): boolean =>
  /pass|contra(?!t)|clave|hash|pwd|pin\b/i.test(`${heading} ${field}`);

export const nameOf = ({ heading, index }: Column): string =>
  heading.trim() ? quoted(heading) : `column ${index + 1} (no name)`;

/** True of another service's export, which names every required field as the contract does. */
export function isExport(columns: Column[]): boolean {
  const exact = columns
    .filter(({ fit }) => fit === FIT.exact)
    .flatMap(({ field, candidates }) => field ?? candidates);
  return REQUIRED.every((field) => exact.includes(field) || (field === PASSWORD && exact.includes(HASH)));
}

/** Gives each column its candidate fields. A choice that names a kind or a type that no longer exists is ignored. */
export function readHeadings(headings: string[], choices: Choice[], office: Office): Column[] {
  const stands = ({ field, typeId }: Choice): boolean =>
    !field ||
    !isTyped(field) ||
    typedFields(office).some((one) => one.field === field && one.typeId === typeId);
  return headings.map((heading, index): Column => {
    const choice = choices.findLast((each) => concerns(each, { heading, index }) && stands(each));
    const {
      fields = [],
      fit = FIT.doubtful,
      typeId,
      mayBeIssue,
    }: Partial<Meaning> = choice
      ? { fields: choice.field ? [choice.field] : [], fit: FIT.chosen, typeId: choice.typeId }
      : (meaningOf(heading, office) ?? {});
    return {
      index,
      heading,
      candidates: fields,
      fit,
      mayBeIssue,
      isRemembered: choice?.isRemembered,
      typeId: choice && !fields.some(isTyped) ? undefined : typeId,
    };
  });
}

/** Gives each field to the column that fits it best. Two that fit it equally stay in doubt. */
export function giveFields(columns: Column[]): Column[] {
  const sure = columns.filter(({ fit, candidates }) => fit > FIT.doubtful && candidates.length > 0);
  function fieldOf(column: Column): Field | undefined {
    const [field] = column.candidates;
    if (!field || !sure.includes(column)) return undefined;
    // A guessed password does not compete with a hash that is named for certain.
    const isGuessedSecret = SECRETS.includes(field) && column.fit < FIT.exact;
    const beats = ({ candidates: [other], typeId, fit }: Column): boolean =>
      other === field
        ? typeId === column.typeId && fit >= column.fit
        : isGuessedSecret && fit >= FIT.exact && SECRETS.includes(other as Field);
    return REPEATABLE.includes(field) || !sure.some((other) => other !== column && beats(other))
      ? field
      : undefined;
  }
  const given = columns.map((column) => ({ ...column, field: fieldOf(column) }));
  const taken = new Set(given.map(({ field, typeId }) => `${field} ${typeId}`));
  return given.map((column) => ({
    ...column,
    candidates: column.candidates.filter((field) => !taken.has(`${field} ${column.typeId}`)),
  }));
}
