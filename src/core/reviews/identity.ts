// A person's own change to who they are. It is stored at once, and the review keeps what the office had accepted.
import type { Schemas } from '../../contract/types.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { amendReview, closeReview, findReviewsOf, type Identity, openReview, type Review } from './review.js';

const IDENTITY_COLUMNS = ['first_name', 'last_name', 'dpi', 'document_type_id', 'birth_date'] as const;

/** Those of the columns that `values` has. */
export const identityIn = (values: Partial<Identity>): Partial<Identity> =>
  Object.fromEntries(
    IDENTITY_COLUMNS.flatMap((column) => (column in values ? [[column, values[column]]] : [])),
  );

export const shownIdentity = (identity: Identity): Schemas['Identity'] => ({
  usuario_nombre: identity.first_name,
  usuario_apellido: identity.last_name,
  usuario_dpi: identity.dpi,
  usuario_tipo_documento: identity.document_type_id,
  usuario_fecha_nacimiento: identity.birth_date,
});

/** Spaces and dashes in a DPI are ignored, so that retyping it opens no review. */
const keyOf = (identity: Identity): string =>
  JSON.stringify(
    IDENTITY_COLUMNS.map((column) =>
      column === 'dpi' ? identity.dpi?.replace(/[\s-]/g, '') : identity[column],
    ),
  );

export async function findIdentityClaim(db: Queryable, userId: number): Promise<Review | undefined> {
  return (await findReviewsOf(db, userId)).find(({ identity }) => identity !== null);
}

interface IdentityChange {
  userId: number;
  before: Identity;
  changes: Partial<Identity>;
  isClaim: boolean;
}

/** Call it after a change to these columns. What the office changes is accepted, and the rest of a claim stays open. */
export async function recordIdentity(
  tx: Queryable,
  { userId, before, changes, isClaim }: IdentityChange,
): Promise<void> {
  const [open, after] = [await findIdentityClaim(tx, userId), { ...before, ...changes }];
  const accepted = { ...(open?.identity ?? before), ...(!isClaim && changes) };
  const differs = keyOf(accepted) !== keyOf(after);
  if (open && differs && !isClaim) return amendReview(tx, open.id, { identity: accepted });
  if (open) await closeReview(tx, open, isClaim && !differs ? 'retirada' : 'reemplazada');
  if (differs) await openReview(tx, { kind: 'cambio_identidad', user_id: userId, identity: accepted });
}
