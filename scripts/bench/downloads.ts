import { setTimeout as sleep } from 'node:timers/promises';
import { logIn, send } from '../../test/support/http.js';
import { expecting, percentile, report, round, type Task, timed } from './measure.js';
import { type Rig, withPeak } from './rig.js';
import { seedDrivers, seededLogin } from './seed.js';

const USERS = 100_000;
const DOWNLOADS = 10;

/** The times of a task that is done now and then, as a person would, for as long as `goesOn`. */
async function sample(task: Task, pause: number, goesOn: () => boolean): Promise<number[]> {
  const times: number[] = [];
  for (; goesOn(); await sleep(pause)) times.push(await timed(task));
  return times;
}

export async function benchDownloads(rig: Rig): Promise<void> {
  const DATABASE_URL = await rig.newDatabase();
  await seedDrivers(DATABASE_URL, USERS, -30, 1461);
  const { url, child } = await rig.start(['serve', '--no-worker'], { DATABASE_URL });
  const signIn = expecting(200, () => logIn(url, seededLogin(1)));
  const { token } = JSON.parse((await signIn()).text) as { token: string };
  const read = expecting(200, () => send(`${url}/api/me`, undefined, token));

  async function download(): Promise<void> {
    const answer = await fetch(`${url}/api/licenses?format=xlsx`, {
      headers: { Authorization: `Bearer ${token}` },
    });
    if (answer.status !== 200) throw new Error(`A download got ${answer.status}`);
    await answer.body?.pipeTo(new WritableStream());
  }

  function timesDuring(work: Promise<unknown>): Promise<[number[], number[]]> {
    let running = true;
    const goesOn = (): boolean => running;
    const ended = work.finally(() => (running = false));
    return Promise.all([sample(read, 20, goesOn), sample(signIn, 1000, goesOn), ended]).then(
      ([reads, signIns]) => [reads, signIns],
    );
  }

  console.log(`One workbook of ${USERS} rows alone: ${round((await timed(download)) / 1000)} s`);
  const quiet = await timesDuring(sleep(10_000));
  const began = performance.now();
  const [busy, peak] = await withPeak(
    child.pid,
    timesDuring(Promise.all(Array.from({ length: DOWNLOADS }, download))),
  );
  console.log(`${DOWNLOADS} at once: ${round((performance.now() - began) / 1000)} s`);

  for (const [name, index, share] of [
    ['GET /api/me, median', 0, 50],
    ['GET /api/me, 95th percentile', 0, 95],
    ['sign-in, median', 1, 50],
  ] as const) {
    const [before, during] = [percentile(quiet[index], share), percentile(busy[index], share)];
    report(
      `${name}, ${round(before)} ms quiet and ${round(during)} ms during them`,
      during / before,
      '5 or less',
      during / before <= 5,
    );
  }
  report('peak MB', peak, 'under 200', peak < 200);
}
