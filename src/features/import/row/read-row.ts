// The second step: a row's cells become a form, which the contract has checked.
import { inspect } from '../../../contract/validate.js';
import { DEFAULT_ROLE } from '../../../core/catalogs/roles.js';
import { ANY_TYPE } from '../../../core/papers/listed-words.js';
import { type Cause, shortened } from '../../../platform/spreadsheet/causes.js';
import { isPlaceholder } from '../../../platform/spreadsheet/dates.js';
import type { TableRow } from '../../../platform/spreadsheet/table.js';
import type { Needs } from '../columns/check-columns.js';
import { hasField } from '../columns/columns.js';
import type { Sheet } from '../columns/sheet.js';
import { FIT } from '../columns/vocabulary.js';
import {
  CODE,
  CONSENT,
  DEPARTMENT,
  EMAIL,
  EXPIRY,
  type Field,
  FORM,
  type Form,
  FULL_NAMES,
  HAS_LICENSE,
  HASH,
  isExtra,
  LABELS,
  LICENSE_FIELDS,
  LOGIN,
  NAMES,
  OFFICE_FORM,
  PASSWORD,
  PHONE,
  STATUS_FIELDS,
} from '../fields.js';
import type { Office } from '../office.js';
import { about, say } from '../wording.js';
import { type CellContext, plainText, readCell, saysNone } from './cells.js';
import { choosePhone } from './contacts.js';
import { type Extras, readExtras } from './extras.js';
import { readCredential } from './hashes.js';
import { asMarriedName, splitName } from './names.js';
import { isPending, type ListedPaper, pendingWords, readPapers } from './papers.js';
import { checkShape } from './shape.js';
import { readStatus, type Status } from './status.js';

export interface Rules extends Needs, Omit<CellContext, 'dateOrder'> {
  maxCost: number;
  allowRestrictedRoles?: boolean;
  enableReturning?: boolean;
  /** Also applies the values that the list repeats, and its earlier dates. */
  listWins?: boolean;
  lostZeros?: boolean;
  /** By line, whether a row that was asked about is that person. */
  identities?: ReadonlyMap<number, boolean>;
  /** The file is one of our reports. It is not the office's list, and must not take the place of what that said. */
  isOwnReport?: boolean;
  seemsOld?: boolean;
  office: Office;
}

export interface Problem extends Cause {
  field?: Field;
  /** A required cell is empty, or as good as empty. That is allowed if the account or an earlier row has the value. */
  blank?: boolean;
  /** The cell's text, if it names nothing in the field's catalog. */
  unknown?: string;
}

export interface Row extends TableRow, Status, Extras {
  /** The fields that are valid. Has no password when there is a hash. */
  form: Partial<Form>;
  /** The first stands for the form's license, and has only its words. The other licenses and the papers follow. */
  papers: ListedPaper[];
  /** The name and the address as typed, by which a manager finds the row. */
  shown: { name: string; email: string };
  passwordHash?: string;
  restrictedRole: boolean;
  /** For a row that marks its person as gone, another line that does not. */
  presentOn?: number;
  problems: Problem[];
  /** Remarks on cells that were not taken exactly as written. */
  notes: Cause[];
}

interface Cells {
  input: Partial<Record<Field, unknown>>;
  problems: Map<Field, Problem>;
  notes: Cause[];
  /** What the license's columns have in place of its type or its date. */
  words?: string;
}

/** Such a row is an account of another service, which its login and its address tell from all others. */
export const bringsCredentials = ({ form, passwordHash }: Row): boolean =>
  Boolean(form[LOGIN] ?? form[PASSWORD] ?? passwordHash);

const joined = (...parts: unknown[]): string => parts.filter(Boolean).join(' ');

function readCells(cells: string[], { columns }: Sheet, context: CellContext): Cells {
  const read: Cells = { input: {}, problems: new Map(), notes: [] };
  const phones: [fit: number, text: string][] = [];
  for (const { field, index, fit } of columns) {
    if (!field || STATUS_FIELDS.includes(field) || isExtra(field)) continue;
    const text = LICENSE_FIELDS.includes(field) ? plainText(cells[index] ?? '') : '';
    if (text && (field === EXPIRY || field === 'licenciaTipo'))
      read.words ||= isPending(text) ? pendingWords(text) : '';
    if (
      isPending(text) ||
      (saysNone(text) && (field === 'licenciaNumero' || (field === EXPIRY && !isPlaceholder(text))))
    )
      continue;
    const reading = readCell(cells[index] ?? '', field, fit !== FIT.exact, context);
    if ('problem' in reading) {
      // A "Sede" may be no department of ours, and must not hold up the update of someone who has one.
      const blank = field === DEPARTMENT && fit === FIT.fair && 'unknown' in reading.problem;
      read.problems.set(field, { ...reading.problem, ...about(field, reading.problem), blank });
      if (blank) read.notes.push(about(field, say('notTaken', { why: reading.problem })));
      continue;
    }
    if (reading.note) read.notes.push(about(field, reading.note));
    if (field !== PHONE) read.input[field] = reading.value;
    else if (typeof reading.value === 'string') phones.push([fit, reading.value]);
  }
  read.input[PHONE] = choosePhone(phones.sort(([a], [b]) => b - a).map(([, text]) => text));
  return read;
}

function gatherNames({ input }: Cells): void {
  const fullName = (input.nombreCompleto ?? input.apellidosYNombres) as string | undefined;
  const [given, surnames] = fullName ? splitName(fullName, !input.nombreCompleto) : [];
  const married = input.apellidoCasada && asMarriedName(input.apellidoCasada as string);
  input.usuarioNombre ??= given || undefined;
  input.usuarioApellido ??= surnames || undefined;
  input.usuarioNombre &&= joined(input.usuarioNombre, input.segundoNombre, input.tercerNombre);
  input.usuarioApellido &&= joined(input.usuarioApellido, input.segundoApellido, married);
}

/** The API drops the license fields unless the flag is true. Here that would lose a license unseen. */
function noticeLicense({ input, problems, words }: Cells): void {
  const isData = (value: unknown): boolean => Boolean(value) && value !== '0' && !saysNone(String(value));
  if (!LICENSE_FIELDS.some((field) => isData(input[field]) || problems.has(field))) return;
  // A license that is still to come may have no type yet.
  if (words && !input.licenciaTipo && !input[EXPIRY]) return;
  if (input[HAS_LICENSE] === false) problems.set(HAS_LICENSE, say('deniedLicense'));
  input[HAS_LICENSE] ??= true;
}

function takeHash({ input, problems }: Cells, { maxCost, passwordless, update }: Rules): string | undefined {
  if (problems.has(HASH) || problems.has(PASSWORD)) return undefined;
  const { passwordHash, problem } = readCredential(input, maxCost);
  if (problem) problems.set(PASSWORD, problem);
  else if (passwordHash) delete input[PASSWORD];
  else if (!input[PASSWORD] && !passwordless) {
    const hint = update ? ' for a new person, or else --invite or --without-passwords' : '';
    problems.set(PASSWORD, { ...say('noPassword', { hint }), blank: true });
  }
  return passwordHash;
}

/** Gives the fields that the contract takes, and adds a problem for each of the others. */
function checkForm({ input, problems }: Cells, { columns }: Sheet, rules: Rules): Partial<Form> {
  const hasPassword = Boolean(input[PASSWORD] ?? input[HASH]);
  // Someone who comes with a password needs a login or an address to sign in with.
  const optional: Record<string, boolean> = {
    [PASSWORD]: true,
    licenciaNumero: true,
    [EMAIL]: !hasPassword || Boolean(input[LOGIN] ?? rules.update) || hasField(columns, LOGIN),
    [LOGIN]: Boolean(rules.passwordless || rules.update) || !hasField(columns, LOGIN),
    [DEPARTMENT]: typeof rules.department === 'number',
  };
  const checks = [
    inspect(FORM, input, rules.facts),
    inspect(OFFICE_FORM, { [CODE]: input[CODE], [CONSENT]: input[CONSENT] }, rules.facts),
  ];
  for (const { field: name, code, message, spanish } of checks.flatMap((check) => check.problems)) {
    const field = name as Field;
    const blank = code === 'required';
    if (problems.has(field) || (blank && optional[field])) continue;
    const es = `${LABELS[field]}: ${spanish.replace(/^./, (first) => first.toLowerCase())}`;
    problems.set(field, { en: message, es, blank: blank && field !== LOGIN });
  }
  const values = checks.flatMap(({ value }) => Object.entries(value as Form));
  return Object.fromEntries(values.filter(([field]) => !problems.has(field as Field)));
}

function checkRole({ usuarioRolId }: Partial<Form>, { problems }: Cells, rules: Rules): boolean {
  const role = rules.facts.catalogs.roles.find(({ id }) => id === (usuarioRolId ?? DEFAULT_ROLE));
  if (role?.restringido && !rules.allowRestrictedRoles) problems.set('usuarioRolId', say('restrictedRole'));
  return role?.restringido ?? false;
}

/** The form's license takes what a column of its own type says, where its own cell is blank. */
function withMainLicense(papers: ListedPaper[], form: Partial<Form>, { words }: Cells): ListedPaper[] {
  const typeId = form.licenciaTipo ?? ANY_TYPE;
  const twin = papers.find((paper) => !paper.kind && paper.typeId === typeId);
  if (twin?.card?.expires_on) form[EXPIRY] ??= twin.card.expires_on;
  if (twin?.card?.number) form.licenciaNumero ??= twin.card.number;
  return [{ typeId, words: twin?.words || words }, ...papers.filter((paper) => paper !== twin)];
}

export function readRow(tableRow: TableRow, sheet: Sheet, rules: Rules): Row {
  const { struck = [] } = tableRow;
  const names = sheet.columns.filter(
    ({ field, index }) => field && [...NAMES, ...FULL_NAMES].includes(field) && tableRow.cells[index],
  );
  const isStruck = names.length > 0 && names.every(({ index }) => struck.includes(index));
  const cells = isStruck
    ? tableRow.cells
    : tableRow.cells.map((cell, index) => (struck.includes(index) ? '' : cell));
  const context = { ...rules, dateOrder: sheet.dateOrder };
  const read = readCells(cells, sheet, context);
  const { input, problems, notes } = read;
  const status = isStruck ? { dismissal: say('struck') } : readStatus(cells, sheet, context, read);
  gatherNames(read);
  noticeLicense(read);
  const passwordHash = takeHash(read, rules);
  const form = checkForm(read, sheet, rules);
  const row = {
    ...tableRow,
    ...readExtras(cells, sheet, notes),
    papers: withMainLicense(readPapers(cells, sheet, context, notes), form, read),
    form,
    passwordHash,
    restrictedRole: checkRole(form, read, rules),
    shown: {
      name: shortened(joined(input.usuarioNombre, input.usuarioApellido)),
      email: shortened(joined(input[EMAIL])),
    },
  };

  // Once the cells may have shifted, neither the status nor the other problems mean anything.
  const shape = checkShape(tableRow.cells, sheet);
  if (shape.problem) return { ...row, problems: [shape.problem], notes: [] };
  if (shape.note) notes.push(shape.note);
  return { ...row, ...status, notes, problems: [...problems].map(([field, each]) => ({ ...each, field })) };
}
