// A process works on one page of one download at a time, so that downloads never take more than a core and a
// connection. A download whose reader has stalled or left asks for no turn, and so holds nothing up.
import { setImmediate } from 'node:timers/promises';
import pLimit, { type LimitFunction } from 'p-limit';
import type { ApiKey } from '../../core/access/api-keys.js';
import type { StoredUser } from '../../core/users/queries.js';
import { Overloaded } from '../../platform/gate.js';

const MOST_OF_ONE_CALLER = 10;
const MOST_CALLERS = 20;

export interface Turns {
  /** For a download's first page. It throws `Overloaded` if too many are waiting. */
  first<T>(readPage: () => Promise<T>): Promise<T>;
  /** A download that has begun is never refused. */
  next<T>(readPage: () => Promise<T>): Promise<T>;
  /** Makes each piece of a download that has begun in a turn of its own. */
  each<T>(pieces: AsyncIterable<T>): AsyncIterable<T>;
}

export function createDownloadTurns(): (request: { caller: StoredUser | ApiKey }) => Turns {
  const everyone = pLimit(1);
  // A caller's downloads first queue among themselves, so that ten of them get no more turns than another's one.
  const callers = new Map<string | number, { queue: LimitFunction; waiting: number }>();

  return ({ caller }) => {
    const id = 'writes' in caller ? caller.name : caller.account.usuario_id;

    async function next<T>(readPage: () => Promise<T>): Promise<T> {
      const ofCaller = callers.get(id) ?? { queue: pLimit(1), waiting: 0 };
      callers.set(id, ofCaller);
      ofCaller.waiting++;
      try {
        // The pause lets the page before this one be formatted, and other requests be served.
        return await ofCaller.queue(() => everyone(() => setImmediate().then(readPage)));
      } finally {
        if (--ofCaller.waiting === 0) callers.delete(id);
      }
    }

    function first<T>(readPage: () => Promise<T>): Promise<T> {
      const waiting = callers.get(id)?.waiting;
      const full = waiting ? waiting >= MOST_OF_ONE_CALLER : callers.size >= MOST_CALLERS;
      return full ? Promise.reject(new Overloaded('The queue for a download is full')) : next(readPage);
    }

    async function* each<T>(pieces: AsyncIterable<T>): AsyncIterable<T> {
      const source = pieces[Symbol.asyncIterator]();
      const take = (): Promise<IteratorResult<T>> => next(() => source.next());
      for (let piece = await take(); !piece.done; piece = await take()) yield piece.value;
    }

    return { first, next, each };
  };
}
