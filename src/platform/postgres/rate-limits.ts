import { RateLimiterPostgres, RateLimiterRes } from 'rate-limiter-flexible';
import type { Cleanup } from '../cleanup.js';
import { Refusal } from '../errors.js';
import { createGate } from '../gate.js';
import { openPlainPool } from './plain-pool.js';
import type { Postgres } from './server.js';
import { sha256 } from '../text.js';

const POOL_SIZE = 3;

export class RateLimited extends Refusal {
  constructor(readonly waitMilliseconds: number) {
    super('Rate limit reached');
  }
}

export interface Limiter {
  /** Counts one, and throws `RateLimited` if that passes the limit. */
  consume(key: string): Promise<void>;
  /** Throws `RateLimited` if the limit is used up. Otherwise returns the count, and counts nothing. */
  check(key: string): Promise<number>;
  /** Counts one, and never throws `RateLimited`. */
  count(key: string): Promise<void>;
  clear(key: string): Promise<void>;
}

export type LimiterFactory = (name: string, points: number, seconds: number) => Limiter;

export const noLimits: LimiterFactory = () => ({
  consume: () => Promise.resolve(),
  check: () => Promise.resolve(0),
  count: () => Promise.resolve(),
  clear: () => Promise.resolve(),
});

/** Counters in Postgres, which every copy shares. Keys are hashed, since they hold addresses. */
export function postgresLimits(postgres: Postgres, queue: number, cleanup: Cleanup): LimiterFactory {
  const pool = openPlainPool(postgres, POOL_SIZE);
  const gate = createGate('a rate limit', POOL_SIZE, queue);
  cleanup.add(() => pool.end());

  return (name, points, seconds) => {
    const limiter = new RateLimiterPostgres({
      storeClient: pool,
      storeType: 'pool',
      tableName: 'rate_limits',
      tableCreated: true,
      clearExpiredByTimeout: false,
      keyPrefix: name,
      points,
      duration: seconds,
    });
    return {
      async consume(key) {
        await gate
          .run(() => limiter.consume(sha256(key)))
          .catch((error: unknown) => {
            throw error instanceof RateLimiterRes ? new RateLimited(error.msBeforeNext) : error;
          });
      },
      async check(key) {
        const state = await gate.run(() => limiter.get(sha256(key)));
        if (state && state.consumedPoints >= points) throw new RateLimited(state.msBeforeNext);
        return state?.consumedPoints ?? 0;
      },
      count: (key) => gate.run(() => limiter.penalty(sha256(key))).then(() => undefined),
      clear: (key) => gate.run(() => limiter.delete(sha256(key))).then(() => undefined),
    };
  };
}
