import { sql } from 'slonik';
import { z } from 'zod';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { sha256 } from '../../platform/text.js';

/** What a link is for. It opens nothing else. */
export type LinkKind = 'verification' | 'password-reset' | 'renewal';

/** The `email` of a link that the operator hands over. It proves no address. */
export const NOT_MAILED = '';

export interface Link {
  token: string;
  kind: LinkKind;
}

export interface LinkTerms {
  kind: LinkKind;
  userId: number;
  email: string;
  expiresAt: Date;
  /** A renewal link is good only while this license has this date. */
  license?: { id: number; expiry: string };
}

export async function insertLink(
  db: Queryable,
  token: string,
  { kind, userId, email, expiresAt, license }: LinkTerms,
): Promise<void> {
  await db.query(sql.prepared('insert-link', z.never())`
    INSERT INTO link_tokens (token_digest, user_id, kind, email, expires_at, license_id, license_expiry)
    VALUES (${sha256(token)}, ${userId}, ${kind}, ${email}, ${instant(expiresAt)},
      ${license?.id ?? null}, ${license?.expiry ?? null})`);
}

export function findLink(
  db: Queryable,
  { token, kind }: Link,
): Promise<{ user_id: number; email: string; license_id: number | null } | null> {
  return db.maybeOne(sql.type(
    z.object({ user_id: z.int(), email: z.string(), license_id: z.int().nullable() }),
  )`
    SELECT user_id, email, license_id FROM link_tokens
    WHERE token_digest = ${sha256(token)} AND kind = ${kind} AND expires_at > ${instant(new Date())}
      AND (license_id IS NULL OR license_expiry = (SELECT expires_on FROM licenses WHERE id = license_id))`);
}

export async function deleteRenewalLinks(tx: Queryable, userId: number, licenseId: number): Promise<void> {
  await tx.query(statement`DELETE FROM link_tokens WHERE user_id = ${userId} AND license_id = ${licenseId}`);
}

/** Ends a user's links: all, or those of one kind, or those of one kind that went to one address. */
export async function deleteLinks(
  tx: Queryable,
  userId: number,
  kind?: LinkKind,
  email?: string,
): Promise<void> {
  await tx.query(statement`
    DELETE FROM link_tokens
    WHERE user_id = ${userId} AND kind = coalesce(${kind ?? null}, kind) AND email = coalesce(${email ?? null}, email)`);
}
