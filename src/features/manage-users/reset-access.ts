import { randomUUID } from 'node:crypto';
import { forgetWrongCodes } from '../../core/access/check-code.js';
import { lockPerson, managerOf } from '../../core/access/manager.js';
import type { Request } from '../../core/access/request.js';
import { recordEvent } from '../../core/audit/queries.js';
import { deleteLinks } from '../../core/links/queries.js';
import { cancelMessages } from '../../core/outbox/queue.js';
import type { Services } from '../../core/services.js';
import { queueInvitation } from '../../core/users/invite.js';
import { loginAfterReset } from '../../core/users/login.js';
import { NO_PASSWORD } from '../../core/users/passwords.js';
import { saveUser } from '../../core/users/save-user.js';
import { turnFactorOff } from '../../core/users/second-factor.js';

/** Ends the account's password, sessions, links and second factor, and mails a new invitation to its address. */
export async function resetAccess(
  { db, limits }: Services,
  request: Request<'resetUserAccess'>,
): Promise<void> {
  const { params } = request;
  const [manager, userId] = [managerOf(request), params.id];
  await db.transaction(async (tx) => {
    const person = await lockPerson(tx, manager, userId, params);
    const cleared = {
      password_hash: NO_PASSWORD,
      session_key: randomUUID(),
      pending_email: null,
      email_verified: false,
    };
    await saveUser(tx, person, { ...cleared, login: await loginAfterReset(tx, person) }, manager.by);
    await turnFactorOff(tx, person, manager.by);
    await cancelMessages(tx, { user_id: [userId], kind: ['password-reset', 'verification'] });
    await deleteLinks(tx, userId);
    await recordEvent(tx, { ...manager.by, kind: 'acceso_restablecido', userId });
    if (person.account.usuario_correo) await queueInvitation(tx, userId);
  });
  await forgetWrongCodes(limits, userId);
}
