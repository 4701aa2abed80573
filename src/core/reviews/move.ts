// A person's own move to another department. Until it is reviewed, the former department's supervisors still see them.
import { type Queryable, statement } from '../../platform/postgres/database.js';
import { keepPlacement } from './placement.js';
import { closeReview, findReviewsOf, openReview, type Outcome, type Review } from './review.js';

export async function findMove(db: Queryable, userId: number): Promise<Review | undefined> {
  return (await findReviewsOf(db, userId)).find(({ kind }) => kind === 'cambio_departamento');
}

/** Shows all of the person's reviews to that department too. */
export async function setFormerDepartment(
  tx: Queryable,
  userId: number | null,
  id: number | null,
): Promise<void> {
  await tx.query(statement`UPDATE reviews SET former_department_id = ${id} WHERE user_id = ${userId}`);
}

export async function closeMove(tx: Queryable, move: Review, outcome: Outcome): Promise<void> {
  if (move.user_id && (outcome === 'aceptada' || outcome === 'rechazada'))
    await keepPlacement(tx, move.user_id);
  await closeReview(tx, move, outcome);
  await setFormerDepartment(tx, move.user_id, null);
}

/** Call it after a change of department. Any move closes the open one, and only the person's own opens a review. */
export async function recordMove(
  tx: Queryable,
  { userId, from, to, isClaim }: { userId: number; from: number; to: number; isClaim: boolean },
): Promise<void> {
  const open = await findMove(tx, userId);
  const accepted = open?.former_department_id ?? from;
  const takenBack = isClaim && to === accepted;
  if (open) await closeMove(tx, open, takenBack ? 'retirada' : 'reemplazada');
  if (!isClaim || takenBack) return;
  await openReview(tx, { kind: 'cambio_departamento', user_id: userId });
  await setFormerDepartment(tx, userId, accepted);
}
