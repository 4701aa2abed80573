import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { issueDayOf } from '../../core/papers/first-day.js';
import { latestCard } from '../../core/papers/paper.js';
import type { OtherPaper } from '../../core/papers/read-papers.js';
import { filesJson, filesOf } from '../../core/photos/photos.js';
import { type Actor, seesReserved } from '../../core/policy/actor.js';
import { faultOfCard, isValidOn } from '../../core/standing/cards.js';
import type { Queryable } from '../../platform/postgres/database.js';

function acceptedState({ accepted, kind }: OtherPaper, today: string): Schemas['AcceptedState'] {
  if (!accepted) return 'sin_aceptar';
  const { expires_on: expiry } = accepted;
  const fault = faultOfCard(
    { expiry, isValid: isValidOn(today, expiry, kind.expires) },
    today,
    kind.warning_days,
  );
  return fault === 'vencido' ? 'vencida' : (fault ?? 'vigente');
}

/** Those that the person holds, as `by` may see them. */
export async function showPapers(
  db: Queryable,
  papers: readonly OtherPaper[],
  { userId, by, today }: { userId: number; by: Actor; today: string },
): Promise<Schemas['Paper'][]> {
  const firsts = papers.flatMap((paper) => latestCard(paper)?.photo_id ?? []);
  const files = await db.any(sql.type(z.object({ first: z.int(), files: filesJson }))`
    SELECT first, ${filesOf(sql.fragment`first`)} AS files FROM unnest(${sql.array(firsts, 'int4')}) first`);
  return papers.flatMap((paper) => {
    const [card, { kind }] = [latestCard(paper), paper];
    if (!card) return [];
    const isShown = !kind.reserved || seesReserved(by, userId);
    return {
      papel_id: paper.id,
      papel_tipo: kind.id,
      papel_tipo_nombre: kind.name,
      papel_numero: (isShown && card.number) || null,
      papel_fecha_vencimiento: card.expires_on,
      vigente_desde: issueDayOf(paper),
      archivos: files.find(({ first }) => isShown && first === card.photo_id)?.files ?? [],
      papel_confirmado: card.confirmed,
      reservado: kind.reserved,
      por_revisar: paper.claim !== null,
      revision_id: paper.reviewId ?? null,
      vencimiento_aceptado: paper.accepted?.expires_on ?? null,
      estado_aceptado: acceptedState(paper, today),
      version: paper.version,
    };
  });
}
