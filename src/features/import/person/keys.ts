// What can tell who a row is, in the form in which it is compared.
import { dpiKey, employeeKey } from '../../../core/users/identities.js';
import { searchForm } from '../../../core/users/keys.js';
import { caseKey, loginKey } from '../../../platform/text.js';
import { isSlipOf } from '../columns/vocabulary.js';
import { CODE, DPI, EMAIL, type Field, type Form, LOGIN } from '../fields.js';

export type Kind = 'code' | 'dpi' | 'email' | 'license' | 'name' | 'login';
export type Keys = Partial<Record<Kind, string>>;
export type Named = Pick<Partial<Form>, 'usuarioNombre' | 'usuarioApellido'>;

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

/** As `fn_compact` does in Postgres. */
export const compact = (text: string | null | undefined): string =>
  (text ?? '').replace(/[^\dA-Za-z]/g, '').toLowerCase();

/** A number such as "0" or "pendiente" is nobody's. */
export const licenseKey = (text: string | null | undefined): string | undefined =>
  /[1-9]/.test(text ?? '') ? compact(text) : undefined;

const wordsOf = (text = ''): string[] =>
  (searchForm(text).match(/[\p{L}\p{N}]+/gu) ?? []).filter((word) => !/^(de|del|la|las|los|y)$/.test(word));

export const nameWords = ({ usuarioNombre, usuarioApellido }: Named): string[] => [
  ...wordsOf(usuarioNombre),
  ...wordsOf(usuarioApellido),
];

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

/** True if the two share no given name or no surname, even allowing for a slip or for swapped columns. */
export function isAnotherName(a: Named, b: Named): boolean {
  const others = nameWords(b);
  const isShared = (word: string): boolean =>
    others.some((other) => other === word || (word.length + other.length > 6 && isSlipOf(word, other)));
  return (
    others.length > 0 &&
    [wordsOf(a.usuarioNombre), wordsOf(a.usuarioApellido)].some(
      (words) => words.length > 0 && !words.some(isShared),
    )
  );
}
