import { createHash } from 'node:crypto';
import { type FileHandle, open } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import type { Cleanup } from '../cleanup.js';
import { messageOf, Refusal } from '../errors.js';
import { CHECKSUM_BYTES, CHUNK_BYTES, END_OF_TABLE, FIRST_LINE, SIGNATURE } from './layout.js';
import { type Manifest, manifestShape, type TableEntry } from './manifest.js';
import { createSplitter, type Splitter } from './splitter.js';

export interface BackupFile {
  manifest: Manifest;
  /** The rows of the next table, as COPY reads them. Ask for each table once, in the manifest's order. */
  nextRows(table: TableEntry): AsyncIterable<Buffer>;
}

const LINE_FEED = 0x0a;

const damaged = (path: string): Refusal =>
  new Refusal(`${path} is cut short or altered: copy it again, or use another backup`);

async function* bytesOf(file: FileHandle, start: number, end: number): AsyncGenerator<Buffer> {
  for (let position = start; position < end; position += CHUNK_BYTES) {
    const wanted = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end - position));
    const { buffer, bytesRead } = await file.read(wanted, 0, wanted.length, position);
    yield buffer.subarray(0, bytesRead);
  }
}

async function textAt(file: FileHandle, position: number, length: number): Promise<string> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position);
  return buffer.toString('latin1', 0, bytesRead);
}

/** Reads the whole file. Resolves to where its packed part ends. */
async function verify(file: FileHandle, path: string): Promise<number> {
  const first = await textAt(file, 0, FIRST_LINE.length + 2);
  if (first.startsWith('PGDMP')) throw new Refusal(`${path} was made by pg_dump: load it with pg_restore`);
  if (FIRST_LINE.startsWith(first)) throw damaged(path);
  if (!first.startsWith(SIGNATURE))
    throw new Refusal(`${path} is not a file of "registro backup", or its start is altered`);
  if (!first.startsWith(FIRST_LINE) && /^\d+\n/.test(first.slice(SIGNATURE.length)))
    throw new Refusal(`${path} comes from a newer release: upgrade registro-api`);

  const end = Math.max(0, (await file.stat()).size - CHECKSUM_BYTES);
  const hash = createHash('sha256');
  for await (const bytes of bytesOf(file, 0, end)) hash.update(bytes);
  if ((await textAt(file, end, CHECKSUM_BYTES)) !== `${hash.digest('hex')}\n`) throw damaged(path);
  return end;
}

async function readManifest(text: Splitter): Promise<Manifest> {
  const pieces: Buffer[] = [];
  for await (const piece of text.upTo('\n')) pieces.push(piece);
  return manifestShape.parse(JSON.parse(Buffer.concat(pieces).toString()));
}

async function* readRows(text: Splitter, { rows }: TableEntry, path: string): AsyncIterable<Buffer> {
  let found = 0;
  try {
    // The line feed is looked for too, since a row may well end in the same two characters.
    for await (const bytes of text.upTo(rows === 0 ? END_OF_TABLE : `\n${END_OF_TABLE}`)) {
      for (let at = bytes.indexOf(LINE_FEED); at >= 0; at = bytes.indexOf(LINE_FEED, at + 1)) found++;
      yield bytes;
    }
  } catch {
    throw damaged(path);
  }
  if (rows > 0) {
    found++;
    yield Buffer.of(LINE_FEED);
  }
  if (found !== rows) throw damaged(path);
}

/** Refuses a file that is not whole, before anything of it is unpacked. */
export async function openBackupFile(path: string, cleanup: Cleanup): Promise<BackupFile> {
  const unreadable = (error: unknown): never => {
    throw error instanceof Refusal ? error : new Refusal(`Cannot read ${path}: ${messageOf(error)}`);
  };
  const file = await open(path).catch(unreadable);
  cleanup.add(() => file.close());
  const end = await verify(file, path).catch(unreadable);

  // A failure reaches whoever reads the stream, so the callback has nothing to do.
  const unpacked = pipeline(
    bytesOf(file, FIRST_LINE.length, end),
    createGunzip({ chunkSize: CHUNK_BYTES }),
    () => undefined,
  );
  cleanup.add(() => unpacked.destroy());
  const text = createSplitter(unpacked);
  const manifest = await readManifest(text).catch(() => Promise.reject(damaged(path)));
  return { manifest, nextRows: (table) => readRows(text, table, path) };
}
