import pg from 'pg';
import { MINUTE, SECOND } from '../timing.js';
import type { Postgres } from './server.js';

/** For Agenda and the rate limiter, which speak pg and not Slonik. */
export function openPlainPool({ options, Client }: Postgres, size: number): pg.Pool {
  const pool = new pg.Pool({
    ...options,
    Client,
    max: size,
    query_timeout: 15 * SECOND,
    idleTimeoutMillis: 5 * MINUTE,
  });
  // An idle connection that drops is replaced at the next query. Without a listener, its error would end the process.
  pool.on('error', () => undefined);
  return pool;
}
