import pg from 'pg';
import { MINUTE, SECOND } from '../timing.js';

/** For Agenda and the rate limiter, which speak pg and not Slonik. */
export function openPlainPool(url: string, size: number): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    max: size,
    connectionTimeoutMillis: 5 * SECOND,
    query_timeout: 15 * SECOND,
    idleTimeoutMillis: 5 * MINUTE,
  });
  // An idle connection that drops is replaced at the next query. Unheard, its error would end the process.
  pool.on('error', () => undefined);
  return pool;
}
