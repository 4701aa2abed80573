import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { examine } from '../../src/app/doctor/examine.js';
import { Cleanup } from '../../src/platform/cleanup.js';
import { readConfig } from '../../src/platform/config/config.js';
import { createLog } from '../../src/platform/log.js';
import { DAY } from '../../src/platform/timing.js';
import { contentsOf } from '../platform/backup/contents.js';
import { clock } from '../support/clock.js';
import { describeWithMongo, jobsIn } from '../support/jobs.js';
import { createDatabase, databaseName, query } from '../support/postgres.js';
import { startPostgresProxy } from '../support/postgres-proxy.js';
import { startReceiver } from '../support/receiver.js';
import { enroll } from '../support/totp.js';
import { JWT_SECRET, POSTGRES, useWorld } from '../support/world.js';

const world = useWorld();
const OTHER_SECRET = 'another secret, also of 32 bytes or more';
const GUARDED = {
  REGISTRATION: 'invite',
  REQUIRE_TOTP: 'managers',
  PASSWORD_CHECK: 'common',
  PASSWORD_MIN_LENGTH: '12',
  SELF_ERASURE: 'off',
  RATE_LIMIT: 'on',
};

/** Each topic's finding, as one line. */
async function findings(settings) {
  const [config, cleanup] = [readConfig({ ...world.env, ...settings }), new Cleanup()];
  const found = await examine({ config, cleanup, log: await createLog('silent') }).finally(() =>
    cleanup.run(),
  );
  expect(found.filter(({ level, remedy }) => level !== 'ok' && !remedy)).toEqual([]);
  return Object.fromEntries(
    found.map(({ topic, level, text, remedy }) => [topic, `${level}: ${text} -> ${remedy}`]),
  );
}

async function startWithAdministrator() {
  const app = await world.start();
  const admin = await world.makeAdministrator(await app.signUp());
  await enroll(app, admin);
  return { app, admin };
}

test('a sound installation passes, with a warning for each thing that a company should mend', async () => {
  const { app } = await startWithAdministrator();
  const loose = await world.command(['doctor']);
  expect(loose.code).toBe(0);
  for (const name of [...Object.keys(GUARDED), 'PUBLIC_URL', 'registro backup'])
    expect(loose.stdout).toMatch(new RegExp(`^warn .*\n +-> .*${name}`, 'm'));

  await world.command(['backup', 'one.backup']);
  const { code, stdout } = await world.command(['doctor'], { env: { ...GUARDED, PUBLIC_URL: app.url } });
  expect([code, stdout.match(/^(warn|FAIL).*/gm)]).toEqual([
    0,
    [expect.stringContaining('on this machine alone')],
  ]);
  clock.advance(3.5 * DAY);
  expect((await findings()).backup).toMatch(/^warn: .* 3 days ago/);
});

test('a wrong secret fails it, and one that is being changed is a warning', async () => {
  await startWithAdministrator();
  const { code, stdout } = await world.command(['doctor'], { env: { JWT_SECRET: OTHER_SECRET } });
  expect([code, stdout.match(/^FAIL.*\n.*/gm)]).toEqual([
    1,
    [expect.stringMatching(/does not open 1 .*\n.*JWT_SECRET_PREVIOUS/)],
  ]);
  expect((await findings({ JWT_SECRET: OTHER_SECRET, JWT_SECRET_PREVIOUS: JWT_SECRET })).secret).toMatch(
    /^warn/,
  );
});

test('a bad setting is a finding', async () => {
  const { code, stdout } = await world.command(['doctor'], { env: { REMINDER_HOUR: '25' } });
  expect([code, stdout]).toEqual([1, expect.stringMatching(/^FAIL +settings +REMINDER_HOUR must be/)]);
});

test('it misses a worker that has stopped or died, and an administrator who cannot sign in', async () => {
  const { app, admin } = await startWithAdministrator();
  await app.stop();
  expect((await findings()).worker).toMatch(/^fail/);
  await world.sql(`INSERT INTO workers VALUES (gen_random_uuid(), now() - interval '1 minute')`);
  await world.sql(`UPDATE users SET password_hash = 'none:'`);
  expect(await findings()).toMatchObject({
    worker: expect.stringMatching(/^fail/),
    administrator: expect.stringMatching(`^fail.*reset-password ${admin.login}`),
  });
  await world.sql('UPDATE users SET disabled = true');
  expect((await findings()).administrator).toMatch(/^fail.*create-admin/);
});

test('it changes nothing: it applies no migration, and makes no table, secret or folder', async () => {
  const [DATABASE_URL, DATA_DIR] = [await createDatabase(POSTGRES), join(world.folder, 'absent')];
  expect((await findings({ DATABASE_URL, DATA_DIR, JWT_SECRET: '' })).migrations).toMatch(/^fail.*empty/);
  expect(await query(DATABASE_URL, `SELECT FROM pg_tables WHERE schemaname = 'public'`)).toEqual([]);
  expect((await findings({ DATABASE_URL: '', DATA_DIR, SMTP_URL: '' })).database).toMatch(
    /^fail.*no embedded database/,
  );
  await findings({ DATA_DIR, JWT_SECRET: '', SMTP_URL: '' });
  expect(existsSync(DATA_DIR)).toBe(false);

  await world.sql(`DELETE FROM migrations WHERE name > '016'`);
  const before = await contentsOf(world.env.DATABASE_URL);
  expect((await findings()).migrations).toMatch(/^fail.*format 2.*016-people.sql/);
  expect(await contentsOf(world.env.DATABASE_URL)).toEqual(before);
});

test('a database that is away or only reads fails it, and so does a mail server that is down', async () => {
  const proxyLife = new Cleanup();
  const proxy = await startPostgresProxy(proxyLife, world.env.DATABASE_URL);
  await proxyLife.run();
  expect((await findings({ DATABASE_URL: proxy.url })).database).toMatch(/^fail.*ECONNREFUSED/);

  await query(
    POSTGRES,
    `ALTER DATABASE ${databaseName(world.env.DATABASE_URL)} SET default_transaction_read_only = on`,
  );
  await world.smtp.stop();
  expect(await findings()).toMatchObject({
    database: expect.stringMatching(/^fail.*only reads/),
    mail: expect.stringMatching(/^fail/),
  });
});

test('PUBLIC_URL must be set in production, and should lead to the service', async () => {
  expect((await findings({ NODE_ENV: 'production' })).PUBLIC_URL).toMatch(/^fail/);
  const other = await startReceiver(world.cleanup);
  other.answer = (response) => response.end('Welcome to nginx');
  expect((await findings({ PUBLIC_URL: other.url })).PUBLIC_URL).toMatch(/^warn.*something else answers/);
  await other.stop();
  expect((await findings({ PUBLIC_URL: other.url })).PUBLIC_URL).toMatch(/^warn.*not reached/);
});

describeWithMongo('with jobs in MongoDB', () => {
  test('it fails unless the jobs can be read', async () => {
    const { MONGODB_URL } = jobsIn(world, 'MongoDB').env;
    expect((await findings({ MONGODB_URL }))['job store']).toMatch(/^ok/);
    const unknownUser = MONGODB_URL.replace('//', '//nobody:wrong@');
    expect((await findings({ MONGODB_URL: unknownUser }))['job store']).toMatch(
      /^fail.*Authentication failed/,
    );
  });
});
