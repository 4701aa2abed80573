// Finds the rows that share a key with another. Only those need notes kept, so a long file takes little memory.
import { crc32 } from 'node:zlib';

/** A key is kept as its checksum. Two with the same one only cause a note that was not needed. */
export class KeyLines {
  /** The lines that share a key with another. */
  readonly shared = new Set<number>();
  readonly #last = new Map<number, number>();

  /** Call it for each row, in the file's order. */
  add(keys: string[], line: number): void {
    for (const key of keys) {
      const earlier = this.lastLineOf(key);
      if (earlier) this.shared.add(earlier).add(line);
      this.#last.set(crc32(key) | 0, line);
    }
  }

  /** Zero if no row has it. */
  lastLineOf(key: string): number {
    return this.#last.get(crc32(key) | 0) ?? 0;
  }
}
