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
  // The end of each of these patterns is a second number that only a space or a dash sets apart.
  const local = (abroad ? /^502(\d{8})(\d{8})?$/ : /^(?:502)?(\d{8})(\d{8})?$/).exec(number)?.[1];
  if (local) return `+${GUATEMALA}${local}`;
  if (number.length < 7 || number.length > 15) return undefined;
  return abroad ? `+${number}` : number;
}

const digitsOf = (text: string): string => text.replace(/\D/g, '').replace(/^(00)?502(?=\d{8}$)/, '');

/** By the server's own rule, which keeps a consent while only the spaces or Guatemala's prefix change. */
export const isSamePhone = (one: string, other: string): boolean => digitsOf(one) === digitsOf(other);

/** WhatsApp needs the country, and a guess could send the message to a stranger. */
export const whatsAppLink = (number: string, message: string): string | undefined =>
  number.startsWith('+') ? `https://wa.me/${number.slice(1)}?text=${encodeURIComponent(message)}` : undefined;
