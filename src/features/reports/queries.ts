import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { REMINDER_JSON, reminderJson } from '../../core/schedule/history.js';
import { USER_COLUMNS, userRow } from '../../core/users/queries.js';
import type { Queryable } from '../../platform/postgres/database.js';

const expiringRow = userRow.omit({ profile: true }).extend({
  deshabilitado: z.boolean(),
  licencia_tipo: z.int(),
  licencia_tipo_nombre: z.string(),
  licencia_numero: z.string(),
  licencia_fecha_vencimiento: z.string(),
  dias_restantes: z.int(),
  ultimo_recordatorio: reminderJson.nullable(),
});

export interface ExpiringRange {
  today: string;
  until: string;
  /** The rows come after this expiry date and user id. */
  after: [day: string, userId: string];
  limit: number;
}

export function findExpiring(
  db: Queryable,
  { today, until, after: [day, userId], limit }: ExpiringRange,
): Promise<readonly Schemas['ExpiringLicense'][]> {
  return db.any(sql.type(expiringRow)`
    SELECT ${USER_COLUMNS}, u.disabled AS deshabilitado, l.type_id AS licencia_tipo, t.name AS licencia_tipo_nombre,
      l.number AS licencia_numero, l.expires_on AS licencia_fecha_vencimiento,
      l.expires_on - ${today}::date AS dias_restantes,
      (SELECT ${REMINDER_JSON} FROM mail m WHERE m.license_id = l.id AND m.expires_on = l.expires_on
       ORDER BY m.stage LIMIT 1) AS ultimo_recordatorio
    FROM (
      SELECT * FROM licenses WHERE (expires_on, user_id) > (${day}::date, ${userId}::bigint) AND expires_on <= ${until}::date
      ORDER BY expires_on, user_id LIMIT ${limit}
    ) l JOIN users u ON u.id = l.user_id JOIN license_types t ON t.id = l.type_id
    ORDER BY l.expires_on, l.user_id`);
}
