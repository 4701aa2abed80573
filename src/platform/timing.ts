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

/** Logs an outage when it starts and when it ends, not at every turn. */
export function watchOutage(log: Log, name: string): { failed: (err: unknown) => void; ended: () => void } {
  let failing = false;
  return {
    failed(err) {
      if (!failing) log.warn({ err }, `${name} failed, and will keep trying`);
      failing = true;
    },
    ended() {
      if (failing) log.info(`${name} works again`);
      failing = false;
    },
  };
}

/** Runs `task` now and after each pause, until the returned function is called. */
export function repeat(
  log: Log,
  name: string,
  pause: number,
  task: (signal: AbortSignal) => Promise<void>,
): () => Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  const loop = (async () => {
    const outage = watchOutage(log, name);
    while (!signal.aborted) {
      await task(signal).then(outage.ended, outage.failed);
      await sleep(pause, undefined, { signal }).catch(() => undefined);
    }
  })();
  return () => {
    controller.abort();
    return loop;
  };
}
