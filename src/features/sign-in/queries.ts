import type { Claims } from '../../contract/types.js';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { SECOND } from '../../platform/timing.js';

/** Does nothing if the password was changed meanwhile. */
export async function replaceHash(db: Queryable, id: number, from: string, to: string): Promise<void> {
  await db.query(
    statement`UPDATE users SET password_hash = ${to} WHERE id = ${id} AND password_hash = ${from}`,
  );
}

export async function revokeToken(db: Queryable, { jti, exp }: Claims): Promise<void> {
  await db.query(
    statement`INSERT INTO revoked_tokens VALUES (${jti}, ${instant(new Date(exp * SECOND))}) ON CONFLICT DO NOTHING`,
  );
}
