import { setTimeout as sleep } from 'node:timers/promises';

/** Waits for a truthy value. The limit only ends a hang: it is no claim about speed. */
export async function until<T>(
  what: string,
  look: () => T | Promise<T>,
  seconds = 40,
): Promise<NonNullable<T>> {
  const started = performance.now();
  for (let waited = 0; waited < seconds * 1000; waited = performance.now() - started) {
    const value = await look();
    if (value) return value;
    // A long wait looks less often, since each look costs CPU.
    await sleep(Math.min(25 + waited / 20, 200));
  }
  throw new Error(`Gave up waiting for ${what}`);
}
