import { type CommonQueryMethods, sql } from 'slonik';
import { z } from 'zod';
import { SECOND } from '../timing.js';

/** How often a connection that is held open sends a statement, to show that it works. */
export const HEARTBEAT = 2 * SECOND;

/**
 * Postgres ends a transaction that stays idle, which frees the locks of a client that it has lost. This keeps
 * one from being idle while `work` waits for something else. Slonik lets the two take turns.
 */
export async function withHeartbeat<T>(tx: CommonQueryMethods, work: () => Promise<T>): Promise<T> {
  let beat: Promise<void> | undefined;
  const done = (): void => (beat = undefined);
  // If a beat fails, so does the work's next statement.
  const timer = setInterval(() => {
    beat ??= tx.query(sql.type(z.unknown())`SELECT`).then(done, done);
  }, HEARTBEAT);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    await beat;
  }
}
