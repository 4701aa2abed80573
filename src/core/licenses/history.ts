import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import { instant, type Queryable } from '../../platform/postgres/database.js';
import { idRow } from '../../platform/sql.js';
import { actOf } from '../audit/act.js';
import type { Actor } from '../policy/actor.js';
import type { Card } from '../reviews/review.js';

export type Change =
  | 'agregada'
  | 'renovada'
  | 'corregida'
  | 'confirmada'
  | 'confirmacion_retirada'
  | 'eliminada'
  | 'aceptada'
  | 'rechazada';

/** What an entry does to the accepted record: it starts a new term, mends the latest one, or ends it. */
export type Effect = 'begins' | 'corrects' | 'ends';

export interface Entry {
  userId: number;
  licenseId: number;
  /** The id that the license had before a driver removed it and added it again. */
  formerId?: number | null;
  change: Change;
  card: Card;
  by: Actor;
  isClaim?: boolean;
  /** The entry of the claim that this one accepts or rejects. */
  claimId?: number | null;
  reason?: string | null;
  effect?: Effect;
  /** Now, unless it is given. */
  countsFrom?: Date;
}

export async function addEntry(tx: Queryable, entry: Entry): Promise<number> {
  const { userId, licenseId, card, by, effect = null } = entry;
  const now = new Date();
  const { id } = await tx.one(sql.prepared('add-license-entry', idRow)`
    INSERT INTO license_history (
      user_id, license_id, series, change, type_id, type_name, number, first_year, expires_on, photo_id,
      recorded_at, actor_kind, actor_id, api_key, is_claim, claim_id, reason, effect, counts_from
    ) VALUES (
      ${userId}, ${licenseId}, coalesce((
        SELECT series FROM license_history WHERE user_id = ${userId} AND license_id = ${entry.formerId ?? licenseId} LIMIT 1
      ), ${licenseId}),
      ${entry.change}, ${card.type_id}, ${card.type_name}, ${card.number}, ${card.first_year}, ${card.expires_on},
      ${card.photo_id}, ${instant(now)}, ${by.actorKind}, ${by.actorId ?? null}, ${by.apiKey ?? null},
      ${entry.isClaim ?? false}, ${entry.claimId ?? null}, ${entry.reason ?? null},
      ${effect}, ${instant(effect && (entry.countsFrom ?? now))}
    ) RETURNING id`);
  return id;
}

export const entryRow = z.object({
  licencia_id: z.int(),
  licencia_tipo: z.int(),
  licencia_tipo_nombre: z.string(),
  licencia_numero: z.string(),
  licencia_fecha_vencimiento: z.string().nullable(),
  foto_id: z.int().nullable(),
});

/** The values of the row `h` of `license_history`. The photo of a replaced claim may have been dropped since. */
export const ENTRY_COLUMNS = sql.fragment`
  h.license_id AS licencia_id, h.type_id AS licencia_tipo, h.type_name AS licencia_tipo_nombre,
  h.number AS licencia_numero, h.expires_on AS licencia_fecha_vencimiento,
  (SELECT id FROM photos WHERE id = h.photo_id) AS foto_id`;

export const actOfEntry = (table: string): FragmentSqlToken =>
  actOf(table, ['recorded_at', 'actor_kind', 'actor_id', 'api_key']);
