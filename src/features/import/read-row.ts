import type { FieldContext } from '../../contract/field-rules.js';
import { inspect } from '../../contract/validate.js';
import { DEFAULT_ROLE } from '../../core/catalogs/roles.js';
import { readCell } from './cells.js';
import { FORM, type Form, HAS_LICENSE, HASH, LICENSE_FIELDS, PASSWORD } from './columns.js';
import { readCredential } from './hashes.js';
import { isFilled } from './header.js';
import type { CsvRecord } from './records.js';
import type { Sheet } from './sheet.js';

export interface Rules {
  facts: FieldContext;
  maxCost: number;
  allowRestrictedRoles: boolean;
}

export interface ValidRow {
  line: number;
  /** Has no password when there is a hash. */
  form: Form;
  passwordHash: string | undefined;
  restrictedRole: boolean;
}

export interface RefusedRow {
  line: number;
  cause: string;
}

export function readRow(
  { line, cells }: CsvRecord,
  { header, dateOrder }: Sheet,
  { facts, maxCost, allowRestrictedRoles }: Rules,
): ValidRow | RefusedRow {
  if (cells.slice(header.width).some(isFilled)) {
    const delimiter = JSON.stringify(header.delimiter);
    return { line, cause: `has more cells than the header: a value with ${delimiter} in it needs quotes` };
  }

  const input: Record<string, unknown> = {};
  const problems = new Map<string, string>();
  for (const column of header.columns) {
    const { field, index } = column;
    const reading = readCell(cells[index] ?? '', column, dateOrder);
    if ('problem' in reading) problems.set(field, `${field} ${reading.problem}`);
    else input[field] = reading.value;
  }

  // The API drops the license fields unless the flag is true. Here that would lose a license unseen.
  if (LICENSE_FIELDS.some((field) => (input[field] && input[field] !== '0') || problems.has(field))) {
    if (input[HAS_LICENSE] === false)
      problems.set(HAS_LICENSE, `${HAS_LICENSE} says no, but the license columns are filled`);
    input[HAS_LICENSE] ??= true;
  }

  const unreadable = problems.get(HASH) ?? problems.get(PASSWORD);
  const { passwordHash, problem } = unreadable ? { problem: unreadable } : readCredential(input, maxCost);
  if (problem) problems.set(PASSWORD, problem);
  if (passwordHash) delete input[PASSWORD];

  const checked = inspect(FORM, input, facts);
  for (const { field, message } of checked.problems)
    if (!problems.has(field) && !(passwordHash && field === PASSWORD)) problems.set(field, message);

  const form = checked.value as Form;
  const role = facts.catalogs.roles.find(({ id }) => id === (form.usuarioRolId ?? DEFAULT_ROLE));
  const restrictedRole = role?.restringido ?? false;
  const causes = new Set(problems.values());
  if (restrictedRole && !allowRestrictedRoles)
    causes.add('usuarioRolId is a restricted role, which needs --allow-restricted-roles');
  return causes.size > 0
    ? { line, cause: [...causes].join('; ') }
    : { line, form, passwordHash, restrictedRole };
}
