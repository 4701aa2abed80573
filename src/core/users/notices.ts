import type { Queryable } from '../../platform/postgres/database.js';
import { queueMessage } from '../outbox/queue.js';
import { type Actor, isOwn } from '../policy/actor.js';
import type { StoredUser } from './queries.js';

export const NOTICE = 'security-notice';

export interface Notice {
  change: 'password' | 'address' | 'factor-on' | 'factor-off' | 'recovery-codes';
  /** The address at the time of the change, so that changing it next does not divert the notice. */
  to: string;
  at: string;
  byOther: boolean;
}

/** Tells the owner that a way into the account has changed. `before` is the user as they were. */
export async function queueNotice(
  tx: Queryable,
  before: StoredUser,
  change: Notice['change'],
  by: Actor,
): Promise<void> {
  const { usuario_id: userId, usuario_correo: to } = before.account;
  if (!to) return;
  const data: Notice = { change, to, at: new Date().toISOString(), byOther: !isOwn(by, userId) };
  await queueMessage(tx, userId, NOTICE, { data });
}
