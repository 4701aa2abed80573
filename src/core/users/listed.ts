// What each list last said of a person. A value that a list repeats is ignored, so that it undoes no correction.
import { sql } from 'slonik';
import { z } from 'zod';
import { type Queryable, statement } from '../../platform/postgres/database.js';
import type { LicenseColumns } from '../papers/compare.js';
import type { Actor } from '../policy/actor.js';

type CellsByType = Record<number, Partial<LicenseColumns>>;

export interface Said {
  /** By the names of a request's fields. */
  fields: Record<string, unknown>;
  /** By type. */
  licenses: CellsByType;
  /** By kind. */
  papers?: CellsByType;
}

export const NOTHING_SAID: Said = { fields: {}, licenses: {} };

/**
 * All imports count as one list. Each key has its own, or two programs that disagree would keep overwriting each other.
 */
const sourceOf = ({ actorKind, apiKey }: Actor): string =>
  actorKind === 'import' ? 'import' : `sync ${apiKey ?? ''}`.trim();

export async function readSaid(db: Queryable, by: Actor, userIds: number[]): Promise<Map<number, Said>> {
  const rows = await db.any(sql.type(z.object({ user_id: z.int(), said: z.custom<Said>() }))`
    SELECT user_id, json_build_object('fields', fields, 'licenses', licenses, 'papers', papers) AS said
    FROM unnest(${sql.array(userIds, 'int4')}) AS wanted,
      LATERAL (SELECT * FROM listed_values WHERE user_id = wanted AND source = ${sourceOf(by)} LIMIT 1) found`);
  return new Map(rows.map(({ user_id, said }) => [user_id, said]));
}

const withCells = (before: CellsByType = {}, said: CellsByType = {}): CellsByType => ({
  ...before,
  ...Object.fromEntries(
    Object.entries(said).map(([type, cells]) => [type, { ...before[Number(type)], ...cells }]),
  ),
});

/** A value that a list leaves out stays as it was remembered. */
export const withSaid = (before: Said, { fields, licenses, papers }: Said): Said => ({
  fields: { ...before.fields, ...fields },
  licenses: withCells(before.licenses, licenses),
  papers: withCells(before.papers, papers),
});

/** For people whom `tx` has locked or made. Someone who has been erased is passed over. */
export async function rememberSaid(tx: Queryable, by: Actor, said: Map<number, Said>): Promise<void> {
  if (said.size === 0) return;
  const rows = JSON.stringify([...said].map(([user_id, values]) => ({ user_id, papers: {}, ...values })));
  await tx.query(statement`
    INSERT INTO listed_values AS old
    SELECT user_id, ${sourceOf(by)}, fields, licenses, papers
    FROM jsonb_populate_recordset(NULL::listed_values, ${rows}::jsonb) said
    WHERE (SELECT true FROM users WHERE id = said.user_id FOR KEY SHARE)
    ON CONFLICT (user_id, source) DO UPDATE
    SET fields = old.fields || excluded.fields, licenses = old.licenses || excluded.licenses,
      papers = old.papers || excluded.papers
    WHERE NOT (old.fields @> excluded.fields AND old.licenses @> excluded.licenses AND old.papers @> excluded.papers)`);
}
