import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { isGarbled } from '../../platform/decode-text.js';

/** The code pages in which a shell reads what a program prints. */
const SHELL_PAGES = ['cp437', 'cp850', 'macintosh'];
// "Pet??n" has been through ASCII, and "Pet‚n" is code page 850 read as Windows-1252.
const LOST_ACCENT = /\p{L}\?\?|\p{L}[?‚¡¢£¤¥\uFFFD]\p{L}|\?\?\p{L}/u;

/** True of "Pet├®n", whose bytes in a shell's code page are the UTF-8 of "Petén". */
export function hasGarbledAccents(text: string): boolean {
  if (isGarbled(text) || LOST_ACCENT.test(text)) return true;
  return (text.match(/\P{ASCII}{2,}/gu) ?? []).some((run) =>
    SHELL_PAGES.some((page) => {
      const bytes = iconv.encode(run, page);
      return isUtf8(bytes) && /^[\u00A1-\u00FF\u02BC\u2010-\u2026]+$/.test(bytes.toString());
    }),
  );
}
