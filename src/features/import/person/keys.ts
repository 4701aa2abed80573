// What can tell who a row is, in the form in which it is compared.
import { compact } from '../../../core/papers/compare.js';
import { dpiKey, employeeKey } from '../../../core/users/identities.js';
import { nameWords } from '../../../core/users/names.js';
import { caseKey, loginKey } from '../../../platform/text.js';
import { CODE, DPI, EMAIL, type Field, type Form, LOGIN } from '../fields.js';

export type Kind = 'code' | 'dpi' | 'email' | 'license' | 'name' | 'login';
export type Keys = Partial<Record<Kind, string>>;

export const FIELD_OF: Record<Kind, Field> = {
  code: CODE,
  dpi: DPI,
  email: EMAIL,
  license: 'licenciaNumero',
  name: 'usuarioNombre',
  login: LOGIN,
};
export const KINDS = Object.keys(FIELD_OF) as Kind[];
/** Each belongs to one person alone. The first is the strongest. */
export const STRONG: Kind[] = ['code', 'dpi', 'email'];

/** A number such as "0" or "pendiente" is nobody's. */
export const licenseKey = (text: string | null | undefined): string | undefined =>
  /[1-9]/.test(text ?? '') ? compact(text) : undefined;

/** A spreadsheet drops the leading zeros of a number. */
export const withoutZeros = (text = ''): string => text.replace(/(?<!\d)0+(?=\d)/g, '');

export function keysOf(form: Partial<Form>): Keys {
  const { codigoEmpleado: code, usuarioCorreo: email, usuarioLogin: login } = form;
  return {
    code: code ? employeeKey(code) : undefined,
    dpi: dpiKey(form.usuarioDpi),
    email: email ? caseKey(email) : undefined,
    license: licenseKey(form.licenciaNumero),
    name: form.usuarioNombre && form.usuarioApellido && `${form.departamentoId} ${nameWords(form).join(' ')}`,
    login: login ? loginKey(login) : undefined,
  };
}
