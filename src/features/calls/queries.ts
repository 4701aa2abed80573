import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import type { Actor } from '../../core/policy/actor.js';
import { CALL_JSON, callJson } from '../../core/reports/calls.js';
import { instant, type Queryable } from '../../platform/postgres/database.js';

const callRow = z.object({ call: callJson }).transform(({ call }) => call);

export interface NewCall {
  outcome: Schemas['CallOutcome'];
  note: string | null;
  returnOn: string | null;
}

/** For a person whom `tx` has locked. */
export function insertCall(
  tx: Queryable,
  userId: number,
  { outcome, note, returnOn }: NewCall,
  { actorId, apiKey }: Actor,
): Promise<Schemas['Call']> {
  return tx.one(sql.type(callRow)`
    INSERT INTO calls AS c (user_id, department_id, author_id, api_key, outcome, note, return_on, created_at)
    SELECT id, department_id, ${actorId ?? null}::int, ${apiKey ?? null}, ${outcome}, ${note}, ${returnOn}::date, ${instant(new Date())}
    FROM users WHERE id = ${userId}
    RETURNING ${CALL_JSON} AS call`);
}

export function findCalls(
  db: Queryable,
  userId: number,
  before: string | undefined,
  limit: number,
): Promise<readonly Schemas['Call'][]> {
  return db.any(sql.type(callRow)`
    SELECT ${CALL_JSON} AS call FROM calls c
    WHERE user_id = ${userId} AND ${before ? sql.fragment`id < ${before}::bigint` : sql.fragment`true`}
    ORDER BY id DESC LIMIT ${limit}`);
}
