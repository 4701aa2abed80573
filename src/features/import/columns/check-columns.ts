// The faults of a header that stop an import before anything is stored.
import { quoted } from '../../../platform/spreadsheet/causes.js';
import { isFilled, TOP_ROWS } from '../../../platform/spreadsheet/table.js';
import {
  CODE,
  DEPARTMENT,
  DPI,
  EMAIL,
  EXPIRY,
  type Field,
  FULL_NAMES,
  HASH,
  isTyped,
  LICENSE_FIELDS,
  NAMES,
  PASSWORD,
  REQUIRED,
  SECRETS,
} from '../fields.js';
import type { Office } from '../office.js';
import { badFile, joined, nameOfField, say } from '../wording.js';
import { type Choice, type Column, concerns, hasField, isExport, nameOf } from './columns.js';
import { meaningOf } from './headings.js';
import type { Layout } from './layout.js';
import { typedFields } from './paper-headings.js';
import { FIT } from './vocabulary.js';

export interface Needs {
  /** New people may have no password. */
  passwordless?: boolean;
  update?: boolean;
  /** The department of new people whose row names none. */
  department?: number | null;
}

/** Columns beyond it are not looked at for a heading. */
export const MAX_COLUMNS = 500;
/** A doubt about one of these could lose a license. */
export const DECISIVE: Field[] = ['licenciaTipo', 'licenciaNumero', EXPIRY];
const KEYS: Field[] = [CODE, DPI, EMAIL, 'licenciaNumero'];

export const holdsAnAddress = (cells: string[]): boolean => cells.some((cell) => /\S@\S/.test(cell));
/** An address, or a number as long as a DPI. */
export const holdsData = (cells: string[]): boolean => cells.some((cell) => /\S@\S|\d{13}/.test(cell));

/** A doubt stops the import when leaving the column out could lose a paper, or leaves a required field out. */
function checkDoubts(columns: Column[], required: Field[], office: Office): void {
  const doubled = new Set(columns.flatMap(({ fit, candidates }) => (fit >= FIT.exact ? candidates : [])));
  if (doubled.size > 0)
    throw badFile(say('doubledColumns', { fields: joined([...doubled].map(nameOfField)) }));
  const aboutLicenses = !isExport(columns) || hasField(columns, ...LICENSE_FIELDS);
  const decisive = [
    EMAIL,
    ...required.filter((field) => field !== PASSWORD),
    ...(aboutLicenses ? DECISIVE : []),
  ];
  const doubts = columns
    .filter(({ candidates }) => candidates.some((field) => decisive.includes(field) || isTyped(field)))
    .slice(0, 5);
  const [first] = doubts;
  if (!first) return;
  // The choices are spelled as --column takes them.
  const choicesOf = ({ heading, candidates }: Column): string[] => {
    const typed = typedFields(office).filter(({ typeId }) => typeId === meaningOf(heading, office)?.typeId);
    return candidates.map((field) => typed.find((one) => one.field === field)?.name ?? field);
  };
  throw badFile(
    say('doubtfulColumns', {
      doubts: doubts.map((column) => `${nameOf(column)} may be ${choicesOf(column).join(' or ')}`).join('; '),
      names: doubts.map(nameOf).join(', '),
      heading: first.heading.trim(),
      field: choicesOf(first)[0] ?? '',
    }),
  );
}

function checkRequired(columns: Column[], required: Field[]): void {
  const missing = required.filter((field) => !hasField(columns, ...(field === PASSWORD ? SECRETS : [field])));
  if (missing.length === 0) return;
  const ignored = columns.filter(({ field }) => !field || field === 'otroDato').map(nameOf);
  const names = missing.map((field) => ({
    ...nameOfField(field),
    ...(field === PASSWORD && { en: `${HASH} (or ${PASSWORD})` }),
  }));
  const parts = [
    say('missingColumns', { fields: joined(names) }),
    ignored.length > 0 && say('unrecognized', { names: ignored.slice(0, 30).join(', ') }),
    ignored.length > 0 && missing.some((field) => field !== PASSWORD) && say('nameOne'),
    missing.includes(DEPARTMENT) && say('addDepartment'),
    missing.includes(PASSWORD) && say('addInvite'),
  ];
  throw badFile(
    joined(
      parts.filter((part) => part !== false),
      '. ',
    ),
  );
}

/** An update needs only some way to tell who each row is. */
function requiredOf(columns: Column[], { passwordless, update, department }: Needs): Field[] {
  if (update && hasField(columns, ...KEYS)) return [];
  const required = hasField(columns, ...FULL_NAMES) ? [] : [...NAMES];
  if (typeof department !== 'number') required.push(DEPARTMENT);
  return passwordless || update ? required : [PASSWORD, ...required];
}

export function checkHeader(
  { table, above, columns, office }: Layout,
  choices: Choice[],
  needs: Needs,
): void {
  if ((table.top[above] ?? []).findLastIndex(isFilled) >= MAX_COLUMNS)
    throw badFile(say('tooManyColumns', { most: MAX_COLUMNS }));
  const known = columns.filter(
    ({ field, candidates }) => (field ?? candidates[0] ?? 'otroDato') !== 'otroDato',
  );
  if (known.length < 2 && !hasField(columns, ...FULL_NAMES))
    throw badFile(say('noHeader', { rows: TOP_ROWS, fields: REQUIRED.join(', ') }));
  const stray = choices.find((choice) => !columns.some((column) => concerns(choice, column)))?.column;
  if (stray !== undefined)
    throw badFile(say('noSuchColumn', { name: typeof stray === 'number' ? stray + 1 : quoted(stray) }));
  const required = requiredOf(columns, needs);
  checkDoubts(columns, required, office);
  checkRequired(columns, required);
  // Sorting a sheet can move its header down, and the users above it must not pass for a title.
  const least = Math.min(REQUIRED.length, columns.length);
  const isUser = (row: string[]): boolean => row.filter(isFilled).length >= least && holdsData(row);
  const addressAsHeading = columns.some(({ field, heading }) => field === EMAIL && holdsAnAddress([heading]));
  if (addressAsHeading || table.top.slice(0, above).some(isUser)) throw badFile(say('peopleAboveHeader'));
}
