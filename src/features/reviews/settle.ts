import { sql } from 'slonik';
import { managerOf } from '../../core/access/manager.js';
import type { Request } from '../../core/access/request.js';
import { recordEvent } from '../../core/audit/queries.js';
import type { Subject } from '../../core/papers/carry-out.js';
import { noSuchReview, ownReview } from '../../core/papers/errors.js';
import { readLicenses, readOtherPapers } from '../../core/papers/read-papers.js';
import { auditOf } from '../../core/papers/report-change.js';
import { type Actor, isOwn } from '../../core/policy/actor.js';
import { permit } from '../../core/policy/policy.js';
import { shownIdentity } from '../../core/reviews/identity.js';
import { inSightOf } from '../../core/reviews/queries.js';
import { type Card, closeReview, findOpenReviews, type Review } from '../../core/reviews/review.js';
import type { Services } from '../../core/services.js';
import { columnsOf } from '../../core/users/changes.js';
import { lockUser, type StoredUser } from '../../core/users/queries.js';
import type { Queryable } from '../../platform/postgres/database.js';

/** An open review, its person, who is locked, and the manager who settles it. */
export interface Settling {
  review: Review;
  person: StoredUser;
  by: Actor;
}

/** What the audit event says besides the review's own values. */
export interface Settled {
  /** The card as it was accepted, which may have been mended. */
  card?: Card | null;
  reason?: string | null;
}

/** Undefined for a review that is about no paper. */
export async function paperOf(tx: Queryable, { review, person, by }: Settling): Promise<Subject | undefined> {
  if (review.license_id === null) return undefined;
  const isLicense = review.paper_type_id === null;
  const papers = await (isLicense ? readLicenses : readOtherPapers)(tx, person.account.usuario_id);
  const paper = papers.find(({ reviewId }) => reviewId === review.id);
  if (!paper) throw noSuchReview();
  return { holder: person, papers: isLicense ? papers : [], paper, by };
}

function valuesOf({ review, person, by }: Settling, { card }: Settled): { before?: object; after?: object } {
  const { license_id: licenseId, accepted, claimed, removed, identity } = review;
  const userId = person.account.usuario_id;
  if (licenseId !== null)
    return auditOf({ userId, licenseId, before: accepted ?? removed, after: card ?? claimed, by });
  if (identity) return { before: shownIdentity(identity), after: shownIdentity(columnsOf(person)) };
  if (review.kind !== 'cambio_departamento') return {};
  return {
    before: { departamento_id: review.former_department_id },
    after: { departamento_id: review.department_id },
  };
}

/** What accepting and rejecting share. `conclude` closes the review, and does what follows from the outcome. */
export function settle(
  { db }: Services,
  request: Pick<Request<'acceptReview'>, 'caller' | 'ip' | 'params'>,
  outcome: 'aceptada' | 'rechazada',
  conclude: (tx: Queryable, open: Settling) => Promise<Settled>,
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
    const open = { review, person, by };
    const settled = await conclude(tx, open);
    // Another paper has recorded its own event, which keeps its number and the reason out.
    if (review.paper_type_id !== null) return;
    const values = valuesOf(open, settled);
    if (settled.reason) values.after = { ...values.after, motivo: settled.reason };
    await recordEvent(tx, { ...values, ...event, userId: person.account.usuario_id });
  });
}
