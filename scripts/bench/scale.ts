import type { Schemas } from '../../src/contract/types.js';
import { logIn, newDriver, send } from '../../test/support/http.js';
import { TURNS } from './compare.js';
import { expecting, inTurns, medians, percentile, report, round, spread, type Task } from './measure.js';
import { withPeak, type Rig } from './rig.js';
import {
  seedDrivers,
  seededLogin,
  seedOffice,
  seedPapers,
  seedRenewals,
  seedStandings,
  tokenOf,
} from './seed.js';

interface Site {
  /** These read one page, or one person. */
  flat: Record<string, Task>;
  /** These read everyone in their scope. */
  linear: Record<string, Task>;
  /** Downloads every license, and resolves to the service's peak memory. */
  workbook(): Promise<number>;
  wholeMonth: Task;
  /** Gives someone this many renewals, and resolves to asking whether he may drive. */
  longRecord(entries: number): Promise<Task>;
}

/** Every request that the screen makes, in its two rounds. */
function openToday(url: string, token: string): Task {
  const get = async (path: string): Promise<string> =>
    (await expecting(200, () => send(url + path, undefined, token))()).text;
  return async () => {
    const [counts] = await Promise.all([get('/api/work'), get('/api/licenses/summary?aceptado=true')]);
    const lists = (JSON.parse(counts) as Schemas['WorkCounts']).listas.filter(({ total }) => total > 0);
    await Promise.all(lists.map(({ lista }) => get(`/api/work/${lista}?limit=10`)));
  };
}

async function siteOf(rig: Rig, users: number): Promise<Site> {
  const DATABASE_URL = await rig.newDatabase();
  await seedDrivers(DATABASE_URL, users, -30, 1461, true);
  await seedOffice(DATABASE_URL);
  await seedPapers(DATABASE_URL);
  const { url, child } = await rig.start(['serve', '--no-worker'], { DATABASE_URL });
  const [token, supervisor] = [await tokenOf(url, 1), await tokenOf(url, 2)];
  await seedStandings(url, DATABASE_URL);
  let turn = 0;
  const someone = (): number => ((++turn * 7919) % users) + 1;
  const get = (path: () => string): Task => expecting(200, () => send(url + path(), undefined, token));
  const search = (words: () => string): Task => get(() => `/api/users?q=${encodeURIComponent(words())}`);
  return {
    flat: {
      registration: expecting(201, () => send(`${url}/api/register`, newDriver(400))),
      login: expecting(200, () => logIn(url, seededLogin(someone()))),
      ...Object.fromEntries(
        ['no_pueden_conducir', 'por_revisar', 'por_vencer'].map((list) => [
          `Hoy's ${list}, one page`,
          get(() => `/api/work/${list}?limit=10`),
        ]),
      ),
      'the matrix, one page': get(() => '/api/standings'),
      'the matrix of a department, one page': get(() => '/api/standings?departamentoId=5'),
      'the matrix of those who may not drive, one page': get(() => '/api/standings?estado=no_puede'),
      eligibility: get(() => `/api/users/${someone()}/eligibility`),
      'lookup by code': get(() => `/api/employees/${someone()}`),
      'people by surname, one page': get(() => '/api/users?orden=apellido&deshabilitado=false'),
      'search for a surname': search(() => 'muñoz'),
      'search for a full name': search(() => 'jose munoz'),
      'search for one login': search(() => seededLogin(someone())),
      'search for a license number': search(() => String(3000000000000 + someone())),
      'search with no match': search(() => 'wyszynski'),
      'search for two letters with no match': search(() => 'qw'),
      'expiring report, one page': get(() => '/api/licenses/expiring?days=30'),
      'report, one page': get(() => '/api/licenses?estado=vencida,por_vencer'),
      'report by the accepted card, one page': get(() => '/api/licenses?estadoAceptado=vencida,por_vencer'),
      'report of a department, one page': get(() => '/api/licenses?estado=por_vencer&departamentoId=5'),
      'report of a surname, one page': get(() => '/api/licenses?q=munoz'),
    },
    linear: {
      "Hoy's counts": get(() => '/api/work'),
      'the summary of licenses': get(() => '/api/licenses/summary'),
      "a supervisor's whole Hoy": openToday(url, supervisor),
      "an administrator's whole Hoy": openToday(url, token),
      "a supervisor's month": expecting(200, () => send(`${url}/api/reports/monthly`, undefined, supervisor)),
    },
    wholeMonth: get(() => '/api/reports/monthly'),
    async longRecord(entries) {
      const id = someone();
      await seedRenewals(DATABASE_URL, id, entries);
      return get(() => `/api/users/${id}/eligibility`);
    },
    workbook: async () => (await withPeak(child.pid, get(() => '/api/licenses?format=xlsx')()))[1],
  };
}

export async function benchScale(rig: Rig): Promise<void> {
  const [small, large] = [await siteOf(rig, 10_000), await siteOf(rig, 100_000)];
  async function compare(
    name: string,
    tasks: (Task | undefined)[],
    turns: number,
    most: number,
  ): Promise<void> {
    const [before = [], after = []] = await inTurns(
      turns,
      tasks.filter((task) => task !== undefined),
    );
    const ratio = percentile(after, 50) / percentile(before, 50);
    const times = `${spread(before)} ms at 10,000 and ${spread(after)} at 100,000`;
    report(`${name}, ${times}`, ratio, `${most} or less`, ratio <= most);
  }
  for (const [name, task] of Object.entries(small.flat))
    await compare(name, [task, large.flat[name]], 30, name.startsWith('search') ? 2 : 1.5);
  for (const [name, task] of Object.entries(small.linear))
    await compare(name, [task, large.linear[name]], TURNS, 10);
  await compare("the whole firm's month, once", [small.wholeMonth, large.wholeMonth], 1, 10);

  const [short = NaN, long = NaN] = await medians(15, [
    await small.longRecord(600),
    await small.longRecord(6000),
  ]);
  report(
    `eligibility, ${round(short)} ms at 600 entries and ${round(long)} ms at 6,000`,
    long / short,
    '10 or less',
    long / short <= 10,
  );
  const peak = await large.workbook();
  report('a workbook of 100,000 rows, peak MB', peak, 'under 250', peak < 250);
}
