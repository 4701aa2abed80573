import { randomUUID } from 'node:crypto';
import type { Schemas } from '../../contract/types.js';
import { lockCaller } from '../../core/access/caller.js';
import { checkNewPassword } from '../../core/access/check-new-password.js';
import { confirmPassword } from '../../core/access/confirm-password.js';
import { newSession, storeSession } from '../../core/access/open-session.js';
import type { Request } from '../../core/access/request.js';
import { recordEvent } from '../../core/audit/queries.js';
import { deleteLinks, NOT_MAILED } from '../../core/links/queries.js';
import { cancelMessages, queueMessage } from '../../core/outbox/queue.js';
import { type Actor, asLink, asPerson } from '../../core/policy/actor.js';
import type { ApiServices, Services } from '../../core/services.js';
import type { UserChanges } from '../../core/users/changes.js';
import { findLinkOwner, lockLinkOwner } from '../../core/users/link-owner.js';
import { findUserByEmail, sessionUserOf, type StoredUser } from '../../core/users/queries.js';
import { saveUser } from '../../core/users/save-user.js';
import { networkOf } from '../../platform/network.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { caseKey } from '../../platform/text.js';

/** Also ends what someone who knew the old password may hold: tokens, reset links and a change of address. */
async function setPassword(
  tx: Queryable,
  stored: StoredUser,
  changes: UserChanges,
  by: Actor,
): Promise<string> {
  const { usuario_id: userId, correo_pendiente: pending } = stored.account;
  const sessionKey = randomUUID();
  await saveUser(tx, stored, { ...changes, session_key: sessionKey, pending_email: null }, by);
  await deleteLinks(tx, userId, 'password-reset');
  if (pending) await deleteLinks(tx, userId, 'verification', pending);
  await cancelMessages(tx, { user_id: [userId], kind: ['password-reset', 'invitation'] });
  return sessionKey;
}

async function hashNewPassword(
  services: Services,
  { account: user }: StoredUser,
  password: string,
  ip: string,
): Promise<string> {
  const names = [user.usuario_login, user.usuario_correo];
  await checkNewPassword(services, { password, names, userId: user.usuario_id, ip });
  return services.passwords.inTurn(() => services.passwords.hash(password));
}

export async function changePassword(
  services: ApiServices,
  request: Request<'changePassword'>,
): Promise<Schemas['Session']> {
  const { db, tokens, config } = services;
  const { body, claims, ip } = request;
  await confirmPassword(services, request, body.usuarioPasswordActual);
  const hash = await hashNewPassword(services, request.caller, body.usuarioPassword, ip);
  const session = newSession(config, request);
  const [user, sessionKey] = await db.transaction(async (tx) => {
    const caller = await lockCaller(tx, claims);
    await recordEvent(tx, { ...asPerson(ip), kind: 'password_cambiado', userId: claims.usuario_id });
    const key = await setPassword(tx, caller, { password_hash: hash }, asPerson(ip));
    await storeSession(tx, session, caller, key);
    return [sessionUserOf(caller), key] as const;
  });
  return tokens.issue(user, sessionKey, session.id);
}

export async function forgotPassword(
  { db, limits }: ApiServices,
  { body, ip }: Request<'forgotPassword'>,
): Promise<void> {
  // A known and an unknown address take the same steps and meet the same limits.
  await limits.resetRequests.consume(networkOf(ip));
  await limits.mailRequests.consume(`password-reset ${caseKey(body.usuarioCorreo)}`);
  const stored = await findUserByEmail(db, body.usuarioCorreo);
  await queueMessage(db, stored && !stored.disabled ? stored.account.usuario_id : null, 'password-reset');
}

export async function resetPassword(
  services: Services,
  { body, ip }: Request<'resetPassword'>,
): Promise<void> {
  const { db } = services;
  const link = { token: body.token, kind: 'password-reset' } as const;
  // The link is checked before the password is hashed, so that a made-up token costs no CPU.
  const { owner: addressee } = await findLinkOwner(db, link);
  const hash = await hashNewPassword(services, addressee, body.usuarioPassword, ip);
  await db.transaction(async (tx) => {
    const { owner, sentTo } = await lockLinkOwner(tx, link);
    const mailed = sentTo !== NOT_MAILED;
    // A link that came by mail proves the address.
    await setPassword(tx, owner, { password_hash: hash, email_verified: mailed || undefined }, asLink(ip));
    await recordEvent(tx, { ...asLink(ip), kind: 'password_restablecido', userId: owner.account.usuario_id });
  });
}
