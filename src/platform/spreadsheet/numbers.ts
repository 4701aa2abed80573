// What a spreadsheet's number formats do to a whole number.

// Not three zeros: 2.000 may be two or two thousand.
const ZERO_DECIMALS = /^(?<whole>[+-]?\d+)[.,]00?$/;
const GROUPED = /^(?!\d+.000$)[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*$/;
const SCIENTIFIC = /^(\d)(?:[.,](\d+))?E\+(\d+)$/i;
// What 3.01246E+12 becomes when the cell is given another format too late.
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
