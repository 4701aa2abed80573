// Notes on the rows of a file. They are kept in Postgres, so that the process does not grow with the file.
import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';
import { sql } from 'slonik';
import { z } from 'zod';
import { instant, type Queryable, statement } from '../../../platform/postgres/database.js';
import { DAY, fromNow } from '../../../platform/timing.js';

/** One pass over a file. */
export interface Run {
  id: string;
  /** 32 bytes that end with the import. The notes are unreadable without them, so no erasure need find one. */
  secret: Buffer;
}

export interface Memory {
  /** `get` knows only the keys that were loaded or set. */
  load(keys: string[]): Promise<void>;
  get<Note>(key: string): Note | undefined;
  set(key: string, note: unknown): void;
  /** Notes that the file has a row for this person, in a way that `findAbsent` can join. */
  markSeen(userId: number): void;
  save(): Promise<void>;
}

const CIPHER = 'aes-256-ctr';
const DELETED_AT_ONCE = 20_000;

export const digestOf = ({ secret }: Run, text: string): string =>
  createHmac('sha256', secret).update(text).digest('base64').slice(0, 20);

function seal({ secret }: Run, note: unknown): string {
  const nonce = randomBytes(16);
  const box = createCipheriv(CIPHER, secret, nonce).update(JSON.stringify(note));
  return Buffer.concat([nonce, box]).toString('base64');
}

function unseal({ secret }: Run, sealed: string): unknown {
  const box = Buffer.from(sealed, 'base64');
  return JSON.parse(
    createDecipheriv(CIPHER, secret, box.subarray(0, 16)).update(box.subarray(16)).toString(),
  );
}

export function openMemory(db: Queryable, run: Run): Memory {
  const notes = new Map<string, unknown>();
  const changed = new Set<string>();
  const seen = new Set<number>();
  return {
    async load(keys) {
      const wanted = new Map([...new Set(keys)].map((key) => [digestOf(run, key), key]));
      // One index look-up a key. Given `= ANY`, the planner scans a table that is growing ahead of its statistics.
      const found = await db.any(sql.type(z.object({ key: z.string(), note: z.string() }))`
        SELECT found.* FROM unnest(${sql.array([...wanted.keys()], 'text')}) AS wanted, LATERAL (
          SELECT key, note FROM import_claims WHERE run = ${run.id} AND key = wanted LIMIT 1
        ) found`);
      for (const { key, note } of found) notes.set(wanted.get(key) ?? key, unseal(run, note));
    },
    get: <Note>(key: string) => notes.get(key) as Note | undefined,
    set(key, note) {
      notes.set(key, note);
      changed.add(key);
    },
    markSeen: (userId) => void seen.add(userId),
    async save() {
      const rows = [
        ...[...changed].map((key) => [digestOf(run, key), seal(run, notes.get(key))]),
        ...[...seen].map((userId) => [`seen ${userId}`, '']),
      ];
      await db.query(statement`
        INSERT INTO import_claims (run, key, note, expires_at)
        SELECT ${run.id}, key, note, ${instant(fromNow(7 * DAY))}
        FROM ${sql.unnest(rows, ['text', 'text'])} AS notes (key, note)
        ON CONFLICT (run, key) DO UPDATE SET note = excluded.note`);
    },
  };
}

/** The notes that a crash leaves behind expire. */
export async function forgetRun(db: Queryable, run: string): Promise<void> {
  for (let deleted = DELETED_AT_ONCE; deleted === DELETED_AT_ONCE;) {
    ({ rowCount: deleted } = await db.query(statement`
      DELETE FROM import_claims
      WHERE ctid = ANY (ARRAY(SELECT ctid FROM import_claims WHERE run = ${run} LIMIT ${DELETED_AT_ONCE}))`));
  }
}
