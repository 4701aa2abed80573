import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort, httpUrl } from '../../src/platform/listen.js';
import { newDriver, send } from '../../test/support/http.js';
import { findMongod, startMongod } from '../../test/support/mongod.js';
import { buildRelease } from '../../test/support/release.js';
import { CLIENTS, compare, type Side } from './compare.js';
import { expecting, report, reportAtLeast } from './measure.js';
import { type Rig, usageOf } from './rig.js';

const IDLE_SECONDS = 60;
const TOKEN_LENGTH = 480;

export async function benchIdle(rig: Rig): Promise<void> {
  const mongod = findMongod() && (await startMongod(rig.cleanup));
  await Promise.all(
    [undefined, ...(mongod ? [mongod.url] : [])].map(async (MONGODB_URL) => {
      const { child } = await rig.start(['serve'], { DATABASE_URL: await rig.newDatabase(), MONGODB_URL });
      // V8 shrinks the heap once in the first minute, which is a cost of starting.
      await sleep(90_000);
      const before = await usageOf(child.pid);
      await sleep(IDLE_SECONDS * 1000);
      const share = (100 * ((await usageOf(child.pid)).cpuSeconds - before.cpuSeconds)) / IDLE_SECONDS;
      report(
        `idle with jobs in ${MONGODB_URL ? 'MongoDB' : 'Postgres'}, % of a core`,
        share,
        'under 1',
        share < 1,
      );
    }),
  );
}

/** Gives the tokens of as many people as there are clients, in turn, so that no two reads at once are the same. */
async function signUpReaders(url: string): Promise<() => string | undefined> {
  const tokens: string[] = [];
  while (tokens.length < CLIENTS)
    tokens.push(
      (JSON.parse((await send(`${url}/api/register`, newDriver(5))).text) as { token: string }).token,
    );
  let turn = 0;
  return () => tokens[turn++ % CLIENTS];
}

async function readingSide(rig: Rig, name: string, cli?: string): Promise<Side & { databaseUrl: string }> {
  const databaseUrl = await rig.newDatabase(cli);
  const { url, child } = await rig.start(['serve'], { DATABASE_URL: databaseUrl }, cli);
  const nextToken = await signUpReaders(url);
  return {
    name,
    databaseUrl,
    pid: child.pid,
    task: expecting(200, () => send(`${url}/api/me`, undefined, nextToken())),
  };
}

export async function benchReads(rig: Rig): Promise<void> {
  const ours = await readingSide(rig, 'GET /api/me');
  const released = await readingSide(rig, 'the same, last release', (await buildRelease(3)).cli);
  const port = await freePort();
  const bare = fork(new URL('bare-koa.mjs', import.meta.url), [String(port), ours.databaseUrl], {
    execArgv: [],
  });
  rig.cleanup.add(() => bare.kill());
  await once(bare, 'message');

  // It is sent a token too, so that the requests are of one size.
  const task = expecting(200, () => send(httpUrl('127.0.0.1', port), undefined, 'x'.repeat(TOKEN_LENGTH)));
  const sides = [
    { name: 'bare Koa, one prepared query', pid: bare.pid, task, isBaseline: true },
    ours,
    released,
  ];
  reportAtLeast('GET /api/me, % of bare Koa', (await compare(sides))[1]?.share, 55);
  // V8 shrinks an idle heap and drops compiled code, from which a process may not recover.
  await sleep(IDLE_SECONDS * 1000);
  reportAtLeast('the same after an idle minute', (await compare(sides))[1]?.share, 55);
}
