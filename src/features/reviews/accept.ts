import type { Schemas } from '../../contract/types.js';
import { carryOut } from '../../core/papers/carry-out.js';
import { noCardToMend } from '../../core/papers/errors.js';
import { closeMove } from '../../core/reviews/move.js';
import { closeReview } from '../../core/reviews/review.js';
import type { Services } from '../../core/services.js';
import { acceptImplicitly } from '../../core/users/accept-user.js';
import { dayAsWritten } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { licenseOf, type Settled, type Settling } from './settle.js';

export async function accept(
  tx: Queryable,
  services: Services,
  open: Settling,
  form: Schemas['AcceptReviewRequest'],
): Promise<Settled> {
  const { review, person, by } = open;
  const { claimed } = review;
  const [misplaced] = Object.entries(form).find(([, value]) => value !== null) ?? [];
  if (misplaced && !claimed) throw noCardToMend(misplaced);

  const subject = await licenseOf(tx, open);
  if (!subject) {
    await acceptImplicitly(tx, person, by);
    await (review.kind === 'cambio_departamento'
      ? closeMove(tx, review, 'aceptada')
      : closeReview(tx, review.id, 'aceptada'));
    return {};
  }
  const values = claimed && {
    ...claimed,
    type_id: form.licenciaTipo ?? claimed.type_id,
    number: form.licenciaNumero ?? claimed.number,
    expires_on: dayAsWritten(form.licenciaFechaVencimiento) ?? claimed.expires_on,
  };
  const firstDay = dayAsWritten(form.vigenteDesde) ?? undefined;
  const { after, entries } = await carryOut(tx, services, subject, {
    name: 'accept',
    values: values ?? undefined,
    firstDay,
  });
  await acceptImplicitly(tx, person, by, entries[0]?.at);
  return { card: after.accepted };
}
