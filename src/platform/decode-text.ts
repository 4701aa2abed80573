import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

/** UTF-16 shows by its byte-order mark, or by the zero half of a first character that is ASCII. */
export function utf16Of([first, second]: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

export function isKnownCharset(charset: string): boolean {
  return /^(utf|iso|windows|cp|latin|us-ascii|ascii)/i.test(charset) && iconv.encodingExists(charset);
}

/**
 * The text of `bytes` without a byte-order mark, or undefined when nothing says how to read them. Valid
 * UTF-8 overrules `declared`: HTTP clients declare Latin-1 by default, and real Latin-1 is not valid UTF-8.
 */
export function decodeText(bytes: Buffer, declared = ''): string | undefined {
  const utf16 = utf16Of(bytes);
  if (utf16) return iconv.decode(bytes, utf16);
  if (isUtf8(bytes)) return bytes.toString().replace(/^\uFEFF/, '');
  if (!isKnownCharset(declared) || /^utf|ascii/i.test(declared)) return undefined;
  // As in browsers: text that is labeled Latin-1 is in practice Windows-1252.
  return iconv.decode(bytes, /^(iso-?8859-1|latin-?1)$/i.test(declared) ? 'windows-1252' : declared);
}

/** True of "MuÃ±oz": UTF-8 that was read as Windows-1252, here or by whoever saved the file. */
export function isGarbled(text: string): boolean {
  return /[ÂÃ][\u0080-\u00BF‘’“”šœ‰\uFFFD]|â€/.test(text);
}
