import { newDriver, send } from '../../test/support/http.js';
import { findMongod, startMongod } from '../../test/support/mongod.js';
import { databaseName } from '../../test/support/postgres.js';
import { launchRegistro, type Settings } from '../../test/support/registro.js';
import { buildRelease } from '../../test/support/release.js';
import { until } from '../../test/support/until.js';
import { TURNS } from './compare.js';
import { expecting, medians, percentile, report, reportAtLeast, round, spread, timed } from './measure.js';
import { withPeak, type Rig } from './rig.js';
import { seedDrivers, seedStandings } from './seed.js';

const [LICENSES, DUE] = [100_000, 10_000];

type NewDatabase = (cli?: string) => Promise<Settings & { DATABASE_URL: string }>;

async function reconcile(rig: Rig, env: Settings, what: string): Promise<void> {
  const { child, ended, outcome } = launchRegistro(['reminders', 'reconcile'], rig.options(env));
  const [time, peak] = await withPeak(
    child.pid,
    timed(() => ended),
  );
  if (outcome.code !== 0) throw new Error(outcome.stderr);
  report(`${what} (${outcome.stdout.trim()}), seconds`, time / 1000, 'under 60', time < 60_000);
  report(`${what}, peak MB`, peak, 'under 300', peak < 300);
}

async function benchFleet(rig: Rig, newDatabase: NewDatabase): Promise<void> {
  const [empty, full] = [await newDatabase(), await newDatabase()];
  await seedDrivers(full.DATABASE_URL, LICENSES, 60, 1461);
  await reconcile(rig, full, 'rebuilding every job');
  await reconcile(rig, full, 'a reconcile with nothing to mend');

  const copies = [await rig.start(['serve'], empty), await rig.start(['serve'], full)];
  const tasks = copies.map(({ url }) => expecting(201, () => send(`${url}/api/register`, newDriver(400))));
  const [before = NaN, after = NaN] = await medians(200, tasks);
  report(
    `registration, ${round(before)} ms with no licenses and ${round(after)} ms with ${LICENSES}`,
    after / before,
    'the same, within 1.1',
    after / before <= 1.1,
  );
  for (const copy of copies) await copy.stop();
}

/** Reminders a second. `cli` is another release's, which then migrates the database itself. */
async function burst(rig: Rig, newDatabase: NewDatabase, cli?: string): Promise<number> {
  const env = await newDatabase(cli);
  await seedDrivers(env.DATABASE_URL, DUE, 5, 1);
  if (!cli) {
    const api = await rig.start(['serve', '--no-worker'], env);
    await seedStandings(api.url, env.DATABASE_URL);
    await api.stop();
  }
  const { deliveries } = rig.smtp;
  deliveries.length = 0;
  // With the limit by recipient on, as in production.
  const worker = await rig.start(['worker'], { ...env, RATE_LIMIT: 'on' }, cli);
  const time = await timed(() => until('the reminders', () => deliveries.length >= DUE, 900));
  await worker.stop();
  const reached = new Set(deliveries.map(({ to }) => to[0])).size;
  if (reached !== DUE || deliveries.length !== DUE)
    throw new Error(`${deliveries.length} messages reached ${reached} drivers`);
  return DUE / (time / 1000);
}

/** Jobs go to MongoDB if there is one. */
const databasesOn =
  (rig: Rig, mongod?: { url: string }): NewDatabase =>
  async (cli) => {
    const DATABASE_URL = await rig.newDatabase(cli);
    return { DATABASE_URL, MONGODB_URL: mongod && `${mongod.url}/${databaseName(DATABASE_URL)}` };
  };

export async function benchMorning(rig: Rig): Promise<void> {
  const mongod = findMongod() ? await startMongod(rig.cleanup) : undefined;
  const [newDatabase, { cli }] = [databasesOn(rig, mongod), await buildRelease(3)];
  const [before, now]: [number[], number[]] = [[], []];
  while (now.length < TURNS) {
    before.push(await burst(rig, newDatabase, cli));
    now.push(await burst(rig, newDatabase));
  }
  console.log(
    `Of ${DUE} reminders with jobs in ${mongod ? 'MongoDB' : 'Postgres'}, ${spread(now)} leave a second, and ${spread(before)} in the last release`,
  );
  reportAtLeast(
    'reminders, % of the last release',
    (100 * percentile(now, 50)) / percentile(before, 50),
    100,
  );
}

export async function benchReminders(rig: Rig): Promise<void> {
  if (!findMongod()) console.log('No mongod in MONGOD_BIN or on the PATH: MongoDB is left out.');
  for (const mongod of findMongod() ? [await startMongod(rig.cleanup), undefined] : [undefined]) {
    console.log(`Jobs in ${mongod ? 'MongoDB' : 'Postgres'}`);
    await benchFleet(rig, databasesOn(rig, mongod));
  }
}
