// What follows when a message does not leave.
import { type FragmentSqlToken, sql } from 'slonik';
import type { ChannelFailure } from '../../platform/channel.js';
import type { Log } from '../../platform/log.js';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { caseKey } from '../../platform/text.js';
import { DAY, fromNow } from '../../platform/timing.js';
import { announce } from '../webhooks/announce.js';
import { CHANNEL_NAMES } from './channels.js';
import type { Claim } from './claim.js';
import { beginPause, pauseAfter, recordFailedTrial } from './pause.js';

/** A little over three days. Counting attempts leaves out the time that the service was off or paused. */
export const MOST_ATTEMPTS = 440;

/** So many recipients refused in a row, with no code to say why, point at the server. */
const REFUSALS_THAT_PAUSE = 3;

export type Outcome = 'sent' | 'deferred' | 'failed';

export interface Sender {
  db: Queryable;
  log: Log;
  /** The recipients who were refused since the last success. */
  refusedInARow: Set<string>;
}

interface Setback {
  /** Managers read it. */
  error: string;
  to?: string;
  final?: boolean;
  addressToBlame?: boolean;
  /** In milliseconds, in place of the usual backoff. */
  wait?: number;
}

/** A status may have settled the message meanwhile, or queued it anew under another `message_id`. */
export const stillWaiting = ({ message }: Claim): FragmentSqlToken =>
  sql.fragment`id = ${message.id} AND message_id = ${message.message_id} AND state = 'queued'`;

/** Hands the message back, to be tried at `until`. */
export async function defer(
  db: Queryable,
  claim: Claim,
  { attempts, error, to, until }: { attempts: number; error: string | null; to?: string; until: Date },
): Promise<void> {
  await db.query(statement`
    UPDATE messages SET attempts = ${attempts}, last_error = ${error}, next_attempt_at = ${instant(until)},
      address = coalesce(${to ?? null}, address), claimed_until = NULL
    WHERE ${stillWaiting(claim)}`);
}

function giveUp(db: Queryable, claim: Claim, { error, to, addressToBlame }: Setback): Promise<void> {
  const { channel, message } = claim;
  return db.transaction(async (tx) => {
    const { rowCount } = await tx.query(statement`
      UPDATE messages SET state = 'failed', attempts = attempts + 1, last_error = ${error}, claimed_until = NULL,
        address = coalesce(${to ?? null}, address), finished_at = ${instant(new Date())},
        refused_address = coalesce(${addressToBlame && to ? caseKey(to) : null}, refused_address)
      WHERE ${stillWaiting(claim)}`);
    if (rowCount > 0 && channel === 'mail')
      await announce(tx, 'mail.failed', message.user_id, { tipo: message.kind, motivo: error });
  });
}

/** Counts an attempt against the message. */
export async function recordSetback({ db, log }: Sender, claim: Claim, setback: Setback): Promise<Outcome> {
  const { id, kind, attempts: earlier } = claim.message;
  const attempts = earlier + 1;
  const [name, about] = [CHANNEL_NAMES[claim.channel], { mailId: id, kind, reason: setback.error }];
  if (setback.final ?? attempts >= MOST_ATTEMPTS) {
    await giveUp(db, claim, setback);
    log.warn(about, `${name} failed for good`);
    return 'failed';
  }
  await defer(db, claim, { ...setback, attempts, until: fromNow(setback.wait ?? pauseAfter(attempts)) });
  if (attempts === 1) log.warn(about, `${name} deferred`);
  return 'deferred';
}

/** A message that was refused before says nothing new about the server, and so never holds up the others. */
function stopsChannel(
  { refusedInARow }: Sender,
  { message }: Claim,
  to: string,
  failure: ChannelFailure,
): boolean {
  const { fault } = failure.explanation;
  if (fault === 'server') return true;
  if (fault === 'final' || fault === 'recipient' || message.attempts > 0) return false;
  if (refusedInARow.size < REFUSALS_THAT_PAUSE) refusedInARow.add(caseKey(to));
  return fault === 'likely server' || refusedInARow.size === REFUSALS_THAT_PAUSE;
}

/** Undefined leaves it to `MOST_ATTEMPTS`, which a fault of the server never uses up. */
function isFinal(
  { explanation: { fault, wait = 0 } }: ChannelFailure,
  attempts: number,
): boolean | undefined {
  if (fault === 'final' || attempts * wait >= 7 * DAY) return true;
  return fault === 'server' ? false : undefined;
}

/** Records a channel's refusal, and pauses the channel if the message is not to blame. */
export async function recordFailure(
  sender: Sender,
  claim: Claim,
  to: string,
  failure: ChannelFailure,
  wait = failure.explanation.wait,
): Promise<Outcome> {
  const { db, log } = sender;
  const { channel, message, pause } = claim;
  const { spanish, remedy, address, fault } = failure.explanation;
  const error = `${spanish} (${failure.message})`;
  const stops = stopsChannel(sender, claim, to, failure);

  if (pause && fault !== 'final' && fault !== 'recipient') {
    const [now, later] = [new Date(), fromNow(pauseAfter(pause.failures + 1))];
    // Paused time does not count. The first refusal of a message is kept, to tell it from an untried one.
    const attempts = fault === 'server' ? message.attempts : Math.max(message.attempts, 1);
    const until = wait ? fromNow(wait) : fault === 'server' ? now : later;
    await db.transaction(async (tx) => {
      await recordFailedTrial(tx, channel, failure, stops ? later : now);
      await defer(tx, claim, { attempts: wait ? message.attempts + 1 : attempts, error, to, until });
    });
    return 'deferred';
  }
  return db.transaction(async (tx) => {
    if (stops && (await beginPause(tx, channel, failure)))
      log.warn(
        { cause: failure.reason, reason: failure.message },
        `${CHANNEL_NAMES[channel]} is paused. ${remedy}`,
      );
    const final = isFinal(failure, message.attempts);
    return recordSetback({ ...sender, db: tx }, claim, { error, to, final, addressToBlame: address, wait });
  });
}
