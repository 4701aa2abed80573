import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort, httpUrl } from '../../src/platform/listen.js';
import { newDriver, send } from '../../test/support/http.js';
import { findMongod, startMongod } from '../../test/support/mongod.js';
import { compare } from './compare.js';
import { expecting, report } from './measure.js';
import type { Rig } from './rig.js';

const IDLE_SECONDS = 60;

/** From /proc, so Linux alone. A tick is a hundredth of a second. */
async function cpuSeconds(pid: number | undefined): Promise<number> {
  const [user, system] = (await readFile(`/proc/${pid}/stat`, 'utf8')).split(' ').slice(13, 15);
  return (Number(user) + Number(system)) / 100;
}

export async function benchIdle(rig: Rig): Promise<void> {
  const mongod = findMongod() && (await startMongod(rig.cleanup));
  await Promise.all(
    [undefined, ...(mongod ? [mongod.url] : [])].map(async (MONGODB_URL) => {
      const { child } = await rig.start(['serve'], { DATABASE_URL: await rig.newDatabase(), MONGODB_URL });
      await sleep(20_000);
      const before = await cpuSeconds(child.pid);
      await sleep(IDLE_SECONDS * 1000);
      const share = (100 * ((await cpuSeconds(child.pid)) - before)) / IDLE_SECONDS;
      report(
        `idle with jobs in ${MONGODB_URL ? 'MongoDB' : 'Postgres'}, % of a core`,
        share,
        'under 1',
        share < 1,
      );
    }),
  );
}

export async function benchReads(rig: Rig): Promise<void> {
  const DATABASE_URL = await rig.newDatabase();
  const { url, child } = await rig.start(['serve'], { DATABASE_URL });
  const { token } = JSON.parse((await send(`${url}/api/register`, newDriver(5))).text) as { token: string };
  const port = await freePort();
  const bare = fork(new URL('bare-koa.mjs', import.meta.url), [String(port), DATABASE_URL], { execArgv: [] });
  rig.cleanup.add(() => bare.kill());
  await once(bare, 'message');

  const [ceiling = NaN, ours = NaN] = await compare([
    {
      name: 'bare Koa, one prepared query',
      pid: bare.pid,
      task: expecting(200, () => send(httpUrl('127.0.0.1', port), undefined, token)),
    },
    {
      name: 'GET /api/me',
      pid: child.pid,
      task: expecting(200, () => send(`${url}/api/me`, undefined, token)),
    },
  ]);
  report('GET /api/me, % of bare Koa', (100 * ours) / ceiling, '50 or more', ours / ceiling >= 0.5);
}
