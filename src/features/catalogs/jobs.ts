import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { managerOf } from '../../core/access/manager.js';
import type { Handlers } from '../../core/access/request.js';
import { recordEvent } from '../../core/audit/queries.js';
import { lockCatalogs } from '../../core/catalogs/queries.js';
import type { Actor } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import { type Queryable, statement } from '../../platform/postgres/database.js';
import { checkForm } from './check-form.js';
import { entryInUse, noSuchEntry } from './errors.js';

type Job = Schemas['CatalogEntry'];

const jobRow = z.object({ id: z.int(), nombre: z.string() });

async function readJobs(db: Queryable): Promise<Job[]> {
  const jobs = await db.any(sql.type(jobRow)`SELECT id, name AS nombre FROM jobs WHERE NOT removed`);
  return jobs.toSorted((a, b) => a.nombre.localeCompare(b.nombre, 'es'));
}

async function lockJob(tx: Queryable, id: number): Promise<[job: Job, others: Job[]]> {
  await lockCatalogs(tx);
  const jobs = await readJobs(tx);
  const job = jobs.find((one) => one.id === id);
  if (!job) throw noSuchEntry();
  return [job, jobs.filter((one) => one !== job)];
}

const record = (tx: Queryable, by: Actor, before: string, after: string): Promise<number> =>
  recordEvent(tx, { ...by, kind: 'catalogos_importados', detail: `puestos: ${before} -> ${after}` });

export function jobHandlers({ db }: Services): Handlers<'listJobs' | `${'add' | 'replace' | 'remove'}Job`> {
  return {
    listJobs: async () => ({ status: 200, body: { puestos: await readJobs(db) } }),

    addJob: (request) =>
      db.transaction(async (tx) => {
        const { nombre } = request.body;
        await lockCatalogs(tx);
        checkForm(request.body, await readJobs(tx));
        const job = await tx.one(
          sql.type(jobRow)`INSERT INTO jobs (name) VALUES (${nombre}) RETURNING id, name AS nombre`,
        );
        await record(tx, managerOf(request).by, '(nuevo)', nombre);
        return { status: 201, body: job };
      }),

    replaceJob: (request) =>
      db.transaction(async (tx) => {
        const [{ id }, { nombre }] = [request.params, request.body];
        const [before, others] = await lockJob(tx, id);
        checkForm(request.body, others);
        await tx.query(statement`UPDATE jobs SET name = ${nombre} WHERE id = ${id}`);
        await record(tx, managerOf(request).by, before.nombre, nombre);
        return { status: 200, body: { id, nombre } };
      }),

    removeJob: (request) =>
      db.transaction(async (tx) => {
        const [{ id, nombre }] = await lockJob(tx, request.params.id);
        // Before the check, so that it waits for whoever is giving the job to someone.
        await tx.query(statement`UPDATE jobs SET removed = true WHERE id = ${id}`);
        const { used } = await tx.one(sql.type(z.object({ used: z.boolean() }))`
          SELECT EXISTS (SELECT FROM users WHERE job_id = ${id})
            OR EXISTS (SELECT FROM requirements WHERE job_id = ${id} AND until IS NULL) AS used`);
        if (used) throw entryInUse();
        await record(tx, managerOf(request).by, nombre, '(quitado)');
        return { status: 204 };
      }),
  };
}
