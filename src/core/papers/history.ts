// The table `license_history`, which holds the entries of every paper.
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { Queryable } from '../../platform/postgres/database.js';
import { idRow, jsonb } from '../../platform/sql.js';
import { actOf } from '../audit/act.js';
import { filesJson, filesOf } from '../photos/photos.js';
import type { Actor } from '../policy/actor.js';
import type { Entry } from './paper.js';

const COLUMNS = sql.fragment`
  user_id, license_id, change, detail, type_id, type_name, number, first_year, expires_on, photo_id, confirmed, renewed_at,
  effect, counts_from, valid_from, is_claim, claimed_at, claim_id, review_id, undoes, reason,
  recorded_at, actor_kind, actor_id, api_key, from_list, paper_type_id`;

interface Subject {
  userId: number;
  licenseId: number;
  paperTypeId: number | null;
  /** The review that was open. */
  reviewId?: number;
  by: Actor;
}

export async function addEntry(
  tx: Queryable,
  { userId, licenseId, paperTypeId, reviewId, by }: Subject,
  entry: Entry,
): Promise<number> {
  const row = {
    ...entry.card,
    user_id: userId,
    license_id: licenseId,
    paper_type_id: paperTypeId,
    change: entry.change,
    detail: entry.detail,
    effect: entry.effect,
    counts_from: entry.effect && entry.since,
    valid_from: entry.firstDay,
    is_claim: entry.isClaim,
    claimed_at: entry.isClaim ? entry.since : null,
    claim_id: entry.claimId,
    review_id: entry.claimId === null ? null : reviewId,
    undoes: entry.undoes,
    reason: entry.reason,
    recorded_at: entry.at,
    actor_kind: by.actorKind,
    actor_id: by.actorId,
    api_key: by.apiKey,
    from_list: entry.fromList,
  };
  const { id } = await tx.one(sql.prepared('add-license-entry', idRow)`
    INSERT INTO license_history (series, ${COLUMNS})
    SELECT coalesce((
      SELECT series FROM license_history WHERE user_id = e.user_id AND license_id = e.license_id LIMIT 1
    ), license_id), ${COLUMNS} FROM jsonb_populate_record(NULL::license_history, ${jsonb(row)}) e
    RETURNING id`);
  return id;
}

/** The row `h` of `license_history` was made by a manager, a key or an import, and not about themselves. */
export const BY_OFFICE = sql.fragment`coalesce(
  h.actor_kind IN ('key', 'import') OR (h.actor_kind IN ('supervisor', 'administrator') AND h.actor_id <> h.user_id), false)`;

/** The entry with this id has not been undone. */
export const stands = (id: FragmentSqlToken): FragmentSqlToken =>
  sql.fragment`NOT EXISTS (SELECT FROM license_history WHERE undoes = ${id})`;

export async function isRejectionUndone(db: Queryable, userId: number, reviewId: number): Promise<boolean> {
  const undone = await db.maybeOne(sql.type(idRow)`
    SELECT id FROM license_history h WHERE user_id = ${userId} AND review_id = ${reviewId} AND NOT ${stands(sql.fragment`h.id`)}`);
  return undone !== null;
}

export const entryRow = z.object({
  licencia_id: z.int(),
  licencia_tipo: z.int(),
  licencia_tipo_nombre: z.string(),
  licencia_numero: z.string(),
  licencia_fecha_vencimiento: z.string().nullable(),
  foto_id: z.int().nullable(),
  archivos: filesJson,
});

/** The values of the row `h` of `license_history`. The photo of a replaced claim may have been dropped since. */
export const ENTRY_COLUMNS = sql.fragment`
  h.license_id AS licencia_id, h.type_id AS licencia_tipo, h.type_name AS licencia_tipo_nombre,
  h.number AS licencia_numero, h.expires_on AS licencia_fecha_vencimiento,
  (SELECT id FROM photos WHERE id = h.photo_id) AS foto_id, ${filesOf(sql.fragment`h.photo_id`)} AS archivos`;

export const actOfEntry = (table: string): FragmentSqlToken =>
  actOf(table, ['recorded_at', 'actor_kind', 'actor_id', 'api_key']);
