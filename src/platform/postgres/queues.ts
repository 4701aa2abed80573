import { sql, type FragmentSqlToken } from 'slonik';
import { z } from 'zod';
import type { Consumers } from '../consumers.js';
import type { Log } from '../log.js';
import { repeat, SECOND } from '../timing.js';
import type { Queryable } from './database.js';
import type { Postgres } from './server.js';
import { listenForWakeUps } from './wake-ups.js';

/** Work that waits in a table. */
export interface Queue extends Consumers {
  /** A condition that holds when there may be work. Its text must not vary, only its values. */
  due(): FragmentSqlToken;
}

/**
 * Wakes each queue when a commit names it, and when one query a second finds it due. The returned function
 * stops them.
 */
export function runQueues(
  db: Queryable,
  postgres: Postgres,
  log: Log,
  queues: Record<string, Queue>,
): () => Promise<unknown> {
  const all = Object.values(queues);
  const dueRow = z.object({ due: z.array(z.boolean().nullable()) });
  const stopListening = listenForWakeUps(postgres, log, (name) => queues[name]?.wake());
  const stopPolling = repeat(log, 'Looking for due work', SECOND, async () => {
    const conditions = sql.join(
      all.map((queue) => queue.due()),
      sql.fragment`, `,
    );
    const { due } = await db.one(sql.prepared('due-work', dueRow)`SELECT ARRAY[${conditions}] AS due`);
    for (const [index, queue] of all.entries()) if (due[index]) queue.wake();
  });
  return () => Promise.all([stopListening(), stopPolling(), ...all.map((queue) => queue.stop())]);
}
