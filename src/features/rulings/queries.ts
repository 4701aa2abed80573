// A ruling is a hold, or the waiver of one kind of paper.
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { actJson, actOf } from '../../core/audit/act.js';
import { paperTypeRow } from '../../core/catalogs/paper-types.js';
import { covers } from '../../core/papers/terms.js';
import type { Actor } from '../../core/policy/actor.js';
import { endOfRuling } from '../../core/standing/read.js';
import type { Calendar } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';

export type RulingKind = 'hold' | 'waiver';

const rulingRow = z.object({
  id: z.int(),
  motivo: z.string(),
  desde: z.string(),
  hasta: z.string().nullable(),
  registrada: actJson,
  levantada: actJson.nullable(),
  type: paperTypeRow.nullable(),
});

export type StoredRuling = z.infer<typeof rulingRow>;

const isOfKind = (kind: RulingKind): FragmentSqlToken =>
  sql.fragment`(paper_type_id IS NULL) = ${kind === 'hold'}`;

/** Newest first. */
export const findRulings = (
  db: Queryable,
  userId: number,
  kind: RulingKind,
): Promise<readonly StoredRuling[]> =>
  db.any(sql.type(rulingRow)`
    SELECT id, reason AS motivo, first_day AS desde, last_day AS hasta,
      ${actOf('r', ['created_at', 'actor_kind', 'actor_id'])} AS registrada,
      CASE WHEN lifted_at IS NOT NULL THEN ${actOf('r', ['lifted_at', 'lifter_kind', 'lifter_id'])} END AS levantada,
      (SELECT to_json(t) FROM paper_types t WHERE id = r.paper_type_id) AS type
    FROM rulings r WHERE user_id = ${userId} AND ${isOfKind(kind)} ORDER BY id DESC`);

/**
 * The reason may say why someone is suspended, or what a reserved paper holds. So a key never sees it, and a supervisor
 * does not for a reserved kind.
 */
export function shownHold({ type, ...ruling }: StoredRuling, by: Actor, calendar: Calendar): Schemas['Hold'] {
  const seesReason = by.actorKind === 'administrator' || (by.actorKind === 'supervisor' && !type?.reserved);
  const until = endOfRuling(
    ruling.hasta,
    ruling.levantada && calendar.dayOf(Date.parse(ruling.levantada.fecha)),
  );
  return {
    ...ruling,
    motivo: seesReason ? ruling.motivo : null,
    activa: covers({ from: ruling.desde, until }, calendar.today()),
  };
}

export const shownWaiver = (ruling: StoredRuling, by: Actor, calendar: Calendar): Schemas['Waiver'] => ({
  ...shownHold(ruling, by, calendar),
  papel_tipo: ruling.type?.id ?? 0,
  papel_tipo_nombre: ruling.type?.name ?? '',
});
