import type { Schemas } from '../../contract/types.js';
import { expiryFrom } from '../../core/catalogs/paper-types.js';
import { carryOut } from '../../core/papers/carry-out.js';
import { fieldOfOtherCard, noCardToMend } from '../../core/papers/errors.js';
import { issueDayOf } from '../../core/papers/first-day.js';
import type { Paper } from '../../core/papers/paper.js';
import { closeMove } from '../../core/reviews/move.js';
import { closeReview } from '../../core/reviews/review.js';
import type { Services } from '../../core/services.js';
import { acceptImplicitly } from '../../core/users/accept-user.js';
import { dayAsWritten } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { paperOf, type Settled, type Settling } from './settle.js';

/**
 * The expiry that follows from the manager's day of issue. Null if he claimed an expiry that did not follow from his
 * own.
 */
function mendedExpiry(paper: Paper, firstDay: string | undefined): string | null {
  const [{ kind }, claimed] = [paper, paper.claim?.card.expires_on];
  return kind && (!claimed || claimed === expiryFrom(kind, issueDayOf(paper)))
    ? expiryFrom(kind, firstDay)
    : null;
}

export async function accept(
  tx: Queryable,
  services: Services,
  open: Settling,
  form: Schemas['AcceptReviewRequest'],
): Promise<Settled> {
  const { review, person, by } = open;
  const { claimed } = review;
  const foreign = review.paper_type_id === null ? 'papel' : 'licencia';
  const [misplaced] =
    Object.entries(form).find(
      ([field, value]) => value !== null && (!claimed || field.startsWith(foreign)),
    ) ?? [];
  if (misplaced) throw claimed ? fieldOfOtherCard(misplaced) : noCardToMend(misplaced);

  const subject = await paperOf(tx, open);
  if (!subject) {
    await acceptImplicitly(tx, person, by);
    await (review.kind === 'cambio_departamento'
      ? closeMove(tx, review, 'aceptada')
      : closeReview(tx, review, 'aceptada'));
    return {};
  }
  const firstDay = dayAsWritten(form.vigenteDesde) ?? undefined;
  const values = claimed && {
    ...claimed,
    type_id: form.licenciaTipo ?? claimed.type_id,
    number: form.licenciaNumero ?? form.papelNumero ?? claimed.number,
    expires_on:
      dayAsWritten(form.licenciaFechaVencimiento ?? form.papelFechaVencimiento) ??
      mendedExpiry(subject.paper, firstDay) ??
      claimed.expires_on,
  };
  const { after, entries } = await carryOut(tx, services, subject, {
    name: 'accept',
    values: values ?? undefined,
    firstDay,
  });
  await acceptImplicitly(tx, person, by, entries[0]?.at);
  return { card: after.accepted };
}
