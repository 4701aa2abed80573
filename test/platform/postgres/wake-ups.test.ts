import { expect, test } from '@jest/globals';
import pg from 'pg';
import { listenForWakeUps } from '../../../src/platform/postgres/wake-ups.js';
import { until } from '../../support/until.js';
import { useWorld } from '../../support/world.js';

const world = useWorld({ PASSWORD_HASH: 'argon2id' });
const LISTENER = `pg_stat_activity WHERE datname = current_database() AND state = 'idle' AND query LIKE 'LISTEN%'`;

test('queued mail wakes a listener in another process, also after its connection was lost', async () => {
  const app = await world.start({}, { api: true });
  let wakeUps = 0;
  const postgres = { Client: pg.Client, options: { connectionString: world.env.DATABASE_URL } };
  const log = { info() {}, warn() {} };
  world.cleanup.add(listenForWakeUps(postgres, log, (queue) => queue === 'mail' && (() => wakeUps++)()));
  for (const expected of [1, 2]) {
    await until('the listener', () => world.count(LISTENER));
    await app.signUp();
    expect(await until('a wake-up', () => wakeUps >= expected && wakeUps)).toBe(expected);
    await world.sql(`SELECT pg_terminate_backend(pid, 5000) FROM ${LISTENER}`);
  }
});
