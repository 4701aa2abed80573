import { sql } from 'slonik';
import { z } from 'zod';
import type { Claims } from '../../contract/types.js';
import { instant, isoInstant, type Queryable } from '../../platform/postgres/database.js';

const sessionRow = z.object({
  id: z.string(),
  iniciada_en: isoInstant.nullable(),
  vence_en: isoInstant,
  ip: z.string().nullable(),
  user_agent: z.string().nullable(),
});

export type StoredSession = z.infer<typeof sessionRow>;

/** The caller's own comes first, and then the newest. A program that signs in for each call has thousands. */
export function findSessions(db: Queryable, claims: Claims): Promise<readonly StoredSession[]> {
  return db.any(sql.type(sessionRow)`
    SELECT id, started_at AS iniciada_en, expires_at AS vence_en, ip, user_agent FROM sessions s
    WHERE user_id = ${claims.usuario_id} AND session_key = ${claims.sid} AND expires_at > ${instant(new Date())}
      AND NOT EXISTS (SELECT FROM revoked_tokens WHERE token_id = s.id)
    ORDER BY id = ${claims.jti} DESC, started_at DESC NULLS LAST LIMIT 100`);
}
