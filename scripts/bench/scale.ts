import { logIn, newDriver, send } from '../../test/support/http.js';
import { expecting, medians, report, round, type Task } from './measure.js';
import type { Rig } from './rig.js';
import { seedDrivers, seededLogin } from './seed.js';

async function tasksAt(rig: Rig, users: number): Promise<Record<string, Task>> {
  const DATABASE_URL = await rig.newDatabase();
  await seedDrivers(DATABASE_URL, users, 0, 1461);
  const { url } = await rig.start(['serve', '--no-worker'], { DATABASE_URL });
  const { token } = JSON.parse((await logIn(url, seededLogin(1))).text) as { token: string };

  let turn = 0;
  const someone = (): string => seededLogin(((++turn * 7919) % users) + 1);
  const get = (path: () => string): Task => expecting(200, () => send(url + path(), undefined, token));
  const search = (words: () => string): Task => get(() => `/api/users?q=${encodeURIComponent(words())}`);
  return {
    registration: expecting(201, () => send(`${url}/api/register`, newDriver(400))),
    login: expecting(200, () => logIn(url, someone())),
    'search for a surname': search(() => 'muñoz'),
    'search for a full name': search(() => 'jose munoz'),
    'search for one login': search(someone),
    'search with no match': search(() => 'wyszynski'),
    'search for two letters with no match': search(() => 'qw'),
    'expiring report, one page': get(() => '/api/licenses/expiring?days=30'),
  };
}

export async function benchScale(rig: Rig): Promise<void> {
  const [small, large] = [await tasksAt(rig, 100_000), await tasksAt(rig, 1_000_000)];
  for (const [name, task] of Object.entries(small)) {
    const [before = NaN, after = NaN] = await medians(100, [task, large[name] ?? task]);
    report(
      `${name}, ${round(before)} ms at 100,000 and ${round(after)} ms at 1,000,000`,
      after / before,
      '1.5 or less',
      after / before <= 1.5,
    );
  }
}
