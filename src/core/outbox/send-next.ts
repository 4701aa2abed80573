import type { Database, Queryable } from '../../platform/postgres/database.js';
import { messageOf } from '../../platform/errors.js';
import type { Log } from '../../platform/log.js';
import { isPermanentRefusal, type Mailer } from '../../platform/smtp/mailer.js';
import type { Metrics } from '../../platform/metrics.js';
import { type Limiter, RateLimited } from '../../platform/postgres/rate-limits.js';
import { caseKey } from '../../platform/text.js';
import { fromNow, MINUTE, SECOND } from '../../platform/timing.js';
import type { Body } from './layout.js';
import {
  claimNextMail,
  dropMail,
  type MailKind,
  markDeferred,
  markFailed,
  markSent,
  type QueuedMail,
} from './queries.js';

/** With the pauses below, a little over three days. Counting attempts leaves out the time that the service was off. */
export const MOST_ATTEMPTS = 440;

export const pauseAfter = (attempts: number): number =>
  Math.min(5 * SECOND * 2 ** (attempts - 1), 10 * MINUTE);

export interface Letter extends Body {
  to: string;
  daysLeft?: number;
}

/** Writes a queued message as things stand now, or gives null if it is no longer needed. */
export type Writer = (mail: QueuedMail) => Letter | null | Promise<Letter | null>;

export interface Sending {
  /** A pool of its own: each transaction stays open while the mail server answers. */
  db: Database;
  mailer: Mailer;
  writers: Record<MailKind, Writer>;
  perRecipient: Limiter;
  metrics: Metrics;
  log: Log;
}

type Outcome = 'sent' | 'deferred' | 'failed';

async function recordFailure(tx: Queryable, log: Log, mail: QueuedMail, error: unknown): Promise<Outcome> {
  const attempts = mail.attempts + 1;
  // A mail server's words may hold a NUL, which Postgres would refuse at every attempt.
  const reason = messageOf(error).replace(/\p{C}/gu, ' ').slice(0, 500);
  const final = isPermanentRefusal(error) || attempts >= MOST_ATTEMPTS;
  const pause = error instanceof RateLimited ? error.waitMilliseconds : pauseAfter(attempts);
  await (final ? markFailed(tx, mail.id, reason) : markDeferred(tx, mail.id, reason, fromNow(pause)));
  if (final || attempts === 1) {
    log.warn({ mailId: mail.id, kind: mail.kind, reason }, final ? 'Mail failed for good' : 'Mail deferred');
  }
  return final ? 'failed' : 'deferred';
}

async function attempt(
  tx: Queryable,
  { mailer, perRecipient, log }: Sending,
  mail: QueuedMail,
  { daysLeft, ...letter }: Letter,
): Promise<Outcome> {
  const recipient = caseKey(letter.to);
  let file: string | undefined;
  try {
    await perRecipient.check(recipient);
    file = await mailer.send({ id: mail.message_id, ...letter });
  } catch (error) {
    return recordFailure(tx, log, mail, error);
  }
  await markSent(tx, mail.id, daysLeft);
  // Not awaited: nothing may delay or undo the record of a message that has left.
  perRecipient.count(recipient).catch(() => undefined);
  log.info({ mailId: mail.id, kind: mail.kind, file }, file ? 'Mail written to a file' : 'Mail sent');
  return 'sent';
}

/** Handles one due message. Resolves to false when there is none. */
export function sendNext(sending: Sending): Promise<boolean> {
  return sending.db.transaction(async (tx) => {
    const mail = await claimNextMail(tx);
    if (!mail) return false;
    const letter = mail.disabled ? null : await sending.writers[mail.kind](mail);
    if (letter)
      sending.metrics.mail.inc({ kind: mail.kind, outcome: await attempt(tx, sending, mail, letter) });
    else await dropMail(tx, mail.id);
    return true;
  });
}
