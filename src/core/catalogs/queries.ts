import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { type Queryable, statement } from '../../platform/postgres/database.js';

export type Catalogs = Schemas['Catalogs'];

const entry = z.object({ id: z.int(), nombre: z.string() });
const catalogsRow = z.object({
  departamentos: z.array(entry),
  tipos_licencia: z.array(entry.extend({ descripcion: z.string().nullable() })),
  tipos_documento: z.array(entry),
  roles: z.array(entry.extend({ restringido: z.boolean() })),
});

/** Each catalog's table, its column beyond id and name, and the column that refers to it. */
const TABLES = {
  departamentos: { table: 'departments', usedBy: ['users', 'department_id'] },
  tipos_licencia: {
    table: 'license_types',
    extra: ['description', 'descripcion'],
    usedBy: ['licenses', 'type_id'],
  },
  tipos_documento: { table: 'document_types', usedBy: ['users', 'document_type_id'] },
  roles: { table: 'roles', extra: ['restricted', 'restringido'], usedBy: ['users', 'role_id'] },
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

/** The ids that users hold and that `kept` lacks. */
export function findOrphans(
  db: Queryable,
  name: keyof Catalogs,
  kept: number[],
): Promise<readonly { id: number; users: number }[]> {
  const [table, column] = TABLES[name].usedBy;
  const id = sql.identifier([column]);
  return db.any(sql.type(z.object({ id: z.int(), users: z.int() }))`
    SELECT ${id} AS id, count(*) AS users FROM ${sql.identifier([table])}
    WHERE ${id} IS NOT NULL AND ${id} <> ALL (${sql.array(kept, 'int4')}) GROUP BY 1 ORDER BY 1`);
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

  await tx.query(
    statement`DELETE FROM ${table} WHERE id <> ALL (${sql.array(
      entries.map(({ id }) => id),
      'int4',
    )})`,
  );
  await tx.query(statement`
    INSERT INTO ${table} SELECT * FROM jsonb_populate_recordset(NULL::${table}, ${JSON.stringify(rows)}::jsonb)
    ON CONFLICT (id) DO UPDATE SET ${sql.join(updates, sql.fragment`, `)}`);
}
