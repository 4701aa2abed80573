import { once } from 'node:events';
import { sql } from 'slonik';
import { z } from 'zod';
import type { Log } from '../log.js';
import { repeat, SECOND } from '../timing.js';
import type { Queryable } from './database.js';
import { cut } from './failover.js';
import type { Postgres } from './server.js';

/** What `fn_wake_workers` does, for work that is not in a table. */
export const wakeWorkers = (db: Queryable, queue: string): Promise<unknown> =>
  db.query(sql.type(z.unknown())`SELECT pg_notify('registro', ${queue})`);

/**
 * Calls `wake` with the queue that `fn_wake_workers` names. That is a hint alone: a pooler passes none, and a
 * broken connection loses some, so each queue also polls. The returned function stops it.
 */
export function listenForWakeUps(
  { Client, options, pooled }: Postgres,
  log: Log,
  wake: (queue: string) => void,
): () => Promise<void> {
  if (pooled) return () => Promise.resolve();
  return repeat(log, 'Listening for new work', SECOND, async (signal) => {
    const client = new Client(options);
    client.on('notification', ({ payload = '' }) => wake(payload));
    try {
      const listening = client.connect().then(() => client.query('LISTEN registro'));
      const ended = once(client, 'end', { signal });
      await Promise.race([ended, listening.then(() => ended)]);
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      // `end` waits for the server to close its side, which a silent one never does. So it is cut soon after.
      void client.end();
      setTimeout(() => cut(client), SECOND).unref();
    }
  });
}
