import { cp, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { createDatabase, databaseName, query } from '../../support/postgres.js';
import { OVER_DAILY_LIMIT } from '../../../src/core/outbox/posts.js';
import { migrate } from '../../../src/platform/postgres/migrate.js';
import { POSTGRES, useWorld } from '../../support/world.js';

const MIGRATIONS = 'src/migrations';
const world = useWorld();

test('copies that start together on an empty database apply each migration once', async () => {
  const DATABASE_URL = await createDatabase(POSTGRES);
  const copies = await Promise.all([1, 2, 3].map(() => world.start({ DATABASE_URL })));
  for (const copy of copies) await copy.signUp();
  expect(
    (await query(DATABASE_URL, 'SELECT name FROM migrations ORDER BY 1')).map(({ name }) => name),
  ).toEqual((await readdir(MIGRATIONS)).sort());
});

test('registro migrate says what it applied', async () => {
  const env = { DATABASE_URL: await createDatabase(POSTGRES) };
  expect((await world.command(['migrate'], { env })).stdout).toMatch(/^Applied 001-catalogs.sql, /);
  expect((await world.command(['migrate'], { env })).stdout).toBe('The database is up to date\n');
});

test('a failing migration changes nothing, and a database from a newer release is refused', async () => {
  const newer = join(world.folder, 'migrations');
  await cp(MIGRATIONS, newer, { recursive: true });
  await writeFile(join(newer, '998-good.sql'), 'CREATE TABLE novelty ()');
  await writeFile(join(newer, '999-bad.sql'), 'nonsense');
  await expect(migrate(world.env.DATABASE_URL, newer)).rejects.toThrow('999-bad.sql failed');
  expect(await world.count(`pg_tables WHERE tablename = 'novelty'`)).toBe(0);

  await writeFile(join(newer, '999-bad.sql'), 'SELECT');
  await migrate(world.env.DATABASE_URL, newer);
  await expect(world.start()).rejects.toThrow('A newer release has migrated this database');
});

test('mail that went to files is no longer recorded as sent, and what waited for room competes for it at once', async () => {
  const [older, url] = [join(world.folder, 'migrations'), await createDatabase(POSTGRES)];
  await cp(MIGRATIONS, older, {
    recursive: true,
    filter: (path) => !(/\d+(?=-[^/]*sql$)/.exec(path)?.[0] >= 27),
  });
  await migrate(url, older);
  await query(
    url,
    `INSERT INTO channels VALUES ('mail', 'files', '2026-05-01');
    ALTER TABLE messages DROP CONSTRAINT mail_user_id_fkey;
    INSERT INTO messages (user_id, channel, kind, state, address, queued_at, next_attempt_at, finished_at)
    SELECT 1, channel, 'invitation', 'sent', address, now(), now(), day::date FROM (VALUES
      ('mail', 'a@example.com', '2026-04-30'), ('mail', 'a@example.com', '2026-05-02'), ('mail', NULL, '2026-05-02'),
      ('whatsapp', '+50255550101', '2026-05-02')
    ) sent (channel, address, day);
    INSERT INTO messages (user_id, channel, kind, last_error, queued_at, next_attempt_at)
    VALUES (1, 'whatsapp', 'claim-rejected', '${OVER_DAILY_LIMIT}', now(), now() + interval '20 hours')`,
  );
  await migrate(url);
  const states = await query(url, 'SELECT state FROM messages WHERE next_attempt_at <= now() ORDER BY id');
  expect(states.map(({ state }) => state)).toEqual(['sent', 'filed', 'sent', 'sent', 'queued']);
});

test('a database that is not UTF-8 is refused', async () => {
  const url = await createDatabase(POSTGRES, `TEMPLATE template0 ENCODING 'SQL_ASCII' LOCALE 'C'`);
  await expect(migrate(url)).rejects.toThrow("create it with ENCODING 'UTF8'");
});

test('a database that would print dates day-first is refused', async () => {
  await world.sql(`ALTER DATABASE ${databaseName(world.env.DATABASE_URL)} SET DateStyle = 'SQL, DMY'`);
  await expect(world.start()).rejects.toThrow("SET DateStyle = 'ISO'");
});
