import { sql } from 'slonik';
import { z } from 'zod';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { type Cause, CAUSES } from '../../platform/smtp/causes.js';
import type { SendFailure } from '../../platform/smtp/failure.js';
import { fromNow, MINUTE, SECOND } from '../../platform/timing.js';

/** For the queue, and for one message. */
export const pauseAfter = (failures: number): number =>
  Math.min(5 * SECOND * 2 ** (failures - 1), 10 * MINUTE);

const pauseRow = z.object({
  since: z.date(),
  ends_at: z.date(),
  failures: z.int(),
  // A newer copy may know more causes.
  cause: z
    .string()
    .transform((cause) => (Object.hasOwn(CAUSES, cause) ? (cause as Cause) : 'message_refused')),
  detail: z.string(),
});

export type Pause = z.infer<typeof pauseRow>;

const COLUMNS = sql.fragment`since, ends_at, failures, cause, detail`;

export const findPause = (db: Queryable): Promise<Pause | null> =>
  db.maybeOne(sql.type(pauseRow)`SELECT ${COLUMNS} FROM mail_pause`);

/** The right to try one message, among all copies, once the pause has run out. */
export const claimTrial = (tx: Queryable): Promise<Pause | null> =>
  tx.maybeOne(sql.prepared('claim-trial', pauseRow)`
    SELECT ${COLUMNS} FROM mail_pause WHERE ends_at <= ${instant(new Date())} FOR UPDATE SKIP LOCKED`);

/** Messages that were in flight together fail together, and count as one. Resolves to whether it began. */
export async function beginPause(tx: Queryable, { reason, message }: SendFailure): Promise<boolean> {
  const { rowCount } = await tx.query(statement`
    INSERT INTO mail_pause (${COLUMNS})
    VALUES (${instant(new Date())}, ${instant(fromNow(pauseAfter(1)))}, 1, ${reason}, ${message})
    ON CONFLICT DO NOTHING`);
  return rowCount > 0;
}

export async function recordFailedTrial(
  tx: Queryable,
  { reason, message }: SendFailure,
  endsAt: Date,
): Promise<void> {
  await tx.query(statement`
    UPDATE mail_pause SET ends_at = ${instant(endsAt)}, failures = failures + 1, cause = ${reason}, detail = ${message}`);
}

/** It leaves alone a pause whose trial is in flight elsewhere. */
export const END_PAUSE = sql.fragment`
  DELETE FROM mail_pause WHERE only_row IN (SELECT only_row FROM mail_pause FOR UPDATE SKIP LOCKED)`;

/** With no message left to try, nothing else would end it. */
export async function endPointlessPause(tx: Queryable): Promise<void> {
  await tx.query(statement`${END_PAUSE} AND NOT EXISTS (SELECT FROM mail WHERE state = 'queued')`);
}

/** The cause may have been mended, so one message tries now. */
export async function cutPauseShort(db: Queryable): Promise<void> {
  await db.query(statement`
    UPDATE mail_pause SET ends_at = ${instant(new Date())}
    WHERE only_row IN (SELECT only_row FROM mail_pause FOR UPDATE SKIP LOCKED)`);
}
