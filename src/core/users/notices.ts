import type { Queryable } from '../../platform/postgres/database.js';
import type { Actor } from '../audit/queries.js';
import { queueMail } from '../outbox/queries.js';
import type { StoredUser } from './queries.js';

export const NOTICE = 'security-notice';

export interface Notice {
  change: 'password' | 'address' | 'factor-on' | 'factor-off';
  /** The address at the time of the change, so that changing it next does not divert the notice. */
  to: string;
  at: string;
  byOther: boolean;
}

/** Tells the owner that a way into the account has changed. `before` is the user as they were. */
export function queueNotice(
  tx: Queryable,
  before: StoredUser,
  change: Notice['change'],
  { actorId, ip }: Actor,
): Promise<void> {
  const { usuario_id: userId, usuario_correo: to } = before.user;
  const byOther = ip === undefined || (actorId ?? userId) !== userId;
  const data: Notice = { change, to, at: new Date().toISOString(), byOther };
  return queueMail(tx, userId, NOTICE, { data });
}
