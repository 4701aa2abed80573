import { sql } from 'slonik';
import { z } from 'zod';
import type { Queryable } from '../../platform/postgres/database.js';
import { idRow } from '../../platform/sql.js';
import { recordEvent } from '../audit/queries.js';
import { lockCatalogs } from '../catalogs/queries.js';
import type { Actor } from '../policy/actor.js';

const jobRow = z.object({ id: z.int(), nombre: z.string() });
export type Job = z.infer<typeof jobRow>;

export async function readJobs(db: Queryable): Promise<Job[]> {
  const jobs = await db.any(sql.type(jobRow)`SELECT id, name AS nombre FROM jobs WHERE NOT removed`);
  return jobs.toSorted((a, b) => a.nombre.localeCompare(b.nombre, 'es'));
}

export const recordJobChange = (tx: Queryable, by: Actor, before: string, after: string): Promise<number> =>
  recordEvent(tx, { ...by, kind: 'catalogos_importados', detail: `puestos: ${before} -> ${after}` });

/** Under the catalogs' lock. Gives the id. */
export async function insertJob(tx: Queryable, name: string, by: Actor): Promise<number> {
  const { id } = await tx.one(sql.type(idRow)`INSERT INTO jobs (name) VALUES (${name}) RETURNING id`);
  await recordJobChange(tx, by, '(nuevo)', name);
  return id;
}

/** The id of the job with exactly this name, which is added if there is none. */
export async function ensureJob(tx: Queryable, name: string, by: Actor): Promise<number> {
  const find = (): Promise<{ id: number } | null> =>
    tx.maybeOne(
      sql.prepared('job-by-name', idRow)`SELECT id FROM jobs WHERE name = ${name} AND NOT removed LIMIT 1`,
    );
  const found = (await find()) ?? (await lockCatalogs(tx).then(find));
  return found?.id ?? insertJob(tx, name, by);
}
