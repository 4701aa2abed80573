import { sql } from 'slonik';
import { z } from 'zod';
import type { AccountMailKind } from '../outbox/queries.js';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { sha256 } from '../../platform/text.js';

export interface Link {
  token: string;
  kind: AccountMailKind;
}

export async function insertLink(
  db: Queryable,
  { token, kind }: Link,
  userId: number,
  email: string,
  expiresAt: Date,
): Promise<void> {
  await db.query(
    sql.prepared(
      'insert-link',
      z.never(),
    )`INSERT INTO link_tokens VALUES (${sha256(token)}, ${userId}, ${kind}, ${email}, ${instant(expiresAt)})`,
  );
}

export function findLink(
  db: Queryable,
  { token, kind }: Link,
): Promise<{ user_id: number; email: string } | null> {
  return db.maybeOne(sql.type(z.object({ user_id: z.int(), email: z.string() }))`
    SELECT user_id, email FROM link_tokens
    WHERE token_digest = ${sha256(token)} AND kind = ${kind} AND expires_at > ${instant(new Date())}`);
}

/** Ends a user's links: all, or those of one kind, or those of one kind that went to one address. */
export async function deleteLinks(
  tx: Queryable,
  userId: number,
  kind?: AccountMailKind,
  email?: string,
): Promise<void> {
  await tx.query(statement`
    DELETE FROM link_tokens
    WHERE user_id = ${userId} AND kind = coalesce(${kind ?? null}, kind) AND email = coalesce(${email ?? null}, email)`);
}
