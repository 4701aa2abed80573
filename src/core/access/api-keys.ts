import { randomBytes } from 'node:crypto';
import { sql } from 'slonik';
import { z } from 'zod';
import { Refusal } from '../../platform/errors.js';
import { instant, isoInstant, statement, type Queryable } from '../../platform/postgres/database.js';
import { sha256 } from '../../platform/text.js';
import { fromNow, MINUTE } from '../../platform/timing.js';
import { recordEvent } from '../audit/queries.js';
import { COMMAND } from '../policy/actor.js';

const PREFIX = 'rk_';

export interface ApiKey {
  name: string;
  writes: boolean;
}

export const isApiKey = (bearer: string): boolean => bearer.startsWith(PREFIX);

/** Resolves to the key. It has 256 random bits, so a fast digest is enough to store. */
export function createApiKey(db: Queryable, name: string, writes: boolean): Promise<string> {
  if (!/^\P{C}{1,60}$/u.test(name)) throw new Refusal("A key's name must have 1 to 60 visible characters");
  const key = PREFIX + randomBytes(32).toString('base64url');
  return db.transaction(async (tx) => {
    const { rowCount } = await tx.query(statement`
      INSERT INTO api_keys (name, key_digest, writes, created_at)
      VALUES (${name}, ${sha256(key)}, ${writes}, ${instant(new Date())}) ON CONFLICT DO NOTHING`);
    if (rowCount === 0)
      throw new Refusal(`A key is named ${name} already: revoke it, or choose another name`);
    await recordEvent(tx, { ...COMMAND, kind: 'clave_api_creada', detail: name });
    return key;
  });
}

export function revokeApiKey(db: Queryable, name: string): Promise<void> {
  return db.transaction(async (tx) => {
    const { rowCount } = await tx.query(statement`DELETE FROM api_keys WHERE name = ${name}`);
    if (rowCount === 0) throw new Refusal(`No key is named ${name}: see "registro api-keys list"`);
    await recordEvent(tx, { ...COMMAND, kind: 'clave_api_revocada', detail: name });
  });
}

const keyRow = z.object({ name: z.string(), writes: z.boolean() });
const listedRow = keyRow.extend({ created_at: isoInstant, last_used_at: isoInstant.nullable() });

export const listApiKeys = (db: Queryable): Promise<readonly z.infer<typeof listedRow>[]> =>
  db.any(sql.type(listedRow)`SELECT name, writes, created_at, last_used_at FROM api_keys ORDER BY id`);

/** Records the use at most once a minute, so that most requests cost no write. */
export function useApiKey(db: Queryable, key: string): Promise<ApiKey | null> {
  const digest = sha256(key);
  return db.maybeOne(sql.prepared('use-api-key', keyRow)`
    WITH used AS (
      UPDATE api_keys SET last_used_at = ${instant(new Date())}
      WHERE key_digest = ${digest} AND coalesce(last_used_at < ${instant(fromNow(-MINUTE))}, true)
    ) SELECT name, writes FROM api_keys WHERE key_digest = ${digest}`);
}
