// What a row says of a person that their account does not.
import { compact } from '../../../core/papers/compare.js';
import { dpiKey } from '../../../core/users/identities.js';
import { dayAsWritten } from '../../../platform/calendar.js';
import type { Cause } from '../../../platform/spreadsheet/causes.js';
import { caseKey, loginKey } from '../../../platform/text.js';
import { CODE, CONSENT, DEPARTMENT, DPI, EMAIL, type Form, LABELS, LOGIN, NAMES, PHONE } from '../fields.js';
import { type Account, mayImport } from '../person/queries.js';
import { phoneKey, phoneWorth } from '../row/contacts.js';
import type { Rules } from '../row/read-row.js';
import { about, type Phrase, say } from '../wording.js';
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

const IDENTITY: PersonField[] = [
  'usuarioNombre',
  'usuarioApellido',
  DPI,
  'usuarioTipoDocumento',
  'usuarioFechaNacimiento',
];

/** The row's cells that are about the person, except for those named. */
export const cellsAbout = (form: Partial<Form>, except: PersonField[] = []): Partial<Form> =>
  Object.fromEntries(
    Object.entries(form).filter(
      ([field, value]) => field in COLUMNS && value !== null && !except.includes(field as PersonField),
    ),
  );

type Reason = Extract<Phrase, 'ownIdentity' | 'left' | 'worsePhone' | 'worseDpi' | 'ownMove' | 'optedOut'>;

/** Why a list may not change this field of this account. */
function reasonToKeep(field: PersonField, form: Partial<Form>, account: Account): Reason | false {
  const { form: stored, reviews } = account;
  if (IDENTITY.includes(field) && reviews.some(({ identity }) => identity)) return 'ownIdentity';
  if (field === LOGIN || field === 'usuarioRolId') return 'left';
  if (field === EMAIL) return (Boolean(stored[EMAIL]) || !mayImport(account, 'first_email')) && 'left';
  if (field === PHONE) return phoneWorth(form[PHONE] ?? '') < phoneWorth(stored[PHONE] ?? '') && 'worsePhone';
  if (field === DPI) return Boolean(dpiKey(stored[DPI])) && !dpiKey(form[DPI]) && 'worseDpi';
  if (field === DEPARTMENT) return reviews.some(({ kind }) => kind === 'cambio_departamento') && 'ownMove';
  return field === CONSENT && account.opted_out && 'optedOut';
}

/** Without an account, the person is one whom an earlier row has made. */
export function comparePerson(
  form: Partial<Form>,
  account: Account | undefined,
  { facts, listWins }: Rules,
): Comparison {
  const [stored, before] = [account?.form ?? { [CONSENT]: false }, account?.said.fields ?? {}];
  const news = differing(form, listWins ? {} : before);
  const [notes, taken, heldBack]: [Cause[], PersonField[], PersonField[]] = [[], [], []];
  for (const field of differing(form, stored)) {
    const [reason, values] = [account && reasonToKeep(field, form, account), [stored[field], form[field]]];
    if (reason && field in before) heldBack.push(field);
    if (reason) notes.push(about(field, say(reason)));
    else if (!news.includes(field)) notes.push(leftOf(field, values, facts.catalogs));
    else taken.push(field);
  }
  const causes = taken.map((field) => changeOf(field, [stored[field], form[field]], facts.catalogs));
  const fields: Partial<Form> = Object.fromEntries(taken.map((field) => [field, form[field]]));
  // The consent lapses with the old phone, unless the row gives it for the new one.
  if (fields[PHONE] && form[CONSENT] && stored[CONSENT]) fields[CONSENT] = true;
  const [changes, kinds] = [taken.length > 0 ? { fields } : undefined, taken.map((field) => LABELS[field])];
  return { changes, causes, notes, kinds, said: { fields: cellsAbout(form, heldBack) } };
}
