import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { isoInstant, type Queryable } from '../../platform/postgres/database.js';
import { allOf } from '../../platform/sql.js';
import { remarksOn } from './remarks.js';
import { type Card, cardJson } from './review.js';

/** Whether the managers of `departments` see the row `r` of `reviews`. Undefined means all departments. */
export function inSightOf(departments: number[] | undefined): FragmentSqlToken {
  if (!departments) return sql.fragment`true`;
  const ids = sql.array(departments, 'int4');
  return sql.fragment`(r.department_id = ANY (${ids}) OR r.former_department_id = ANY (${ids}))`;
}

/** A department may have left the catalog since the person moved away from it. */
const nameOfDepartment = (id: FragmentSqlToken): FragmentSqlToken =>
  sql.fragment`coalesce((SELECT name FROM departments WHERE id = ${id}), 'Departamento ' || ${id})`;

const listedRow = z.object({
  revision_id: z.int(),
  tipo: z.string(),
  creada_en: isoInstant,
  usuario_id: z.int().nullable(),
  usuario_nombre: z.string().nullable(),
  usuario_apellido: z.string().nullable(),
  usuario_celular: z.string().nullable(),
  codigo_empleado: z.string().nullable(),
  departamento_id: z.int(),
  departamento_nombre: z.string(),
  licencia_id: z.int().nullable(),
  foto_id: z.int().nullable(),
  duplicado_de: z.int().nullable(),
  licencia_vencida: z.boolean(),
  accepted: cardJson.nullable(),
  claimed: cardJson.nullable(),
  removed: cardJson.nullable(),
  former: z.object({ departamento_id: z.int(), departamento_nombre: z.string() }).nullable(),
  birthDate: z.string().nullable(),
  hiddenExpiry: z.string().nullable(),
});

const valuesOf = (card: Card | null): Schemas['ReviewValues'] | null =>
  card && {
    licencia_tipo: card.type_id,
    licencia_tipo_nombre: card.type_name,
    licencia_numero: card.number,
    licencia_fecha_vencimiento: card.expires_on,
  };

function toReview(row: z.infer<typeof listedRow>, today: string): Schemas['Review'] {
  const { accepted, claimed, removed, former, birthDate, hiddenExpiry, ...shown } = row;
  const { departamento_id, departamento_nombre } = shown;
  const isMove = shown.tipo === 'cambio_departamento';
  return {
    ...shown,
    aceptado: isMove ? former : valuesOf(accepted),
    declarado: isMove ? { departamento_id, departamento_nombre } : valuesOf(claimed),
    retirado: valuesOf(removed),
    observaciones: remarksOn({ accepted, claimed, birthDate, hiddenExpiry }, today),
  };
}

interface ReviewFilter {
  departments: number[] | undefined;
  today: string;
  userId?: number;
  after?: string;
  limit: number;
}

/** Oldest first, without those of disabled people. */
export async function findReviews(
  db: Queryable,
  { departments, today, userId, after, limit }: ReviewFilter,
): Promise<Schemas['Review'][]> {
  const rows = await db.any(sql.type(listedRow)`
    SELECT r.id AS revision_id, r.kind AS tipo, r.created_at AS creada_en, r.user_id AS usuario_id,
      u.first_name AS usuario_nombre, u.last_name AS usuario_apellido, u.phone AS usuario_celular,
      u.employee_code AS codigo_empleado, r.department_id AS departamento_id,
      ${nameOfDepartment(sql.fragment`r.department_id`)} AS departamento_nombre,
      r.license_id AS licencia_id, r.photo_id AS foto_id, r.duplicate_of AS duplicado_de,
      r.accepted, r.claimed, r.removed, u.birth_date AS "birthDate",
      CASE WHEN r.former_department_id IS NOT NULL THEN json_build_object(
        'departamento_id', r.former_department_id,
        'departamento_nombre', ${nameOfDepartment(sql.fragment`r.former_department_id`)}
      ) END AS former,
      CASE WHEN r.hidden_expiry < ${today}::date THEN r.hidden_expiry END AS "hiddenExpiry",
      EXISTS (SELECT FROM licenses WHERE user_id = r.user_id AND expires_on < ${today}::date)
        OR EXISTS (SELECT FROM reviews WHERE user_id = r.user_id AND hidden_expiry < ${today}::date) AS licencia_vencida
    FROM (
      SELECT * FROM reviews r WHERE ${allOf(
        sql.fragment`NOT r.disabled AND ${inSightOf(departments)}`,
        userId && sql.fragment`r.user_id = ${userId}`,
        after && sql.fragment`r.id > ${after}::bigint`,
      )} ORDER BY r.id LIMIT ${limit}
    ) r LEFT JOIN users u ON u.id = r.user_id ORDER BY r.id`);
  return rows.map((row) => toReview(row, today));
}
