import { createCipheriv, createDecipheriv, randomBytes, randomUUID } from 'node:crypto';
import { appendFileSync, closeSync, openSync, readSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../platform/errors.js';
import { Overloaded } from '../platform/gate.js';

const CIPHER = 'aes-256-ctr';
const PIECE_BYTES = 64 * 1024;
/** The memory that a Buffer takes beside its bytes. Without it, a body sent byte by byte would be far undercounted. */
const CHUNK_OVERHEAD = 256;

/** What all the spools together may still keep in memory. */
export interface Memory {
  freeBytes: number;
}

/**
 * A temporary file, encrypted since a photo is never on a disk in clear. The calls are synchronous, as they reach only
 * the kernel's cache. In the thread pool they would wait behind password hashes, while each sender's chunks piled up.
 */
class Overflow {
  private readonly secret = [randomBytes(32), randomBytes(16)] as const;
  private readonly cipher = createCipheriv(CIPHER, ...this.secret);
  private readonly file: number;

  constructor() {
    const path = join(tmpdir(), `registro-upload-${randomUUID()}`);
    this.file = openSync(path, 'wx+', 0o600);
    // The file is unlinked at once, so that not even a crash leaves it behind.
    unlinkSync(path);
  }

  append(chunk: Buffer): void {
    appendFileSync(this.file, this.cipher.update(chunk));
  }

  /** Fills `target` and decrypts it there, piece by piece, to leave no second copy of the body to be collected. */
  readInto(target: Buffer): void {
    if (readSync(this.file, target, { position: 0 }) < target.length)
      throw new Error('The temporary file of an upload is cut short');
    const decipher = createDecipheriv(CIPHER, ...this.secret);
    for (let at = 0; at < target.length; at += PIECE_BYTES)
      decipher.update(target.subarray(at, at + PIECE_BYTES)).copy(target, at);
  }

  close(): void {
    closeSync(this.file);
  }
}

/** Holds one body until it can be handled: in memory while there is room, and the rest in a file. */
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

  append(chunk: Buffer): void {
    this.size += chunk.length;
    const cost = chunk.length + CHUNK_OVERHEAD;
    const fits = cost <= this.memory.freeBytes || this.charged + chunk.length <= this.ownBytes;
    if (this.overflow || !fits) return this.spill(chunk);
    this.chunks.push(chunk);
    this.charged += cost;
    this.memory.freeBytes -= cost;
  }

  private spill(chunk: Buffer): void {
    try {
      (this.overflow ??= new Overflow()).append(chunk);
    } catch (error) {
      throw new Overloaded(`Uploads fill their memory, and TMPDIR cannot take more: ${messageOf(error)}`);
    }
  }

  read(): Buffer {
    const body = Buffer.alloc(this.size);
    let inMemory = 0;
    for (const chunk of this.chunks) inMemory += chunk.copy(body, inMemory);
    this.overflow?.readInto(body.subarray(inMemory));
    return body;
  }

  discard(): void {
    this.memory.freeBytes += this.charged;
    this.chunks.length = 0;
    this.overflow?.close();
  }
}
