// Whether two names can be one person's.
import { isSlipOf } from '../../platform/text.js';
import { searchForm } from './keys.js';

export interface Named {
  usuarioNombre?: string;
  usuarioApellido?: string;
}

const wordsOf = (text = ''): string[] =>
  (searchForm(text).match(/[\p{L}\p{N}]+/gu) ?? []).filter((word) => !/^(de|del|la|las|los|y)$/.test(word));

export const nameWords = ({ usuarioNombre, usuarioApellido }: Named): string[] => [
  ...wordsOf(usuarioNombre),
  ...wordsOf(usuarioApellido),
];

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
