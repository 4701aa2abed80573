// What a row says that its person's account does not.
import type { FieldContext } from '../../contract/field-rules.js';
import type { LicenseColumns } from '../../core/licenses/queries.js';
import { personalChanges, type UserChanges } from '../../core/users/save-user.js';
import { dayAsWritten } from '../../platform/calendar.js';
import { type Cause, cause, quoted } from '../../platform/spreadsheet/causes.js';
import { EXPIRY, type Field, type Form, LABELS, schemaOf } from './fields.js';
import type { Account } from './queries.js';

type Catalogs = FieldContext['catalogs'];

export interface Changes {
  personal?: UserChanges;
  /** Whole, with the stored value for each blank cell. */
  license?: LicenseColumns;
  disable?: boolean;
}

export interface Comparison {
  changes?: Changes;
  causes: Cause[];
}

const FIELD_OF: Record<string, Field> = {
  first_name: 'usuarioNombre',
  last_name: 'usuarioApellido',
  department_id: 'departamentoId',
  birth_date: 'usuarioFechaNacimiento',
  phone: 'usuarioCelular',
  dpi: 'usuarioDpi',
  document_type_id: 'usuarioTipoDocumento',
  nit: 'usuarioNit',
  login: 'usuarioLogin',
  email: 'usuarioCorreo',
  role_id: 'usuarioRolId',
  type_id: 'licenciaTipo',
  number: 'licenciaNumero',
  first_year: 'licenciaPrimerAnio',
  expires_on: EXPIRY,
};

type Value = string | number | null | undefined;

/** The columns that `wanted` fills otherwise than `stored`. */
const unlike = <T extends object>(wanted: T, stored: object | undefined): Partial<T> =>
  Object.fromEntries(
    Object.entries(wanted).filter(
      ([name, value]) =>
        (value ?? null) !== null && value !== (stored as Record<string, unknown> | undefined)?.[name],
    ),
  ) as Partial<T>;

const licenseCells = (form: Partial<Form>): Record<keyof LicenseColumns, Value> => ({
  type_id: form.licenciaTipo,
  number: form.licenciaNumero,
  first_year: form.licenciaPrimerAnio,
  expires_on: dayAsWritten(form.licenciaFechaVencimiento),
});

function shown(field: Field, value: Value, catalogs: Catalogs): Cause {
  if (value === null || value === undefined) return cause('nothing', 'sin dato');
  const { format, 'x-catalog': catalog } = schemaOf(field);
  const text = String((catalog && catalogs[catalog].find(({ id }) => id === value)?.nombre) ?? value);
  return format === 'calendar-day'
    ? cause(text, text.split('-').reverse().join('/'))
    : cause(quoted(text), text);
}

function describe(changed: object, stored: object, catalogs: Catalogs, suffix = cause('', '')): Cause[] {
  return Object.entries(changed).flatMap(([name, value]: [string, Value]) => {
    const field = FIELD_OF[name];
    if (!field) return [];
    const [from, to] = [
      shown(field, (stored as Record<string, Value>)[name], catalogs),
      shown(field, value, catalogs),
    ];
    return cause(
      `${field}${suffix.en} ${from.en} -> ${to.en}`,
      `${LABELS[field]}${suffix.es}: ${from.es} → ${to.es}`,
    );
  });
}

/** The license that a row means: that of its type or, if it names none, the account's only one. */
export function heldLicense(
  { licenciaTipo: type, licenciaNumero: number }: Partial<Form>,
  { licenses }: Account,
): LicenseColumns | undefined {
  if (type) return licenses.find(({ type_id }) => type_id === type);
  return licenses.length === 1 ? licenses.find((only) => only.number === (number ?? only.number)) : undefined;
}

export function compareLicense(
  form: Partial<Form>,
  held: LicenseColumns | undefined,
  catalogs: Catalogs,
): Comparison {
  const changed = unlike(licenseCells(form), held) as Partial<LicenseColumns>;
  if (!form.poseeLicencia || Object.keys(changed).length === 0) return { causes: [] };
  const license = { first_year: null, expires_on: null, ...held, ...changed } as LicenseColumns;
  const type = shown('licenciaTipo', license.type_id, catalogs).es;
  if (!held)
    return { changes: { license }, causes: [cause(`adds license ${type}`, `Agrega la licencia ${type}`)] };
  // The driver has renewed since the list was made, so its other cells are of the old card too.
  if (changed.expires_on && held.expires_on && changed.expires_on < held.expires_on) {
    const [kept, listed] = [
      shown(EXPIRY, held.expires_on, catalogs),
      shown(EXPIRY, changed.expires_on, catalogs),
    ];
    const stale = cause(
      `license ${type} is left as it is: it expires on ${kept.en}, and the list has the earlier ${listed.en}`,
      `La licencia ${type} queda igual: vence el ${kept.es}, y la lista trae una fecha anterior, ${listed.es}`,
    );
    return { causes: [stale] };
  }
  return {
    changes: { license },
    causes: describe(changed, held, catalogs, cause(` of license ${type}`, ` (licencia ${type})`)),
  };
}

/** For an update, which touches no password, role, login or address. */
export function comparePerson(
  form: Partial<Form>,
  stored: Account['columns'],
  catalogs: Catalogs,
): Comparison {
  const personal = unlike(personalChanges(form), stored);
  const causes = describe(personal, stored, catalogs);
  return { changes: causes.length > 0 ? { personal } : undefined, causes };
}

/** For an account that is left as it is. The password cannot be compared: a login replaces its hash. */
export function differences(form: Partial<Form>, account: Account): Cause[] {
  const { first_name, last_name, department_id, ...rest } = personalChanges(form);
  const wanted = {
    login: form.usuarioLogin,
    email: form.usuarioCorreo,
    first_name,
    last_name,
    department_id,
    role_id: form.usuarioRolId,
    ...rest,
  };
  const names = Object.keys(unlike(wanted, account.columns));
  if (form.poseeLicencia && Object.keys(unlike(licenseCells(form), heldLicense(form, account))).length > 0)
    names.push('license');
  if (names.length === 0) return [];
  const labels = names.map((name) => (FIELD_OF[name] ? LABELS[FIELD_OF[name]] : 'Licencia'));
  return [
    cause(
      `usuario_id ${account.id} is left as it is, but differs in ${names.join(', ')}`,
      `Ya tiene cuenta y queda igual, aunque la lista difiere en: ${labels.join(', ')}`,
    ),
  ];
}
