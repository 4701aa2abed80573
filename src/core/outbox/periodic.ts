import { sql } from 'slonik';
import { z } from 'zod';
import type { Log } from '../../platform/log.js';
import type { Database, Queryable } from '../../platform/postgres/database.js';
import { repeat, SECOND } from '../../platform/timing.js';

/** Mail that leaves once a week or once a month. */
interface Periodic {
  /** For the log. */
  name: string;
  /** The table of the periods that have been handled, and its one column. */
  handledIn: [table: string, column: string];
  /** The latest period whose hour has come. */
  due: () => string;
  queue: (tx: Queryable, period: string) => Promise<void>;
}

/**
 * True for the one worker that is to queue this period's mail. False for the first period on record, so that a new
 * installation sends nothing that fell due before it ran.
 */
async function takePeriod(tx: Queryable, { handledIn }: Periodic, period: string): Promise<boolean> {
  const [table, column] = [sql.identifier([handledIn[0]]), sql.identifier([handledIn[1]])];
  const taken = await tx.maybeOne(sql.type(z.object({ owed: z.boolean() }))`
    INSERT INTO ${table} VALUES (${period}) ON CONFLICT DO NOTHING
    RETURNING EXISTS (SELECT FROM ${table} WHERE ${column} < ${period}) AS owed`);
  return taken?.owed ?? false;
}

/** Queues each period's mail, once among all workers. The returned function stops it. */
export function startPeriodic({ db, log }: { db: Database; log: Log }, mail: Periodic): () => Promise<void> {
  let handled: string | undefined;
  return repeat(log, `Queueing ${mail.name}`, SECOND, async () => {
    const period = mail.due();
    if (period === handled) return;
    await db.transaction(async (tx) => {
      if (await takePeriod(tx, mail, period)) await mail.queue(tx, period);
    });
    handled = period;
    log.debug({ [mail.handledIn[1]]: period }, `Handled ${mail.name} of this period`);
  });
}
