import { promisify } from 'node:util';
import { crc32, deflateRaw } from 'node:zlib';
import { Zip, type ZipInputFile } from 'fflate';

/**
 * Bit 3 of an entry's flags says that its sizes follow its data. fflate 0.8.4 leaves it out of the zip's directory, and
 * strict readers refuse the mismatch. It writes `flag` from bit 1 on, in both places.
 */
export const SIZES_FOLLOW = 0b100;
const DEFLATE = 8;

/** What is written to `zip` gathers in `ready`, until its reader takes it. */
export function startZip(): { zip: Zip; ready: Uint8Array[] } {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  return { zip, ready };
}

export interface ZipFile {
  path: string;
  bytes: Uint8Array;
  /** As a picture is, so that compressing it would only take time. */
  isCompressed?: boolean;
}

/** A zip that holds one file in memory at a time. It has room for 65,535 files and 4 GB, which the caller must heed. */
export async function* asZip(files: AsyncIterable<ZipFile>): AsyncIterable<Uint8Array> {
  const { zip, ready } = startZip();
  for await (const { path, bytes, isCompressed } of files) {
    // Level 0 in place of the method "store", which some readers cannot follow when the sizes come last.
    const deflated = await promisify(deflateRaw)(bytes, {
      level: isCompressed ? 0 : 6,
      chunkSize: bytes.length + 1024,
    });
    const entry: ZipInputFile = {
      filename: path,
      size: bytes.length,
      crc: crc32(bytes),
      compression: DEFLATE,
      flag: SIZES_FOLLOW as ZipInputFile['flag'],
    };
    zip.add(entry);
    entry.ondata?.(null, deflated, true);
    yield* ready.splice(0);
  }
  zip.end();
  yield* ready;
}
