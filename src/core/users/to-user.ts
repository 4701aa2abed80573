import DataLoader from 'dataloader';
import type { Queryable } from '../../platform/postgres/database.js';
import type { Letter, QueuedMessage, Writer } from '../outbox/letter.js';
import { findUsersById, type StoredUser } from './queries.js';

/** A writer of mail to the message's user, as they are when it leaves. A disabled user gets none. */
export function toUser(
  write: (user: StoredUser, mail: QueuedMessage, db: Queryable) => Draft | null | Promise<Draft | null>,
): Writer {
  // The users of the messages that are written together are read by one query.
  let users: DataLoader<number, StoredUser | null> | undefined;
  return async (mail, db) => {
    users ??= new DataLoader((ids) => findUsersById(db, ids), { cache: false });
    const stored = await users.load(mail.user_id);
    const draft = stored && !stored.disabled && (await write(stored, mail, db));
    return draft
      ? { to: stored.account.usuario_correo, name: stored.account.usuario_nombre, ...draft }
      : null;
  };
}

type Draft = Omit<Letter, 'to' | 'name'> & { to?: string };
