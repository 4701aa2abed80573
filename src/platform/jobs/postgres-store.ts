import { getCreateIndexesSQL, getCreateTableSQL, PostgresJobRepository } from '@agendajs/postgres-backend';
import type { JobParameters } from 'agenda';
import { changeSchema } from '../postgres/change-schema.js';
import { withClient } from '../postgres/connect.js';
import { openPlainPool } from '../postgres/plain-pool.js';
import type { Postgres } from '../postgres/server.js';
import { JOB_NAME, jobIdOf, type JobStore } from './job-store.js';

const TABLE = 'agenda_jobs';

class Repository extends PostgresJobRepository {
  /** Agenda does not await this call. If it fails, the lock expires by itself. */
  override unlockJob(job: JobParameters): Promise<void> {
    return super.unlockJob(job).catch(() => undefined);
  }
}

const uuidOf = (id: string): string => id.padStart(32, '0');

export function createPostgresStore(postgres: Postgres): JobStore {
  const pool = openPlainPool(postgres, 4);
  return {
    name: 'Postgres',
    // Agenda's own pool has no error listener, and its own DDL takes no lock.
    repository: new Repository({ pool, tableName: TABLE, ensureSchema: false }),
    async prepare() {
      const { rowCount } = await pool.query('SELECT WHERE to_regclass($1) IS NULL', [TABLE]);
      if (!rowCount) return;
      const ddl = [getCreateTableSQL(TABLE), ...getCreateIndexesSQL(TABLE)].join(';');
      await withClient(postgres.options, (client) => changeSchema(client, () => client.query(ddl)));
    },
    async add(alarms) {
      if (alarms.length === 0) return;
      await pool.query(
        `INSERT INTO ${TABLE} (id, name, next_run_at, data)
         SELECT id, $1, at, jsonb_build_object('licenseId', license_id)
         FROM unnest($2::uuid[], $3::timestamptz[], $4::int[]) AS alarm (id, at, license_id)
         ORDER BY id -- Two writers that go in the same order cannot deadlock.
         ON CONFLICT (id) DO NOTHING`,
        [
          JOB_NAME,
          alarms.map(jobIdOf).map(uuidOf),
          alarms.map(({ at }) => at.toISOString()),
          alarms.map(({ licenseId }) => licenseId),
        ],
      );
    },
    async list(range) {
      const { rows } = await pool.query<{ id: string; dead: boolean }>(
        `SELECT right(replace(id::text, '-', ''), 24) AS id, next_run_at IS NULL AND locked_at IS NULL AS dead
         FROM ${TABLE} WHERE id BETWEEN $1 AND $2`,
        range.map(uuidOf),
      );
      return rows;
    },
    async remove(ids) {
      if (ids.length > 0)
        await pool.query(`DELETE FROM ${TABLE} WHERE id = ANY ($1::uuid[])`, [ids.map(uuidOf)]);
    },
    close: () => pool.end(),
  };
}
