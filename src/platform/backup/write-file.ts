import { createHash, randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { type FileHandle, open, realpath, rename, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { messageOf, Refusal } from '../errors.js';
import { CHUNK_BYTES, END_OF_TABLE, FIRST_LINE } from './layout.js';
import type { Manifest, TableEntry } from './manifest.js';
import { objectionToReplacing } from './replacing.js';

export interface Contents {
  manifest: Manifest;
  rowsOf(table: TableEntry): AsyncIterable<Buffer>;
}

const unwritable =
  (path: string) =>
  (error: unknown): never => {
    throw new Refusal(`Cannot write ${path}: ${messageOf(error)}`);
  };

async function* plainText(contents: Contents): AsyncIterable<string | Buffer> {
  yield `${JSON.stringify(contents.manifest)}\n`;
  for (const table of contents.manifest.tables) {
    yield* contents.rowsOf(table);
    yield END_OF_TABLE;
  }
}

async function fill(file: FileHandle, path: string, contents: Contents): Promise<void> {
  const hash = createHash('sha256');
  async function append(bytes: string | Buffer): Promise<void> {
    hash.update(bytes);
    await file.appendFile(bytes).catch(unwritable(path));
  }
  await append(FIRST_LINE);
  await pipeline(
    Readable.from(plainText(contents), { objectMode: false }),
    createGzip({ level: 3, chunkSize: CHUNK_BYTES }),
    async (packed: AsyncIterable<Buffer>) => {
      for await (const bytes of packed) await append(bytes);
    },
  );
  await append(`${hash.copy().digest('hex')}\n`);
  await file.sync().catch(unwritable(path));
}

/** Makes a new name outlast a power cut. Not every system lets a folder be opened for that. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path).catch(() => undefined);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}

/** The file appears only once it is whole and on the disk. Resolves to its size in bytes. */
export async function writeBackupFile(path: string, contents: Contents): Promise<number> {
  const objection = await objectionToReplacing(path, contents.manifest).catch(unwritable(path));
  if (objection) throw new Refusal(objection);
  // Renaming onto a symbolic link would replace the link, and leave the file that it names as it was.
  const target = await realpath(path).catch(() => path);
  const draft = `${target}.${randomBytes(4).toString('hex')}.partial`;
  const file = await open(draft, 'ax', 0o600).catch(unwritable(path));
  const discard = (): void => rmSync(draft, { force: true });
  process.once('exit', discard);
  try {
    await fill(file, path, contents).finally(() => file.close());
    await rename(draft, target).catch(unwritable(path));
    await syncFolder(dirname(target));
    return (await stat(target)).size;
  } finally {
    process.off('exit', discard);
    discard();
  }
}
