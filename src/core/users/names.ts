// Whether two names can be one person's.
import { isSlipOf } from '../../platform/text.js';
import { dpiKey } from './identities.js';
import { searchForm } from './keys.js';

export interface Named {
  usuarioNombre?: string;
  usuarioApellido?: string;
  usuarioDpi?: string | null;
}

const wordsOf = (text = ''): string[] =>
  (searchForm(text).match(/[\p{L}\p{N}]+/gu) ?? []).filter((word) => !/^(de|del|la|las|los|y)$/.test(word));

export const nameWords = ({ usuarioNombre, usuarioApellido }: Named): string[] => [
  ...wordsOf(usuarioNombre),
  ...wordsOf(usuarioApellido),
];

const isAmong =
  (others: string[]) =>
  (word: string): boolean =>
    others.some((other) => other === word || (word.length + other.length > 6 && isSlipOf(word, other)));

/**
 * Many people share a José or a López. So two people with different DPIs differ if each name has a word that the other
 * lacks.
 */
function isAnotherByDpi(a: Named, b: Named): boolean {
  const dpi = dpiKey(a.usuarioDpi);
  const otherDpi = dpiKey(b.usuarioDpi);
  const words = nameWords(a);
  const others = nameWords(b);
  if (!dpi || !otherDpi || dpi === otherDpi) return false;
  return !words.every(isAmong(others)) && !others.every(isAmong(words));
}

/**
 * Whether these are two people: by their DPIs, or because they share no given name or no surname. Typos and swapped
 * columns are allowed for.
 */
export function isAnotherName(a: Named, b: Named): boolean {
  const others = nameWords(b);
  const sharesNone = (words: string[]): boolean => words.length > 0 && !words.some(isAmong(others));
  return (
    isAnotherByDpi(a, b) ||
    (others.length > 0 && [wordsOf(a.usuarioNombre), wordsOf(a.usuarioApellido)].some(sharesNone))
  );
}
