import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import type { Queryable } from '../../platform/postgres/database.js';

const useRow = z.object({
  id: z.int(),
  nombre: z.string(),
  personas: z.int(),
  de_baja: z.int(),
  supervisores: z.array(z.string()),
});

export async function findDepartmentUse(db: Queryable): Promise<Schemas['DepartmentUse'][]> {
  const rows = await db.any(sql.type(useRow)`
    SELECT d.id, d.name AS nombre, people.personas, people.de_baja,
      to_json(ARRAY(
        SELECT u.first_name || ' ' || u.last_name FROM supervisors s JOIN users u ON u.id = s.user_id
        WHERE s.department_id = d.id AND NOT u.disabled ORDER BY u.id
      )) AS supervisores
    FROM departments d, LATERAL (
      SELECT count(*) AS personas, count(*) FILTER (WHERE disabled) AS de_baja FROM users WHERE department_id = d.id
    ) people`);
  return rows.toSorted((a, b) => a.nombre.localeCompare(b.nombre, 'es'));
}
