import { sql } from 'slonik';
import { managerOf } from '../../core/access/manager.js';
import type { Request } from '../../core/access/request.js';
import { recordEvent } from '../../core/audit/queries.js';
import { auditOf } from '../../core/licenses/report-change.js';
import { type Actor, isOwn } from '../../core/policy/actor.js';
import { permit } from '../../core/policy/policy.js';
import { inSightOf } from '../../core/reviews/queries.js';
import { closeReview, findOpenReviews, type Review } from '../../core/reviews/review.js';
import type { Services } from '../../core/services.js';
import { lockUser, type StoredUser } from '../../core/users/queries.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { noSuchReview, ownReview } from './errors.js';

/** An open review, its person, who is locked, and the manager who settles it. */
export interface Claim {
  review: Review;
  person: StoredUser;
  by: Actor;
}

function valuesOf({ review, person, by }: Claim): object {
  const { license_id: licenseId, accepted, claimed, removed, department_id, former_department_id } = review;
  const userId = person.account.usuario_id;
  if (licenseId !== null)
    return auditOf({ userId, licenseId, before: accepted ?? removed, after: claimed, by });
  if (review.kind !== 'cambio_departamento') return {};
  return { before: { departamento_id: former_department_id }, after: { departamento_id: department_id } };
}

/** What accepting and rejecting share. `carryOut` closes the review, and does what follows from the outcome. */
export function settle(
  { db }: Services,
  request: Pick<Request<'acceptReview'>, 'caller' | 'ip' | 'params'>,
  outcome: 'aceptada' | 'rechazada',
  carryOut: (tx: Queryable, claim: Claim) => Promise<void>,
): Promise<void> {
  const { departments, by } = managerOf(request);
  async function readReview(tx: Queryable): Promise<Review> {
    const [review] = await findOpenReviews(
      tx,
      sql.fragment`r.id = ${request.params.id} AND ${inSightOf(departments)}`,
    );
    if (!review) throw noSuchReview();
    return review;
  }

  return db.transaction(async (tx) => {
    const { user_id: userId } = await readReview(tx);
    const person = userId === null ? null : await lockUser(tx, userId);
    // Read again under the lock: the driver may have replaced it, or another manager settled it.
    const review = await readReview(tx);
    const event = { ...by, kind: `revision_${outcome}`, detail: review.kind } as const;
    if (!person) {
      await closeReview(tx, review, outcome);
      return void (await recordEvent(tx, event));
    }
    if (isOwn(by, person.account.usuario_id)) throw ownReview();
    permit(by, person, { review: true });
    const claim = { review, person, by };
    await carryOut(tx, claim);
    await recordEvent(tx, { ...valuesOf(claim), ...event, userId: person.account.usuario_id });
  });
}
