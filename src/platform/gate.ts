import pLimit from 'p-limit';
import { Refusal } from './errors.js';

export class Overloaded extends Refusal {}

export interface Gate {
  run<T>(work: () => Promise<T>): Promise<T>;
  usage(): { active: number; waiting: number };
}

/** Lets `concurrency` tasks run and `queue` more wait. Any further one is refused at once. */
export function createGate(name: string, concurrency: number, queue: number): Gate {
  const limit = pLimit(concurrency);
  return {
    run: (work) =>
      limit.activeCount + limit.pendingCount >= concurrency + queue
        ? Promise.reject(new Overloaded(`The queue for ${name} is full`))
        : limit(work),
    usage: () => ({ active: limit.activeCount, waiting: limit.pendingCount }),
  };
}
