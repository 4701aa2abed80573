import { invalidField } from '../../contract/errors.js';
import { fault, type Fault } from '../../contract/faults.js';
import type { Schemas } from '../../contract/types.js';
import { requireVersion } from '../../contract/version.js';
import type { Request } from '../../core/access/request.js';
import { requireLicense } from '../../core/licenses/queries.js';
import { saveLicense } from '../../core/licenses/save-license.js';
import { storePhoto } from '../../core/photos/photos.js';
import { asLink } from '../../core/policy/actor.js';
import { isFarAway, MOST_YEARS } from '../../core/reviews/remarks.js';
import type { Services } from '../../core/services.js';
import { findLinkOwner, lockLinkOwner } from '../../core/users/link-owner.js';
import { spanishDay } from '../../platform/calendar.js';

function faultOfDate(day: string, today: string, present: string): Fault | undefined {
  if (isFarAway(day, today))
    return fault(
      'date_too_late',
      `must be within ${MOST_YEARS} years`,
      `Revise el año: faltan más de ${MOST_YEARS} años`,
    );
  if (day <= today) return fault('date_too_early', 'must be later than today', 'Debe ser posterior a hoy');
  if (day > present) return undefined;
  return fault(
    'date_too_early',
    'must be later than the present expiry',
    `Debe ser posterior al vencimiento actual, el ${spanishDay(present)}`,
  );
}

/** A link is good for one expiry date, so saving the new date spends it, and a refusal does not. */
export async function renewLicense(
  services: Services,
  { body, params, ip }: Request<'renewLicense'>,
): Promise<Schemas['Renewal']> {
  const { db, calendar, limits, seal } = services;
  const [day, link] = [
    body.licenciaFechaVencimiento.slice(0, 10),
    { token: body.token, kind: 'renewal' } as const,
  ];
  if (body.foto)
    await limits.photos.consume(String((await findLinkOwner(db, link)).owner.account.usuario_id));
  return db.transaction(async (tx) => {
    const { owner: holder, licenseId } = await lockLinkOwner(tx, link);
    const userId = holder.account.usuario_id;
    const previous = await requireLicense(tx, userId, licenseId);
    requireVersion(params, previous.version);
    const wrong = faultOfDate(day, calendar.today(), previous.expires_on ?? '');
    if (wrong) throw invalidField('licenciaFechaVencimiento', wrong);
    const photoId = body.foto ? await storePhoto(tx, seal, userId, body.foto) : undefined;
    const columns = { ...previous, expires_on: day };
    await saveLicense(tx, services, { holder, previous, columns, photoId, by: asLink(ip) });
    return { licencia_tipo_nombre: previous.type_name, licencia_fecha_vencimiento: day };
  });
}
