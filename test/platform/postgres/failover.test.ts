import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { sql } from 'slonik';
import { readDatabaseUrl } from '../../../src/platform/config/database.js';
import { createLog } from '../../../src/platform/log.js';
import { openDatabase } from '../../../src/platform/postgres/database.js';
import { openPlainPool } from '../../../src/platform/postgres/plain-pool.js';
import { openPostgres } from '../../../src/platform/postgres/server.js';
import { startPostgresProxy } from '../../support/postgres-proxy.js';
import { until } from '../../support/until.js';
import { useWorld } from '../../support/world.js';

const world = useWorld();

async function open(timeout) {
  const [proxy, logs] = [await startPostgresProxy(world.cleanup, world.env.DATABASE_URL), []];
  const log = await createLog('warn', { write: (line) => logs.push(JSON.parse(line)) });
  const postgres = await openPostgres(readDatabaseUrl(proxy.url), log, world.cleanup);
  const [db, plain] = [
    await openDatabase(postgres, { size: 3, queue: 0, timeout }),
    openPlainPool(postgres, 1),
  ];
  world.cleanup.add(() => Promise.all([db.end(), plain.end()]));
  return { proxy, logs, db, plain };
}

const slow = (db, seconds) => db.query(sql.unsafe`SELECT FROM pg_sleep(${seconds})`);

test('after a failover, a waiting query fails, and no later one meets a silent connection', async () => {
  // Beyond the test's own limit, so that only the watch can end the wait.
  const { proxy, logs, db, plain } = await open(600_000);
  await Promise.all([slow(db, 0.3), slow(db, 0.3), slow(db, 0.3), plain.query('SELECT')]);

  proxy.failOver();
  await expect(slow(db, 0)).rejects.toThrow('went silent');
  expect(logs).toMatchObject([{ connections: 4 }]);
  await until('the pool', () => plain.totalCount === 0);
  await Promise.all([slow(db, 0), slow(db, 0), slow(db, 0), plain.query('SELECT')]);
});

test('a transaction that lasts too long or stays idle is ended, and a slow query is no failover', async () => {
  const [{ db }, patient] = [await open(1000), await open(60_000)];
  const wait = async (tx) => {
    await tx.query(sql.unsafe`SET LOCAL idle_in_transaction_session_timeout = '4s'`);
    await sleep(6500);
    return tx.one(sql.unsafe`SELECT 1`);
  };
  const outcomes = await Promise.allSettled([
    db.transaction(wait),
    patient.db.transaction(wait),
    slow(patient.db, 6.5),
  ]);
  expect(outcomes).toMatchObject([
    { reason: { message: expect.stringContaining('took over') } },
    { reason: { code: '25P03' } },
    { status: 'fulfilled' },
  ]);
  expect(patient.logs).toEqual([]);
});

test('a statement that gets no answer is given up, even when no new connection works', async () => {
  const { proxy, db } = await open(500);
  await slow(db, 0);
  proxy.failOver(600_000);
  await expect(slow(db, 0)).rejects.toThrow('went silent');
});
