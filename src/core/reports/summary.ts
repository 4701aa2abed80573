import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { addMonths } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { type Horizon, LICENSE_STATES, stateAt } from '../licenses/standing.js';
import { inDepartments } from '../users/search.js';
import { findUnreachable } from './unreachable.js';

const MONTHS = 12;

const groupRow = z.object({
  departamento_id: z.int(),
  departamento_nombre: z.string(),
  estado: z.enum(LICENSE_STATES),
  mes: z.string().nullable(),
  total: z.int(),
  unconfirmed: z.int(),
  renewed: z.int(),
});

type Group = z.infer<typeof groupRow>;

/** Triggers keep `license_counts`, whose size follows the departments and the days, and not the licenses. */
function countGroups(
  db: Queryable,
  horizon: Horizon,
  departments: number[] | undefined,
): Promise<readonly Group[]> {
  const end = addMonths(`${horizon.today.slice(0, 7)}-01`, MONTHS);
  // The month is formatted after the grouping, since to_char is slow.
  return db.any(sql.type(groupRow)`
    SELECT d.id AS departamento_id, d.name AS departamento_nombre, estado, to_char(month, 'YYYY-MM') AS mes,
      total, unconfirmed, renewed
    FROM (
      SELECT department_id, ${stateAt(horizon)} AS estado,
        CASE WHEN expires_on >= ${horizon.today}::date AND expires_on < ${end}::date
          THEN date_trunc('month', expires_on::timestamp) END AS month,
        sum(total)::int AS total, sum(unconfirmed)::int AS unconfirmed, sum(renewed)::int AS renewed
      FROM (SELECT *, nullif(day, 'infinity') AS expires_on FROM license_counts) l
      WHERE ${inDepartments('l', departments)} GROUP BY 1, 2, 3 HAVING sum(total) > 0
    ) counts JOIN departments d ON d.id = department_id`);
}

const sum = (groups: readonly Group[], count: 'total' | 'unconfirmed' | 'renewed' = 'total'): number =>
  groups.reduce((total, group) => total + group[count], 0);

function byState(groups: readonly Group[]): Schemas['StateCounts'] {
  const counts = { vencida: 0, por_vencer: 0, vigente: 0, sin_fecha: 0 };
  for (const { estado, total } of groups) counts[estado] += total;
  return counts;
}

export async function summarize(
  db: Queryable,
  horizon: Horizon,
  departments: number[] | undefined,
  mostPeople: number,
): Promise<Schemas['LicenseSummary']> {
  const groups = await countGroups(db, horizon, departments);
  const unreachable = await findUnreachable(db, departments, mostPeople);
  const names = new Map(groups.map((group) => [group.departamento_id, group.departamento_nombre]));
  const months = Array.from({ length: MONTHS }, (_, ahead) => addMonths(horizon.today, ahead).slice(0, 7));
  return {
    hoy: horizon.today,
    estados: byState(groups),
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
