import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { jsonb } from '../../platform/sql.js';
import { withReviewEvent } from '../webhooks/announce.js';

/** All that is needed to put a license back as it was. */
export const cardJson = z.object({
  type_id: z.int(),
  type_name: z.string(),
  number: z.string(),
  first_year: z.int().nullable(),
  expires_on: z.string().nullable(),
  confirmed: z.boolean(),
  renewed_at: z.string().nullable(),
  photo_id: z.int().nullable(),
});

export type Card = z.infer<typeof cardJson>;

/** The columns of `users` that say who someone is. */
export const identityJson = z.object({
  first_name: z.string(),
  last_name: z.string(),
  dpi: z.string().nullable(),
  document_type_id: z.int().nullable(),
  birth_date: z.string().nullable(),
});

export type Identity = z.infer<typeof identityJson>;

export type ReviewKind =
  | 'licencia_nueva'
  | 'renovacion'
  | 'licencia_cambiada'
  | 'sin_fecha'
  | 'licencia_eliminada'
  | 'foto_nueva'
  | 'fecha_lejana'
  | 'cambio_departamento'
  | 'cambio_identidad'
  | 'cuenta_eliminada'
  | 'posible_duplicado';

const reviewRow = z.object({
  id: z.int(),
  kind: z.custom<ReviewKind>(),
  user_id: z.int().nullable(),
  /** The id of a license or of another paper. */
  license_id: z.int().nullable(),
  paper_type_id: z.int().nullable(),
  department_id: z.int(),
  former_department_id: z.int().nullable(),
  accepted: cardJson.nullable(),
  claimed: cardJson.nullable(),
  removed: cardJson.nullable(),
  photo_id: z.int().nullable(),
  entry_id: z.int().nullable(),
  duplicate_of: z.int().nullable(),
  identity: identityJson.nullable(),
  had_expired: z.boolean(),
  was_barred: z.boolean(),
  claimed_at: z.date(),
});

/** An open review, as it is stored. */
export type Review = z.infer<typeof reviewRow>;

export type Outcome = 'aceptada' | 'rechazada' | 'reemplazada' | 'retirada';

/** `condition` may name the row `r` of `reviews`. */
export const findOpenReviews = (db: Queryable, condition: FragmentSqlToken): Promise<readonly Review[]> =>
  db.any(sql.type(reviewRow)`SELECT r.* FROM reviews r WHERE ${condition} ORDER BY r.id`);

export const findReviewsOf = (db: Queryable, userId: number): Promise<readonly Review[]> =>
  findOpenReviews(db, sql.fragment`r.user_id = ${userId}`);

type NewReview = Pick<Review, 'kind' | 'user_id'> & Partial<Omit<Review, 'id'>> & { created_at?: Date };

/** The departments default to those of the person, whom `tx` must have locked. */
export async function openReview(tx: Queryable, review: NewReview): Promise<void> {
  const now = instant(review.created_at ?? new Date());
  const insert = sql.fragment`
    INSERT INTO reviews (
      kind, user_id, license_id, accepted, claimed, removed, photo_id, entry_id, duplicate_of, identity, had_expired, was_barred,
      paper_type_id, department_id, disabled, former_department_id, claimed_at, created_at
    )
    SELECT r.kind, r.user_id, r.license_id, r.accepted, r.claimed, r.removed, r.photo_id, r.entry_id, r.duplicate_of,
      r.identity, coalesce(r.had_expired, false), coalesce(r.was_barred, false), r.paper_type_id,
      coalesce(r.department_id, u.department_id), coalesce(u.disabled, false),
      coalesce(r.former_department_id, (SELECT max(former_department_id) FROM reviews WHERE user_id = u.id)),
      coalesce(r.claimed_at, ${now}), ${now}
    FROM jsonb_populate_record(NULL::reviews, ${jsonb(review)}) r LEFT JOIN users u ON u.id = r.user_id
    RETURNING *`;
  const isPaper = Boolean(review.paper_type_id);
  const name = isPaper ? 'open-paper-review' : 'open-review';
  await tx.query(sql.prepared(name, z.never())`${withReviewEvent(insert, 'opened', isPaper)}`);
}

export async function closeReview(
  tx: Queryable,
  { id, paper_type_id }: Pick<Review, 'id' | 'paper_type_id'>,
  outcome: Outcome,
): Promise<void> {
  const remove = sql.fragment`DELETE FROM reviews WHERE id = ${id} RETURNING *`;
  await tx.query(
    statement`${withReviewEvent(remove, 'closed', paper_type_id !== null, { resultado: outcome })}`,
  );
}

/** Updates a review after the accepted values have changed. The claim is the same, so the review keeps its id. */
export async function amendReview(
  tx: Queryable,
  id: number,
  values: Partial<Pick<Review, 'kind' | 'accepted' | 'claimed' | 'removed' | 'identity'>>,
): Promise<void> {
  await tx.query(statement`
    UPDATE reviews r SET (kind, accepted, claimed, removed, identity) = (
      SELECT kind, accepted, claimed, removed, identity FROM jsonb_populate_record(r, ${jsonb(values)})
    ) WHERE id = ${id}`);
}
