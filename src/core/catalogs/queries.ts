import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { type Queryable, statement } from '../../platform/postgres/database.js';
import { idRow } from '../../platform/sql.js';

export type Catalogs = Schemas['Catalogs'];

const entry = z.object({ id: z.int(), nombre: z.string() });
const catalogsRow = z.object({
  departamentos: z.array(entry),
  tipos_licencia: z.array(entry.extend({ descripcion: z.string().nullable() })),
  tipos_documento: z.array(entry),
  roles: z.array(entry.extend({ restringido: z.boolean() })),
});

/**
 * Each catalog's table, its column beyond id and name, and the ids that people hold. An open review holds the ids
 * that its rejection would put back. A requirement holds ids too, with no person.
 */
const TABLES = {
  departamentos: {
    table: 'departments',
    held: sql.fragment`SELECT department_id, id FROM users
      UNION ALL SELECT former_department_id, user_id FROM reviews
      UNION ALL SELECT department_id, -id FROM reviews WHERE user_id IS NULL
      UNION ALL SELECT department_id, NULL FROM requirements WHERE until IS NULL`,
  },
  tipos_licencia: {
    table: 'license_types',
    extra: ['description', 'descripcion'],
    held: sql.fragment`SELECT type_id, user_id FROM licenses
      UNION ALL SELECT (accepted ->> 'type_id')::int, user_id FROM reviews WHERE paper_type_id IS NULL
      UNION ALL SELECT (removed ->> 'type_id')::int, user_id FROM reviews WHERE paper_type_id IS NULL
      UNION ALL SELECT unnest(license_type_ids), NULL FROM requirements WHERE until IS NULL`,
  },
  tipos_documento: {
    table: 'document_types',
    held: sql.fragment`SELECT document_type_id, id FROM users
      UNION ALL SELECT (identity ->> 'document_type_id')::int, user_id FROM reviews WHERE identity IS NOT NULL`,
  },
  roles: {
    table: 'roles',
    extra: ['restricted', 'restringido'],
    held: sql.fragment`SELECT role_id, id FROM users`,
  },
} as const;

export const CATALOG_NAMES = Object.keys(TABLES) as (keyof Catalogs)[];

export function readCatalogs(db: Queryable): Promise<Catalogs> {
  return db.one(sql.type(catalogsRow)`SELECT
    (SELECT coalesce(json_agg(c ORDER BY id), '[]')
     FROM (SELECT id, name AS nombre FROM departments) c) AS departamentos,
    (SELECT coalesce(json_agg(c ORDER BY id), '[]')
     FROM (SELECT id, name AS nombre, description AS descripcion FROM license_types) c) AS tipos_licencia,
    (SELECT coalesce(json_agg(c ORDER BY id), '[]')
     FROM (SELECT id, name AS nombre FROM document_types) c) AS tipos_documento,
    (SELECT coalesce(json_agg(c ORDER BY id), '[]')
     FROM (SELECT id, name AS nombre, restricted AS restringido FROM roles) c) AS roles`);
}

/** Gives a function that names a department, even one that was removed from the catalog but appears on past days. */
export async function readDepartmentNames(db: Queryable): Promise<(id: number) => string> {
  const names = new Map((await readCatalogs(db)).departamentos.map(({ id, nombre }) => [id, nombre]));
  return (id) => names.get(id) ?? `Departamento ${id}, que no está en el catálogo`;
}

/** The ids that users hold and that `kept` lacks. */
export function findOrphans(
  db: Queryable,
  name: keyof Catalogs,
  kept: number[],
): Promise<readonly { id: number; users: number }[]> {
  return db.any(sql.type(z.object({ id: z.int(), users: z.int() }))`
    SELECT id, count(DISTINCT person) AS users FROM (${TABLES[name].held}) held (id, person)
    WHERE id IS NOT NULL AND id <> ALL (${sql.array(kept, 'int4')}) GROUP BY 1 ORDER BY 1`);
}

export async function replaceCatalog(
  tx: Queryable,
  name: keyof Catalogs,
  entries: Schemas['CatalogEntry'][],
): Promise<void> {
  const layout = TABLES[name];
  const table = sql.identifier([layout.table]);
  const columns = [['name', 'nombre'], ...('extra' in layout ? [layout.extra] : [])] as const;
  const rows = entries.map((item: Record<string, unknown>) =>
    Object.fromEntries(
      [['id', 'id'], ...columns].map(([column, field]): [string, unknown] => [column, item[field]]),
    ),
  );
  const updates = columns.map(
    ([column]) => sql.fragment`${sql.identifier([column])} = ${sql.identifier(['excluded', column])}`,
  );

  const kept = entries.map(({ id }) => id);
  await tx.query(statement`
    WITH removed AS (DELETE FROM ${table} WHERE id <> ALL (${sql.array(kept, 'int4')}) RETURNING id)
    INSERT INTO catalog_ids SELECT ${name}, max(id) FROM removed HAVING count(*) > 0
    ON CONFLICT (catalog) DO UPDATE SET highest_removed = greatest(catalog_ids.highest_removed, excluded.highest_removed)`);
  await tx.query(statement`
    INSERT INTO ${table} SELECT * FROM jsonb_populate_recordset(NULL::${table}, ${JSON.stringify(rows)}::jsonb)
    ON CONFLICT (id) DO UPDATE SET ${sql.join(updates, sql.fragment`, `)}`);
}

/** Changes to the catalogs take turns, since each replaces a whole list. */
export async function lockCatalogs(tx: Queryable): Promise<void> {
  await tx.any(sql.type(z.unknown())`SELECT pg_advisory_xact_lock(hashtext('registro catalogs'))`);
}

/** The highest id that the catalog has ever lost, or 0. */
export async function highestRemovedId(db: Queryable, name: keyof Catalogs): Promise<number> {
  const row = await db.maybeOne(sql.type(idRow)`
    SELECT highest_removed AS id FROM catalog_ids WHERE catalog = ${name}`);
  return row?.id ?? 0;
}
