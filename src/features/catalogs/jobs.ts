import { sql } from 'slonik';
import { z } from 'zod';
import { managerOf } from '../../core/access/manager.js';
import type { Handlers } from '../../core/access/request.js';
import { lockCatalogs } from '../../core/catalogs/queries.js';
import type { Services } from '../../core/services.js';
import { insertJob, type Job, readJobs, recordJobChange } from '../../core/standing/jobs.js';
import { type Queryable, statement } from '../../platform/postgres/database.js';
import { checkForm } from './check-form.js';
import { entryInUse, noSuchEntry } from './errors.js';

async function lockJob(tx: Queryable, id: number): Promise<[job: Job, others: Job[]]> {
  await lockCatalogs(tx);
  const jobs = await readJobs(tx);
  const job = jobs.find((one) => one.id === id);
  if (!job) throw noSuchEntry();
  return [job, jobs.filter((one) => one !== job)];
}

export function jobHandlers({ db }: Services): Handlers<'listJobs' | `${'add' | 'replace' | 'remove'}Job`> {
  return {
    listJobs: async () => ({ status: 200, body: { puestos: await readJobs(db) } }),

    addJob: (request) =>
      db.transaction(async (tx) => {
        const { nombre } = request.body;
        await lockCatalogs(tx);
        checkForm(request.body, await readJobs(tx));
        return { status: 201, body: { id: await insertJob(tx, nombre, managerOf(request).by), nombre } };
      }),

    replaceJob: (request) =>
      db.transaction(async (tx) => {
        const [{ id }, { nombre }] = [request.params, request.body];
        const [before, others] = await lockJob(tx, id);
        checkForm(request.body, others);
        await tx.query(statement`UPDATE jobs SET name = ${nombre} WHERE id = ${id}`);
        await recordJobChange(tx, managerOf(request).by, before.nombre, nombre);
        return { status: 200, body: { id, nombre } };
      }),

    removeJob: (request) =>
      db.transaction(async (tx) => {
        const [{ id, nombre }] = await lockJob(tx, request.params.id);
        // The update comes before the check, because it waits for any request that is giving this job to someone.
        await tx.query(statement`UPDATE jobs SET removed = true WHERE id = ${id}`);
        const { used } = await tx.one(sql.type(z.object({ used: z.boolean() }))`
          SELECT EXISTS (SELECT FROM users WHERE job_id = ${id})
            OR EXISTS (SELECT FROM requirements WHERE job_id = ${id} AND until IS NULL) AS used`);
        if (used) throw entryInUse();
        await recordJobChange(tx, managerOf(request).by, nombre, '(quitado)');
        return { status: 204 };
      }),
  };
}
