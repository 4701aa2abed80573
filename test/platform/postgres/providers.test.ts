// A database as Supabase hands one out: extensions in their own schema, and default grants to an open API's role.
import { randomBytes } from 'node:crypto';
import { cp, readdir, readFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { beforeEach, expect, test } from '@jest/globals';
import { migrate } from '../../../src/platform/postgres/migrate.js';
import { license } from '../../support/client.js';
import { createOwnedDatabase, databaseName, query } from '../../support/postgres.js';
import { POSTGRES, useWorld } from '../../support/world.js';

const world = useWorld();
let DATABASE_URL, owner, superuserUrl;
const superuser = (text) => query(superuserUrl, text);

beforeEach(async () => {
  DATABASE_URL = await createOwnedDatabase(POSTGRES);
  owner = new URL(DATABASE_URL).username;
  superuserUrl = Object.assign(new URL(POSTGRES), { pathname: databaseName(DATABASE_URL) }).href;
});

const extensionsApart = () =>
  superuser(`CREATE SCHEMA "Extensions"; GRANT USAGE ON SCHEMA "Extensions" TO ${owner};
    CREATE EXTENSION pgcrypto SCHEMA "Extensions"; CREATE EXTENSION pg_trgm SCHEMA "Extensions"`);

async function newRole(options = '', defaults = []) {
  const role = `role_${randomBytes(5).toString('hex')}`;
  await superuser(`CREATE ROLE ${role} ${options}`);
  for (const rights of defaults)
    await superuser(`ALTER DEFAULT PRIVILEGES FOR ROLE ${owner} IN SCHEMA public GRANT ${rights} TO ${role}`);
  return role;
}

const EVERYTHING = ['ALL ON TABLES', 'ALL ON SEQUENCES', 'ALL ON FUNCTIONS'];

/** The names of the owner's objects that `role` can use in any way. */
async function openTo(role) {
  const rows = await superuser(`
    SELECT relname::text AS name FROM pg_class WHERE relowner = '${owner}'::regrole AND CASE
      WHEN relnamespace <> 'public'::regnamespace OR relkind = 'i' THEN false
      WHEN relkind = 'S' THEN has_sequence_privilege('${role}', oid, 'USAGE, SELECT, UPDATE')
      ELSE has_table_privilege('${role}', oid, 'SELECT, INSERT, UPDATE, DELETE, TRUNCATE, REFERENCES, TRIGGER') END
    UNION SELECT proname FROM pg_proc WHERE proowner = '${owner}'::regrole AND has_function_privilege('${role}', oid, 'EXECUTE')
    ORDER BY 1`);
  return rows.map(({ name }) => name);
}

/** The tables as the release left them, made without any of today's care. */
async function asReleased() {
  await query(
    DATABASE_URL,
    'CREATE TABLE migrations (name text PRIMARY KEY, applied_at timestamptz DEFAULT now())',
  );
  for (const name of (await readdir('src/migrations')).sort().slice(0, 5)) {
    const text = await readFile(join('src/migrations', name), 'utf8');
    await query(DATABASE_URL, `${text}; INSERT INTO migrations VALUES ('${name}')`);
  }
}

const warningsOf = ({ logs }) => logs.filter(({ level }) => level >= 40).map(({ msg }) => msg);

test('it registers and reminds with the extensions apart, and the API role gets nothing of ours', async () => {
  await extensionsApart();
  const api = await newRole('', EVERYTHING);
  await newRole(`LOGIN NOINHERIT IN ROLE ${api}`);
  await superuser(`GRANT ${api} TO ${owner}`);
  await query(DATABASE_URL, `CREATE TABLE theirs (); CREATE FUNCTION fn_theirs() RETURNS int RETURN 1`);

  const app = await world.start({ DATABASE_URL });
  const { email, login } = await app.signUp(license('2020-01-01'));
  await world.mail(email, /licencia/);
  expect((await app.logIn(login)).status).toBe(200);
  expect(await openTo(api)).toEqual(['fn_theirs', 'theirs']);
  expect(await openTo(owner)).toEqual(
    expect.arrayContaining(['agenda_jobs', 'users', 'users_id_seq', 'fn_register_user']),
  );
  await expect(superuser(`SET ROLE ${api}; SELECT FROM users`)).rejects.toThrow('permission denied');
  expect(warningsOf(app)).toEqual([expect.stringContaining(api)]);
  expect(warningsOf(await world.start({ DATABASE_URL }))).toEqual([]);
});

test('a later migration names extensions without a schema, and is protected, with nothing to remember', async () => {
  await extensionsApart();
  const api = await newRole('', EVERYTHING);
  await migrate(DATABASE_URL);
  const folder = join(world.folder, 'migrations');
  await cp('src/migrations', folder, { recursive: true });
  await writeFile(
    join(folder, '999-later.sql'),
    `CREATE TABLE notes (id serial, body text, digest bytea);
    CREATE INDEX ON notes USING gin (body gin_trgm_ops);
    CREATE VIEW bodies AS SELECT body FROM notes;
    CREATE FUNCTION fn_digest() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN NEW.digest := digest(NEW.body, 'sha256'); RETURN NEW; END $$;
    CREATE TRIGGER digest BEFORE INSERT ON notes FOR EACH ROW EXECUTE FUNCTION fn_digest()`,
  );
  await migrate(DATABASE_URL, folder);
  expect(await query(DATABASE_URL, `INSERT INTO notes (body) VALUES ('a') RETURNING length(digest)`)).toEqual(
    [{ length: 32 }],
  );
  expect(await openTo(api)).toEqual([]);

  // As a restore does, with no migration pending.
  await superuser(`GRANT ALL ON ALL TABLES IN SCHEMA public TO ${api}`);
  await migrate(DATABASE_URL, folder);
  expect(await openTo(api)).toEqual([]);
});

test("an upgrade shuts out the API role by name, and the operator's own roles keep their rights", async () => {
  const api = await newRole('', EVERYTHING);
  const byDefault = await newRole('LOGIN', ['SELECT ON TABLES']);
  const inGroup = await newRole(`LOGIN IN ROLE ${await newRole('', ['SELECT ON TABLES'])}`);
  const readsAll = await newRole('LOGIN IN ROLE pg_read_all_data');
  const [byHand, runsTheService] = [await newRole(), await newRole('LOGIN', ['ALL ON TABLES'])];
  await asReleased();
  await superuser(`GRANT SELECT ON users TO ${byHand}`);
  expect(await openTo(api)).toContain('users');

  const app = await world.start({ DATABASE_URL });
  await app.signUp();
  expect(await openTo(api)).toEqual([]);
  expect(warningsOf(app)).toEqual([expect.stringContaining(`from: ${api}. `)]);
  for (const role of [byDefault, inGroup, readsAll, byHand, runsTheService]) {
    const asRole = `${superuserUrl}?options=-crole%3D${role}`;
    expect(await query(asRole, 'SELECT current_user::text AS reader FROM users')).toEqual([{ reader: role }]);
  }
  expect(await openTo(runsTheService)).toEqual(expect.arrayContaining(['fn_register_user', 'agenda_jobs']));
});

test('on a new database, a default that lets a role or everyone write is revoked, whoever can log in', async () => {
  const writer = await newRole('LOGIN', EVERYTHING);
  await superuser(`ALTER DEFAULT PRIVILEGES FOR ROLE ${owner} GRANT SELECT ON TABLES TO PUBLIC`);
  await world.start({ DATABASE_URL });
  expect(await openTo(writer)).toEqual([]);
});

test('extensions that the owner may not use are refused with the remedy', async () => {
  await extensionsApart();
  await superuser(`REVOKE USAGE ON SCHEMA "Extensions" FROM ${owner}`);
  await expect(migrate(DATABASE_URL)).rejects.toThrow(`GRANT USAGE ON SCHEMA "Extensions" TO ${owner}`);
});

test('a backup is restored with the extensions apart, and the API role gets nothing of it', async () => {
  await extensionsApart();
  const api = await newRole('', EVERYTHING);
  const file = resolve('test/platform/backup/format-2.backup');
  expect((await world.command(['restore', file], { env: { DATABASE_URL } })).code).toBe(0);
  expect(await openTo(api)).toEqual([]);
  const app = await world.start({ DATABASE_URL }, { api: true });
  expect([(await app.logIn('ana')).status, (await app.signUp()).id]).toEqual([200, 2]);
});
