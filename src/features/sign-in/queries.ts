import { statement, type Queryable } from '../../platform/postgres/database.js';

/** Does nothing if the password was changed meanwhile. */
export async function replaceHash(db: Queryable, id: number, from: string, to: string): Promise<void> {
  await db.query(
    statement`UPDATE users SET password_hash = ${to} WHERE id = ${id} AND password_hash = ${from}`,
  );
}
