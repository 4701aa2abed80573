import { sql } from 'slonik';
import { z } from 'zod';
import type { Queryable } from '../../platform/postgres/database.js';

const subjectRow = z.object({
  id: z.int(),
  user_id: z.int(),
  email: z.string(),
  first_name: z.string(),
  license_id: z.int(),
  type: z.string(),
  description: z.string().nullable(),
  number: z.string(),
  expires_on: z.string(),
});

export type Subject = z.infer<typeof subjectRow>;

/**
 * What each message reminds of. It is null once the license has another date, the channel has a later message about
 * it, or its holder is disabled.
 */
export async function findSubjects(
  db: Queryable,
  messageIds: readonly number[],
): Promise<(Subject | null)[]> {
  const rows = await db.any(sql.type(subjectRow)`
    SELECT m.id, m.user_id, u.email, u.first_name, m.license_id, t.name AS type, t.description, l.number, l.expires_on
    FROM messages m JOIN licenses l ON l.id = m.license_id AND l.expires_on = m.expires_on
      JOIN license_types t ON t.id = l.type_id JOIN users u ON u.id = m.user_id
    WHERE m.id = ANY (${sql.array([...messageIds], 'int8')}) AND NOT u.disabled AND (
      SELECT count(*) FILTER (WHERE id > m.id) FROM messages
      WHERE license_id = m.license_id AND expires_on = m.expires_on AND channel = m.channel
    ) = 0`);
  const byId = new Map(rows.map((row) => [row.id, row]));
  return messageIds.map((id) => byId.get(id) ?? null);
}
