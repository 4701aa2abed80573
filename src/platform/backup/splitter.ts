export interface Splitter {
  /** The bytes before the next `mark`, which is passed over. It throws if they end first. */
  upTo(mark: string): AsyncIterable<Buffer>;
}

/** Reads a stream as a series of parts, none of which has to fit in memory. */
export function createSplitter(source: AsyncIterable<Buffer>): Splitter {
  const chunks = source[Symbol.asyncIterator]();
  let held: Buffer = Buffer.alloc(0);
  return {
    async *upTo(mark) {
      let at: number;
      while ((at = held.indexOf(mark)) < 0) {
        // The last few bytes stay, since the mark may begin among them.
        const safe = Math.max(0, held.length - mark.length + 1);
        if (safe > 0) yield held.subarray(0, safe);
        const next = await chunks.next();
        if (next.done) throw new Error('The stream ended early');
        held = Buffer.concat([held.subarray(safe), next.value]);
      }
      if (at > 0) yield held.subarray(0, at);
      held = held.subarray(at + mark.length);
    },
  };
}
