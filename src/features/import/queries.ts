import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import { type Queryable, statement } from '../../platform/postgres/database.js';

export interface Keys {
  login_key: string;
  email_key: string;
}

const keys = { login_key: z.string(), email_key: z.string() };
const columns = z.record(z.string(), z.unknown());
const accountRow = z.object({ ...keys, id: z.int(), user: columns, license: columns.nullable() });
const seenRow = z.object({ ...keys, line: z.int(), digest: z.string() });

export type Account = z.infer<typeof accountRow>;
/** A row of this file that was imported or skipped. */
export type Seen = z.infer<typeof seenRow>;

/** One index look-up a key. Given `= ANY`, the planner scans a table that is growing ahead of its statistics. */
function sharingAKey(table: string, wanted: Keys[]): FragmentSqlToken {
  const pairs = wanted.map(({ login_key, email_key }) => [login_key, email_key]);
  return sql.fragment`${sql.unnest(pairs, ['text', 'text'])} AS wanted (login_key, email_key), LATERAL (
    SELECT * FROM ${sql.identifier([table])} t
    WHERE t.login_key = wanted.login_key OR t.email_key = wanted.email_key LIMIT 2
  ) found`;
}

export function findAccounts(db: Queryable, wanted: Keys[]): Promise<readonly Account[]> {
  return db.any(sql.type(accountRow)`
    SELECT found.id, found.login_key, found.email_key, to_jsonb(found) - 'password_hash' - 'profile' AS "user",
      (SELECT to_jsonb(l) FROM licenses l WHERE user_id = found.id) AS license
    FROM ${sharingAKey('users', wanted)}`);
}

/** Temporary: it keeps the rows seen so far out of memory, and ends with its connection. */
export async function createSeenTable(session: Queryable): Promise<void> {
  await session.query(statement`
    CREATE TEMPORARY TABLE seen_rows (
      login_key text COLLATE "C" PRIMARY KEY, email_key text COLLATE "C" UNIQUE, line integer, digest text
    )`);
}

export function findSeen(session: Queryable, wanted: Keys[]): Promise<readonly Seen[]> {
  return session.any(sql.type(seenRow)`SELECT found.* FROM ${sharingAKey('seen_rows', wanted)}`);
}

export async function addSeen(session: Queryable, rows: Seen[]): Promise<void> {
  await session.query(statement`
    INSERT INTO seen_rows SELECT * FROM jsonb_populate_recordset(NULL::seen_rows, ${JSON.stringify(rows)}::jsonb)`);
}
