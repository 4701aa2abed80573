import { sql } from 'slonik';
import { z } from 'zod';
import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { caseKey, loginKey } from '../../platform/text.js';
import { DAY, fromNow } from '../../platform/timing.js';

const accountRow = z.object({
  id: z.int(),
  login: z.string(),
  email_key: z.string(),
  role_id: z.int(),
  disabled: z.boolean(),
  columns: z.record(z.string(), z.unknown()),
  licenses: z.array(
    z.object({
      type_id: z.int(),
      number: z.string(),
      first_year: z.int().nullable(),
      expires_on: z.string().nullable(),
    }),
  ),
});
export type Account = z.infer<typeof accountRow>;

const claimRow = z.object({
  key: z.string(),
  line: z.int(),
  cells: z.record(z.string(), z.string()),
  /** The person's account is of this import's making. */
  created: z.boolean(),
});
/** An earlier row's hold on a login, an address or a type of license. */
export type Claim = z.infer<typeof claimRow>;

const CLAIMS_AT_ONCE = 20_000;

/** One index look-up a key. Given `= ANY`, the planner scans a table that is growing ahead of its statistics. */
export function findAccounts(
  db: Queryable,
  people: { login: string; email: string }[],
): Promise<readonly Account[]> {
  const keys = people.map(({ login, email }) => [loginKey(login), caseKey(login), caseKey(email)]);
  return db.any(sql.type(accountRow)`
    SELECT id, login, email_key, role_id, disabled, to_jsonb(found) - 'password_hash' - 'profile' AS columns,
      (SELECT coalesce(jsonb_agg(l), '[]') FROM licenses l WHERE user_id = found.id) AS licenses
    FROM ${sql.unnest(keys, ['text', 'text', 'text'])} AS wanted (folded, exact, address), LATERAL (
      SELECT * FROM users
      WHERE login_key IN (folded, exact) OR shared_login_key = folded OR email_key = address OFFSET 0
    ) found`);
}

/** Before reading them, so that no renewal comes between the comparison and the change. */
export async function lockAccounts(tx: Queryable, emails: string[]): Promise<void> {
  await tx.any(sql.type(z.unknown())`
    SELECT FROM unnest(${sql.array(emails.map(caseKey).sort(), 'text')}) AS address,
      LATERAL (SELECT FROM users WHERE email_key = address FOR NO KEY UPDATE) found`);
}

export function findClaims(db: Queryable, run: string, keys: string[]): Promise<readonly Claim[]> {
  return db.any(sql.type(claimRow)`
    SELECT found.* FROM unnest(${sql.array(keys, 'text')}) AS wanted, LATERAL (
      SELECT key, line, cells, created FROM import_claims WHERE run = ${run} AND key = wanted LIMIT 1
    ) found`);
}

export async function saveClaims(tx: Queryable, run: string, claims: Claim[]): Promise<void> {
  await tx.query(statement`
    INSERT INTO import_claims (run, key, line, cells, created, expires_at)
    SELECT ${run}, key, line, cells, created, ${instant(fromNow(7 * DAY))}
    FROM jsonb_populate_recordset(NULL::import_claims, ${JSON.stringify(claims)}::jsonb)
    ON CONFLICT (run, key) DO UPDATE SET cells = excluded.cells`);
}

/** Those that a crash leaves behind expire. */
export async function deleteClaims(db: Queryable, run: string): Promise<void> {
  for (let deleted = CLAIMS_AT_ONCE; deleted === CLAIMS_AT_ONCE;) {
    ({ rowCount: deleted } = await db.query(statement`
      DELETE FROM import_claims
      WHERE ctid = ANY (ARRAY(SELECT ctid FROM import_claims WHERE run = ${run} LIMIT ${CLAIMS_AT_ONCE}))`));
  }
}
