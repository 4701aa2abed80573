import { createHash } from 'node:crypto';

/** Equal for texts that differ only in letter case. The round trip also joins ß with ss, and ς with σ. */
export function caseKey(text: string): string {
  return text.toLowerCase().toUpperCase().toLowerCase().normalize('NFC');
}

// Unicode's own list lacks the blank Braille cell, which shows nothing either.
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\u2800]/gu;

export const withoutInvisibles = (text: string): string => text.replace(INVISIBLE, '').normalize('NFC');

/** Equal for logins that look alike. Stored keys were made this way, so a change here needs a migration. */
export function loginKey(login: string): string {
  // NFKC would turn the acute accent into a space.
  return withoutInvisibles(caseKey(login).replaceAll('´', "'").normalize('NFKC'))
    .replace(/[‘’‛ʼʻʹ′`ꞌ]/g, "'")
    .replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

/** Equal for texts that differ only in case, in accents, or in the mark typed for the apostrophe of a Mayan name. */
export function searchKey(text: string): string {
  return caseKey(
    text
      .replace(/[‘’ʼ´`ꞌꞋ]/g, "'")
      .normalize('NFKD')
      .replace(/\p{Mn}/gu, ''),
  ).replaceAll('ς', 'σ');
}

export function sha256(text: string | Buffer): string {
  return createHash('sha256').update(text).digest('base64url');
}

export const counted = (n: number, one: string, many = `${one}s`): string => `${n} ${n === 1 ? one : many}`;

/** Whether two words differ by one letter added, dropped or wrong, or by two swapped. Their first letters must match. */
export function isSlipOf(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const [restA, restB] = [a.slice(at), b.slice(at)];
  const swapped = restA.slice(1, 2) + restA.slice(0, 1) + restA.slice(2);
  return (
    at > 0 &&
    (restA === restB.slice(1) || [restB, restB.slice(1)].includes(restA.slice(1)) || swapped === restB)
  );
}
