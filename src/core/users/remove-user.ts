import { randomUUID } from 'node:crypto';
import { statement, type Queryable } from '../../platform/postgres/database.js';
import { erasePersonalDetails, recordEvent, type Actor } from '../audit/queries.js';
import { deleteLicenses } from '../licenses/save-license.js';
import { deleteLinks } from '../links/queries.js';
import { cancelMail } from '../outbox/queries.js';
import type { Scheduler } from '../schedule/scheduler.js';
import { announce, anonymizeEvents } from '../webhooks/announce.js';
import { keepAnAdministrator, type StoredUser } from './queries.js';

/** Disables or enables a user whom `tx` has locked. */
export async function setDisabled(
  tx: Queryable,
  scheduler: Scheduler,
  stored: StoredUser,
  disabled: boolean,
  by: Actor,
): Promise<void> {
  if (disabled === stored.disabled) return;
  const userId = stored.user.usuario_id;
  await keepAnAdministrator(tx, stored);
  // A new session key, so that enabling the user again does not revive their old tokens.
  await tx.query(
    statement`UPDATE users SET disabled = ${disabled}, session_key = ${randomUUID()} WHERE id = ${userId}`,
  );
  await recordEvent(tx, { ...by, kind: disabled ? 'usuario_deshabilitado' : 'usuario_habilitado', userId });
  await (disabled
    ? announce(tx, 'user.disabled', userId)
    : announce(tx, 'user.updated', userId, { campos: ['deshabilitado'] }));
  if (disabled) await cancelMail(tx, { user_id: [userId] });
  await scheduler.replan(tx, userId);
}

/** Erases a user whom `tx` has locked. The audit record keeps their id alone. */
export async function eraseUser(
  tx: Queryable,
  scheduler: Scheduler,
  stored: StoredUser,
  by: Actor,
): Promise<void> {
  const userId = stored.user.usuario_id;
  await keepAnAdministrator(tx, stored);
  await deleteLicenses(tx, scheduler, userId);
  await anonymizeEvents(tx, userId);
  await announce(tx, 'user.deleted', userId);
  await tx.query(statement`
    UPDATE import_rows SET name = '', email = '', causes = '[]' WHERE lower(email) = lower(${stored.user.usuario_correo})`);
  await tx.query(statement`DELETE FROM users WHERE id = ${userId}`);
  await deleteLinks(tx, userId);
  await erasePersonalDetails(tx, userId);
  await recordEvent(tx, { ...by, kind: 'cuenta_eliminada', userId });
}
