import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import { readPage } from '../../contract/page.js';
import type { Schemas } from '../../contract/types.js';
import { managerOf, readPerson } from '../../core/access/manager.js';
import type { Request } from '../../core/access/request.js';
import { actJson } from '../../core/audit/act.js';
import { actOfEntry, BY_OFFICE, ENTRY_COLUMNS, entryRow, stands } from '../../core/papers/history.js';
import type { Detail } from '../../core/papers/paper.js';
import { isUndoable } from '../../core/papers/undo.js';
import { filesJson } from '../../core/photos/photos.js';
import { seesReserved } from '../../core/policy/actor.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { allOf } from '../../platform/sql.js';

/** What an entry of a license and one of another paper have in common. */
const sharedFields = z.object({
  archivos: filesJson,
  id: z.int(),
  cambio: z.string(),
  registrada: actJson,
  estado: z.string(),
  aceptada: actJson.nullable(),
  motivo: z.string().nullable(),
  detalle: z.custom<Detail | null>(),
  vigente_desde: z.string().nullable(),
  revision_id: z.int().nullable(),
  deshace: z.int().nullable(),
  deshecha: actJson.nullable(),
  se_puede_deshacer: z.boolean(),
});

const licenseEntry = entryRow.extend({ ...sharedFields.shape, licencia_primer_anio: z.int().nullable() });
const listedRow = licenseEntry
  .omit({ se_puede_deshacer: true })
  .extend({ byOffice: z.boolean(), reserved: z.boolean() })
  .transform(({ byOffice, ...row }) => ({
    ...row,
    se_puede_deshacer: !row.deshecha && isUndoable({ byOffice, undoes: row.deshace, detail: row.detalle }),
  }));

interface Page {
  userId: number;
  before: string | undefined;
  limit: number;
}

/** Newest first. What became of a claim is read from the later entry, `verdict`, that names it. */
function findEntries(
  db: Queryable,
  { userId, before, limit }: Page,
  which: FragmentSqlToken,
): Promise<readonly z.infer<typeof listedRow>[]> {
  return db.any(sql.type(listedRow)`
    SELECT h.id, h.change AS cambio, ${ENTRY_COLUMNS}, h.first_year AS licencia_primer_anio,
      ${actOfEntry('h')} AS registrada, coalesce(h.reason, verdict.reason) AS motivo,
      h.detail AS detalle, h.valid_from AS vigente_desde, h.review_id AS revision_id, h.undoes AS deshace,
      CASE WHEN undoing.id IS NOT NULL THEN 'deshecha' WHEN 'rechazada' IN (h.change, verdict.change) THEN 'rechazada'
        WHEN NOT h.is_claim OR verdict.id IS NOT NULL THEN 'aceptada'
        WHEN EXISTS (SELECT FROM reviews WHERE user_id = h.user_id AND entry_id = h.id) THEN 'por_revisar'
        ELSE 'sin_revisar' END AS estado,
      CASE WHEN verdict.change = 'aceptada' THEN ${actOfEntry('verdict')}
        WHEN NOT h.is_claim AND h.change <> 'rechazada' AND undoing.id IS NULL THEN ${actOfEntry('h')} END AS aceptada,
      CASE WHEN undoing.id IS NOT NULL THEN ${actOfEntry('undoing')} END AS deshecha,
      ${BY_OFFICE} AS "byOffice",
      (SELECT reserved FROM paper_types WHERE id = h.paper_type_id) IS TRUE AS reserved
    FROM license_history h LEFT JOIN license_history undoing ON undoing.undoes = h.id
      LEFT JOIN license_history verdict ON verdict.user_id = h.user_id AND verdict.claim_id = h.id
        AND verdict.change IN ('aceptada', 'rechazada') AND ${stands(sql.fragment`verdict.id`)}
    WHERE ${allOf(sql.fragment`h.user_id = ${userId}`, which, before && sql.fragment`h.id < ${before}::bigint`)}
    ORDER BY h.id DESC LIMIT ${limit}`);
}

type HistoryRequest = Request<'listLicenseHistory' | 'listPaperHistory'>;

/** One page of the entries that meet `which`, if the manager may see the person. */
async function listEntries<Shown>(
  db: Queryable,
  request: HistoryRequest,
  which: FragmentSqlToken,
  show: (row: z.infer<typeof listedRow>) => Shown,
): Promise<{ entradas: Shown[]; siguiente: string | null }> {
  const { id: userId, cursor: before, limit: size } = request.params;
  await readPerson(db, managerOf(request), userId);
  const { rows, next } = await readPage(
    size,
    (limit) => findEntries(db, { userId, before, limit }, which),
    ({ id }) => id,
  );
  return { entradas: rows.map(show), siguiente: next };
}

export const listLicenseHistory = (
  db: Queryable,
  request: HistoryRequest,
): Promise<Schemas['LicenseHistoryPage']> =>
  listEntries(db, request, sql.fragment`h.paper_type_id IS NULL`, (row) => licenseEntry.parse(row));

export function listPaperHistory(
  db: Queryable,
  request: HistoryRequest,
): Promise<Schemas['PaperHistoryPage']> {
  const hidden = { papel_numero: null, archivos: [], motivo: null, se_puede_deshacer: false };
  return listEntries(db, request, sql.fragment`h.paper_type_id IS NOT NULL`, (row) => ({
    ...sharedFields.parse(row),
    papel_id: row.licencia_id,
    papel_tipo: row.licencia_tipo,
    papel_tipo_nombre: row.licencia_tipo_nombre,
    papel_numero: row.licencia_numero || null,
    papel_fecha_vencimiento: row.licencia_fecha_vencimiento,
    ...(row.reserved && !seesReserved(managerOf(request).by, request.params.id) && hidden),
  }));
}
