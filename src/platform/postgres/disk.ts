// Postgres cannot be asked how much room it has, and it reads as usual when there is none. So a full disk is
// known from the first write that it refuses, and is over once a trial write has worked.
import type pg from 'pg';
import { codeOf } from '../errors.js';
import type { Log } from '../log.js';
import { SECOND } from '../timing.js';
import { withClient } from './connect.js';
import { DISK_FULL } from './outage.js';

const BETWEEN_TRIALS = 5 * SECOND;

export interface DiskWatch {
  add(client: pg.Client): void;
  isFull(): Promise<boolean>;
}

/** Writes about a megabyte, and takes it back. A role that may not make a temporary table is taken to have room. */
export async function hasRoom(client: pg.ClientBase): Promise<boolean> {
  const trial =
    'BEGIN; CREATE TEMPORARY TABLE trial AS SELECT repeat(chr(32), 1000) FROM generate_series(1, 1000)';
  const failure = await client.query(trial).then(() => undefined, codeOf);
  await client.query('ROLLBACK');
  return failure !== DISK_FULL;
}

export function watchDisk(options: pg.ClientConfig, log: Log): DiskWatch {
  let fullAt: number | undefined;

  function onError({ code }: { code?: string }): void {
    if (code !== DISK_FULL) return;
    if (fullAt === undefined) log.error("Postgres's disk is full: free some room, or enlarge it");
    fullAt = Date.now();
  }

  return {
    add: (client) => void client.connection.on('errorMessage', onError),
    async isFull() {
      if (fullAt === undefined) return false;
      if (Math.abs(Date.now() - fullAt) < BETWEEN_TRIALS) return true;
      fullAt = Date.now();
      if (!(await withClient(options, hasRoom))) return true;
      fullAt = undefined;
      log.info("Postgres's disk has room again");
      return false;
    },
  };
}
