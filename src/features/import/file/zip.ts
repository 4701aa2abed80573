// fflate's own readers either unpack a part whole, or guess where it ends. So the directory is read here.
import { Inflate } from 'fflate';
import { crc32 } from 'node:zlib';
import { codeOf } from '../../../platform/errors.js';
import { BadFile } from '../causes.js';
import { readBytes, type Source } from './source.js';
import { MEGABYTE } from './table.js';

export interface Part {
  /** Unpacked, as the directory states it. Reading stops at any byte beyond. */
  size: number;
  chunks(): AsyncGenerator<Uint8Array>;
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const END_OF_DIRECTORY_64 = Buffer.from('PK\x06\x06', 'latin1');
const ENTRY = 0x02014b50;
const IN_64_BITS = 0xffffffff;
const TAIL = 66_000;
const STORED = 0;

export const damagedWorkbook = (): BadFile =>
  new BadFile(
    'The workbook is damaged: open it in Excel and save it again',
    'El libro está dañado: ábralo en Excel y guárdelo de nuevo',
  );

async function readDirectory(source: Source): Promise<Buffer> {
  const tail = await readBytes(source, Math.max(0, source.size - TAIL), TAIL);
  const end = tail.lastIndexOf(END_OF_DIRECTORY);
  let start = tail.readUInt32LE(end + 16);
  if (start === IN_64_BITS) start = Number(tail.readBigUInt64LE(tail.lastIndexOf(END_OF_DIRECTORY_64) + 48));
  if (end < 0 || source.size - start > MEGABYTE) throw damagedWorkbook();
  return readBytes(source, start, MEGABYTE);
}

/** The unpacked size, the packed size and the position. Some writers put even small ones in 64 bits. */
function measuresOf(entry: Buffer, extras: Buffer): number[] {
  let at = 0;
  while (at + 4 <= extras.length && extras.readUInt16LE(at) !== 1) at += 4 + extras.readUInt16LE(at + 2);
  let wide = 0;
  return [24, 20, 42]
    .map((offset) => entry.readUInt32LE(offset))
    .map((value) => (value === IN_64_BITS ? Number(extras.readBigUInt64LE(at + 4 + 8 * wide++)) : value));
}

function partOf(source: Source, entry: Buffer, extras: Buffer): Part {
  const [method, checksum] = [entry.readUInt16LE(10), entry.readUInt32LE(16)];
  const [size = 0, packed = 0, position = 0] = measuresOf(entry, extras);
  async function* chunks(): AsyncGenerator<Uint8Array> {
    const header = await readBytes(source, position, 30);
    if (header.length < 30) throw damagedWorkbook();
    const start = position + 30 + header.readUInt16LE(26) + header.readUInt16LE(28);
    const unpacked: Uint8Array[] = [];
    const inflate = new Inflate((chunk) => unpacked.push(chunk));
    let [total, sum] = [0, 0];
    for await (const chunk of source.chunks(start, start + packed)) {
      try {
        if (method === STORED) unpacked.push(chunk);
        else inflate.push(chunk);
      } catch {
        throw damagedWorkbook();
      }
      for (const piece of unpacked.splice(0)) {
        if ((total += piece.length) > size) throw damagedWorkbook();
        if (piece.length > 0) sum = crc32(piece, sum);
        yield piece;
      }
    }
    if (total < size || sum !== checksum) throw damagedWorkbook();
  }
  return { size, chunks };
}

/** The parts of a zip file, by their names in lower case. */
export async function openZip(source: Source): Promise<Map<string, Part>> {
  const parts = new Map<string, Part>();
  try {
    for (let entry = await readDirectory(source); entry.readUInt32LE(0) === ENTRY;) {
      const nameEnd = 46 + entry.readUInt16LE(28);
      const extrasEnd = nameEnd + entry.readUInt16LE(30);
      const name = entry.toString('utf8', 46, nameEnd).replaceAll('\\', '/').toLowerCase();
      parts.set(name, partOf(source, entry, entry.subarray(nameEnd, extrasEnd)));
      entry = entry.subarray(extrasEnd + entry.readUInt16LE(32));
    }
  } catch (error) {
    throw /OUT_OF_(RANGE|BOUNDS)/.test(codeOf(error) ?? '') ? damagedWorkbook() : error;
  }
  return parts;
}
