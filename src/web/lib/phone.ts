const GUATEMALA = '502';

/**
 * The first number in a phone field, which is free text. With a `+` when its country is known: eight digits
 * are a number in Guatemala.
 */
export function dialable(text: string | null): string | undefined {
  const typed = /\+?\(?\d[\d\s().\u2010-\u2015-]*/.exec(text?.normalize('NFKC') ?? '')?.[0] ?? '';
  const digits = typed.replace(/\D/g, '');
  const abroad = typed.startsWith('+') || digits.startsWith('00');
  const number = digits.replace(/^00/, '');
  // The optional last group matches a second number, when only a space or a dash separates it from the first.
  const local = (abroad ? /^502(\d{8})(\d{8})?$/ : /^(?:502)?(\d{8})(\d{8})?$/).exec(number)?.[1];
  if (local) return `+${GUATEMALA}${local}`;
  if (number.length < 7 || number.length > 15) return undefined;
  return abroad ? `+${number}` : number;
}

const keyOf = (text: string): string => {
  const number = dialable(text);
  return number?.startsWith('+') ? number : text.replace(/\D/g, '');
};

/** Compares as the server does: only the first number counts, however it is written. */
export const isSamePhone = (one: string, other: string): boolean => keyOf(one) === keyOf(other);

export const shownPhone = (number: string): string => number.replace(/^\+502(\d{4})/, '$1 ');

/** Gives no link for a number without its country, because a guess could send the message to a stranger. */
export const whatsAppLink = (number: string, message: string): string | undefined =>
  number.startsWith('+') ? `https://wa.me/${number.slice(1)}?text=${encodeURIComponent(message)}` : undefined;
