import { createCipheriv, createDecipheriv, randomBytes, randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../platform/errors.js';
import { Overloaded } from '../platform/gate.js';

const CIPHER = 'aes-256-ctr';
const PIECE_BYTES = 64 * 1024;
/** About what a Buffer costs beside its bytes. Uncounted, a body sent byte by byte would take far more than it seems. */
const CHUNK_OVERHEAD = 256;

/** What all the spools together may still keep in memory. */
export interface Memory {
  freeBytes: number;
}

/** The file loses its name at once, so not even a crash leaves it behind. */
async function openNameless(): Promise<FileHandle> {
  const path = join(tmpdir(), `registro-upload-${randomUUID()}`);
  const file = await open(path, 'wx+', 0o600);
  await unlink(path).catch(async (error: unknown) => {
    await file.close();
    throw error;
  });
  return file;
}

/** A temporary file. It is encrypted, since a photo is never on a disk in clear. */
class Overflow {
  private readonly secret = [randomBytes(32), randomBytes(16)] as const;
  private readonly cipher = createCipheriv(CIPHER, ...this.secret);
  private readonly file = openNameless();

  async append(chunk: Buffer): Promise<void> {
    try {
      await (await this.file).appendFile(this.cipher.update(chunk));
    } catch (error) {
      throw new Overloaded(`Uploads fill their memory, and TMPDIR cannot take more: ${messageOf(error)}`);
    }
  }

  /** Fills `target` and decrypts it there, piece by piece, to leave no second copy of the body to be collected. */
  async readInto(target: Buffer): Promise<void> {
    const { bytesRead } = await (await this.file).read(target, { position: 0 });
    if (bytesRead < target.length) throw new Error('The temporary file of an upload is cut short');
    const decipher = createDecipheriv(CIPHER, ...this.secret);
    for (let at = 0; at < target.length; at += PIECE_BYTES)
      decipher.update(target.subarray(at, at + PIECE_BYTES)).copy(target, at);
  }

  close(): Promise<void> {
    // A failure to open it was reported by `append`.
    return this.file.then((file) => file.close()).catch(() => undefined);
  }
}

/** Keeps one body until its turn: in memory while there is room, and the rest in a file. */
export class Spool {
  size = 0;
  private readonly chunks: Buffer[] = [];
  private charged = 0;
  private overflow?: Overflow;

  /** The first `ownBytes` stay in memory even when it is full, so that a small body never needs the disk. */
  constructor(
    private readonly memory: Memory,
    private readonly ownBytes: number,
  ) {}

  /** One call at a time. */
  async append(chunk: Buffer): Promise<void> {
    this.size += chunk.length;
    const cost = chunk.length + CHUNK_OVERHEAD;
    const fits = cost <= this.memory.freeBytes || this.charged + chunk.length <= this.ownBytes;
    if (this.overflow || !fits) return (this.overflow ??= new Overflow()).append(chunk);
    this.chunks.push(chunk);
    this.charged += cost;
    this.memory.freeBytes -= cost;
  }

  async read(): Promise<Buffer> {
    const body = Buffer.alloc(this.size);
    let inMemory = 0;
    for (const chunk of this.chunks) inMemory += chunk.copy(body, inMemory);
    await this.overflow?.readInto(body.subarray(inMemory));
    return body;
  }

  async discard(): Promise<void> {
    this.memory.freeBytes += this.charged;
    this.chunks.length = 0;
    await this.overflow?.close();
  }
}
