import { readCatalogs } from '../../core/catalogs/queries.js';
import { carryOut } from '../../core/papers/carry-out.js';
import { cannotRestore } from '../../core/papers/errors.js';
import { queueMessage } from '../../core/outbox/queue.js';
import { closeMove } from '../../core/reviews/move.js';
import { closeReview } from '../../core/reviews/review.js';
import type { Services } from '../../core/services.js';
import { setDisabled } from '../../core/users/remove-user.js';
import { saveUser } from '../../core/users/save-user.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { paperOf, type Settled, type Settling } from './settle.js';

/** Puts back what was accepted, and gives what the person is to be told, if anything. */
async function restore(
  tx: Queryable,
  services: Services,
  open: Settling,
  reason: string | null,
): Promise<object | undefined> {
  const { review, person } = open;
  const subject = await paperOf(tx, open);
  if (subject) {
    const { id: licenseId, before } = await carryOut(tx, services, subject, { name: 'reject', reason });
    // The driver is not told when the rejected date was the office's own mistake.
    if (!before.claim || before.claim.byOffice) return undefined;
    if (before.kind)
      return before.kind.tells_person ? { paperTypeId: before.kind.id, reviewId: review.id } : undefined;
    const claimedExpiry = review.claimed?.expires_on ?? null;
    return { licenseId, reviewId: review.id, typeName: before.claim.card.type_name, claimedExpiry };
  }

  const by = { ...open.by, rejecting: true };
  if (review.kind === 'cambio_departamento') {
    const { departamentos } = await readCatalogs(tx);
    const named = (id: number | null): string | undefined =>
      departamentos.find((each) => each.id === id)?.nombre;
    const former = review.former_department_id;
    if (former === null || !named(former)) throw cannotRestore();
    await closeMove(tx, review, 'rechazada');
    await saveUser(tx, person, { department_id: former }, by);
    return { departmentName: named(review.department_id) };
  }
  await closeReview(tx, review, 'rechazada');
  if (review.identity) return saveUser(tx, person, review.identity, by).then(() => ({}));
  // What is left is a possible duplicate.
  await setDisabled(tx, services, person, true, by);
  return undefined;
}

export async function reject(
  tx: Queryable,
  services: Services,
  open: Settling,
  reason: string | null,
): Promise<Settled> {
  const refused = await restore(tx, services, open, reason);
  const data = { ...refused, kind: open.review.kind, motivo: reason };
  if (refused) await queueMessage(tx, open.person.account.usuario_id, 'claim-rejected', { data });
  return { reason };
}
