import { setTimeout as sleep } from 'node:timers/promises';

/** Waits for a truthy value. The limit only ends a hang: it is no claim about speed. */
export async function until<T>(
  what: string,
  look: () => T | Promise<T>,
  seconds = 40,
): Promise<NonNullable<T>> {
  for (const started = performance.now(); performance.now() - started < seconds * 1000; await sleep(25)) {
    const value = await look();
    if (value) return value;
  }
  throw new Error(`Gave up waiting for ${what}`);
}
