import { lockCaller } from '../../core/access/caller.js';
import { checkCode } from '../../core/access/check-code.js';
import { confirmPassword } from '../../core/access/confirm-password.js';
import type { Request } from '../../core/access/request.js';
import type { Services } from '../../core/services.js';
import type { StoredUser } from '../../core/users/queries.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { notOn, wrongCode } from './errors.js';

/** Makes a change to the second factor, for a caller who gives both the password and a code. */
export async function withBothFactors(
  services: Services,
  request: Request<'disableTotp' | 'renewRecoveryCodes'>,
  change: (tx: Queryable, caller: StoredUser) => Promise<void>,
): Promise<void> {
  const { body, claims, ip } = request;
  await confirmPassword(services, request, body.usuarioPassword);
  // A wrong code must not roll back, since the transaction records the failed try.
  const right = await services.db.transaction(async (tx) => {
    const caller = await lockCaller(tx, claims);
    if (!caller.account.segundo_factor) throw notOn();
    const attempt = { userId: claims.usuario_id, code: body.codigo, ip };
    if (!(await checkCode({ ...services, db: tx }, attempt))) return false;
    await change(tx, caller);
    return true;
  });
  if (!right) throw wrongCode();
}
