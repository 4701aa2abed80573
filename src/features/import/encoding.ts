import { createReadStream } from 'node:fs';
import iconv from 'iconv-lite';
import { utf16Of } from '../../platform/decode-text.js';
import { Refusal } from '../../platform/errors.js';

const WORKBOOK = /^(504b0304|d0cf11e0)/;
const USUAL = /[áéíóúüñÁÉÍÓÚÜÑ’´\u00A0]/;
/** What Excel's "CSV (MS-DOS)" and "CSV (Macintosh)" write. */
const RIVALS = ['cp850', 'macintosh'];

const chunksOf = (path: string, end?: number): AsyncIterable<Buffer> => createReadStream(path, { end });

async function markedEncoding(path: string): Promise<string | undefined> {
  for await (const start of chunksOf(path, 3)) {
    const hex = start.toString('hex');
    if (WORKBOOK.test(hex)) throw new Refusal('This is a workbook, not a CSV file: save it as "CSV UTF-8"');
    if (hex === 'fffe0000' || hex === '0000feff') return 'utf-32';
    return hex.startsWith('efbbbf') ? 'utf-8' : utf16Of(start);
  }
}

async function isValidUtf8(path: string): Promise<boolean> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for await (const chunk of chunksOf(path)) decoder.decode(chunk, { stream: true });
    decoder.decode();
    return true;
  } catch {
    return false;
  }
}

/** So that one damaged byte costs its own row, and not every row with an accent. */
async function isMostlyUtf8(path: string): Promise<boolean> {
  let lead = 0;
  for await (const text of readText(path, 'utf-8'))
    for (const character of text.match(/\P{ASCII}/gu) ?? []) lead += character === '\uFFFD' ? -1 : 1;
  return lead >= 0;
}

/** Any bytes can be read as Windows-1252, so the only sign of another code page is that it fits better. */
async function betterCodePage(path: string): Promise<string | undefined> {
  const counts = new Array<number>(256).fill(0);
  for await (const chunk of chunksOf(path))
    for (const byte of chunk) if (byte > 127) counts[byte] = (counts[byte] ?? 0) + 1;
  const fit = (encoding: string): number =>
    counts.reduce((sum, n, byte) => (USUAL.test(iconv.decode(Buffer.of(byte), encoding)) ? sum + n : sum), 0);
  return RIVALS.filter((rival) => fit(rival) > fit('windows-1252')).sort((a, b) => fit(b) - fit(a))[0];
}

/** Looks at the whole file: its first byte outside ASCII may be in the last row. */
export async function findEncoding(path: string, stated?: string): Promise<string> {
  if (stated !== undefined && !iconv.encodingExists(stated))
    throw new Refusal(`--encoding names no known encoding: ${String(stated)}`);
  const known = (await markedEncoding(path)) ?? stated;
  if (known) return known;
  if ((await isValidUtf8(path)) || (await isMostlyUtf8(path))) return 'utf-8';
  const rival = await betterCodePage(path);
  if (!rival) return 'windows-1252';
  throw new Refusal(
    `The file is not UTF-8, and its accents look more like ${rival} than windows-1252: say which with --encoding`,
  );
}

/** Without the byte-order mark. */
export async function* readText(path: string, encoding: string): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding);
  for await (const chunk of chunksOf(path)) yield decoder.write(chunk);
  yield decoder.end() ?? '';
}

/** True of "MuÃ±oz": UTF-8 that was read as Windows-1252, here or by whoever saved the file. */
export function isGarbled(text: string): boolean {
  return /[ÂÃ][\u0080-\u00BF‘’“”šœ‰\uFFFD]|â€/.test(text);
}
