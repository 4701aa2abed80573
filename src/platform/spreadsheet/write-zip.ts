import { constants, crc32, deflateRawSync } from 'node:zlib';
import { Zip, type ZipInputFile } from 'fflate';

/**
 * Bit 3 of an entry's flags says that its sizes follow its data. fflate 0.8.4 leaves it out of the zip's directory, and
 * strict readers refuse the mismatch. It writes `flag` from bit 1 on, in both places.
 */
export const SIZES_FOLLOW = 0b100;
const DEFLATE = 8;
const BLOCK_BYTES = 0xffff;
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
  /** The file is compressed already, as a picture is, so deflating it would only take time. */
  isCompressed?: boolean;
}

/** The flush ends each piece on a whole byte, so that the pieces join into one deflated stream. */
const deflated = (piece: Uint8Array): Uint8Array[] => [
  deflateRawSync(piece, { finishFlush: constants.Z_SYNC_FLUSH }),
];

/**
 * Wraps a piece in deflate's uncompressed blocks, without the copy that zlib would make. The zip's own method "store"
 * would be simpler, but some readers cannot follow it when the sizes come after the data.
 */
function* uncompressed(piece: Uint8Array): Iterable<Uint8Array> {
  for (let at = 0; at < piece.length; at += BLOCK_BYTES) {
    const block = piece.subarray(at, at + BLOCK_BYTES);
    yield Uint8Array.of(0, block.length, block.length >> 8, ~block.length, ~block.length >> 8);
    yield block;
  }
}

/** Streams a zip, with one piece in memory at a time. The caller must keep it within 65,535 files and 4 GB. */
export async function* asZip(files: Iterable<ZipFile>): AsyncIterable<Uint8Array> {
  const { zip, ready } = startZip();
  for (const { path, pieces, isCompressed } of files) {
    const flag = SIZES_FOLLOW as ZipInputFile['flag'];
    const entry: ZipInputFile = { filename: path, size: 0, crc: 0, compression: DEFLATE, flag };
    zip.add(entry);
    for await (const piece of pieces) {
      entry.size += piece.length;
      entry.crc = crc32(piece, entry.crc);
      for (const bytes of (isCompressed ? uncompressed : deflated)(piece))
        entry.ondata?.(null, bytes as Uint8Array<ArrayBuffer>, false);
      yield* ready.splice(0);
    }
    entry.ondata?.(null, LAST_BLOCK, true);
  }
  zip.end();
  yield* ready;
}
