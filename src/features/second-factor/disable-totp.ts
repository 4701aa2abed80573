import { lockCaller } from '../../core/access/caller.js';
import { checkCode } from '../../core/access/check-code.js';
import { confirmPassword } from '../../core/access/confirm-password.js';
import type { Request } from '../../core/access/request.js';
import type { Services } from '../../core/services.js';
import { turnFactorOff } from '../../core/users/second-factor.js';
import { notOn, wrongCode } from './errors.js';

export async function disableTotp(services: Services, request: Request<'disableTotp'>): Promise<void> {
  const { body, claims, ip } = request;
  await confirmPassword(services, request, body.usuarioPassword);
  // A wrong code commits too, with its line in the record.
  const right = await services.db.transaction(async (tx) => {
    const caller = await lockCaller(tx, claims);
    if (!caller.account.segundo_factor) throw notOn();
    const attempt = { userId: claims.usuario_id, code: body.codigo, ip };
    if (!(await checkCode({ ...services, db: tx }, attempt))) return false;
    await turnFactorOff(tx, caller, { ip });
    return true;
  });
  if (!right) throw wrongCode();
}
