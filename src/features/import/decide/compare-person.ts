// What a row says of a person that their account does not.
import { compact } from '../../../core/papers/compare.js';
import { dpiKey } from '../../../core/users/identities.js';
import { dayAsWritten } from '../../../platform/calendar.js';
import { type Cause, cause } from '../../../platform/spreadsheet/causes.js';
import { caseKey, loginKey } from '../../../platform/text.js';
import { about, CODE, CONSENT, DEPARTMENT, DPI, EMAIL, type Form, LOGIN, NAMES, PHONE } from '../fields.js';
import { type Account, mayImport } from '../person/queries.js';
import { phoneKey, phoneWorth } from '../row/contacts.js';
import type { Rules } from '../row/read-row.js';
import { changeOf, type Comparison, leftOf } from './judgment.js';

/** The fields about a person, each with its column. */
export const COLUMNS = {
  usuarioLogin: 'login',
  usuarioCorreo: 'email',
  usuarioNombre: 'first_name',
  usuarioApellido: 'last_name',
  departamentoId: 'department_id',
  usuarioRolId: 'role_id',
  usuarioFechaNacimiento: 'birth_date',
  usuarioCelular: 'phone',
  usuarioDpi: 'dpi',
  usuarioTipoDocumento: 'document_type_id',
  usuarioNit: 'nit',
  codigoEmpleado: 'employee_code',
  aceptaWhatsapp: 'whatsapp_consent',
} as const;
export type PersonField = keyof typeof COLUMNS;

/** Two spellings of one value are no change. A new phone would also end the consent to WhatsApp. */
const KEY_OF: Partial<Record<PersonField, (text: string) => string | null>> = {
  [LOGIN]: loginKey,
  [EMAIL]: caseKey,
  [CODE]: caseKey,
  [PHONE]: phoneKey,
  [DPI]: compact,
  usuarioFechaNacimiento: dayAsWritten,
};

const fullName = (form: Partial<Form>): string => [form.usuarioNombre, form.usuarioApellido].join(' ');

/** The fields that `form` fills otherwise than `other`. */
export function differing(form: Partial<Form>, other: Partial<Form>): PersonField[] {
  // A manager may have mended how a full name was split.
  const sameName = fullName(form) === fullName(other);
  return (Object.keys(COLUMNS) as PersonField[]).filter((field) => {
    const keyOf = (value: unknown): unknown => (typeof value === 'string' && KEY_OF[field]?.(value)) || value;
    const value = form[field] ?? undefined;
    return (
      value !== undefined && keyOf(value) !== keyOf(other[field]) && !(sameName && NAMES.includes(field))
    );
  });
}

const LEFT = cause('differs, and is left as it is', 'la lista trae otro, y queda igual');
const WORSE = cause(
  'is a landline or is incomplete, and the stored one is kept',
  'la lista trae un número fijo o incompleto, y se conserva el que había',
);

const IDENTITY: PersonField[] = [
  'usuarioNombre',
  'usuarioApellido',
  DPI,
  'usuarioTipoDocumento',
  'usuarioFechaNacimiento',
];

/** The cells about the person, but for some. */
export const cellsAbout = (form: Partial<Form>, except: PersonField[] = []): Partial<Form> =>
  Object.fromEntries(
    Object.entries(form).filter(
      ([field, value]) => field in COLUMNS && value !== null && !except.includes(field as PersonField),
    ),
  );

/** Why a list may not change this field of this account. */
function reasonToKeep(
  field: PersonField,
  form: Partial<Form>,
  account: Account | undefined,
): Cause | undefined {
  if (!account) return undefined;
  const stored = account.form;
  if (IDENTITY.includes(field) && account.reviews.some(({ identity }) => identity))
    return cause(
      "is left as it is, since the person's own change of name, DPI or birth date waits for review",
      'queda igual, porque el cambio que hizo la persona en sus datos sigue por revisar',
    );
  switch (field) {
    case LOGIN:
    case 'usuarioRolId':
      return LEFT;
    case EMAIL:
      return stored[EMAIL] || !mayImport(account, 'first_email') ? LEFT : undefined;
    case PHONE:
      return phoneWorth(form[PHONE] ?? '') < phoneWorth(stored[PHONE] ?? '') ? WORSE : undefined;
    case DPI:
      return dpiKey(stored[DPI]) && !dpiKey(form[DPI])
        ? cause(
            'has not 13 digits, and the stored one is kept',
            'no tiene 13 cifras, y se conserva el que había',
          )
        : undefined;
    case DEPARTMENT:
      return account.reviews.some(({ kind }) => kind === 'cambio_departamento')
        ? cause(
            "is left as it is, since the person's own move waits for review",
            'queda igual, porque el cambio que hizo la persona sigue por revisar',
          )
        : undefined;
    case CONSENT:
      return account.opted_out
        ? cause(
            'is left as it is, since the person has said no, or a manager has for them',
            'queda igual, porque la persona dijo que no, o lo anotó un encargado',
          )
        : undefined;
    default:
      return undefined;
  }
}

/** Without an account, the person is one whom an earlier row has made. `kept` are the fields that a list may not change. */
export function comparePerson(
  form: Partial<Form>,
  account: Account | undefined,
  { facts: { catalogs }, listWins }: Rules,
): Comparison<Partial<Form>> & { kept: PersonField[] } {
  const stored = account?.form ?? { [CONSENT]: false };
  const news = differing(form, listWins ? {} : (account?.said.fields ?? {}));
  const comparison: ReturnType<typeof comparePerson> = { causes: [], notes: [], kept: [] };
  for (const field of differing(form, stored)) {
    const reason = reasonToKeep(field, form, account);
    if (reason) {
      comparison.notes.push(about(field, reason));
      comparison.kept.push(field);
    } else if (news.includes(field)) {
      comparison.changes = { ...comparison.changes, [field]: form[field] };
      comparison.causes.push(changeOf(field, [stored[field], form[field]], catalogs));
    } else comparison.notes.push(leftOf(field, [stored[field], form[field]], catalogs));
  }
  // The consent lapses with the old phone, unless the row gives it for the new one.
  if (comparison.changes?.[PHONE] && form[CONSENT] && stored[CONSENT]) comparison.changes[CONSENT] = true;
  return comparison;
}
