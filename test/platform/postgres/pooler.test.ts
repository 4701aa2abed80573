import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { sql } from 'slonik';
import { z } from 'zod';
import { readDatabaseUrl } from '../../../src/platform/config/database.js';
import { createLog } from '../../../src/platform/log.js';
import { openDatabase } from '../../../src/platform/postgres/database.js';
import { openPostgres } from '../../../src/platform/postgres/server.js';
import { license, PASSWORD } from '../../support/client.js';
import { hasPgBouncer, startPgBouncer } from '../../support/pgbouncer.js';
import { createOwnedDatabase, query } from '../../support/postgres.js';
import { POSTGRES, useWorld } from '../../support/world.js';

const world = useWorld();

async function open(url) {
  const postgres = await openPostgres(readDatabaseUrl(url), await createLog('error'), world.cleanup);
  const db = await openDatabase(postgres, { size: 1, queue: 0, timeout: 7000 });
  world.cleanup.add(() => db.end());
  return db;
}

const LIMITS = `SELECT current_setting('statement_timeout') AS statement,
  current_setting('idle_in_transaction_session_timeout') AS idle`;
const readLimits = (db) =>
  db.one(sql.prepared('limits', z.unknown())`SELECT current_setting('statement_timeout') AS statement,
    current_setting('idle_in_transaction_session_timeout') AS idle`);

test('without a pooler, the session has time limits and keeps its prepared statements', async () => {
  const db = await open(world.env.DATABASE_URL);
  expect(await readLimits(db)).toEqual({ statement: '7s', idle: '12s' });
  expect(await db.any(sql.unsafe`SELECT name FROM pg_prepared_statements`)).toEqual([{ name: 'limits' }]);
});

(process.env.REQUIRE_TOOLS || hasPgBouncer() ? describe : describe.skip)('through PgBouncer', () => {
  test('two copies migrate an empty database, register, limit, sign in and remind', async () => {
    const DATABASE_URL = await startPgBouncer(world.cleanup, await createOwnedDatabase(POSTGRES));
    const copies = await Promise.all([1, 2].map(() => world.start({ DATABASE_URL, RATE_LIMIT: 'on' })));
    await Promise.all(
      [...copies, ...copies, ...copies].map(async (copy) => {
        const { login, email, token } = await copy.signUp(license('2020-01-01'));
        expect([(await copy.logIn(login)).status, (await copy.me(token)).status]).toEqual([200, 200]);
        await world.mail(email, /licencia/);
      }),
    );
    expect(copies.flatMap(({ logs }) => logs).filter(({ err, level }) => err?.code || level >= 40)).toEqual(
      [],
    );
  });

  test('each transaction has the time limits, and leaves none to other clients', async () => {
    const url = await startPgBouncer(world.cleanup, world.env.DATABASE_URL);
    expect(await (await open(url)).transaction(readLimits)).toEqual({ statement: '7s', idle: '12s' });
    for (let turn = 0; turn < 3; turn++)
      expect(await query(url, LIMITS)).toEqual([{ statement: '0', idle: '0' }]);
  });

  test('an import remembers its rows across batches, and leaves no table behind', async () => {
    const env = { DATABASE_URL: await startPgBouncer(world.cleanup, world.env.DATABASE_URL) };
    const hash = await (await import('@node-rs/bcrypt')).hash(PASSWORD, 4);
    const rows = Array.from({ length: 150 }, (_, n) => `u${n},u${n}@example.com,${hash},Ana,Xol,5`);
    const header =
      'usuarioLogin,usuarioCorreo,usuarioPasswordHash,usuarioNombre,usuarioApellido,departamentoId';
    await writeFile(join(world.folder, 'users.csv'), [header, ...rows, rows[0]].join('\n'));
    // Several sessions, as there are beside a running service.
    await Promise.all([1, 2, 3].map(() => query(env.DATABASE_URL, 'SELECT pg_sleep(0.2)')));

    for (const flags of [['--dry-run'], []]) {
      const { stdout, code } = await world.command(['users', 'import', 'users.csv', ...flags], { env });
      expect([stdout, code]).toEqual([expect.stringMatching(/150 .*imported, 1 skipped, 0 refused/), 0]);
    }
    expect([await world.count('users'), await world.count(`pg_class WHERE relpersistence = 't'`)]).toEqual([
      150, 0,
    ]);
  });
});
