// Each channel has its own pause, so trouble in one never holds up the other.
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { ChannelFailure } from '../../platform/channel.js';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { fromNow, MINUTE, SECOND } from '../../platform/timing.js';
import type { Channel } from './channels.js';

/** For a channel, and for one message. */
export const pauseAfter = (failures: number): number =>
  Math.min(5 * SECOND * 2 ** (failures - 1), 10 * MINUTE);

const pauseRow = z.object({
  since: z.date(),
  ends_at: z.date(),
  failures: z.int(),
  cause: z.string(),
  detail: z.string(),
});

export type Pause = z.infer<typeof pauseRow>;

const COLUMNS = sql.fragment`since, ends_at, failures, cause, detail`;

export const findPause = (db: Queryable, channel: Channel = 'mail'): Promise<Pause | null> =>
  db.maybeOne(sql.prepared('find-pause', pauseRow)`SELECT ${COLUMNS} FROM pauses WHERE channel = ${channel}`);

/** The pause, if it has run out. Its lock lets one copy at a time choose the message that tries. */
export const lockEndedPause = (tx: Queryable, channel: Channel): Promise<Pause | null> =>
  tx.maybeOne(sql.type(pauseRow)`
    SELECT ${COLUMNS} FROM pauses WHERE channel = ${channel} AND ends_at <= ${instant(new Date())} FOR UPDATE SKIP LOCKED`);

/** Messages that were in flight together fail together, and count as one. Resolves to whether it began. */
export async function beginPause(
  tx: Queryable,
  channel: Channel,
  { reason, message }: ChannelFailure,
): Promise<boolean> {
  const { rowCount } = await tx.query(statement`
    INSERT INTO pauses (channel, ${COLUMNS})
    VALUES (${channel}, ${instant(new Date())}, ${instant(fromNow(pauseAfter(1)))}, 1, ${reason}, ${message})
    ON CONFLICT DO NOTHING`);
  return rowCount > 0;
}

export async function recordFailedTrial(
  tx: Queryable,
  channel: Channel,
  { reason, message }: ChannelFailure,
  endsAt: Date,
): Promise<void> {
  await tx.query(statement`
    UPDATE pauses SET ends_at = ${instant(endsAt)}, failures = failures + 1, cause = ${reason}, detail = ${message}
    WHERE channel = ${channel}`);
}

export const endPause = (channel: Channel): FragmentSqlToken =>
  sql.fragment`DELETE FROM pauses WHERE channel = ${channel}`;

/** With no message left to try, nothing else would end it. */
export async function endPointlessPause(tx: Queryable, channel: Channel): Promise<void> {
  await tx.query(statement`
    ${endPause(channel)} AND NOT EXISTS (SELECT FROM messages WHERE channel = ${channel} AND state = 'queued')`);
}

/** The cause may have been mended, so one message tries now. */
export async function cutPauseShort(db: Queryable, channel: Channel): Promise<void> {
  await db.query(
    statement`UPDATE pauses SET ends_at = least(ends_at, ${instant(new Date())}) WHERE channel = ${channel}`,
  );
}
