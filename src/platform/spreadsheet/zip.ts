import { Readable } from 'node:stream';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { BadFile } from './causes.js';
import type { Source } from './source.js';

export interface Part {
  /** The unpacked size that the zip's directory states. Reading fails if the part is larger. */
  size: number;
  chunks(): AsyncGenerator<Buffer>;
}

const MAX_PARTS = 10_000;

export const damagedWorkbook = (): BadFile =>
  new BadFile(
    'The workbook is damaged: open it in Excel and save it again',
    'El libro está dañado: ábralo en Excel y guárdelo de nuevo',
  );

/** Blames the file, unless the reading was called off or the disk failed. */
function asDamage(error: unknown): never {
  const { name, syscall } = error as NodeJS.ErrnoException;
  throw name === 'AbortError' || syscall ? error : damagedWorkbook();
}

class SourceReader extends yauzl.RandomAccessReader {
  constructor(private readonly source: Source) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.source.chunks(start, end), { objectMode: false });
  }
}

/** yauzl checks a part's size, but not its checksum. */
async function* unpack(zip: ZipFile, entry: Entry): AsyncGenerator<Buffer> {
  let sum = 0;
  try {
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      sum = crc32(chunk, sum);
      yield chunk;
    }
  } catch (error) {
    asDamage(error);
  }
  if (sum !== entry.crc32) throw damagedWorkbook();
}

/** The parts of a zip file, by their names in lower case. */
export async function openZip(source: Source): Promise<Map<string, Part>> {
  const parts = new Map<string, Part>();
  try {
    const reader = new SourceReader(source);
    const zip = await yauzl.fromRandomAccessReaderPromise(reader, source.size, { autoClose: false });
    if (zip.entryCount > MAX_PARTS) throw damagedWorkbook();
    for await (const entry of zip.eachEntry())
      parts.set(entry.fileName.toLowerCase(), {
        size: entry.uncompressedSize,
        chunks: () => unpack(zip, entry),
      });
  } catch (error) {
    asDamage(error);
  }
  return parts;
}
