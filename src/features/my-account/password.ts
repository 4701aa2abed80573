import { randomUUID } from 'node:crypto';
import type { Schemas } from '../../contract/types.js';
import { lockCaller } from '../../core/access/caller.js';
import { confirmPassword } from '../../core/access/confirm-password.js';
import type { Request } from '../../core/access/request.js';
import { recordEvent } from '../../core/audit/queries.js';
import { badLink } from '../../core/links/errors.js';
import { deleteLinks, findLink } from '../../core/links/queries.js';
import { cancelMail, queueMail } from '../../core/outbox/queries.js';
import type { ApiServices } from '../../core/services.js';
import { lockLinkOwner } from '../../core/users/lock-link-owner.js';
import { findUserByEmail, type StoredUser } from '../../core/users/queries.js';
import { saveUser, type UserChanges } from '../../core/users/save-user.js';
import { networkOf } from '../../platform/network.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { caseKey } from '../../platform/text.js';

/** Also ends what someone who knew the old password may hold: tokens, reset links and a change of address. */
async function setPassword(tx: Queryable, stored: StoredUser, changes: UserChanges): Promise<string> {
  const { user, pending_email: pending } = stored;
  const sessionKey = randomUUID();
  await saveUser(tx, stored, { ...changes, session_key: sessionKey, pending_email: null }, {});
  await deleteLinks(tx, user.usuario_id, 'password-reset');
  if (pending) await deleteLinks(tx, user.usuario_id, 'verification', pending);
  await cancelMail(tx, { user_id: [user.usuario_id], kind: ['password-reset', 'invitation'] });
  return sessionKey;
}

export async function changePassword(
  services: ApiServices,
  request: Request<'changePassword'>,
): Promise<Schemas['Session']> {
  const { db, passwords, tokens } = services;
  const { body, claims, ip } = request;
  await confirmPassword(services, request, body.usuarioPasswordActual);
  const hash = await passwords.inTurn(() => passwords.hash(body.usuarioPassword));
  return db.transaction(async (tx) => {
    const caller = await lockCaller(tx, claims);
    await recordEvent(tx, { kind: 'password_cambiado', userId: claims.usuario_id, ip });
    return tokens.issue(caller.user, await setPassword(tx, caller, { password_hash: hash }));
  });
}

export async function forgotPassword(
  { db, limits }: ApiServices,
  { body, ip }: Request<'forgotPassword'>,
): Promise<void> {
  // A known and an unknown address take the same steps and meet the same limits.
  await limits.resetRequests.consume(networkOf(ip));
  await limits.mailRequests.consume(`password-reset ${caseKey(body.usuarioCorreo)}`);
  const stored = await findUserByEmail(db, body.usuarioCorreo);
  await queueMail(db, stored && !stored.disabled ? stored.user.usuario_id : null, 'password-reset');
}

export async function resetPassword(
  { db, passwords }: ApiServices,
  { body, ip }: Request<'resetPassword'>,
): Promise<void> {
  const link = { token: body.token, kind: 'password-reset' } as const;
  // Before the hash, so that a made-up token costs no CPU.
  if (!(await findLink(db, link))) throw badLink();
  const hash = await passwords.inTurn(() => passwords.hash(body.usuarioPassword));
  await db.transaction(async (tx) => {
    const { owner, sentTo } = await lockLinkOwner(tx, link);
    if (sentTo !== owner.user.usuario_correo) throw badLink();
    // The link came by mail, which proves the address.
    await setPassword(tx, owner, { password_hash: hash, email_verified: true });
    await recordEvent(tx, { kind: 'password_restablecido', userId: owner.user.usuario_id, ip });
  });
}
