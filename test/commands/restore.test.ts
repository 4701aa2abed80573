import { existsSync } from 'node:fs';
import { cp, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { backUp } from '../../src/app/backup.js';
import { openBackupFile } from '../../src/platform/backup/read-file.js';
import { restoreBackup } from '../../src/platform/backup/restore.js';
import { writeBackupFile } from '../../src/platform/backup/write-file.js';
import { withClient } from '../../src/platform/postgres/connect.js';
import { migrate } from '../../src/platform/postgres/migrate.js';
import { readDatabaseUrl } from '../../src/platform/config/database.js';
import { contentsOf } from '../platform/backup/contents.js';
import { license } from '../support/client.js';
import { hasPgBouncer, startPgBouncer } from '../support/pgbouncer.js';
import { createDatabase, query } from '../support/postgres.js';
import { startReceiver } from '../support/receiver.js';
import { enroll } from '../support/totp.js';
import { until } from '../support/until.js';
import { JWT_SECRET, POSTGRES, useService } from '../support/world.js';

const world = useService();
const OTHER_SECRET = 'another secret, also of 32 bytes or more';
let file, ana;

const backUpTo = (path, url = world.env.DATABASE_URL) => backUp(readDatabaseUrl(url), path);
async function restore(path, url, migrates = true) {
  const backup = await openBackupFile(path, world.cleanup);
  await withClient(readDatabaseUrl(url), (client) => restoreBackup(client, backup, migrates));
}
const tablesOf = async (url) =>
  (await query(url, `SELECT tablename FROM pg_tables WHERE schemaname = 'public'`)).map(
    ({ tablename }) => tablename,
  );

async function migrationsUpTo(last) {
  const folder = join(world.folder, `migrations-${last}`);
  await cp('src/migrations', folder, {
    recursive: true,
    filter: (path) => !(parseInt(path.slice(15)) > last),
  });
  return folder;
}

/** A database as the release whose last migration had that number left it. */
async function databaseAt(last) {
  const url = await createDatabase(POSTGRES);
  await migrate(url, await migrationsUpTo(last));
  return url;
}

beforeAll(async () => {
  ana = await world.signUp(license('2031-01-15'));
  await enroll(world, ana);
  file = join(world.folder, 'one.backup');
  await backUpTo(file);
});

describe('a backup', () => {
  test.each([5, 15, 24, 999])(
    'has every table and sequence that the migrations up to %i make, and migrates nothing',
    async (last) => {
      const [url, path] = [await databaseAt(last), join(world.folder, `${last}.backup`)];
      const before = await contentsOf(url);
      const { manifest, foreignTables } = await backUpTo(path, url);
      const leftOut = (await tablesOf(url)).filter(
        (table) => !manifest.tables.some(({ name }) => name === table),
      );
      expect([leftOut, foreignTables]).toEqual([last > 15 ? ['workers'] : [], []]);
      expect(manifest.sequences).toHaveLength((await query(url, 'SELECT FROM pg_sequences')).length);
      expect(await contentsOf(url)).toEqual(before);

      // Into an installation of the same format that no one has used, as for going back to a release.
      await restore(path, url, false);
      expect(await contentsOf(url)).toEqual(before);
    },
  );

  test('warns of what an operator would not expect', async () => {
    const DATABASE_URL = await databaseAt(999);
    await query(DATABASE_URL, 'CREATE TABLE trucks ()');
    const { code, stderr } = await world.command(['backup', 'empty.backup'], { env: { DATABASE_URL } });
    expect([code, stderr]).toEqual([0, expect.stringMatching(/has no users.*\n.*left out: trucks/)]);
  });

  test('of a database with no people replaces only a backup that has none either', async () => {
    const [DATABASE_URL, whole] = [await databaseAt(999), await readFile(file)];
    const path = join(world.folder, 'nightly.backup');
    for (const earlier of [whole, whole.subarray(0, -200)]) {
      await writeFile(path, earlier);
      const { code, stderr } = await world.command(['backup', path], { env: { DATABASE_URL } });
      expect([code, stderr]).toEqual([1, expect.stringMatching(/has no people.*nightly.backup/)]);
      expect(await readFile(path)).toEqual(earlier);
    }

    await writeFile(path, '');
    await backUpTo(path, DATABASE_URL);
    await backUpTo(path, DATABASE_URL);
    await backUpTo(path);
    expect((await openBackupFile(path, world.cleanup)).manifest.tables).toContainEqual(
      expect.objectContaining({ name: 'users', rows: 1 }),
    );
  });

  test('in the wrong folder makes neither a database nor a file', async () => {
    const env = { DATABASE_URL: '', DATA_DIR: 'nowhere' };
    const { code, stderr } = await world.command(['backup', 'none.backup'], { env });
    expect([code, stderr]).toEqual([1, expect.stringContaining('holds no embedded database')]);
    expect((await readdir(world.folder)).filter((name) => /^no/.test(name))).toEqual([]);
  });
});

describe('a restore', () => {
  /** Aimed at an embedded database that does not exist, which a refusal must not make. */
  async function tried(args, env) {
    const outcome = await world.command(['restore', ...args], {
      env: { DATABASE_URL: '', DATA_DIR: 'new', ...env },
    });
    expect(existsSync(join(world.folder, 'new'))).toBe(false);
    return [outcome.code, outcome.stderr + outcome.stdout];
  }

  test('with --check tries the file and stores nothing; the previous secret will do', async () => {
    expect(
      await tried(['--check', file], { JWT_SECRET: OTHER_SECRET, JWT_SECRET_PREVIOUS: JWT_SECRET }),
    ).toEqual([0, expect.stringMatching(/is whole.*\n.*1 user, 1 license, 0 photos/)]);
  });

  test('refuses a file that is cut short, a secret that does not open it, and a newer release', async () => {
    await writeFile(join(world.folder, 'cut'), (await readFile(file)).subarray(0, -200));
    expect(await tried(['cut'])).toEqual([1, expect.stringContaining('cut short or altered')]);
    expect(await tried([file], { JWT_SECRET: '' })).toEqual([
      1,
      expect.stringMatching(/does not open.*jwt-secret/),
    ]);

    const backup = await openBackupFile(file, world.cleanup);
    const manifest = {
      ...backup.manifest,
      release: '9.0.0',
      migrations: [...backup.manifest.migrations, '999-new.sql'],
    };
    await writeBackupFile(join(world.folder, 'newer'), { manifest, rowsOf: backup.nextRows });
    expect(await tried(['newer'])).toEqual([1, expect.stringContaining('newer release (9.0.0)')]);
  });

  test('refuses a database that has people', async () => {
    await expect(restore(file, world.env.DATABASE_URL)).rejects.toThrow('has people');
    expect((await world.me(ana.token)).status).toBe(200);
  });

  test('that fails at its last step leaves an unused installation as it was', async () => {
    const [url, backup] = [await databaseAt(999), await openBackupFile(file, world.cleanup)];
    await query(url, `UPDATE departments SET name = 'Bodega' WHERE id = 1`);
    const before = await contentsOf(url);
    backup.manifest.sequences.push({ name: 'no_such_sequence', value: '1', called: true });
    const restoring = withClient(readDatabaseUrl(url), (client) => restoreBackup(client, backup, true));
    await expect(restoring).rejects.toThrow('no_such_sequence');
    expect(await contentsOf(url)).toEqual(before);
  });

  test('with --without-secret brings back the rest, and leaves the tables of the operator', async () => {
    const env = { DATABASE_URL: await databaseAt(5), JWT_SECRET: OTHER_SECRET };
    await query(env.DATABASE_URL, 'CREATE TABLE trucks ()');
    const { code, stderr } = await world.command(['restore', '--without-secret', file], { env });
    expect([code, stderr]).toEqual([0, expect.stringContaining('stay unreadable')]);
    expect(await query(env.DATABASE_URL, 'SELECT login FROM users')).toEqual([{ login: ana.login }]);
    expect(await tablesOf(env.DATABASE_URL)).toContain('trucks');
  });

  test.each([
    [999, 'server', [], /will be messaged again.*"registro whatsapp off".*"registro whatsapp on"/s],
    [24, 'server', [], /will be messaged again.*"registro whatsapp off"/s],
    // The earlier release lacks those commands, and this one's would migrate the data.
    [24, 'server', ['--no-migrate'], /^(?!.*whatsapp off).*will be messaged again.*WHATSAPP_/s],
    [999, 'off', [], /^(?!.*whatsapp)Restored/is],
  ])(
    'of migration %i with WhatsApp at %s %j says who is messaged again',
    async (last, way, flags, advice) => {
      const [source, path] = [await databaseAt(last), join(world.folder, 'channel.backup')];
      await query(
        source,
        `DELETE FROM channels; INSERT INTO channels (name, way) VALUES ('whatsapp', '${way}')`,
      );
      await backUpTo(path, source);
      const env = { DATABASE_URL: await createDatabase(POSTGRES) };
      const { code, stdout } = await world.command(['restore', ...flags, path], { env });
      expect([code, stdout]).toEqual([0, expect.stringMatching(advice)]);
    },
  );

  test('gives keys to the rows that format 3 kept without one, equal rows included', async () => {
    const [source, path] = [await createDatabase(POSTGRES), join(world.folder, 'keyless.backup')];
    await restore(resolve('test/platform/backup/format-2.backup'), source, false);
    await migrate(source, await migrationsUpTo(24));
    await query(
      source,
      `INSERT INTO disabled_periods SELECT id, '2020-01-01', '2020-01-01' FROM users, generate_series(1, 2);
      INSERT INTO license_counts TABLE license_counts`,
    );
    await backUpTo(path, source);
    const url = await createDatabase(POSTGRES);
    await restore(path, url);
    expect(await query(url, 'SELECT id::int FROM disabled_periods ORDER BY id')).toEqual([
      { id: 1 },
      { id: 2 },
    ]);
  });

  (hasPgBouncer() ? test : test.skip)('works through a pooler, as a backup does', async () => {
    const [url, path] = [await createDatabase(POSTGRES), join(world.folder, 'pooled.backup')];
    const pooled = await startPgBouncer(world.cleanup, url);
    await restore(file, pooled);
    expect((await backUpTo(path, pooled)).manifest.tables).toContainEqual(
      expect.objectContaining({ name: 'users', rows: 1 }),
    );
  });

  // These files were written by 0.2.0 from the data of earlier releases. Never make them anew: they hold the format.
  test.each([1, 2])('opens a stored file of format %i', async (format) => {
    const DATABASE_URL = await createDatabase(POSTGRES);
    await restore(resolve(`test/platform/backup/format-${format}.backup`), DATABASE_URL);
    const app = await world.start({ DATABASE_URL }, { api: true });
    expect((await app.me((await app.logIn('ana')).body.token)).body).toMatchObject({
      usuario_apellido: 'Muñoz',
      licencia: { licencia_fecha_vencimiento: '2031-01-15' },
    });
    expect((await app.signUp()).id).toBe(2);
  });

  test.each([1, 2])('judges the people of format %i, and tells nobody of that', async (format) => {
    const env = { DATABASE_URL: await createDatabase(POSTGRES) };
    const rows = (text) => query(env.DATABASE_URL, text);
    await restore(resolve(`test/platform/backup/format-${format}.backup`), env.DATABASE_URL);
    const receiver = await startReceiver(world.cleanup);
    expect((await world.command(['webhooks', 'add', receiver.url], { env })).code).toBe(0);
    const messages = await rows('SELECT id FROM messages ORDER BY id');

    const app = await world.start(env);
    await until(
      'her standing',
      async () => (await rows('SELECT FROM standings WHERE may_drive')).length === 1,
    );
    expect([await rows('SELECT type FROM webhook_deliveries'), receiver.requests]).toEqual([[], []]);
    expect(await rows('SELECT id FROM messages ORDER BY id')).toEqual(messages);
    await app.stop();
  });
});

test('an upgrade of the embedded database keeps a backup first, or does not happen, and says so', async () => {
  const env = { DATABASE_URL: '', DATA_DIR: join(world.folder, 'old') };
  await world.command(['restore', '--no-migrate', resolve('test/platform/backup/format-2.backup')], { env });
  const kept = join(env.DATA_DIR, 'backups/format-2.backup');
  await mkdir(kept, { recursive: true });
  expect(await world.command(['mail', 'status'], { env })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Nothing was migrated'),
  });

  await rm(kept, { recursive: true });
  const { code, stderr } = await world.command(['mail', 'status'], { env });
  expect([code, stderr]).toEqual([
    0,
    expect.stringMatching(/Kept a backup.*\nMigrating .* from format 2 to format 4/),
  ]);
  const { migrations, tables } = (await openBackupFile(kept, world.cleanup)).manifest;
  expect([migrations.length, tables.find(({ name }) => name === 'users').rows]).toEqual([15, 1]);
});

test('--version names the release and its format', async () => {
  const { version } = JSON.parse(await readFile('package.json', 'utf8'));
  expect((await world.command(['--version'])).stdout).toBe(`${version} (data format 4)\n`);
});
