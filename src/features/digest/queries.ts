import { sql } from 'slonik';
import { z } from 'zod';
import { ADMINISTRATOR } from '../../core/catalogs/roles.js';
import type { Queryable } from '../../platform/postgres/database.js';

const ids = z.object({ id: z.int() });

/** The enabled managers who want the digest, and have an address for it. */
export async function findReaders(db: Queryable): Promise<number[]> {
  const rows = await db.any(sql.type(ids)`
    SELECT id FROM users WHERE weekly_digest AND NOT disabled AND email_key IS NOT NULL
      AND id IN (SELECT user_id FROM supervisors UNION SELECT id FROM users WHERE role_id = ${sql.literalValue(String(ADMINISTRATOR))})
    ORDER BY id`);
  return rows.map(({ id }) => id);
}

/** The departments with no enabled supervisor who has an address. The administrators' digest names their people. */
export async function findUnsupervised(db: Queryable): Promise<number[]> {
  const rows = await db.any(sql.type(ids)`
    SELECT id FROM departments
    EXCEPT SELECT s.department_id FROM supervisors s JOIN users u ON u.id = s.user_id
    WHERE NOT u.disabled AND u.email_key IS NOT NULL`);
  return rows.map(({ id }) => id);
}
