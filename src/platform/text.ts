import { createHash } from 'node:crypto';

/** Equal for texts that differ only in letter case. The round trip also joins ß with ss, and ς with σ. */
export function caseKey(text: string): string {
  return text.toLowerCase().toUpperCase().toLowerCase().normalize('NFC');
}

/** Also drops accents, and joins the marks that people type for the apostrophe of a Mayan name. */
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
