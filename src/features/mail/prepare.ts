import { layOut, type Letterhead } from '../../core/outbox/layout.js';
import type { Lease } from '../../core/outbox/leases.js';
import { type Letter, write, type Writers } from '../../core/outbox/letter.js';
import { drop } from '../../core/outbox/outcomes.js';
import { limitKeyOf, waitsFor } from '../../core/outbox/recipient-limit.js';
import { orSetBack, recordSetback, type Sender } from '../../core/outbox/setback.js';
import type { Metrics } from '../../platform/metrics.js';
import type { Queryable } from '../../platform/postgres/database.js';
import type { Message } from '../../platform/smtp/mailer.js';

export interface Preparer extends Sender {
  /** A pool apart from `db`, so that a slow writer never delays the record of what has left. */
  writersDb: Queryable;
  writers: Writers;
  letterhead: Letterhead;
  limitsRecipients: boolean;
  metrics: Metrics;
}

export interface ReadyMail extends Message {
  lease: Lease;
  daysLeft?: number;
  limitKey?: string;
}

interface Draft {
  lease: Lease;
  letter: Letter;
  limitKey?: string;
}

async function draft(preparer: Preparer, lease: Lease): Promise<Draft[]> {
  const letter = await orSetBack(preparer, lease, () =>
    write(preparer.writers, lease.message, preparer.writersDb),
  );
  if (letter === undefined) return [];
  // The address may have been removed since the message was queued.
  if (letter?.to)
    return [{ lease, letter, limitKey: preparer.limitsRecipients ? limitKeyOf(letter.to) : undefined }];
  await drop(preparer.db, lease);
  return [];
}

async function finish(
  preparer: Preparer,
  { lease, letter, limitKey }: Draft,
  wait = 0,
): Promise<ReadyMail[]> {
  const { to, link, daysLeft, ...content } = letter;
  if (wait > 0) {
    const error = 'La dirección ya recibió muchos mensajes en la última hora';
    await recordSetback(preparer, lease, { error, to, wait });
    preparer.metrics.mail.inc({ kind: lease.message.kind, outcome: 'deferred' });
    return [];
  }
  const body = await orSetBack(preparer, lease, async () =>
    layOut({ ...content, link: link && { label: link.label, url: await link.url() } }, preparer.letterhead),
  );
  return body ? [{ lease, id: lease.message.message_id, to, ...body, daysLeft, limitKey }] : [];
}

/**
 * Takes each step for all the messages at once, so that they share queries. A message that is left out of the result
 * has been dropped or deferred.
 */
export async function prepareMail(preparer: Preparer, leases: Lease[]): Promise<ReadyMail[]> {
  const drafts = (await Promise.all(leases.map((lease) => draft(preparer, lease)))).flat();
  const keys = drafts.flatMap(({ limitKey }) => limitKey ?? []);
  const waits = keys.length > 0 ? await waitsFor(preparer.db, keys) : [];
  return (await Promise.all(drafts.map((one, index) => finish(preparer, one, waits[index])))).flat();
}
