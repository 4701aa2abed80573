import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { addMonths } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { acceptedRow, type Horizon, stateAt } from '../papers/license-states.js';
import { sourcesOf } from './sources.js';
import { findUnreachable } from './unreachable.js';

const MONTHS = 12;

const groupRow = z.object({
  departamento_id: z.int(),
  departamento_nombre: z.string(),
  estado: acceptedRow.shape.estado_aceptado,
  mes: z.string().nullable(),
  total: z.int(),
  unconfirmed: z.int(),
  renewed: z.int(),
});

type Group = z.infer<typeof groupRow>;

function countGroups(
  db: Queryable,
  horizon: Horizon,
  sources: FragmentSqlToken[],
): Promise<readonly Group[]> {
  const end = addMonths(`${horizon.today.slice(0, 7)}-01`, MONTHS);
  // Licenses are first counted by day, so that the state and the month are worked out for few rows.
  return db.any(sql.type(groupRow)`
    SELECT d.id AS departamento_id, d.name AS departamento_nombre, estado, to_char(month, 'YYYY-MM') AS mes,
      total, unconfirmed, renewed
    FROM (
      SELECT department_id, CASE WHEN unaccepted THEN 'sin_aceptar' ELSE ${stateAt(horizon)} END AS estado,
        CASE WHEN expires_on >= ${horizon.today}::date AND expires_on < ${end}::date
          THEN date_trunc('month', expires_on::timestamp) END AS month,
        sum(total)::int AS total, sum(unconfirmed)::int AS unconfirmed, sum(renewed)::int AS renewed
      FROM (
        SELECT department_id, nullif(day, 'infinity') AS expires_on, unaccepted, count(*) AS total,
          count(*) FILTER (WHERE NOT confirmed) AS unconfirmed, count(renewed_at) FILTER (WHERE NOT confirmed) AS renewed
        FROM (${sql.join(sources, sql.fragment` UNION ALL `)}) l WHERE NOT disabled GROUP BY department_id, day, unaccepted
      ) l
      GROUP BY 1, 2, 3
    ) counts JOIN departments d ON d.id = department_id`);
}

const sum = (groups: readonly Group[], count: 'total' | 'unconfirmed' | 'renewed' = 'total'): number =>
  groups.reduce((total, group) => total + group[count], 0);

function byState(groups: readonly Group[]): Schemas['StateCounts'] {
  const counts = { vencida: 0, por_vencer: 0, vigente: 0, sin_fecha: 0 };
  for (const { estado, total } of groups) if (estado !== 'sin_aceptar') counts[estado] += total;
  return counts;
}

export async function summarize(
  db: Queryable,
  horizon: Horizon,
  { departments, byAccepted }: { departments: number[] | undefined; byAccepted: boolean },
  mostPeople: number,
): Promise<Schemas['LicenseSummary']> {
  const groups = await countGroups(db, horizon, sourcesOf(departments, byAccepted));
  const unreachable = await findUnreachable(db, departments, mostPeople);
  const names = new Map(groups.map((group) => [group.departamento_id, group.departamento_nombre]));
  const months = Array.from({ length: MONTHS }, (_, ahead) => addMonths(horizon.today, ahead).slice(0, 7));
  return {
    hoy: horizon.today,
    estados: byState(groups),
    sin_aceptar: sum(groups.filter(({ estado }) => estado === 'sin_aceptar')),
    sin_confirmar: sum(groups, 'unconfirmed'),
    renovadas_sin_confirmar: sum(groups, 'renewed'),
    departamentos: [...names]
      .sort(([, a], [, b]) => a.localeCompare(b, 'es'))
      .map(([id, name]) => ({
        departamento_id: id,
        departamento_nombre: name,
        ...byState(groups.filter((group) => group.departamento_id === id)),
      })),
    meses: months.map((mes) => ({ mes, total: sum(groups.filter((group) => group.mes === mes)) })),
    total_inalcanzables: unreachable.total,
    inalcanzables: unreachable.people,
  };
}
