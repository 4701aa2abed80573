import type { Schemas } from '../../contract/types.js';
import { lockCaller } from '../../core/access/caller.js';
import { checkCode } from '../../core/access/check-code.js';
import { confirmPassword } from '../../core/access/confirm-password.js';
import type { Request } from '../../core/access/request.js';
import { newRecoveryCodes, newSecret, recoveryDigest, TOTP_SECRET, uriOf } from '../../core/access/totp.js';
import { asPerson } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import { offerFactor, turnFactorOn } from '../../core/users/second-factor.js';
import { endOtherSessions } from '../../core/users/session-queries.js';
import { organizationOf } from '../../platform/config/config.js';
import { alreadyOn, wrongCode } from './errors.js';

export async function startTotp(
  services: Services,
  request: Request<'startTotp'>,
): Promise<Schemas['TotpOffer']> {
  const { db, seal, config } = services;
  await confirmPassword(services, request, request.body.usuarioPassword);
  const sealed = await seal.seal(newSecret(), TOTP_SECRET);
  const offered = await db.transaction(async (tx) => {
    const caller = await lockCaller(tx, request.claims);
    // Replacing it would be a way to turn it off without a code.
    if (caller.account.segundo_factor) throw alreadyOn();
    return offerFactor(tx, caller, sealed, request.claims.jti);
  });
  const secret = await seal.open(offered, TOTP_SECRET);
  return { uri: await uriOf(secret, organizationOf(config), request.caller.account.usuario_login) };
}

export async function confirmTotp(
  services: Services,
  { body, claims, ip }: Request<'confirmTotp'>,
): Promise<Schemas['RecoveryCodes']> {
  const codes = await newRecoveryCodes();
  // The code is tested under the lock, so that the secret that is turned on is the one that it proved.
  const right = await services.db.transaction(async (tx) => {
    const caller = await lockCaller(tx, claims);
    if (caller.account.segundo_factor) throw alreadyOn();
    const attempt = { userId: claims.usuario_id, code: body.codigo, ip };
    if (!(await checkCode({ ...services, db: tx }, attempt))) return false;
    await turnFactorOn(tx, caller, codes.map(recoveryDigest), asPerson(ip));
    // The other sessions were opened with the password alone.
    await endOtherSessions(tx, claims);
    return true;
  });
  if (!right) throw wrongCode();
  return { codigos_recuperacion: codes };
}
