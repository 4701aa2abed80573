import type { Log } from './log.js';
import { watchOutage } from './timing.js';

export interface Consumers {
  /** Call it when there may be work. */
  wake: () => void;
  /** Resolves after the work in flight. */
  stop(): Promise<void>;
}

/**
 * Works through a queue, at most `most` items at once, and costs nothing while it is empty. `next` handles one item,
 * and resolves to false when there is none. It calls `openAnother` as soon as it has its item, so that another consumer
 * can take the next. A consumer that fails ends, so the caller must also wake them from time to time.
 */
export function createConsumers(
  log: Log,
  name: string,
  most: number,
  next: (openAnother: () => void) => Promise<boolean>,
): Consumers {
  const running = new Set<Promise<void>>();
  let [missed, stopped] = [false, false];

  const outage = watchOutage(log, name);

  async function run(): Promise<void> {
    while (!stopped && (await next(open))) outage.ended();
  }

  function open(): void {
    if (stopped || running.size >= most) return;
    missed = false;
    const consumer: Promise<void> = run()
      .catch(outage.failed)
      .finally(() => {
        running.delete(consumer);
        // A wake-up came while all were busy, and this one may have looked just before that work was committed.
        if (missed) open();
      });
    running.add(consumer);
  }

  return {
    wake() {
      missed = true;
      open();
    },
    async stop() {
      stopped = true;
      await Promise.all(running);
    },
  };
}
