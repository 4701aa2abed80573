import { sql } from 'slonik';
import { z } from 'zod';
import type { Queryable } from '../../platform/postgres/database.js';

const remindedRow = z.object({
  user_id: z.int(),
  email: z.string(),
  first_name: z.string(),
  license_id: z.int(),
  type: z.string(),
  description: z.string().nullable(),
  number: z.string(),
  expires_on: z.string(),
});

export type RemindedLicense = z.infer<typeof remindedRow>;

/** Null for a license that is gone or has no date, or whose holder is disabled. */
export async function findRemindedLicenses(
  db: Queryable,
  licenseIds: readonly number[],
): Promise<(RemindedLicense | null)[]> {
  const rows = await db.any(sql.type(remindedRow)`
    SELECT l.id AS license_id, l.user_id, u.email, u.first_name, t.name AS type, t.description, l.number, l.expires_on
    FROM licenses l JOIN license_types t ON t.id = l.type_id JOIN users u ON u.id = l.user_id
    WHERE l.id = ANY (${sql.array([...licenseIds], 'int4')}) AND l.expires_on IS NOT NULL AND NOT u.disabled`);
  const byId = new Map(rows.map((row) => [row.license_id, row]));
  return licenseIds.map((id) => byId.get(id) ?? null);
}
