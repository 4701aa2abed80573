import { ApiError } from '../../contract/errors.js';
import { lockPerson, managerOf } from '../../core/access/manager.js';
import type { Request } from '../../core/access/request.js';
import { recordEvent } from '../../core/audit/queries.js';
import { noSuchLicense } from '../../core/papers/errors.js';
import { linkTo, newToken } from '../../core/links/page-link.js';
import { insertLinks } from '../../core/links/queries.js';
import { findRenewable, renewalTerms } from '../../core/links/renewal-terms.js';
import type { Services } from '../../core/services.js';
import { hasWrongPhone } from '../../core/users/wrong-phone.js';

/** A renewal link for a manager or a gateway to pass on. It can only make a claim, which someone must still accept. */
export function issueRenewalLink(
  services: Services,
  request: Request<'createRenewalLink'>,
  renewalPage: string,
): Promise<string> {
  const { id: userId, licenseId } = request.params;
  const manager = managerOf(request);
  return services.db.transaction(async (tx) => {
    const person = await lockPerson(tx, manager, userId);
    const license = await findRenewable(tx, userId, licenseId);
    if (!license) throw noSuchLicense();
    if (person.disabled) throw new ApiError(409, 'La persona está de baja, así que el enlace no serviría');
    if (await hasWrongPhone(tx, userId))
      throw new ApiError(409, 'El celular de la persona consta como equivocado. Corríjalo primero');
    const token = newToken();
    await insertLinks(tx, [{ ...renewalTerms(services, userId, license), token }]);
    await recordEvent(tx, { ...manager.by, kind: 'enlace_renovacion_emitido', userId, detail: license.type });
    return linkTo(renewalPage, token);
  });
}
