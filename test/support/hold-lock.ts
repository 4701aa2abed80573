import pg from 'pg';
import type { Cleanup } from '../../src/platform/cleanup.js';

export interface HeldLock {
  /** Whether another session has been waiting for it for that long. */
  hasKeptWaiting(milliseconds: number): Promise<boolean>;
  release(): Promise<void>;
}

/** Runs `statement` in a transaction that stays open. */
export async function holdLock(cleanup: Cleanup, url: string, statement: string): Promise<HeldLock> {
  const client = new pg.Client(url).on('error', () => undefined);
  await client.connect();
  cleanup.add(() => client.end());
  await client.query(`BEGIN; ${statement}`);
  return {
    async hasKeptWaiting(milliseconds) {
      const { rows } = await client.query(
        `SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY (pg_blocking_pids(pid))
          AND waitstart <= clock_timestamp() - $1 * interval '1 ms'`,
        [milliseconds],
      );
      return rows.length > 0;
    },
    release: () => client.end(),
  };
}
