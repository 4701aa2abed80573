import { recordEvent } from '../../core/audit/queries.js';
import type { Request } from '../../contract/types.js';
import { queueAccountMail } from '../../core/outbox/queries.js';
import { sqlState, UNIQUE_VIOLATION } from '../../platform/postgres/database.js';
import { caseKey } from '../../platform/text.js';
import { requeueFailedReminders } from '../../core/schedule/history.js';
import { lockCaller } from '../../core/access/caller.js';
import { alreadyRegistered } from '../../core/users/errors.js';
import { findUserByEmail, searchText, updateColumns } from '../../core/users/queries.js';
import { confirmPassword } from '../../core/access/confirm-password.js';
import { badLink } from './errors.js';
import { deleteLinks } from '../../core/links/queries.js';
import { lockLinkOwner } from './lock-link-owner.js';
import type { Needs } from './needs.js';

export async function changeEmail(needs: Needs, request: Request<'changeEmail'>): Promise<void> {
  const { db, limits } = needs;
  const {
    body: { usuarioCorreo: email, usuarioPassword },
    claims,
  } = request;
  await confirmPassword(needs, request, usuarioPassword);
  const holder = await findUserByEmail(db, email);
  if (holder && holder.user.usuario_id !== claims.usuario_id) throw alreadyRegistered();
  // By account too, or one account could write to any number of strangers.
  await limits.mailRequests.consume(`change ${claims.usuario_id}`);
  await limits.mailRequests.consume(`verification ${caseKey(email)}`);

  await db.transaction(async (tx) => {
    const { user, pending_email: abandoned } = await lockCaller(tx, claims);
    if (abandoned) await deleteLinks(tx, user.usuario_id, 'verification', abandoned);
    // Asking for the present address calls off a pending change.
    await updateColumns(tx, user.usuario_id, { pending_email: email === user.usuario_correo ? null : email });
    await queueAccountMail(tx, user.usuario_id, 'verification');
  });
}

export async function resendVerification(
  { db, limits }: Needs,
  { account }: Request<'resendVerification'>,
): Promise<void> {
  const { correo_pendiente: pending, correo_verificado: verified } = account;
  if (verified && !pending) return;
  await limits.mailRequests.consume(`verification ${caseKey(pending ?? account.usuario_correo)}`);
  await queueAccountMail(db, account.usuario_id, 'verification');
}

export function verifyEmail({ db }: Needs, { body: { token }, ip }: Request<'verifyEmail'>): Promise<void> {
  return db.transaction(async (tx) => {
    const { owner, sentTo } = await lockLinkOwner(tx, { token, kind: 'verification' });
    const userId = owner.user.usuario_id;
    if (sentTo === owner.user.usuario_correo) {
      await updateColumns(tx, userId, { email_verified: true });
      return deleteLinks(tx, userId, 'verification', sentTo);
    }
    if (sentTo !== owner.pending_email) throw badLink();

    await updateColumns(tx, userId, {
      email: sentTo,
      email_key: caseKey(sentTo),
      search_text: searchText({ ...owner.user, usuario_correo: sentTo }),
      email_verified: true,
      pending_email: null,
    }).catch((error: unknown) => {
      throw sqlState(error) === UNIQUE_VIOLATION ? alreadyRegistered() : error;
    });
    // The old mailbox keeps no way in.
    await deleteLinks(tx, userId);
    await requeueFailedReminders(tx, userId);
    await recordEvent(tx, { kind: 'correo_cambiado', userId, ip });
  });
}
