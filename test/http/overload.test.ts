import { expect, test } from '@jest/globals';
import pg from 'pg';
import { until } from '../support/until.js';
import { person, tally } from '../support/client.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

/** Sends ten requests while `table` is locked, and unlocks it when `refused` of them have been answered. */
async function flood(table, refused, send, meanwhile) {
  const blocker = new pg.Client(world.env.DATABASE_URL);
  await blocker.connect();
  await blocker.query(`BEGIN; LOCK TABLE ${table}`);
  const answers = [];
  const all = Promise.all(Array.from({ length: 10 }, () => send().then((answer) => answers.push(answer))));
  try {
    await until('the refusals', () => answers.length >= refused);
    await meanwhile?.();
  } finally {
    await blocker.end();
  }
  await all;
  return tally(answers.map(({ status }) => status));
}

test('past the hash queue the answer is 503, other requests do not wait, and service recovers', async () => {
  const app = await world.start(
    { HASH_CONCURRENCY: '2', HASH_QUEUE: '3', DATABASE_POOL: '1' },
    { api: true },
  );
  const { token } = await app.signUp();
  const meanwhile = async () => expect((await app.me(token)).status).toBe(200);
  expect(await flood('messages', 5, () => app.register(person()), meanwhile)).toEqual({ 201: 5, 503: 5 });
  expect((await app.register(person())).status).toBe(201);
  expect(await world.count('users')).toBe(7);
});

test('past the connection queue the answer is 503, and the copy stays ready', async () => {
  const app = await world.start(
    { HASH_CONCURRENCY: '1', DATABASE_POOL: '1', DATABASE_QUEUE: '2' },
    { api: true },
  );
  const read = () => app.call('GET', '/api/catalogs');
  const meanwhile = async () => expect((await app.call('GET', '/health/ready')).status).toBe(200);
  expect(await flood('roles', 6, read, meanwhile)).toEqual({ 200: 4, 503: 6 });
  expect((await read()).status).toBe(200);
});
