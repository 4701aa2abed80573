// Links for a manager or a gateway to pass on. They can only make claims, which someone must still accept.
import { ApiError } from '../../contract/errors.js';
import { lockPerson, managerOf } from '../../core/access/manager.js';
import type { Request } from '../../core/access/request.js';
import { recordEvent } from '../../core/audit/queries.js';
import { noSuchLicense } from '../../core/papers/errors.js';
import { linkTo, newToken } from '../../core/links/page-link.js';
import { insertLinks, type LinkTerms } from '../../core/links/queries.js';
import { findRenewable, papersTerms, renewalTerms } from '../../core/links/renewal-terms.js';
import type { Services } from '../../core/services.js';
import type { StoredUser } from '../../core/users/queries.js';
import { hasWrongPhone } from '../../core/users/wrong-phone.js';
import type { Queryable } from '../../platform/postgres/database.js';

async function issue(tx: Queryable, person: StoredUser, terms: LinkTerms, page: string): Promise<string> {
  if (person.disabled) throw new ApiError(409, 'La persona está de baja, así que el enlace no serviría');
  if (await hasWrongPhone(tx, terms.userId))
    throw new ApiError(409, 'El celular de la persona consta como equivocado. Corríjalo primero');
  const token = newToken();
  await insertLinks(tx, [{ ...terms, token }]);
  return linkTo(page, token);
}

export function issueRenewalLink(
  services: Services,
  request: Request<'createRenewalLink'>,
  page: string,
): Promise<string> {
  const { id: userId, licenseId } = request.params;
  const manager = managerOf(request);
  return services.db.transaction(async (tx) => {
    const person = await lockPerson(tx, manager, userId);
    const license = await findRenewable(tx, userId, licenseId);
    if (!license) throw noSuchLicense();
    const url = await issue(tx, person, renewalTerms(services, userId, license), page);
    await recordEvent(tx, { ...manager.by, kind: 'enlace_renovacion_emitido', userId, detail: license.type });
    return url;
  });
}

export function issuePapersLink(
  { db }: Services,
  request: Request<'createPapersLink'>,
  page: string,
): Promise<string> {
  const [userId, manager] = [request.params.id, managerOf(request)];
  return db.transaction(async (tx) => {
    const url = await issue(tx, await lockPerson(tx, manager, userId), papersTerms(userId), page);
    await recordEvent(tx, { ...manager.by, kind: 'enlace_papeles_emitido', userId });
    return url;
  });
}
