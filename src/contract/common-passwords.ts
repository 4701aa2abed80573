import { searchKey } from '../platform/text.js';
import { fault, type Fault } from './faults.js';

const COMMON = fault(
  'common_password',
  'is too common; choose one that is harder to guess',
  'Es muy común y fácil de adivinar. Pruebe con varias palabras',
);
const PERSONAL = fault(
  'personal_password',
  'must not be the login or the address',
  'No puede ser su usuario ni su correo',
);

/** `names` are the person's login and address. */
export type PasswordCheck = (password: string, names: unknown[]) => Fault | undefined;

const fold = (text: string): string => searchKey(text).replace(/\s/g, '');

/** The password as it is, and also without the year or the sign that people add to get past a rule: `Guatemala2030!`. */
function formsOf(password: string): string[] {
  const folded = fold(password);
  return [folded, folded.replace(/[\p{P}\p{S}]?\d{0,4}[\p{P}\p{S}]{0,2}$/u, '')].filter(Boolean);
}

/** The check refuses leaked passwords, Spanish words and names, and the operator's `ownWords`. */
export async function loadPasswordCheck(ownWords: string[]): Promise<PasswordCheck> {
  const [common, spanish] = await Promise.all([
    import('@zxcvbn-ts/language-common'),
    import('@zxcvbn-ts/language-es-es'),
  ]);
  const lists = [common.dictionary['passwords-common'], ...Object.values(spanish.dictionary), ownWords];
  const known = new Set(lists.flat().map(fold));

  return (password, names) => {
    const forms = formsOf(password);
    const personal = names.flatMap((name) =>
      typeof name === 'string' ? [name, name.replace(/@.*/s, '')] : [],
    );
    if (personal.some((name) => forms.includes(fold(name)))) return PERSONAL;
    return forms.some((form) => known.has(form)) ? COMMON : undefined;
  };
}
