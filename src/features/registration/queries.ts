import { sql } from 'slonik';
import { z } from 'zod';
import { instant, type Queryable } from '../../platform/postgres/database.js';

export function findRetryKey(
  db: Queryable,
  keyDigest: string,
): Promise<{ user_id: number; body_digest: string } | null> {
  return db.maybeOne(sql.type(z.object({ user_id: z.int(), body_digest: z.string() }))`
    SELECT user_id, body_digest FROM idempotency_keys WHERE key_digest = ${keyDigest} AND expires_at > ${instant(new Date())}`);
}
