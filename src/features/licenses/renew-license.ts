import { invalidField } from '../../contract/errors.js';
import { fault, type Fault } from '../../contract/faults.js';
import type { Schemas } from '../../contract/types.js';
import type { Request } from '../../core/access/request.js';
import { requireLicense } from '../../core/licenses/queries.js';
import { saveLicense } from '../../core/licenses/save-license.js';
import { badLink } from '../../core/links/errors.js';
import type { Services } from '../../core/services.js';
import { lockLinkOwner } from '../../core/users/lock-link-owner.js';
import { addMonths, spanishDay } from '../../platform/calendar.js';

const MOST_YEARS = 10;

function faultOfDate(day: string, today: string, present: string): Fault | undefined {
  if (day > addMonths(today, 12 * MOST_YEARS))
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

/** The new date is what ends the link. */
export function renewLicense(
  { db, scheduler, calendar }: Services,
  { body, ip }: Request<'renewLicense'>,
): Promise<Schemas['Renewal']> {
  const day = body.licenciaFechaVencimiento.slice(0, 10);
  return db.transaction(async (tx) => {
    const { owner, sentTo, licenseId } = await lockLinkOwner(tx, { token: body.token, kind: 'renewal' });
    if (sentTo !== owner.user.usuario_correo) throw badLink();
    const userId = owner.user.usuario_id;
    const previous = await requireLicense(tx, userId, licenseId);
    const wrong = faultOfDate(day, calendar.today(), previous.expires_on ?? '');
    if (wrong) throw invalidField('licenciaFechaVencimiento', wrong);
    await saveLicense(tx, scheduler, {
      userId,
      previous,
      columns: { ...previous, expires_on: day },
      by: { ip },
    });
    return { licencia_tipo_nombre: previous.type_name, licencia_fecha_vencimiento: day };
  });
}
