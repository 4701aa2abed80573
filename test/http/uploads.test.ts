import { once } from 'node:events';
import { connect } from 'node:net';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import pg from 'pg';
import { tally } from '../support/client.js';
import { picture } from '../support/office.js';
import { card } from '../support/staff.js';
import { until } from '../support/until.js';
import { useService } from '../support/world.js';

const service = useService({ REQUEST_TIMEOUT: '1' });
const [RENEWAL, LICENSES] = ['/api/licenses/renewal', '/api/me/licenses'];
/** What the contract states. */
const [TURNS, QUEUE] = [4, 256];

const photoOf = (bytes) => picture('jpeg', 'x'.repeat(bytes));
const licenseWith = (bytes) => JSON.stringify(card(3, null, { foto: photoOf(bytes) }));
const deadLink = (bytes) =>
  JSON.stringify({ token: 'x'.repeat(43), licenciaFechaVencimiento: '2031-01-01', foto: photoOf(bytes) });

/** Sends the head of a POST, and leaves its body to the test. */
async function begin(path, headers, { url } = service) {
  const socket = connect({ port: Number(new URL(url).port), host: '127.0.0.1', allowHalfOpen: true });
  await once(socket, 'connect');
  const lines = Object.entries({ Host: 'a', 'Content-Type': 'application/json', ...headers });
  socket.write(`POST ${path} HTTP/1.1\r\n${lines.map((line) => `${line.join(': ')}\r\n`).join('')}\r\n`);
  let heard = '';
  socket.on('data', (bytes) => (heard += bytes)).on('error', () => undefined);
  service.cleanup.add(() => void socket.destroy());
  return {
    socket,
    status: async (nth = 1) =>
      Number(await until('an answer', () => heard.match(/(?<=HTTP\/1\.1 )\d{3}/g)?.[nth - 1])),
    /** Ten pieces a second, until the text or the connection ends. */
    async drip(text, size) {
      for (let at = 0; at < text.length && !socket.destroyed; at += size) {
        socket.write(text.slice(at, at + size));
        await sleep(100);
      }
    },
  };
}

async function whileLocked(table, work) {
  const blocker = new pg.Client(service.env.DATABASE_URL);
  await blocker.connect();
  await blocker.query(`BEGIN; LOCK TABLE ${table}`);
  await work().finally(() => blocker.end());
}

const blockedQueries = () =>
  service.count(`pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`);

test.each([
  ['with a length', (body) => [{ 'Content-Length': body.length }, body]],
  [
    'in chunks',
    (body) => [{ 'Transfer-Encoding': 'chunked' }, `${body.length.toString(16)}\r\n${body}\r\n0\r\n\r\n`],
  ],
])('a photo that keeps arriving %s is taken, long after the timeout', async (_, frame) => {
  const { token } = await service.signUp();
  const [headers, bytes] = frame(licenseWith(22_000));
  const upload = await begin(LICENSES, { ...headers, Authorization: `Bearer ${token}` });
  await upload.drip(bytes, 1200);
  expect(await upload.status()).toBe(201);
});

test('a body that stalls is cut off, however much of it has come', async () => {
  const upload = await begin(RENEWAL, { 'Content-Length': 4_000_000 });
  upload.socket.write(' '.repeat(3_000_000));
  expect(await upload.status()).toBe(408);
});

test.each([
  ['is being read', RENEWAL, 408],
  ['was refused', LICENSES, 401],
])('a trickle is cut off when its body %s', async (_, path, status) => {
  const upload = await begin(path, { 'Content-Length': 4_000_000 });
  await upload.drip(' '.repeat(200), 1);
  expect([await upload.status(), upload.socket.destroyed]).toEqual([status, true]);
});

test('a refused body that never ends is cut off, though it comes quickly', async () => {
  const upload = await begin(RENEWAL, { 'Content-Length': 10 ** 12 });
  await upload.drip(' '.repeat(100_000_000), 1_000_000);
  expect([await upload.status(), upload.socket.destroyed]).toEqual([413, true]);
});

test.each(['keep-alive', 'close'])(
  'with Connection: %s, a client that is refused early can finish sending',
  async (Connection) => {
    const upload = await begin(RENEWAL, { 'Content-Length': 5_000_000, Connection });
    expect(await upload.status()).toBe(413);
    await upload.drip(' '.repeat(4_999_999), 250_000);
    expect(upload.socket.errored).toBeNull();
  },
);

test('a body in chunks is refused at its own limit', async () => {
  const post = (size) => service.call('POST', RENEWAL, { raw: Readable.from('{}'.padEnd(size)) });
  expect([(await post(4 * 2 ** 20)).status, (await post(4 * 2 ** 20 + 1)).status]).toEqual([400, 413]);
});

test('a client whose body in chunks is refused partway can finish, and go on', async () => {
  const upload = await begin(RENEWAL, { 'Transfer-Encoding': 'chunked' });
  upload.socket.write(`${(6_000_000).toString(16)}\r\n${' '.repeat(6_000_000)}\r\n0\r\n\r\n`);
  upload.socket.write('GET /health/live HTTP/1.1\r\nHost: a\r\n\r\n');
  expect([await upload.status(), await upload.status(2)]).toEqual([413, 200]);
});

test('a stop lets an upload that is under way finish', async () => {
  const app = await service.start({}, { api: true });
  const [{ token }, body] = [await app.signUp(), licenseWith(30_000)];
  const headers = { 'Content-Length': body.length, Authorization: `Bearer ${token}`, Expect: '100-continue' };
  const upload = await begin(LICENSES, headers, app);
  expect(await upload.status()).toBe(100);
  const stopped = app.stop();
  await upload.drip(body, 10_000);
  expect(await upload.status(2)).toBe(201);
  await stopped;
});

test('the time in which the service is not reading counts as no stall', async () => {
  const { token } = await service.signUp();
  let answer;
  await whileLocked('users', async () => {
    answer = service.call('POST', LICENSES, { token, raw: licenseWith(2_000_000) });
    await sleep(2500);
  });
  expect((await answer).status).toBe(201);
});

test('slow senders take no turn from anyone', async () => {
  const app = await service.start({ REQUEST_TIMEOUT: '1h' }, { api: true });
  const { token } = await app.signUp();
  const slow = [];
  while (slow.length <= TURNS + QUEUE) slow.push(await begin(RENEWAL, { 'Content-Length': 4_000_000 }, app));
  for (const { socket } of slow) socket.write(' '.repeat(20_000));
  expect((await app.call('POST', LICENSES, { token, raw: licenseWith(2_000_000) })).status).toBe(201);
  for (const { socket } of slow) socket.destroy();
  await app.stop();
});

test('large bodies take turns through their handlers, past the queue get 503, and small ones pass', async () => {
  const answers = [];
  const post = (raw) => service.call('POST', RENEWAL, { raw });
  let all;
  await whileLocked('link_tokens', async () => {
    const send = async () => answers.push(await post(deadLink(20_000)));
    all = Promise.all(Array.from({ length: TURNS + QUEUE + 3 }, send));
    await until('the refusals', () => answers.length >= 3, 20);
    expect(answers.map(({ headers }) => headers.get('Retry-After'))).toEqual(['2', '2', '2']);
    // Longer than the timeout, which is not for a body that waits.
    await sleep(2000);
    expect(await blockedQueries()).toBe(TURNS);
    expect([(await post('{}')).status, (await post(Readable.from('{}'))).status]).toEqual([400, 400]);
  });
  await all;
  expect(tally(answers.map(({ body }) => body.error))).toEqual({
    'Enlace inválido o caducado': TURNS + QUEUE,
    'Servicio saturado; intente de nuevo en un momento': 3,
  });
});

test('depth is refused before the body is parsed', async () => {
  // Parsed first, it would be called broken JSON.
  const { status, body } = await service.call('POST', RENEWAL, { raw: '['.repeat(4_000_000) });
  expect([status, body.details[0].message]).toEqual([400, 'body must be at most 32 levels deep']);
});
