import { inspect } from '../../contract/validate.js';
import { DEFAULT_ROLE } from '../../core/catalogs/roles.js';
import { type Cause, cause, quoted, shortened } from '../../platform/spreadsheet/causes.js';
import { type CellContext, readCell, saysNone } from './cells.js';
import { hasField, type Needs } from './columns.js';
import {
  EMAIL,
  type Field,
  FORM,
  type Form,
  HAS_LICENSE,
  HASH,
  LABELS,
  LICENSE_FIELDS,
  LOGIN,
  PASSWORD,
  STATUS_FIELDS,
} from './fields.js';
import type { TableRow } from '../../platform/spreadsheet/table.js';
import { readCredential } from './hashes.js';
import { FIT } from './headings.js';
import { checkShape } from './row-shape.js';
import type { Sheet } from './sheet.js';
import { readGone } from './status.js';

export interface Rules extends Needs, Omit<CellContext, 'dateOrder'> {
  maxCost: number;
  allowRestrictedRoles?: boolean;
}

export interface Problem extends Cause {
  field?: Field;
  /** A required cell is empty. It may be, if the account or an earlier row has the value. */
  blank?: boolean;
}

export interface Row {
  line: number;
  /** The fields that are valid. Has no password when there is a hash. */
  form: Partial<Form>;
  /** The name and the address as typed, by which a manager finds the row. */
  shown: { name: string; email: string };
  passwordHash?: string;
  restrictedRole: boolean;
  /** Set if a column marks the person as gone. */
  gone?: Cause;
  problems: Problem[];
  /** What was read otherwise than it is written. */
  notes: Cause[];
}

interface Cells extends Pick<Row, 'gone' | 'notes'> {
  input: Partial<Record<Field, unknown>>;
  problems: Map<Field, Problem>;
}

const about = (field: Field, { en, es }: Cause): Cause => cause(`${field} ${en}`, `${LABELS[field]}: ${es}`);
const joined = (...parts: unknown[]): string => parts.filter(Boolean).join(' ');

function readCells(cells: string[], { columns, dateOrder }: Sheet, rules: Rules): Cells {
  const context = { ...rules, dateOrder };
  const read: Cells = { input: {}, problems: new Map(), notes: [] };
  for (const { field, index, heading, fit } of columns) {
    if (!field) continue;
    const cell = cells[index] ?? '';
    const isStatus = STATUS_FIELDS.includes(field);
    const reading = isStatus
      ? readGone(cell, field, context)
      : readCell(cell, field, fit !== FIT.exact, context);
    if ('problem' in reading) {
      read.problems.set(field, about(field, reading.problem));
      continue;
    }
    if (reading.note) read.notes.push(about(field, reading.note));
    if (!isStatus) read.input[field] = reading.value;
    else if (reading.value)
      read.gone = cause(
        `${quoted(heading)} marks this person as gone`,
        `La columna ${quoted(heading)} indica que está de baja`,
      );
  }
  const { input } = read;
  input.usuarioNombre &&= joined(input.usuarioNombre, input.segundoNombre);
  input.usuarioApellido &&= joined(input.usuarioApellido, input.segundoApellido);
  return read;
}

/** The API drops the license fields unless the flag is true. Here that would lose a license unseen. */
function noticeLicense({ input, problems }: Cells): void {
  const isData = (value: unknown): boolean => Boolean(value) && value !== '0' && !saysNone(String(value));
  if (!LICENSE_FIELDS.some((field) => isData(input[field]) || problems.has(field))) return;
  if (input[HAS_LICENSE] === false) {
    problems.set(
      HAS_LICENSE,
      cause(
        `${HAS_LICENSE} says no, but the license columns are filled`,
        'Dice que no tiene licencia, pero trae los datos de una',
      ),
    );
  }
  input[HAS_LICENSE] ??= true;
}

function takeHash({ input, problems }: Cells, { maxCost, passwordless, update }: Rules): string | undefined {
  if (problems.has(HASH) || problems.has(PASSWORD)) return undefined;
  const { passwordHash, problem } = readCredential(input, maxCost);
  if (problem) problems.set(PASSWORD, problem);
  else if (passwordHash) delete input[PASSWORD];
  else if (!input[PASSWORD] && !passwordless) {
    const hint = update ? ' for a new person, or else --invite or --without-passwords' : '';
    problems.set(PASSWORD, {
      ...cause(`${HASH} or ${PASSWORD} is required${hint}`, 'Falta la contraseña'),
      blank: true,
    });
  }
  return passwordHash;
}

export function readRow({ line, cells }: TableRow, sheet: Sheet, rules: Rules): Row {
  const read = readCells(cells, sheet, rules);
  const { input, problems, gone, notes } = read;
  const shown = {
    name: shortened(joined(input.usuarioNombre, input.usuarioApellido)),
    email: shortened(joined(input[EMAIL])),
  };
  const shape = checkShape(cells, sheet);
  if (shape.problem)
    return { line, form: {}, shown, restrictedRole: false, problems: [shape.problem], notes: [] };
  if (shape.note) notes.push(shape.note);

  noticeLicense(read);
  const passwordHash = takeHash(read, rules);
  const loginIsOptional = rules.passwordless || rules.update || !hasField(sheet.columns, LOGIN);
  const checked = inspect(FORM, input, rules.facts);
  for (const { field: name, code, message, spanish } of checked.problems) {
    const field = name as Field;
    const blank = code === 'required';
    if (problems.has(field) || (blank && (field === PASSWORD || (field === LOGIN && loginIsOptional))))
      continue;
    const es = `${LABELS[field]}: ${spanish.replace(/^./, (first) => first.toLowerCase())}`;
    problems.set(field, { ...cause(message, es), blank: blank && field !== LOGIN && field !== EMAIL });
  }

  const form = Object.fromEntries(
    Object.entries(checked.value as Form).filter(([field]) => !problems.has(field as Field)),
  ) as Partial<Form>;
  const role = rules.facts.catalogs.roles.find(({ id }) => id === (form.usuarioRolId ?? DEFAULT_ROLE));
  const restrictedRole = role?.restringido ?? false;
  if (restrictedRole && !rules.allowRestrictedRoles) {
    problems.set(
      'usuarioRolId',
      cause(
        'usuarioRolId is a restricted role, which needs --allow-restricted-roles',
        'Rol: ese rol solo se asigna en la página de la persona',
      ),
    );
  }
  const listed = [...problems].map(([field, problem]) => ({ ...problem, field }));
  return { line, form, shown, passwordHash, restrictedRole, gone, problems: listed, notes };
}
