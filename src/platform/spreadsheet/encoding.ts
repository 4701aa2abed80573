import iconv from 'iconv-lite';
import { utf16Of } from '../decode-text.js';
import { Refusal } from '../errors.js';
import { BadFile } from './causes.js';
import { readBytes, type Source } from './source.js';

const USUAL_IN_SPANISH = /[áéíóúüñÁÉÍÓÚÜÑ’´\u00A0]/;
/** What Excel's "CSV (MS-DOS)" and "CSV (Macintosh)" write. */
const RIVALS = ['cp850', 'macintosh'];

function markedEncoding(start: Buffer): string | undefined {
  const hex = start.toString('hex');
  if (hex === 'fffe0000' || hex === '0000feff') return 'utf-32';
  return hex.startsWith('efbbbf') ? 'utf-8' : utf16Of(start);
}

/** A majority is enough, so that one damaged byte spoils only its own row, and not every row with an accent. */
async function isMostlyUtf8(source: Source): Promise<boolean> {
  let goodMinusBad = 0;
  // A U+FFFD that the file itself holds is good UTF-8. The second loop takes one off for it, so it gets two here.
  for await (const chunk of source.chunks())
    goodMinusBad += 2 * (chunk.toString('latin1').split('\xEF\xBF\xBD').length - 1);
  for await (const text of readText(source, 'utf-8'))
    for (const character of text.match(/\P{ASCII}/gu) ?? []) goodMinusBad += character === '\uFFFD' ? -1 : 1;
  return goodMinusBad >= 0;
}

/** Any bytes can be read as Windows-1252, so the only sign of another code page is that it fits better. */
async function betterCodePage(source: Source): Promise<string | undefined> {
  const counts = new Array<number>(256).fill(0);
  for await (const chunk of source.chunks())
    for (const byte of chunk) if (byte > 127) counts[byte] = (counts[byte] ?? 0) + 1;
  const fit = (encoding: string): number =>
    counts.reduce(
      (sum, n, byte) => (USUAL_IN_SPANISH.test(iconv.decode(Buffer.of(byte), encoding)) ? sum + n : sum),
      0,
    );
  return RIVALS.filter((rival) => fit(rival) > fit('windows-1252')).sort((a, b) => fit(b) - fit(a))[0];
}

/** Looks at the whole file: its first byte outside ASCII may be in the last row. */
export async function findEncoding(source: Source, stated?: string): Promise<string> {
  if (stated !== undefined && !iconv.encodingExists(stated))
    throw new Refusal(`--encoding names no known encoding: ${String(stated)}`);
  const known = markedEncoding(await readBytes(source, 0, 4)) ?? stated;
  if (known) return known;
  if (await isMostlyUtf8(source)) return 'utf-8';
  const rival = await betterCodePage(source);
  if (!rival) return 'windows-1252';
  throw new BadFile(
    `The file is not UTF-8, and its accents look more like ${rival} than windows-1252: say which with --encoding`,
    'No se pueden leer las tildes del archivo: guárdelo como libro de Excel (.xlsx) o como «CSV UTF-8»',
  );
}

/** Yields the file's text, without its byte-order mark. */
export async function* readText(source: Source, encoding: string): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding);
  for await (const chunk of source.chunks()) yield decoder.write(chunk);
  yield decoder.end() ?? '';
}
