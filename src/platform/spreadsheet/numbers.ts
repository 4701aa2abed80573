// What a spreadsheet's number formats do to a whole number.

// Three zeros are not taken for decimals, because 2.000 may be two or two thousand.
const ZERO_DECIMALS = /^(?<whole>[+-]?\d+)[.,]00?$/;
const GROUPED = /^(?!\d+.000$)[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*$/;
const SCIENTIFIC = /^(\d)(?:[.,](\d+))?E\+(\d+)$/i;
// A number that was rounded to 3.01246E+12 becomes 3012460000000 when its cell is given another format later.
const PADDED = /^[1-9]\d{1,4}[1-9]0{7,}$/;

/** `text` without such a format. Scientific notation is undone only when it shows every digit. */
export function unformat(text: string): string {
  const [, first, rest = '', exponent] = SCIENTIFIC.exec(text) ?? [];
  if (first && rest.length === Number(exponent)) return first + rest;
  return GROUPED.test(text) ? text.replace(/\D/g, '') : text.replace(ZERO_DECIMALS, '$<whole>');
}

export function isRounded(text: string): boolean {
  const plain = unformat(text);
  return SCIENTIFIC.test(plain) || PADDED.test(plain);
}
