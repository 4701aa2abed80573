// The workers' heartbeats. All times come from Postgres's clock, since the workers' clocks may differ.
import { randomUUID } from 'node:crypto';
import { sql } from 'slonik';
import { z } from 'zod';
import type { Log } from '../log.js';
import { repeat, SECOND, within } from '../timing.js';
import { type Queryable, statement } from './database.js';

/** A worker that has missed three heartbeats is taken for dead. */
const LIVE = sql.fragment`seen_at > now() - interval '35 seconds'`;

/** Says every ten seconds that this worker runs. The returned function takes that back. */
export function announceWorker(db: Queryable, log: Log, hasMailServer: boolean): () => Promise<void> {
  const id = randomUUID();
  const stop = repeat(log, 'Recording that this worker runs', 10 * SECOND, async () => {
    await db.query(statement`
      WITH dead AS (
        DELETE FROM workers WHERE id IN (SELECT id FROM workers WHERE id <> ${id} AND NOT ${LIVE} FOR UPDATE SKIP LOCKED)
      )
      INSERT INTO workers VALUES (${id}, now(), ${hasMailServer}) ON CONFLICT (id) DO UPDATE SET seen_at = now()`);
  });
  return async () => {
    const leaving = stop().then(() => db.query(statement`DELETE FROM workers WHERE id = ${id}`));
    // The row goes stale by itself, so a database that is down must not hold up the exit.
    await within(SECOND, 'Leaving', leaving).catch(() => undefined);
  };
}

export async function countLiveWorkers(db: Queryable, { withMailServer = false } = {}): Promise<number> {
  return (
    await db.one(
      sql.type(
        z.object({ count: z.int() }),
      )`SELECT count(*) FROM workers WHERE ${LIVE} AND (has_mail_server OR NOT ${withMailServer})`,
    )
  ).count;
}
