import { Readable } from 'node:stream';
import pg from 'pg';
import { createDownloadTurns } from '../../../src/features/reports/download-turns.js';
import { license, tally } from '../../support/client.js';
import { until } from '../../support/until.js';
import { useWorld } from '../../support/world.js';

test('one page is read at a time, and a caller with many downloads gets no more turns than another', async () => {
  const [turnsOf, order] = [createDownloadTurns(), []];
  let reading = 0;
  async function download(name) {
    const turns = turnsOf({ caller: { name, writes: false } });
    async function readPage() {
      expect(++reading).toBe(1);
      await new Promise(setImmediate);
      order.push(name);
      reading--;
    }
    await turns.first(readPage);
    await turns.next(readPage);
  }
  await Promise.all([...'aaaab'].map(download));
  expect(order.join('')).toBe('ababaaaaaa');
});

test('each piece of a stream waits for its turn', async () => {
  const turnsOf = createDownloadTurns();
  let [making, most] = [0, 0];
  async function* pieces() {
    for (const piece of [1, 2, 3]) {
      most = Math.max(most, ++making);
      await new Promise(setImmediate);
      making--;
      yield piece;
    }
  }
  const download = (name) =>
    Readable.from(turnsOf({ caller: { name, writes: false } }).each(pieces())).toArray();
  expect([(await Promise.all(['a', 'b'].map(download))).flat(), most]).toEqual([[1, 2, 3, 1, 2, 3], 1]);
});

describe('in the service', () => {
  const world = useWorld({ PASSWORD_HASH: 'argon2id' });

  test('past her own queue a manager gets 503, while another downloads and reads go on', async () => {
    const app = await world.start({ DATABASE_POOL: '1', HASH_CONCURRENCY: '1' }, { api: true });
    const [greedy, other] = [await app.signUp(license('2030-01-01')), await app.signUp()];
    for (const user of [greedy, other]) await world.makeAdministrator(user);
    const download = ({ token }, path = '/api/licenses?format=csv') => app.call('GET', path, { token });

    // Only the reports read this table, so every download waits at its first page.
    const blocker = new pg.Client(world.env.DATABASE_URL);
    await blocker.connect();
    await blocker.query('BEGIN; LOCK departments');
    const answers = [];
    const all = Array.from({ length: 12 }, () => download(greedy).then((answer) => answers.push(answer)));
    let others;
    try {
      await until('the refusals', () => answers.length === 2);
      expect((await download(greedy, '/api/licenses/expiring?format=csv')).status).toBe(503);
      others = download(other);
      expect((await app.call('GET', '/health/ready')).status).toBe(200);
    } finally {
      await blocker.end();
    }
    await Promise.all(all);
    expect(answers[0].headers.get('Retry-After')).toBe('2');
    expect(tally(answers.map(({ status }) => status))).toEqual({ 200: 10, 503: 2 });
    for (const answer of [await others, await download(greedy)]) expect(answer.body).toContain(greedy.login);
  });
});
