import { lacksSecondFactor } from '../../core/access/caller.js';
import { requireAllowedDomain } from '../../core/access/domains.js';
import { recordRefusal } from '../../core/access/record-refusal.js';
import type { Request } from '../../core/access/request.js';
import { ADMINISTRATOR } from '../../core/catalogs/roles.js';
import type { Actor } from '../../core/policy/actor.js';
import type { ApiServices } from '../../core/services.js';
import { registrationClosed } from './errors.js';

/** The administrator whose token came with the request, if one did. */
export async function findAdministrator(
  { findCaller, config }: ApiServices,
  { claims, ip }: Request<'registerUser'>,
): Promise<Actor | undefined> {
  const caller = claims && (await findCaller(claims));
  const mayAct = caller?.account.usuario_rol_id === ADMINISTRATOR && !lacksSecondFactor(config, caller);
  return mayAct ? { actorKind: 'administrator', actorId: caller.account.usuario_id, ip } : undefined;
}

export async function admitStranger(
  services: ApiServices,
  { body, ip }: Request<'registerUser'>,
): Promise<void> {
  try {
    if (!services.config.openRegistration) throw registrationClosed();
    requireAllowedDomain(services.config, body.usuarioCorreo);
  } catch (refusal) {
    await recordRefusal(services, { kind: 'registro_rechazado', ip });
    throw refusal;
  }
}
