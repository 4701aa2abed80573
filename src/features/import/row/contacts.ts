// Phones and addresses, as an office keeps them: several to a cell, or pasted from a mail program.
import type { Cause } from '../../../platform/spreadsheet/causes.js';
import { say } from '../wording.js';

/** A number in Guatemala, within any text. */
const NUMBER = /(?<![\d+])(?<!\+\d+[ -])(?:(?:\+|00)?\(?502\)?[ -]?)?((?:\d[ .-]?){7}\d)(?!\d)/g;
const MOBILE = /^([345]|80[0-4])/;
const ADDRESS = /[^\s<>,;:"()[\]/]+@[^\s<>,;:"()[\]/]+/g;

const numbersIn = (text: string): { typed: string; digits: string }[] =>
  [...text.slice(0, 200).matchAll(NUMBER)].map(([typed, local = '']) => ({
    typed,
    digits: local.replace(/\D/g, ''),
  }));

/** A mobile is worth most, since WhatsApp reaches it. So is a whole foreign number, whose kind we cannot tell. */
export function phoneWorth(text: string): number {
  const numbers = numbersIn(text);
  if (numbers.some(({ digits }) => MOBILE.test(digits)) || /^\+(?!502)(\d\D*){9}/.test(text)) return 2;
  return numbers.length > 0 ? 1 : 0;
}

/** Equal for two ways to write one number, and for several numbers and the one that is chosen of them. */
export const phoneKey = (text: string): string =>
  (choosePhone([text]) ?? '').replace(/\D/g, '').replace(/^(00)?502(?=\d{8}$)/, '');

/** Of the phones in some cells, the first mobile, or else the first. */
export function choosePhone(cells: string[]): string | undefined {
  const phones = cells.flatMap((cell) => {
    const numbers = numbersIn(cell);
    return numbers.length > 1 ? numbers.map(({ typed }) => typed) : cell;
  });
  return phones.toSorted((a, b) => phoneWorth(b) - phoneWorth(a))[0];
}

/** Takes the address out of `Ana <ana@example.com>`, `mailto:ana@example.com` or a list of several. */
export function readAddress(text: string): { value: string; note?: Cause } {
  // Otherwise a space or a comma typed inside one address would cut it into someone else's.
  const isPasted = /<.*@.*>|^mailto:|@.*@|[,;]$/i.test(text.slice(0, 500));
  const rest = text.slice(0, 500).replace(/^[^<@]*<|mailto:/gi, '');
  const [first, ...others] = (isPasted && rest.match(ADDRESS)) || [];
  if (!first || !rest.trim().startsWith(first)) return { value: text };
  return others.every((other) => other === first)
    ? { value: first }
    : { value: first, note: say('severalAddresses') };
}
