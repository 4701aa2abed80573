// Stores holds and waivers. Their audit events omit the reason, since not every reader of those may see it.
import { sql } from 'slonik';
import { z } from 'zod';
import { instant, type Queryable } from '../../platform/postgres/database.js';
import { recordEvent } from '../audit/queries.js';
import type { Actor } from '../policy/actor.js';

export interface NewRuling {
  /** Null for a hold. */
  paperTypeId: number | null;
  reason: string;
  firstDay: string;
  lastDay: string | null;
}

const text = z.string().nullable();
const changedRow = z.object({ userId: z.int(), waived: text, id: z.int(), desde: z.string(), hasta: text });
const CHANGED = sql.fragment`user_id AS "userId", (SELECT name FROM paper_types WHERE id = paper_type_id) AS waived,
  id, first_day AS desde, last_day AS hasta`;

const EVENTS = {
  hold: { added: 'suspension_puesta', lifted: 'suspension_levantada' },
  waiver: { added: 'dispensa_dada', lifted: 'dispensa_terminada' },
} as const;

async function report(
  tx: Queryable,
  step: 'added' | 'lifted',
  { userId, waived, ...after }: z.infer<typeof changedRow>,
  by: Actor,
): Promise<void> {
  const kind = EVENTS[waived === null ? 'hold' : 'waiver'][step];
  await recordEvent(tx, { ...by, kind, userId, detail: waived ?? undefined, after });
  tx.noteChange({ userId });
}

/** For a user whom `tx` has locked, once the policy has allowed it. Gives the id. */
export async function insertRuling(
  tx: Queryable,
  userId: number,
  ruling: NewRuling,
  by: Actor,
): Promise<number> {
  const { paperTypeId, reason, firstDay, lastDay } = ruling;
  const added = await tx.one(sql.type(changedRow)`
    INSERT INTO rulings (user_id, paper_type_id, reason, first_day, last_day, created_at, actor_kind, actor_id)
    VALUES (${userId}, ${paperTypeId}, ${reason}, ${firstDay}, ${lastDay}, ${instant(new Date())}, ${by.actorKind}, ${by.actorId ?? null})
    RETURNING ${CHANGED}`);
  await report(tx, 'added', added, by);
  return added.id;
}

export async function markLifted(tx: Queryable, id: number, by: Actor): Promise<void> {
  const lifted = await tx.one(sql.type(changedRow)`
    UPDATE rulings SET lifted_at = ${instant(new Date())}, lifter_kind = ${by.actorKind}, lifter_id = ${by.actorId ?? null}
    WHERE id = ${id} RETURNING ${CHANGED}`);
  await report(tx, 'lifted', lifted, by);
}
