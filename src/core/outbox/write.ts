// What happens to a claimed message before it reaches its channel.
import { sql } from 'slonik';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import type { Claim } from './claim.js';
import type { Writers } from './letter.js';
import { deleteMessages } from './queries.js';
import { recordSetback, type Sender, stillWaiting } from './setback.js';

/** For a message that is no longer of use. One that was retried goes back to recording its refused address. */
export async function dropMessage(db: Queryable, claim: Claim): Promise<void> {
  const { rowCount } = await db.query(statement`
    UPDATE messages SET state = 'failed', finished_at = ${instant(new Date())}, claimed_until = NULL
    WHERE ${stillWaiting(claim)} AND refused_address IS NOT NULL`);
  const dateIsGone = sql.fragment`NOT EXISTS (
    SELECT FROM licenses WHERE id = r.license_id AND expires_on = r.expires_on AND NOT disabled
  )`;
  if (rowCount === 0) await deleteMessages(db, stillWaiting(claim), dateIsGone);
}

/** Runs a step that prepares a message. If it throws, the message waits behind the others, and this gives undefined. */
export async function orSetBack<T>(
  sender: Sender,
  claim: Claim,
  step: () => Promise<T>,
): Promise<T | undefined> {
  try {
    return await step();
  } catch (err) {
    if (claim.message.attempts === 0)
      sender.log.error({ err, mailId: claim.message.id }, 'Cannot write a message');
    await recordSetback(sender, claim, { error: 'El servicio no pudo preparar el mensaje' });
    return undefined;
  }
}

export function write<Result>(
  writers: Writers<Result>,
  { message }: Claim,
  db: Queryable,
): Promise<Result | null> {
  const writer = writers[message.kind];
  // During an upgrade, a newer copy may know the kind.
  if (!writer) throw new Error(`No writer for ${message.kind}`);
  return writer(message, db);
}
