import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import type { Queryable } from '../../platform/postgres/database.js';

const useRow = z.object({
  id: z.int(),
  nombre: z.string(),
  personas: z.int(),
  supervisores: z.array(z.string()),
});

export async function findDepartmentUse(db: Queryable): Promise<Schemas['DepartmentUse'][]> {
  const rows = await db.any(sql.type(useRow)`
    SELECT d.id, d.name AS nombre, (SELECT count(*) FROM users WHERE department_id = d.id) AS personas,
      to_json(ARRAY(
        SELECT u.first_name || ' ' || u.last_name FROM supervisors s JOIN users u ON u.id = s.user_id
        WHERE s.department_id = d.id AND NOT u.disabled ORDER BY u.id
      )) AS supervisores
    FROM departments d`);
  return rows.toSorted((a, b) => a.nombre.localeCompare(b.nombre, 'es'));
}
