import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { codeOf, messageOf, Refusal } from '../errors.js';

/** A file that can be read any number of times, on disk or in memory. */
export interface Source {
  size: number;
  chunks(start?: number, end?: number): AsyncIterable<Buffer>;
}

const CHUNK = 16 * 1024;

export async function fileSource(path: string): Promise<Source> {
  const found = await stat(path).catch((error: unknown) => {
    throw new Refusal(
      `Cannot read ${path}: ${codeOf(error) === 'ENOENT' ? 'no such file' : messageOf(error)}`,
    );
  });
  if (!found.isFile()) throw new Refusal(`${path} must be a regular file, since it is read more than once`);
  return {
    size: found.size,
    async *chunks(start = 0, end = found.size) {
      if (start < end) yield* createReadStream(path, { start, end: end - 1, highWaterMark: CHUNK });
    },
  };
}

/** Lets requests be served between chunks, and stops when `signal` does. */
export function memorySource(bytes: Buffer, signal?: AbortSignal): Source {
  return {
    size: bytes.length,
    async *chunks(start = 0, end = bytes.length) {
      const part = bytes.subarray(start, end);
      for (let at = 0; at < part.length; at += CHUNK)
        yield await nextTurn(part.subarray(at, at + CHUNK), { signal });
    },
  };
}

export async function readBytes(source: Source, start: number, length: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of source.chunks(start, Math.min(start + length, source.size))) chunks.push(chunk);
  return Buffer.concat(chunks);
}
