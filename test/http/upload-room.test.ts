// The service's own caps take gigabytes to reach, so these run a server with small ones.
import { randomBytes } from 'node:crypto';
import { readdir, readFile, readlink } from 'node:fs/promises';
import { request } from 'node:http';
import { env } from 'node:process';
import { afterEach, expect, test } from '@jest/globals';
import { startServer } from '../../src/http/server.js';
import { createUploads } from '../../src/http/uploads.js';
import { Cleanup } from '../../src/platform/cleanup.js';
import { Overloaded } from '../../src/platform/gate.js';
import { HOUR } from '../../src/platform/timing.js';
import { temporaryFolder } from '../support/scratch.js';
import { until } from '../support/until.js';

let cleanup = new Cleanup();
afterEach(() => cleanup.run().then(() => (cleanup = new Cleanup())));

async function serve(caps, work = () => undefined) {
  const folder = await temporaryFolder(cleanup);
  const { TMPDIR } = env;
  env.TMPDIR = folder;
  cleanup.add(() => void (TMPDIR ? (env.TMPDIR = TMPDIR) : delete env.TMPDIR));

  const uploads = createUploads({
    turns: 1,
    queue: 9,
    totalBytes: 10_000_000,
    memoryBytes: 100_000,
    ...caps,
  });
  const [seen, taken, refusals] = [[], [], []];
  async function listener(incoming, response) {
    seen.push(incoming);
    try {
      await uploads.take(incoming, 1_000_000, async (bytes) => work(taken.push(bytes)));
    } catch (error) {
      refusals.push(error.message);
      response.statusCode = error instanceof Overloaded ? 503 : error.status;
    }
    response.end();
  }
  const server = await startServer(listener, { host: '127.0.0.1', port: 0 }, HOUR);
  cleanup.add(() => server.stop());

  /** Sends `bytes`, and leaves the body open. */
  function begin(bytes) {
    const sending = request({ host: '127.0.0.1', port: server.port, method: 'POST', agent: false });
    const status = new Promise((resolve) =>
      sending.on('response', (answer) => resolve(answer.resume().statusCode)).on('error', () => resolve(0)),
    );
    sending.write(bytes);
    cleanup.add(() => void sending.destroy());
    return { status, end: () => (sending.end(), status), leave: () => sending.destroy() };
  }

  /** Nameless files can be reached only through the process that has them open. */
  async function openFiles() {
    const paths = (await readdir('/proc/self/fd')).map((fd) => `/proc/self/fd/${fd}`);
    const targets = await Promise.all(paths.map((path) => readlink(path).catch(() => '')));
    return paths.filter((_, index) => targets[index].startsWith(folder));
  }
  return { folder, seen, taken, refusals, begin, openFiles };
}

const onLinux = process.platform === 'linux' ? test : test.skip;

test('bodies that do not fit in memory come out as they went in', async () => {
  const { begin, taken } = await serve();
  const bodies = [900_000, 300_000, 50_000, 10].map((size) => randomBytes(size));
  expect(await Promise.all(bodies.map((body) => begin(body).end()))).toEqual([200, 200, 200, 200]);
  expect(bodies.filter((body) => taken.some((bytes) => bytes.equals(body))).length).toBe(4);
});

onLinux('their file has no name, is encrypted, and is closed when the sender leaves', async () => {
  const { begin, folder, openFiles, refusals } = await serve();
  const sender = begin('licencia'.repeat(100_000));
  const file = await until('the file', async () => (await openFiles())[0]);
  await until('its bytes', async () => (await readFile(file)).length >= 700_000);
  expect([await readdir(folder), (await readFile(file)).includes('licencia')]).toEqual([[], false]);
  sender.leave();
  await until('the refusal', () => refusals.length);
  expect(await openFiles()).toEqual([]);
});

test('with no usable TMPDIR, what fits in memory is taken, again and again, and the rest gets 503', async () => {
  const { begin, folder, refusals } = await serve();
  env.TMPDIR = `${folder}/missing`;
  const statuses = [];
  for (const size of [80_000, 200_000, 80_000, 80_000]) statuses.push(await begin(randomBytes(size)).end());
  expect([statuses, refusals]).toEqual([[200, 503, 200, 200], [expect.stringMatching(/TMPDIR.*ENOENT/)]]);
});

test('when the room is full, the largest body still arriving gives way to a newcomer', async () => {
  const { begin, seen } = await serve({ totalBytes: 1_000_000, memoryBytes: 2_000_000 });
  const [hoarder, driver] = [begin(randomBytes(850_000)), begin(randomBytes(100_000))];
  await until('their bytes', () => seen.reduce((sum, { socket }) => sum + socket.bytesRead, 0) > 950_000);
  expect(await begin(randomBytes(300_000)).end()).toBe(200);
  expect([await hoarder.status, await driver.end()]).toEqual([503, 200]);
  expect(await begin(randomBytes(990_000)).end()).toBe(200);
});

test('a body whose client left while it waited is not worked on, and frees its place', async () => {
  let finish;
  const held = new Promise((resolve) => (finish = resolve));
  const { begin, seen, taken, refusals } = await serve({ queue: 1, memoryBytes: 2_000_000 }, () => held);
  const first = begin(randomBytes(20_001)).end();
  await until('the first turn', () => taken.length);
  const leaver = begin(randomBytes(20_002));
  void leaver.end();
  await until('its arrival', () => seen[1]?.readableEnded);
  leaver.leave();
  await until('its leaving', () => seen[1].socket.destroyed);
  finish();
  expect([await first, await begin(randomBytes(20_003)).end()]).toEqual([200, 200]);
  expect([taken.map(({ length }) => length), refusals]).toEqual([
    [20_001, 20_003],
    [expect.stringMatching(/left/)],
  ]);
});
