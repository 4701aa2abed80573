// A fault stops only what it is about: one channel, or one WhatsApp template. That is the pause's scope.
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { ChannelFailure } from '../../platform/channel.js';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { MINUTE, SECOND } from '../../platform/timing.js';
import type { Channel } from './channels.js';

export type Scope = Channel | `whatsapp/${string}`;

const [SHORTEST, LONGEST] = [5 * SECOND, 10 * MINUTE];

/** For a pause, and for one message's backoff. */
export const pauseAfter = (failures: number): number => Math.min(SHORTEST * 2 ** (failures - 1), LONGEST);

const pauseRow = z.object({
  scope: z.custom<Scope>(),
  since: z.date(),
  ends_at: z.date(),
  failures: z.int(),
  cause: z.string(),
  detail: z.string(),
  from_status: z.boolean(),
});

export type Pause = z.infer<typeof pauseRow>;

const COLUMNS = sql.fragment`scope, since, ends_at, failures, cause, detail, from_status`;

export const findPause = (db: Queryable, scope: Scope): Promise<Pause | null> =>
  db.maybeOne(sql.prepared('find-pause', pauseRow)`SELECT ${COLUMNS} FROM pauses WHERE scope = ${scope}`);

const hasRunOut = (): FragmentSqlToken => sql.fragment`pauses.ends_at <= ${instant(new Date())}`;

/** The pause, if it has run out. It is locked, so that one worker at a time chooses the trial message. */
export const lockEndedPause = (tx: Queryable, channel: Channel): Promise<Pause | null> =>
  tx.maybeOne(sql.type(pauseRow)`
    SELECT ${COLUMNS} FROM pauses WHERE scope = ${channel} AND ${hasRunOut()} FOR UPDATE SKIP LOCKED`);

/**
 * Begins a pause, or doubles one that has run out. A failure during a pause changes nothing, since that message was
 * already on its way. If `waits` is false, another message may try at once. Resolves to whether a new pause began.
 */
export async function recordPause(
  db: Queryable,
  scope: Scope,
  { reason, message, fromStatus }: ChannelFailure,
  waits = true,
): Promise<boolean> {
  const now = instant(new Date());
  const end = (earlier: FragmentSqlToken): FragmentSqlToken => sql.fragment`
    ${now} + least(${waits ? SHORTEST : 0}::int * 2 ^ least(${earlier}, 20), ${LONGEST}::int) * interval '1 millisecond'`;
  const row = await db.maybeOne(sql.type(pauseRow)`
    INSERT INTO pauses (${COLUMNS}) VALUES (${scope}, ${now}, ${end(sql.fragment`0`)}, 1, ${reason}, ${message}, ${fromStatus})
    ON CONFLICT (scope) DO UPDATE SET ends_at = ${end(sql.fragment`pauses.failures`)}, failures = pauses.failures + 1,
      cause = ${reason}, detail = ${message}, from_status = ${fromStatus} WHERE ${hasRunOut()}
    RETURNING ${COLUMNS}`);
  return row?.failures === 1;
}

export const endPause = (scope: Scope): FragmentSqlToken =>
  sql.fragment`DELETE FROM pauses WHERE scope = ${scope}`;

/** Ends `pause`, unless another failure has lengthened it since it was read. Resolves to whether it did. */
export const resume = async (db: Queryable, { scope, failures }: Pause): Promise<boolean> =>
  (await db.query(statement`${endPause(scope)} AND failures = ${failures}`)).rowCount > 0;

/** The cause may have been mended, so one message tries now. */
export async function cutPausesShort(db: Queryable, channel: Channel): Promise<void> {
  await db.query(statement`
    UPDATE pauses SET ends_at = least(ends_at, ${instant(new Date())}) WHERE split_part(scope, '/', 1) = ${channel}`);
}
