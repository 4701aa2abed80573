// Decides which column is which.
import { BadFile, quoted } from '../../../platform/spreadsheet/causes.js';
import {
  CODE,
  DEPARTMENT,
  DPI,
  EMAIL,
  EXPIRY,
  type Field,
  FULL_NAMES,
  HASH,
  LABELS,
  LICENSE_FIELDS,
  NAMES,
  PASSWORD,
  REPEATABLE,
  REQUIRED,
  SECRETS,
} from '../fields.js';
import { FIT, keyOf, meaningOf } from './headings.js';

export interface Column {
  index: number;
  heading: string;
  /** Absent if the column is not read. */
  field?: Field;
  /** What it may be, when it is not read for doubt. */
  candidates: Field[];
  fit: number;
}

/** Someone's word on a column, by its heading or its place. A null field leaves it out. */
export interface Choice {
  column: string | number;
  field: Field | null;
}

export interface Needs {
  /** New people may have no password. */
  passwordless?: boolean;
  update?: boolean;
  /** One was chosen for those whose row names none. */
  hasDepartment?: boolean;
}

const DECISIVE: Field[] = ['licenciaTipo', 'licenciaNumero', EXPIRY];
const KEYS: Field[] = [CODE, DPI, EMAIL, 'licenciaNumero'];

const TWO_WORDS = /^\D+\s\D+$/;
const THREE_WORDS = /^\S+\s+\S+\s+\S/;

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

export function columnsOf(headings: string[], choices: Choice[] = []): Column[] {
  const columns = headings.map((heading, index): Column => {
    const choice = choices.findLast((each) => concerns(each, { heading, index }));
    const meaning = choice
      ? { fields: choice.field ? [choice.field] : [], fit: FIT.chosen }
      : meaningOf(heading);
    return { index, heading, candidates: meaning?.fields ?? [], fit: meaning?.fit ?? FIT.doubtful };
  });

  const sure = columns.filter(({ fit, candidates }) => fit > FIT.doubtful && candidates.length > 0);
  for (const column of sure) {
    const [field] = column.candidates as [Field];
    // A guessed password does not compete with a hash that is named for certain.
    const alike = SECRETS.includes(field) && column.fit < FIT.exact ? SECRETS : [field];
    const beaten = sure.some(
      (other) =>
        other !== column &&
        (other.candidates[0] === field
          ? other.fit >= column.fit
          : other.fit >= FIT.exact && alike.includes(other.candidates[0] as Field)),
    );
    if (!beaten || REPEATABLE.includes(field)) column.field = field;
  }
  const taken = new Set(columns.map(({ field }) => field));
  return columns.map((column) => ({
    ...column,
    candidates: column.candidates.filter((field) => !taken.has(field)),
  }));
}

/** Mends what headings alone get wrong, by the first rows below them. */
export function refineColumns(columns: Column[], below: string[][]): Column[] {
  function mostly({ index }: Column, pattern: RegExp): boolean {
    const cells = below.flatMap((row) => row[index]?.trim().slice(0, 300) || []);
    return cells.filter((cell) => pattern.test(cell)).length > cells.length / 2;
  }
  const lacksSurnames = !hasField(columns, 'usuarioApellido', ...FULL_NAMES);
  return columns.map((column): Column => {
    const { field, fit, heading, candidates } = column;
    if (fit >= FIT.exact) return column;
    const isSpare = field && FULL_NAMES.includes(field) && NAMES.every((name) => hasField(columns, name));
    // In another service's export, a bare "code" may be of anything.
    if (isSpare || (field === CODE && fit === FIT.fair && isExport(columns)))
      return { ...column, field: undefined };
    // With no surnames beside it, "Nombre" or "Piloto" holds the whole name. "Nombres" may be two given names.
    const isName = field ? field === 'usuarioNombre' : candidates[0] === 'nombreCompleto';
    if (
      isName &&
      lacksSurnames &&
      mostly(column, /nombres|primer|first/i.test(heading) ? THREE_WORDS : TWO_WORDS)
    )
      return { ...column, field: 'nombreCompleto', candidates: [], fit: FIT.fair };
    const mayBeAddresses = !field && !hasField(columns, EMAIL) && mostly(column, /\S@\S+\.\S/);
    return mayBeAddresses ? { ...column, candidates: [EMAIL] } : column;
  });
}

function checkDoubles(columns: Column[]): void {
  const doubled = new Set(columns.flatMap(({ fit, candidates }) => (fit >= FIT.exact ? candidates : [])));
  if (doubled.size === 0) return;
  throw new BadFile(
    `The header has more than one column for ${[...doubled].join(', ')}`,
    `Hay más de una columna para: ${[...doubled].map((field) => LABELS[field]).join(', ')}. Deje solo una`,
  );
}

/** A doubt stops the import when leaving the column out could lose a license, or leaves a required field out. */
function checkDoubts(columns: Column[], required: Field[]): void {
  const aboutLicenses = !isExport(columns) || hasField(columns, ...LICENSE_FIELDS);
  const decisive = [EMAIL, ...required, ...(aboutLicenses ? DECISIVE : [])];
  const doubts = columns.filter(({ candidates }) => candidates.some((field) => decisive.includes(field)));
  const [first] = doubts;
  if (!first) return;
  const listed = doubts
    .slice(0, 5)
    .map((column) => `${nameOf(column)} may be ${column.candidates.join(' or ')}`);
  throw new BadFile(
    `${listed.join('; ')}. Say which with --column "${first.heading.trim()}=${first.candidates[0]}", or leave it out with --column "${first.heading.trim()}="`,
    `No está claro qué contiene ${doubts.slice(0, 5).map(nameOf).join(', ')}: elija su campo, o deje la columna sin importar`,
  );
}

function checkRequired(columns: Column[], required: Field[]): void {
  const missing = required.filter((field) => !hasField(columns, ...(field === PASSWORD ? SECRETS : [field])));
  if (missing.length === 0) return;
  const ignored = columns.filter(({ field }) => !field).map(nameOf);
  const hints = [
    ignored.length > 0 && `Not recognized: ${ignored.slice(0, 30).join(', ')}`,
    ignored.length > 0 &&
      missing.some((field) => field !== PASSWORD) &&
      'Name one with --column "Heading=field"',
    missing.includes(DEPARTMENT) && 'For a list of one department, add --department',
    missing.includes(PASSWORD) && 'For a list without passwords, add --invite or --without-passwords',
  ].filter(Boolean);
  const names = missing.map((field) => (field === PASSWORD ? `${HASH} (or ${PASSWORD})` : field));
  throw new BadFile(
    [`The header lacks ${names.join(', ')}`, ...hints].join('. '),
    `Falta indicar la columna de: ${missing.map((field) => LABELS[field]).join(', ')}` +
      (missing.includes(DEPARTMENT) ? '. Si todos son del mismo departamento, elíjalo abajo' : ''),
  );
}

/** An update needs only some way to tell who each row is. */
function requiredOf(columns: Column[], { passwordless, update, hasDepartment }: Needs): Field[] {
  if (update && hasField(columns, ...KEYS)) return [];
  const required = hasField(columns, ...FULL_NAMES) ? [] : [...NAMES];
  if (!hasDepartment) required.push(DEPARTMENT);
  return passwordless || update ? required : [PASSWORD, ...required];
}

export function checkColumns(columns: Column[], needs: Needs): void {
  const required = requiredOf(columns, needs);
  checkDoubles(columns);
  checkDoubts(
    columns,
    required.filter((field) => field !== PASSWORD),
  );
  checkRequired(columns, required);
}
