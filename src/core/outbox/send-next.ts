import type { Log } from '../../platform/log.js';
import type { Metrics } from '../../platform/metrics.js';
import type { Database, Queryable } from '../../platform/postgres/database.js';
import { type Limiter, RateLimited } from '../../platform/postgres/rate-limits.js';
import { SendFailure } from '../../platform/smtp/failure.js';
import type { Mailer } from '../../platform/smtp/mailer.js';
import { caseKey } from '../../platform/text.js';
import { type Claim, claimNextMail, dropMail, markSent } from './claim.js';
import { layOut, type Letterhead } from './layout.js';
import type { Letter, Writers } from './letter.js';
import { type Outcome, recordFailure, recordSetback } from './setback.js';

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

export interface RunningOutbox extends Outbox {
  /** The recipients who were refused since the last success. */
  streak: Set<string>;
  /** Gives up on the messages in flight, which stay queued. */
  abandon: AbortSignal;
}

async function attempt(
  tx: Queryable,
  outbox: RunningOutbox,
  claim: Claim,
  { to, link, onSent, ...content }: Letter,
): Promise<Outcome> {
  const { mailer, letterhead, perRecipient, log, abandon } = outbox;
  const { mail } = claim;
  const recipient = caseKey(to);
  let file: string | undefined;
  try {
    await perRecipient.check(recipient);
    const button = link && { label: link.label, url: await link.url() };
    const body = layOut({ ...content, link: button }, letterhead);
    file = await mailer.send({ id: mail.message_id, to, ...body }, abandon);
  } catch (error) {
    abandon.throwIfAborted();
    if (error instanceof SendFailure) return recordFailure(tx, outbox, claim, to, error);
    if (!(error instanceof RateLimited)) throw error;
    const reason = 'La dirección ya recibió muchos mensajes en la última hora';
    return recordSetback(tx, log, mail, { error: reason, wait: error.waitMilliseconds });
  }
  await markSent(tx, mail.id, recipient);
  await onSent?.(tx);
  outbox.streak.clear();
  // Not awaited: nothing may delay or undo the record of a message that has left.
  perRecipient.count(recipient).catch(() => undefined);
  if (claim.pause) log.info('Mail leaves again');
  log.info({ mailId: mail.id, kind: mail.kind, file }, file ? 'Mail written to a file' : 'Mail sent');
  return 'sent';
}

/** A writer that fails for one message must not keep it at the head of the queue. */
async function write(tx: Queryable, { writers, log }: Outbox, { mail }: Claim): Promise<Letter | null> {
  try {
    const writer = writers[mail.kind];
    // During an upgrade, a newer copy may know the kind.
    if (!writer) throw new Error(`No writer for ${mail.kind}`);
    const letter = await writer(mail, tx);
    if (!letter) await dropMail(tx, mail.id);
    return letter;
  } catch (err) {
    if (mail.attempts === 0) log.error({ err, mailId: mail.id }, 'Cannot write a message');
    await recordSetback(tx, log, mail, { error: 'El servicio no pudo preparar el mensaje' });
    return null;
  }
}

/** Handles one due message, and calls `claimed` when others may go too. Resolves to false when there is none. */
export function sendNext(outbox: RunningOutbox, claimed: () => void): Promise<boolean> {
  return outbox.db.longTransaction(async (tx) => {
    const claim = await claimNextMail(tx);
    if (!claim) return false;
    if (!claim.pause) claimed();
    const letter = await write(tx, outbox, claim);
    if (letter)
      outbox.metrics.mail.inc({ kind: claim.mail.kind, outcome: await attempt(tx, outbox, claim, letter) });
    return true;
  });
}
