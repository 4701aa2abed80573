import { sql } from 'slonik';
import { z } from 'zod';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { sha256 } from '../../platform/text.js';
import { PHONE_IS_WRONG } from '../outbox/channels.js';

/** What a link is for. It opens nothing else. */
export type LinkKind = 'verification' | 'password-reset' | 'renewal' | 'papers';

/** The `email` of a link that is handed over or goes by WhatsApp. It proves no address. */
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
  license?: { id: number; expiry: string | null };
}

/** Each user is locked, so that a link, which holds an address, is not stored just after they were erased. */
export async function insertLinks(db: Queryable, links: (LinkTerms & { token: string })[]): Promise<void> {
  const rows = links.map(({ token, kind, userId, email, expiresAt, license }) => ({
    token_digest: sha256(token),
    user_id: userId,
    kind,
    email,
    expires_at: expiresAt,
    license_id: license?.id,
    license_expiry: license?.expiry,
  }));
  await db.query(sql.prepared('insert-links', z.never())`
    INSERT INTO link_tokens SELECT * FROM jsonb_populate_recordset(NULL::link_tokens, ${JSON.stringify(rows)}::jsonb) l
    WHERE (SELECT true FROM users WHERE id = l.user_id FOR KEY SHARE)`);
}

/**
 * A link that was not mailed may have gone to the person's phone, so it does not work while that number is marked
 * wrong.
 */
export function findLink(
  db: Queryable,
  { token, kind }: Link,
): Promise<{ user_id: number; email: string; license_id: number | null } | null> {
  return db.maybeOne(sql.type(
    z.object({ user_id: z.int(), email: z.string(), license_id: z.int().nullable() }),
  )`
    SELECT user_id, email, license_id FROM link_tokens
    WHERE token_digest = ${sha256(token)} AND kind = ${kind} AND expires_at > ${instant(new Date())}
      AND (email <> ${NOT_MAILED} OR NOT EXISTS (SELECT FROM users u WHERE id = user_id AND ${PHONE_IS_WRONG}))
      AND (license_id IS NULL OR EXISTS (
        SELECT FROM licenses WHERE id = license_id AND expires_on IS NOT DISTINCT FROM license_expiry
      ))`);
}

export async function deleteLink(tx: Queryable, { token }: Link): Promise<void> {
  await tx.query(statement`DELETE FROM link_tokens WHERE token_digest = ${sha256(token)}`);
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
