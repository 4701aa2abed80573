// What follows when a message does not leave.
import type { Log } from '../../platform/log.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { CAUSES } from '../../platform/smtp/causes.js';
import type { SendFailure } from '../../platform/smtp/failure.js';
import { caseKey } from '../../platform/text.js';
import { fromNow } from '../../platform/timing.js';
import { announce } from '../webhooks/announce.js';
import { markDeferred, markFailed, type Claim } from './claim.js';
import type { QueuedMail } from './letter.js';
import { beginPause, pauseAfter, recordFailedTrial } from './pause.js';

/** A little over three days. Counting attempts leaves out the time that the service was off or paused. */
export const MOST_ATTEMPTS = 440;

/** So many recipients refused in a row, with no code to say why, point at the server. */
const STREAK = 3;

export type Outcome = 'sent' | 'deferred' | 'failed';

interface Setback {
  /** Managers read it. */
  error: string;
  final?: boolean;
  /** The address, if it is to blame. */
  refused?: string;
  wait?: number;
}

/** Counts an attempt against the message. */
export async function recordSetback(
  tx: Queryable,
  log: Log,
  mail: QueuedMail,
  { error, final, refused, wait }: Setback,
): Promise<Outcome> {
  const attempts = mail.attempts + 1;
  const about = { mailId: mail.id, kind: mail.kind, reason: error };
  if (final || attempts >= MOST_ATTEMPTS) {
    await markFailed(tx, mail.id, { error, refusedAddress: refused ? caseKey(refused) : null });
    await announce(tx, 'mail.failed', mail.user_id, { tipo: mail.kind, motivo: error });
    log.warn(about, 'Mail failed for good');
    return 'failed';
  }
  await markDeferred(tx, mail.id, { attempts, error, until: fromNow(wait ?? pauseAfter(attempts)) });
  if (attempts === 1) log.warn(about, 'Mail deferred');
  return 'deferred';
}

/** A message that was refused before says nothing new about the server, and so never holds up the others. */
function stopsQueue({ fault }: SendFailure, mail: QueuedMail, to: string, streak: Set<string>): boolean {
  if (fault === 'server') return true;
  if (fault === 'final' || mail.attempts > 0) return false;
  if (streak.size < STREAK) streak.add(caseKey(to));
  return fault === 'likely server' || streak.size === STREAK;
}

/** `streak` holds the recipients who were refused since the last success. */
export async function recordFailure(
  tx: Queryable,
  { log, streak }: { log: Log; streak: Set<string> },
  { mail, pause }: Claim,
  to: string,
  failure: SendFailure,
): Promise<Outcome> {
  const { spanish, remedy, address, fault } = CAUSES[failure.reason];
  const error = `${spanish} (${failure.message})`;
  const stops = stopsQueue(failure, mail, to, streak);

  if (pause && fault !== 'final') {
    const [now, later] = [new Date(), fromNow(pauseAfter(pause.failures + 1))];
    await recordFailedTrial(tx, failure, stops ? later : now);
    // Paused time does not count. The first refusal of a message is kept, to tell it from an untried one.
    const attempts = fault === 'server' ? mail.attempts : Math.max(mail.attempts, 1);
    await markDeferred(tx, mail.id, { attempts, error, until: fault === 'server' ? now : later });
    return 'deferred';
  }
  if (stops && (await beginPause(tx, failure)))
    log.warn({ cause: failure.reason, reason: failure.message }, `Mail is paused. ${remedy}`);
  return recordSetback(tx, log, mail, { error, final: fault === 'final', refused: address && to });
}
