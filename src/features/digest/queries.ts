import { sql } from 'slonik';
import { z } from 'zod';
import { ADMINISTRATOR } from '../../core/catalogs/roles.js';
import type { Queryable } from '../../platform/postgres/database.js';

const ids = z.object({ id: z.int() });

/** The enabled managers who want the digest. */
export async function findReaders(db: Queryable): Promise<number[]> {
  const rows = await db.any(sql.type(ids)`
    SELECT id FROM users WHERE weekly_digest AND NOT disabled
      AND id IN (SELECT user_id FROM supervisors UNION SELECT id FROM users WHERE role_id = ${sql.literalValue(String(ADMINISTRATOR))})
    ORDER BY id`);
  return rows.map(({ id }) => id);
}

export async function findUnsupervised(db: Queryable): Promise<number[]> {
  const rows = await db.any(sql.type(ids)`
    SELECT id FROM departments
    EXCEPT SELECT s.department_id FROM supervisors s JOIN users u ON u.id = s.user_id WHERE NOT u.disabled`);
  return rows.map(({ id }) => id);
}

/** True for one caller alone. The first Monday on record is false: it passed before there was a digest to miss. */
export async function claimWeek(tx: Queryable, monday: string): Promise<boolean> {
  const claimed = await tx.maybeOne(sql.type(z.object({ owed: z.boolean() }))`
    INSERT INTO digest_weeks VALUES (${monday}) ON CONFLICT DO NOTHING
    RETURNING EXISTS (SELECT FROM digest_weeks WHERE monday < ${monday}) AS owed`);
  return claimed?.owed ?? false;
}
