// A worker's lease on an upload. Every write checks it, so a worker that was thought dead cannot store a row twice.
import { randomUUID } from 'node:crypto';
import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import { Refusal } from '../../../platform/errors.js';
import { type Queryable, statement } from '../../../platform/postgres/database.js';
import { jsonb } from '../../../platform/sql.js';
import { recordImport } from '../record-import.js';
import type { Totals } from '../verdict.js';
import { actorOf, expiryOf, type Findings, type State, UPLOAD, type Upload, uploadRow } from './queries.js';

// A lease runs by the database's clock, which all copies share.
const HELD_UNTIL = sql.fragment`clock_timestamp() + interval '20 seconds'`;

export const UNATTENDED = sql.fragment`
  state IN ('revisando', 'importando') AND (held_until IS NULL OR held_until < now())`;

/** The upload was adjusted, deleted or taken over. */
export class LeaseLost extends Refusal {}

export interface Lease {
  upload: Upload;
  content(): Promise<Buffer>;
  renew(): Promise<void>;
  /** A worker that is stopping calls it, so that another need not wait for the lease to run out. */
  release(): Promise<void>;
  saveFindings(findings: Findings): Promise<void>;
  saveTotals(tx: Queryable, totals: Totals): Promise<void>;
  finish(state: State, findings: Findings, totals: Totals): Promise<void>;
}

export async function takeUpload(db: Queryable): Promise<Lease | undefined> {
  const holder = randomUUID();
  const upload = await db.maybeOne(sql.type(uploadRow)`
    UPDATE imports SET holder = ${holder}, held_until = ${HELD_UNTIL}, attempts = attempts + 1
    WHERE id = (
      SELECT id FROM imports WHERE ${UNATTENDED}
      ORDER BY id LIMIT 1 FOR UPDATE SKIP LOCKED
    ) RETURNING ${UPLOAD}`);
  if (!upload) return undefined;
  const held = sql.fragment`id = ${upload.id} AND holder = ${holder}`;
  const lost = (): LeaseLost => new LeaseLost('The import is no longer held by this worker');

  async function set(on: Queryable, columns: FragmentSqlToken): Promise<void> {
    if ((await on.query(statement`UPDATE imports SET ${columns} WHERE ${held}`)).rowCount === 0) throw lost();
  }
  const LET_GO = sql.fragment`holder = NULL, held_until = NULL, attempts = 0`;

  return {
    upload,
    async content() {
      const row = await db.maybeOne(
        sql.type(z.object({ content: z.custom<Buffer>() }))`SELECT content FROM imports WHERE ${held}`,
      );
      if (!row) throw lost();
      return row.content;
    },
    renew: () => set(db, sql.fragment`held_until = ${HELD_UNTIL}`),
    release: () => set(db, LET_GO),
    saveFindings: (findings) => set(db, sql.fragment`findings = ${jsonb(findings)}`),
    saveTotals: (tx, totals) => set(tx, sql.fragment`totals = ${jsonb(totals)}, attempts = 0`),
    finish: (state, findings, totals) =>
      db.transaction(async (tx) => {
        const ended = state === 'terminada' || state === 'fallida';
        const columnas = findings.columnas.map((column) => (ended ? { ...column, ejemplo: null } : column));
        await set(
          tx,
          sql.fragment`${LET_GO}, state = ${state}, findings = ${jsonb({ ...findings, columnas })},
            totals = ${jsonb(totals)}, expires_at = ${expiryOf(state)} ${ended ? sql.fragment`, content = NULL` : sql.fragment``}`,
        );
        if (ended && upload.state === 'importando')
          await recordImport(tx, actorOf(upload), upload.name, totals);
      }),
  };
}
