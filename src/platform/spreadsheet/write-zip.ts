import { constants, crc32, deflateRawSync } from 'node:zlib';
import { Zip, type ZipInputFile } from 'fflate';

/**
 * Bit 3 of an entry's flags says that its sizes follow its data. fflate 0.8.4 leaves it out of the zip's directory, and
 * strict readers refuse the mismatch. It writes `flag` from bit 1 on, in both places.
 */
export const SIZES_FOLLOW = 0b100;
const DEFLATE = 8;
/** An empty block that ends a deflated stream. */
const LAST_BLOCK = Uint8Array.of(3, 0);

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
  pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** As a picture is, so that compressing it would only take time. */
  isCompressed?: boolean;
}

/** A zip that holds one piece in memory at a time. It has room for 65,535 files and 4 GB, which the caller must heed. */
export async function* asZip(files: Iterable<ZipFile>): AsyncIterable<Uint8Array> {
  const { zip, ready } = startZip();
  for (const { path, pieces, isCompressed } of files) {
    const flag = SIZES_FOLLOW as ZipInputFile['flag'];
    const entry: ZipInputFile = { filename: path, size: 0, crc: 0, compression: DEFLATE, flag };
    zip.add(entry);
    // Level 0 in place of the method "store", which some readers cannot follow when the sizes come last. A flush ends
    // each piece on a whole byte, so the pieces join into one stream.
    const options = { level: isCompressed ? 0 : 6, finishFlush: constants.Z_SYNC_FLUSH };
    for await (const piece of pieces) {
      entry.size += piece.length;
      entry.crc = crc32(piece, entry.crc);
      entry.ondata?.(null, deflateRawSync(piece, { ...options, chunkSize: piece.length + 1024 }), false);
      yield* ready.splice(0);
    }
    entry.ondata?.(null, LAST_BLOCK, true);
  }
  zip.end();
  yield* ready;
}
