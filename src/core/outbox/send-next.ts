import { messageOf } from '../../platform/errors.js';
import type { Log } from '../../platform/log.js';
import type { Metrics } from '../../platform/metrics.js';
import type { Database, Queryable } from '../../platform/postgres/database.js';
import { type Limiter, RateLimited } from '../../platform/postgres/rate-limits.js';
import { isPermanentRefusal, type Mailer } from '../../platform/smtp/mailer.js';
import { caseKey } from '../../platform/text.js';
import { fromNow, MINUTE, SECOND } from '../../platform/timing.js';
import { layOut, type Letterhead } from './layout.js';
import type { Letter, QueuedMail, Writers } from './letter.js';
import { claimNextMail, dropMail, markDeferred, markFailed, markSent } from './queries.js';

/** With the pauses below, a little over three days. Counting attempts leaves out the time that the service was off. */
export const MOST_ATTEMPTS = 440;

export const pauseAfter = (attempts: number): number =>
  Math.min(5 * SECOND * 2 ** (attempts - 1), 10 * MINUTE);

export interface Outbox {
  /** A pool of its own: each transaction stays open while the mail server answers. */
  db: Database;
  mailer: Mailer;
  writers: Writers;
  letterhead: Letterhead;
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
  { mailer, letterhead, perRecipient, log }: Outbox,
  mail: QueuedMail,
  { to, link, onSent, ...content }: Letter,
): Promise<Outcome> {
  const recipient = caseKey(to);
  const body = layOut({ ...content, link: link && { label: link.label, url: await link.url() } }, letterhead);
  let file: string | undefined;
  try {
    await perRecipient.check(recipient);
    file = await mailer.send({ id: mail.message_id, to, ...body });
  } catch (error) {
    return recordFailure(tx, log, mail, error);
  }
  await markSent(tx, mail.id);
  await onSent?.(tx);
  // Not awaited: nothing may delay or undo the record of a message that has left.
  perRecipient.count(recipient).catch(() => undefined);
  log.info({ mailId: mail.id, kind: mail.kind, file }, file ? 'Mail written to a file' : 'Mail sent');
  return 'sent';
}

/** Handles one due message. Resolves to false when there is none. */
export function sendNext(outbox: Outbox): Promise<boolean> {
  return outbox.db.longTransaction(async (tx) => {
    const mail = await claimNextMail(tx);
    if (!mail) return false;
    const write = outbox.writers[mail.kind];
    const letter = await write?.(mail, tx);
    // During an upgrade, a newer copy may know the kind.
    if (!write) await recordFailure(tx, outbox.log, mail, new Error(`No writer for ${mail.kind}`));
    else if (!letter) await dropMail(tx, mail.id);
    else outbox.metrics.mail.inc({ kind: mail.kind, outcome: await attempt(tx, outbox, mail, letter) });
    return true;
  });
}
