import type { Queryable } from '../../platform/postgres/database.js';
import type { Message } from '../../platform/smtp/mailer.js';
import type { Claim } from './claim.js';
import { layOut, type Letterhead } from './layout.js';
import type { Letter, Writers } from './letter.js';
import { limitKeyOf, waitsFor } from './recipient-limit.js';
import { recordSetback, type Sender } from './setback.js';
import { dropMessage, orSetBack, write } from './write.js';

export interface Preparer extends Sender {
  /** A pool apart from `db`, so that a slow writer never delays the record of what has left. */
  writersDb: Queryable;
  writers: Writers;
  letterhead: Letterhead;
  limitsRecipients: boolean;
  onDeferred(kind: string): void;
}

export interface ReadyMail {
  claim: Claim;
  mail: Message;
  daysLeft?: number;
  limitKey?: string;
}

interface Draft {
  claim: Claim;
  letter: Letter;
  limitKey?: string;
}

async function draft(preparer: Preparer, claim: Claim): Promise<Draft[]> {
  const letter = await orSetBack(preparer, claim, () => write(preparer.writers, claim, preparer.writersDb));
  if (letter === undefined) return [];
  // The address may have been removed since the message was queued.
  if (letter?.to)
    return [{ claim, letter, limitKey: preparer.limitsRecipients ? limitKeyOf(letter.to) : undefined }];
  await dropMessage(preparer.db, claim);
  return [];
}

async function finish(
  preparer: Preparer,
  { claim, letter, limitKey }: Draft,
  wait = 0,
): Promise<ReadyMail[]> {
  const { to, link, daysLeft, ...content } = letter;
  if (wait > 0) {
    const error = 'La dirección ya recibió muchos mensajes en la última hora';
    await recordSetback(preparer, claim, { error, to, wait });
    preparer.onDeferred(claim.message.kind);
    return [];
  }
  const body = await orSetBack(preparer, claim, async () =>
    layOut({ ...content, link: link && { label: link.label, url: await link.url() } }, preparer.letterhead),
  );
  return body ? [{ claim, mail: { id: claim.message.message_id, to, ...body }, daysLeft, limitKey }] : [];
}

/** Takes each step for all the messages at once, so that their queries can be joined. It settles those that it omits. */
export async function prepareMail(preparer: Preparer, claims: Claim[]): Promise<ReadyMail[]> {
  const drafts = (await Promise.all(claims.map((claim) => draft(preparer, claim)))).flat();
  const keys = drafts.flatMap(({ limitKey }) => limitKey ?? []);
  const waits = keys.length > 0 ? await waitsFor(preparer.db, keys) : [];
  return (await Promise.all(drafts.map((one, index) => finish(preparer, one, waits[index])))).flat();
}
