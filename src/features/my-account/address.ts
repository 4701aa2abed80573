import { requireVersion } from '../../contract/version.js';
import { lockCaller } from '../../core/access/caller.js';
import { confirmPassword } from '../../core/access/confirm-password.js';
import { requireAllowedDomain } from '../../core/access/domains.js';
import type { Request } from '../../core/access/request.js';
import { deleteLinks } from '../../core/links/queries.js';
import { queueMessage } from '../../core/outbox/queue.js';
import { asLink, asPerson } from '../../core/policy/actor.js';
import type { ApiServices } from '../../core/services.js';
import { alreadyRegistered } from '../../core/users/errors.js';
import { lockLinkOwner } from '../../core/users/link-owner.js';
import { findUserByEmail } from '../../core/users/queries.js';
import { saveUser } from '../../core/users/save-user.js';
import { caseKey } from '../../platform/text.js';

export async function changeEmail(services: ApiServices, request: Request<'changeEmail'>): Promise<void> {
  const { db, limits } = services;
  const {
    body: { usuarioCorreo: email, usuarioPassword },
    claims,
    ip,
  } = request;
  if (email !== request.caller.account.usuario_correo) requireAllowedDomain(services.config, email);
  await confirmPassword(services, request, usuarioPassword);
  const holder = await findUserByEmail(db, email);
  if (holder && holder.account.usuario_id !== claims.usuario_id) throw alreadyRegistered();
  // The limit is by account too, or one account could send mail to any number of strangers.
  await limits.mailRequests.consume(`change ${claims.usuario_id}`);
  await limits.mailRequests.consume(`verification ${caseKey(email)}`);

  await db.transaction(async (tx) => {
    const caller = await lockCaller(tx, claims);
    const { account: user } = caller;
    requireVersion(request.params, user.version);
    const abandoned = user.correo_pendiente;
    if (abandoned) await deleteLinks(tx, user.usuario_id, 'verification', abandoned);
    // Asking for the present address calls off a pending change.
    await saveUser(tx, caller, { pending_email: email === user.usuario_correo ? null : email }, asPerson(ip));
    await queueMessage(tx, user.usuario_id, 'verification');
  });
}

export async function resendVerification(
  { db, limits }: ApiServices,
  { caller: { account } }: Request<'resendVerification'>,
): Promise<void> {
  const { correo_pendiente: pending, correo_verificado: verified } = account;
  if (!pending && (verified || !account.usuario_correo)) return;
  await limits.mailRequests.consume(`verification ${caseKey(pending ?? account.usuario_correo)}`);
  await queueMessage(db, account.usuario_id, 'verification');
}

export function verifyEmail(
  { db }: ApiServices,
  { body: { token }, ip }: Request<'verifyEmail'>,
): Promise<void> {
  return db.transaction(async (tx) => {
    const { owner, sentTo } = await lockLinkOwner(tx, { token, kind: 'verification' });
    if (sentTo === owner.account.usuario_correo) {
      await saveUser(tx, owner, { email_verified: true }, asLink(ip));
      return deleteLinks(tx, owner.account.usuario_id, 'verification', sentTo);
    }
    await saveUser(tx, owner, { email: sentTo, email_verified: true, pending_email: null }, asLink(ip));
  });
}
