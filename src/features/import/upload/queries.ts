// What requests read and write of an uploaded import.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../../contract/types.js';
import type { Actor } from '../../../core/policy/actor.js';
import { instant, isoInstant, type Queryable, statement } from '../../../platform/postgres/database.js';
import { jsonb } from '../../../platform/sql.js';
import { DAY, fromNow } from '../../../platform/timing.js';
import type { Answers } from '../office.js';
import { NO_TOTALS, type Totals } from '../verdict.js';

export type State = Schemas['ImportState'];
export type Findings = Pick<
  Schemas['Import'],
  | 'hojas'
  | 'hoja'
  | 'columnas'
  | 'avisos'
  | 'problema'
  | 'filas'
  | 'mas_campos'
  | 'recordado'
  | 'es_parcial'
  | 'parece_vieja'
> & { answers?: Answers };
export const NO_FINDINGS: Findings = {
  hojas: [],
  hoja: null,
  columnas: [],
  avisos: [],
  problema: null,
  filas: null,
};
export type Options = Omit<Schemas['UpdateImportRequest'], 'invitar' | 'actualizar'> & {
  invitar: boolean;
  actualizar: boolean;
};

export const uploadRow = z.object({
  id: z.int(),
  name: z.string(),
  state: z.custom<State>(),
  options: z.custom<Options>(),
  findings: z.custom<Findings>().nullable(),
  totals: z.custom<Partial<Totals> | null>().transform((totals): Totals => ({ ...NO_TOTALS, ...totals })),
  /** It ended under a release that counted no people. */
  uncounted: z.boolean(),
  actor_id: z.int(),
  run: z.string(),
  attempts: z.int(),
  created_at: isoInstant,
  expires_at: isoInstant,
});
export type Upload = z.infer<typeof uploadRow>;

export const UPLOAD = sql.fragment`id, name, state, options, findings, totals, actor_id, run, attempts, created_at, expires_at,
  totals IS NOT NULL AND totals -> 'people' IS NULL AS uncounted`;

export const actorOf = ({ actor_id }: Upload): Actor => ({ actorKind: 'import', actorId: actor_id });

/** A file that nobody runs is kept for a day, and the report of one that ran for a week. */
export const expiryOf = (state: State): ReturnType<typeof instant> =>
  instant(fromNow((['revisando', 'incompleta', 'revisada'].includes(state) ? 1 : 7) * DAY));

export function insertUpload(
  db: Queryable,
  name: string,
  content: Buffer,
  options: Options,
  actorId: number,
): Promise<Upload> {
  return db.one(sql.type(uploadRow)`
    INSERT INTO imports (name, content, state, options, actor_id, created_at, expires_at)
    VALUES (${name}, ${sql.binary(content)}, 'revisando', ${jsonb(options)}, ${actorId}, ${instant(new Date())}, ${expiryOf('revisando')})
    RETURNING ${UPLOAD}`);
}

export function findUploads(
  db: Queryable,
  before: string | undefined,
  limit: number,
): Promise<readonly Upload[]> {
  return db.any(sql.type(uploadRow)`
    SELECT ${UPLOAD} FROM imports WHERE ${before ? sql.fragment`id < ${before}::bigint` : sql.fragment`true`}
    ORDER BY id DESC LIMIT ${limit}`);
}

export const findUpload = (db: Queryable, id: number): Promise<Upload | null> =>
  db.maybeOne(sql.type(uploadRow)`SELECT ${UPLOAD} FROM imports WHERE id = ${id}`);

export const lockUpload = (tx: Queryable, id: number): Promise<Upload | null> =>
  tx.maybeOne(sql.type(uploadRow)`SELECT ${UPLOAD} FROM imports WHERE id = ${id} FOR UPDATE`);

/** Hands a locked upload to the workers for a new pass. A worker that is still on the old pass loses its lease. */
export async function restartUpload(
  tx: Queryable,
  { id, state, options, actor_id }: Upload,
): Promise<Upload> {
  // Only a new preview clears the report. A real run needs its preview's rows, to compare itself with them.
  if (state === 'revisando') {
    await tx.query(statement`DELETE FROM import_rows WHERE import_id = ${id}`);
    await tx.query(statement`DELETE FROM import_absent WHERE import_id = ${id}`);
  }
  return tx.one(sql.type(uploadRow)`
    UPDATE imports SET state = ${state}, options = ${jsonb(options)}, actor_id = ${actor_id}, totals = NULL,
      run = gen_random_uuid(), holder = NULL, held_until = NULL, attempts = 0, expires_at = ${expiryOf(state)}
    WHERE id = ${id} RETURNING ${UPLOAD}`);
}

export const deleteUpload = (db: Queryable, id: number): Promise<Upload | null> =>
  db.maybeOne(sql.type(uploadRow)`DELETE FROM imports WHERE id = ${id} RETURNING ${UPLOAD}`);
