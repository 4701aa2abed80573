// Only a few large bodies are handled at once, and the others wait for a turn. A body asks for its turn only when it
// has all arrived, so a slow sender delays nobody.
import type { IncomingMessage } from 'node:http';
import { finished } from 'node:stream';
import { contract } from '../contract/document.js';
import { createGate, Overloaded } from '../platform/gate.js';
import { cutShort, tooLarge } from './body-errors.js';
import { Spool } from './spool.js';

const SMALL_BYTES = contract['x-body-limits'].bytes;

/** The contract's "Limits" and docs/performance.md state these. */
const CAPS = {
  /** How many are handled at once. Parsing and storing a body takes several times its size in memory. */
  turns: 4,
  queue: 256,
  /** The most bytes of all bodies together, whether they are arriving, waiting or being handled. */
  totalBytes: 2 ** 30,
  /** How much of that is kept in memory. */
  memoryBytes: 8 * 2 ** 20,
};

export interface Uploads {
  /** Receives a body and runs `use` on it. A large one has its turn until `use` ends. */
  take<T>(request: IncomingMessage, maxBytes: number, use: (bytes: Buffer) => Promise<T>): Promise<T>;
}

export function createUploads({ turns, queue, totalBytes, memoryBytes } = CAPS): Uploads {
  const gate = createGate('an upload', turns, queue);
  const memory = { freeBytes: memoryBytes };
  /** The bodies that are still arriving, each with the function that refuses it. */
  const arriving = new Map<Spool, (error: Error) => void>();
  let heldBytes = 0;

  /** If the newest were refused instead, a few senders could fill the room with large bodies that they never finish. */
  function refuseLargestArriving(): void {
    const [{ size }, refuse] = [...arriving].reduce((a, b) => (b[0].size > a[0].size ? b : a));
    if (size > SMALL_BYTES) refuse(new Overloaded('The room for uploads is full'));
  }

  function receive(request: IncomingMessage, maxBytes: number, spool: Spool): Promise<void> {
    return new Promise((resolve, reject) => {
      function end(error?: Error): void {
        arriving.delete(spool);
        // The rest is discarded as it comes, or a client that is still sending would never read the answer.
        request.off('data', keep).resume();
        if (error) reject(error);
        else resolve();
      }
      function keep(chunk: Buffer): void {
        if (spool.size + chunk.length > maxBytes) return end(tooLarge(maxBytes));
        heldBytes += chunk.length;
        try {
          spool.append(chunk);
        } catch (error) {
          return end(error as Error);
        }
        if (heldBytes > totalBytes) refuseLargestArriving();
      }
      arriving.set(spool, end);
      finished(request.on('data', keep), (error) => end(error ? cutShort() : undefined));
    });
  }

  return {
    async take(request, maxBytes, use) {
      const spool = new Spool(memory, SMALL_BYTES);
      try {
        await receive(request, maxBytes, spool);
        if (spool.size <= SMALL_BYTES) return await use(spool.read());
        return await gate.run(() => {
          if (request.socket.destroyed) throw new Overloaded('The client left before its upload had a turn');
          return use(spool.read());
        });
      } finally {
        heldBytes -= spool.size;
        spool.discard();
      }
    },
  };
}
