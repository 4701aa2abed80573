// A year of the firm, lived through the API under a moved clock. No worker runs, so nothing is sent in the past.
import type { Cleanup } from '../../../src/platform/cleanup.js';
import { DAY } from '../../../src/platform/timing.js';
import { daysBack, type Options } from '../../../test/support/registro.js';
import { startSteeredApi } from '../../../test/support/steered-api.js';
import { logIn, type Visitor } from '../client.js';
import { createAdmin } from '../command.js';
import { type Defined, defineJobs } from '../jobs.js';
import { calendar } from '../people.js';
import { addVisitors } from '../visitors.js';
import { everyone, planCareer } from './careers.js';
import { planIncidents } from './incidents.js';
import { planLicense } from './licenses.js';
import { planPapers } from './papers.js';
import { FIRST_DAY, Timeline } from './timeline.js';

export interface Past {
  admin: Visitor;
  supervisor: Visitor;
  pilot: Visitor;
  defined: Defined;
}

/** One sign-in lasts the year. */
const SETTINGS = { JWT_EXPIRES: `${1 - FIRST_DAY}d` };

/** Leaves the data folder of `options` as it stood last night, with nothing running on it. */
export async function livePast(cleanup: Cleanup, { cwd, env }: Options): Promise<Past> {
  const timeline = new Timeline(calendar.today());
  const start = timeline.instantOf(FIRST_DAY);
  // On a port of its own, so that nobody opens the demo while it is in the past.
  const api = await startSteeredApi(cleanup, { cwd, env: { ...env, ...SETTINGS, PORT: '0' } }, start);
  const admin = await createAdmin({
    cwd,
    env: { ...env, ...daysBack((Date.now() - start.getTime()) / DAY) },
  });
  const office = await logIn(api.url, admin);
  const { pilot, supervisor } = await addVisitors(api.url, office, timeline.today);
  const defined = await defineJobs(office);

  const firm = { ...defined, url: api.url, timeline, office, supervisor: supervisor.call };
  for (const person of everyone(timeline.today)) {
    if (person.n === 0) person.id = pilot.id;
    else planLicense(firm, person);
    for (const plan of [planPapers, planIncidents, planCareer]) plan(firm, person);
  }
  await timeline.play(api.setClock);

  for (const call of [office, supervisor.call, pilot.call]) await call('POST', '/logout');
  await api.stop();
  return { admin, supervisor, pilot, defined };
}
