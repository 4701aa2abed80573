import { SECOND } from '../platform/timing.js';

export interface Progress {
  show(done: number): void;
  /** Call it before any other output, which would land on the same line of a terminal. */
  clear(): void;
}

/** Writes to stderr: in a terminal one line that rewrites itself, and in a log a new line every few seconds. */
export function createProgress(total: number): Progress {
  const { stderr } = process;
  const pause = stderr.isTTY ? SECOND / 10 : 5 * SECOND;
  let last = -Infinity;
  const clear = (): void => void (stderr.isTTY && stderr.write('\r\x1b[K'));
  return {
    clear,
    show(done) {
      if (done < total && performance.now() - last < pause) return;
      last = performance.now();
      clear();
      stderr.write(
        `${done} of ${total} rows (${Math.floor((100 * done) / total)}%)${stderr.isTTY ? '' : '\n'}`,
      );
    },
  };
}
