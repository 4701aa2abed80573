import { sql } from 'slonik';
import { z } from 'zod';
import { type Queryable, statement } from '../../platform/postgres/database.js';

const subjectRow = z.object({
  email: z.string(),
  first_name: z.string(),
  license_id: z.int(),
  type: z.string(),
  description: z.string().nullable(),
  number: z.string(),
  expires_on: z.string(),
  days_left: z.int(),
});

/** What a reminder is about. Null once its license has another date or a later reminder, or its holder is disabled. */
export function findSubject(db: Queryable, mailId: number): Promise<z.infer<typeof subjectRow> | null> {
  return db.maybeOne(sql.prepared('reminder-subject', subjectRow)`
    SELECT u.email, u.first_name, m.license_id, t.name AS type, t.description, l.number, l.expires_on, m.days_left
    FROM mail m JOIN licenses l ON l.id = m.license_id AND l.expires_on = m.expires_on
      JOIN license_types t ON t.id = l.type_id JOIN users u ON u.id = m.user_id
    WHERE m.id = ${mailId} AND NOT u.disabled
      AND NOT EXISTS (SELECT FROM mail WHERE license_id = l.id AND expires_on = l.expires_on AND id > m.id)`);
}

export async function recordDaysTold(tx: Queryable, mailId: number, daysLeft: number): Promise<void> {
  await tx.query(statement`UPDATE mail SET days_left = ${daysLeft} WHERE id = ${mailId}`);
}
