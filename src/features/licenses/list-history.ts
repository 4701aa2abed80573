import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { actJson } from '../../core/audit/act.js';
import { actOfEntry, ENTRY_COLUMNS, entryRow } from '../../core/licenses/history.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { allOf } from '../../platform/sql.js';

const listedRow = entryRow.extend({
  id: z.int(),
  cambio: z.string(),
  licencia_primer_anio: z.int().nullable(),
  registrada: actJson,
  estado: z.string(),
  aceptada: actJson.nullable(),
  motivo: z.string().nullable(),
});

/** Newest first. What became of a claim is read from the later entry, `verdict`, that names it. */
export function findEntries(
  db: Queryable,
  userId: number,
  before: string | undefined,
  limit: number,
): Promise<readonly Schemas['LicenseEntry'][]> {
  return db.any(sql.type(listedRow)`
    SELECT h.id, h.change AS cambio, ${ENTRY_COLUMNS}, h.first_year AS licencia_primer_anio,
      ${actOfEntry('h')} AS registrada, coalesce(h.reason, verdict.reason) AS motivo,
      CASE WHEN 'rechazada' IN (h.change, verdict.change) THEN 'rechazada'
        WHEN NOT h.is_claim OR verdict.id IS NOT NULL THEN 'aceptada'
        WHEN EXISTS (SELECT FROM reviews WHERE user_id = h.user_id AND entry_id = h.id) THEN 'por_revisar'
        ELSE 'sin_revisar' END AS estado,
      CASE WHEN verdict.change = 'aceptada' THEN ${actOfEntry('verdict')}
        WHEN NOT h.is_claim AND h.change <> 'rechazada' THEN ${actOfEntry('h')} END AS aceptada
    FROM license_history h LEFT JOIN license_history verdict ON verdict.user_id = h.user_id AND verdict.claim_id = h.id
    WHERE ${allOf(sql.fragment`h.user_id = ${userId}`, before && sql.fragment`h.id < ${before}::bigint`)}
    ORDER BY h.id DESC LIMIT ${limit}`);
}
