import { invalidField } from '../../contract/errors.js';
import { fault, type Fault } from '../../contract/faults.js';
import type { Schemas } from '../../contract/types.js';
import { requireVersion } from '../../contract/version.js';
import type { Request } from '../../core/access/request.js';
import { carryOut } from '../../core/papers/carry-out.js';
import { unlikelyExpiry } from '../../core/papers/errors.js';
import { heldLicense, readLicenses } from '../../core/papers/read-papers.js';
import { deleteLink } from '../../core/links/queries.js';
import { asLink } from '../../core/policy/actor.js';
import { isFarAway } from '../../core/reviews/remarks.js';
import type { Services } from '../../core/services.js';
import { findLinkOwner, lockLinkOwner } from '../../core/users/link-owner.js';
import { spanishDay } from '../../platform/calendar.js';
import { hasFiles, storeLicenseFiles } from './license-files.js';

function faultOfDate(day: string, today: string, present: string): Fault | undefined {
  if (day <= today) return fault('date_too_early', 'must be later than today', 'Debe ser posterior a hoy');
  if (day > present) return undefined;
  return fault(
    'date_too_early',
    'must be later than the present expiry',
    `Debe ser posterior al vencimiento actual, el ${spanishDay(present)}`,
  );
}

/**
 * Saving spends the link, and a refusal does not. The date may be before that of his open claim, which he may be
 * correcting.
 */
export async function renewLicense(
  services: Services,
  { body, params, ip }: Request<'renewLicense'>,
): Promise<Schemas['Renewal']> {
  const { db, calendar, limits, seal } = services;
  const day = body.licenciaFechaVencimiento.slice(0, 10);
  const link = { token: body.token, kind: 'renewal' } as const;
  if (hasFiles(body))
    await limits.photos.consume(String((await findLinkOwner(db, link)).owner.account.usuario_id));
  return db.transaction(async (tx) => {
    const { owner: holder, licenseId } = await lockLinkOwner(tx, link);
    const userId = holder.account.usuario_id;
    const papers = await readLicenses(tx, userId);
    const { paper, latest } = heldLicense(papers, licenseId);
    requireVersion(params, paper.version);
    const accepted = paper.accepted?.expires_on ?? '';
    // Files that come with a date on record are a better photo of the same card, so the date is not checked.
    const isOnRecord = day === accepted || day === latest.expires_on;
    if (!hasFiles(body) || !isOnRecord) {
      if (isFarAway(day, calendar.today())) throw unlikelyExpiry(paper);
      const wrong = faultOfDate(day, calendar.today(), isOnRecord ? day : accepted);
      if (wrong) throw invalidField('licenciaFechaVencimiento', wrong);
    }
    const values = { ...latest, expires_on: day };
    const photoId = await storeLicenseFiles(tx, seal, { userId, paper, values }, body);
    const act = { name: 'claim', values, photoId } as const;
    await carryOut(tx, services, { holder, papers, paper, by: asLink(ip) }, act);
    await deleteLink(tx, link);
    return { licencia_tipo_nombre: latest.type_name, licencia_fecha_vencimiento: day };
  });
}
