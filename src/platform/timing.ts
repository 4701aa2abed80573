import { setTimeout as sleep } from 'node:timers/promises';
import type { Log } from './log.js';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function fromNow(milliseconds: number): Date {
  return new Date(Date.now() + milliseconds);
}

/** Stops waiting for `work` after a time. The work itself goes on. */
export async function within<T>(milliseconds: number, what: string, work: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`${what} took over ${milliseconds} ms`)), milliseconds);
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Runs `task` now and after each pause, until the returned function is called. An outage is logged when
 * it starts and when it ends, not at every turn.
 */
export function repeat(
  log: Log,
  name: string,
  pause: number,
  task: (signal: AbortSignal) => Promise<void>,
): () => Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  const loop = (async () => {
    let failing = false;
    while (!signal.aborted) {
      try {
        await task(signal);
        if (failing) log.info(`${name} works again`);
        failing = false;
      } catch (err) {
        if (!failing) log.warn({ err }, `${name} failed, and will keep trying`);
        failing = true;
      }
      await sleep(pause, undefined, { signal }).catch(() => undefined);
    }
  })();
  return () => {
    controller.abort();
    return loop;
  };
}
