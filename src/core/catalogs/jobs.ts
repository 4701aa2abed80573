import { sql } from 'slonik';
import { invalidField } from '../../contract/errors.js';
import { notInCatalog } from '../../contract/faults.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { idRow } from '../../platform/sql.js';

/** Throws the contract's 400 for an id that is no job's. The lock keeps it from being removed until `tx` ends. */
export async function requireJob(tx: Queryable, id: number | null | undefined): Promise<void> {
  if (!id) return;
  const job = await tx.maybeOne(
    sql.type(idRow)`SELECT id FROM jobs WHERE id = ${id} AND NOT removed FOR SHARE`,
  );
  if (!job) throw invalidField('puestoId', notInCatalog('puestos'));
}
