// Where the office has a person: the department and the job that decide which papers he needs.
import { sql } from 'slonik';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';

/**
 * The accepted department of the row `u` of `users`. His own move counts only once it is accepted, or he could escape a
 * requirement by moving.
 */
export const ACCEPTED_DEPARTMENT = sql.fragment`coalesce(
  (SELECT former_department_id FROM reviews WHERE user_id = u.id AND kind = 'cambio_departamento' LIMIT 1), u.department_id)`;

/** Keeps the present placement for past days. Call it before either changes, for a user whom `tx` has locked. */
export async function keepPlacement(tx: Queryable, userId: number): Promise<void> {
  await tx.query(statement`
    INSERT INTO former_placements (user_id, department_id, job_id, until)
    SELECT id, ${ACCEPTED_DEPARTMENT}, job_id, ${instant(new Date())} FROM users u WHERE id = ${userId}`);
  tx.noteChange({ userId });
}
