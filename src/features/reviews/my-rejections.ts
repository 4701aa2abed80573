// The rejections that a person has yet to act on.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { kindOfClaim, latestCard, type Paper } from '../../core/papers/paper.js';
import { readLicenses, readOtherPapers } from '../../core/papers/read-papers.js';
import { lastRejection } from '../../core/papers/rejection.js';
import { kindForPaper, valuesOfCard, valuesOfPaper } from '../../core/reviews/queries.js';
import { instant, isoInstant, type Queryable } from '../../platform/postgres/database.js';
import { DAY, fromNow } from '../../platform/timing.js';

type Rejection = Schemas['Rejection'];

/** How long a rejection is shown if it asks nothing of the person, since no act of his would ever clear it. */
const SHOWN_FOR = 30 * DAY;

function rejectionOf(paper: Paper, papers: Paper[]): Rejection[] {
  const rejection = lastRejection(paper);
  if (!rejection) return [];
  const { entry: last, claim, accepted } = rejection;
  if (claim.isRemoval && last.at < fromNow(-SHOWN_FOR)) return [];
  // Rejecting a first license deletes it, so he answers that rejection by adding another.
  const isAddedAgain =
    !latestCard(paper) && papers.some(({ entries: [first] }) => first && first.id > last.id);
  if (isAddedAgain) return [];
  const [tipo, fecha, motivo] = [kindOfClaim(accepted, claim), last.at.toISOString(), last.reason];
  return paper.kind
    ? [{ tipo: kindForPaper(tipo), fecha, motivo, declarado: valuesOfPaper(claim.card) }]
    : [{ tipo, fecha, motivo, declarado: valuesOfCard(claim.card) }];
}

const rejectionRow = z.object({
  tipo: z.string(),
  fecha: isoInstant,
  motivo: z.string().nullable(),
  declarado: z.custom<Schemas['ReviewValues']>(),
});

/** A move and a change of identity have no history but the audit record. */
function findOtherRejections(db: Queryable, userId: number): Promise<readonly Rejection[]> {
  return db.any(sql.type(rejectionRow)`
    SELECT detail AS tipo, occurred_at AS fecha, after ->> 'motivo' AS motivo, after - 'motivo' || jsonb_strip_nulls(
      jsonb_build_object('departamento_nombre', (SELECT name FROM departments WHERE id = (after ->> 'departamento_id')::int))
    ) AS declarado
    FROM audit_events e
    WHERE user_id = ${userId} AND kind = 'revision_rechazada' AND detail IN ('cambio_departamento', 'cambio_identidad')
      AND occurred_at > ${instant(fromNow(-SHOWN_FOR))} AND NOT EXISTS (
        SELECT FROM audit_events later WHERE later.user_id = e.user_id AND later.id > e.id
          AND later.kind = 'usuario_modificado' AND later.after ?| ARRAY(SELECT jsonb_object_keys(e.after))
      )`);
}

export async function findRejections(
  db: Queryable,
  userId: number,
  withPapers: boolean,
): Promise<Rejection[]> {
  const papers = await readLicenses(db, userId);
  const others = withPapers ? await readOtherPapers(db, userId) : [];
  const all = [
    ...papers.flatMap((paper) => rejectionOf(paper, papers)),
    ...others.flatMap((paper) =>
      paper.kind.tells_person && !paper.kind.retired_on ? rejectionOf(paper, []) : [],
    ),
    ...(await findOtherRejections(db, userId)),
  ];
  return all.sort((a, b) => b.fecha.localeCompare(a.fecha));
}
