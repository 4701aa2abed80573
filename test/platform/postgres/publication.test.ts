// Replication and change capture publish tables. Postgres then refuses to update or delete in one that has no key.
import { resolve } from 'node:path';
import { license } from '../../support/client.js';
import { createDatabase, query } from '../../support/postgres.js';
import { POSTGRES, useWorld } from '../../support/world.js';

const world = useWorld({ MONGODB_URL: '' });
const PUBLISH = 'CREATE PUBLICATION everything FOR ALL TABLES';

test(`every table has a key that a publication can use, Agenda's too`, async () => {
  await world.start({}, { api: true });
  const tables = await world.sql(
    `SELECT relname AS name, pg_get_replica_identity_index(oid) IS NOT NULL AS keyed
    FROM pg_class WHERE relkind IN ('r', 'p') AND relnamespace = current_schema::regnamespace`,
  );
  expect(tables).toContainEqual({ name: 'agenda_jobs', keyed: true });
  expect(tables.filter(({ keyed }) => !keyed)).toEqual([]);
});

test('a published database is migrated, saves a license, and disables and enables a person', async () => {
  const DATABASE_URL = await createDatabase(POSTGRES);
  await query(DATABASE_URL, PUBLISH);
  const app = await world.start({ DATABASE_URL }, { api: true });
  const [admin, driver] = [await app.signUp(), await app.signUp(license('2031-01-15'))];
  await query(DATABASE_URL, 'UPDATE users SET role_id = 100 WHERE id = $1', [admin.id]);

  const total = async () => (await query(DATABASE_URL, 'SELECT FROM licenses WHERE NOT disabled')).length;
  for (const deshabilitado of [true, false]) {
    const request = { token: admin.token, body: { deshabilitado } };
    expect((await app.call('PATCH', `/api/users/${driver.id}`, request)).status).toBe(200);
    expect(await total()).toBe(deshabilitado ? 0 : 1);
  }
});

test('a backup is restored into a published database', async () => {
  await world.sql(PUBLISH);
  const outcome = await world.command(['restore', resolve('test/platform/backup/format-2.backup')]);
  expect([outcome.code, await world.count('users')]).toEqual([0, 1]);
});
