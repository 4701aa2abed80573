import { sql } from 'slonik';
import { z } from 'zod';
import { acceptedColumns, acceptedRow, type Horizon, WITH_CLAIM } from '../../core/papers/license-states.js';
import { LAST_REMINDER, reminderJson } from '../../core/outbox/history.js';
import { USER_COLUMNS, userRow } from '../../core/users/queries.js';
import { inDepartments } from '../../core/users/search.js';
import type { Queryable } from '../../platform/postgres/database.js';

const expiringRow = userRow.omit({ profile: true }).extend({
  ...acceptedRow.shape,
  codigo_empleado: z.string().nullable(),
  deshabilitado: z.boolean(),
  licencia_id: z.int(),
  licencia_tipo: z.int(),
  licencia_tipo_nombre: z.string(),
  licencia_numero: z.string(),
  licencia_fecha_vencimiento: z.string(),
  dias_restantes: z.int(),
  ultimo_recordatorio: reminderJson.nullable(),
});

export type Expiring = z.infer<typeof expiringRow>;

interface ExpiringRange {
  horizon: Horizon;
  until: string;
  departments: number[] | undefined;
  /** Within this day, the rows come after this user or this license. */
  after: { day: string; userId?: number; licenseId?: number };
  limit: number;
}

export function findExpiring(
  db: Queryable,
  { horizon, until, departments, after: { day, userId = 0, licenseId }, limit }: ExpiringRange,
): Promise<readonly Expiring[]> {
  // If that license has been removed since, its day starts over: a repeated row is better than a missing one.
  const after = licenseId
    ? sql.fragment`(expires_on, user_id, id) > (
        ${day}::date, coalesce((SELECT user_id FROM licenses WHERE id = ${licenseId}::bigint), 0), ${licenseId}::bigint)`
    : sql.fragment`(expires_on, user_id) > (${day}::date, ${userId}::bigint)`;
  return db.any(sql.type(expiringRow)`
    SELECT ${USER_COLUMNS}, u.employee_code AS codigo_empleado, u.disabled AS deshabilitado,
      l.id AS licencia_id, l.type_id AS licencia_tipo,
      t.name AS licencia_tipo_nombre, l.number AS licencia_numero, l.expires_on AS licencia_fecha_vencimiento,
      l.expires_on - ${horizon.today}::date AS dias_restantes, ${acceptedColumns(horizon)},
      (SELECT reminder FROM (${LAST_REMINDER}) r) AS ultimo_recordatorio
    FROM (
      SELECT * FROM licenses WHERE ${after} AND expires_on <= ${until}::date AND ${inDepartments('licenses', departments)}
      ORDER BY expires_on, user_id, id LIMIT ${limit}
    ) l JOIN users u ON u.id = l.user_id JOIN license_types t ON t.id = l.type_id ${WITH_CLAIM}
    ORDER BY l.expires_on, l.user_id, l.id`);
}
