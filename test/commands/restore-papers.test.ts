import { join } from 'node:path';
import { contentsOf } from '../platform/backup/contents.js';
import { goTo, picture, TODAY } from '../support/office.js';
import { pdf, usePaperOffice } from '../support/papers.js';
import { createDatabase, query } from '../support/postgres.js';
import { until } from '../support/until.js';
import { addReceiver, delivered } from '../support/webhooks.js';
import { POSTGRES } from '../support/world.js';

const { office, desk } = usePaperOffice();
const [LATER, LAST] = ['2031-03-20', '2031-03-25'];

test('a restore brings back papers and all that judges them, on past days too, and announces nothing', async () => {
  const { admin } = office;
  const { driver, kind, job } = await desk.driverWhoNeeds({ vigenciaMeses: 6, reservado: true });
  const [other, person] = [await desk.addKind({ vence: false }), `/api/users/${driver.id}`];
  const files = [pdf(), picture('png'), picture('jpeg')];
  await desk.enter(driver, kind, '2031-03-15', { papelNumero: 'TS-1', archivos: files.slice(0, 2) });
  await desk.claim(driver, other, null, { archivos: files.slice(2) });
  goTo(LATER);
  await desk.waive(driver, kind, '2031-03-22');
  await desk.hold(driver, { desde: '2031-03-13', hasta: '2031-03-14' });
  goTo(LAST);
  await admin.call('PATCH', person, { puestoId: null, departamentoId: 6 });
  const receiver = await addReceiver(office, '--events', 'eligibility.changed,paper.expired,paper.expiring');

  const days = [TODAY, '2031-03-13', '2031-03-17', LATER, '2031-03-23', LAST];
  async function readAll(app) {
    const get = async (path) => (await app.call('GET', path, { token: admin.token })).body;
    const catalogs = ['paper-types', 'jobs', 'requirements', 'reviews?papeles=true'].map(
      (name) => `/api/${name}`,
    );
    const pages = ['papers', 'paper-history', 'holds', 'waivers'].map((name) => `${person}/${name}`);
    const download = async ({ foto_id: id }) => {
      const headers = { Authorization: `Bearer ${admin.token}` };
      return Buffer.from(await (await fetch(`${app.url}/api/photos/${id}`, { headers })).arrayBuffer());
    };
    const stored = (await get(pages[0])).papeles.flatMap(({ archivos }) => archivos);
    return {
      lists: await Promise.all([...catalogs, ...pages].map(get)),
      verdicts: await Promise.all(days.map((day) => get(`${person}/eligibility?fecha=${day}`))),
      files: (await Promise.all(stored.map(download))).map((bytes) => bytes.toString('base64')),
    };
  }
  const before = await readAll(office);
  expect(before.files).toEqual(files);
  expect(before.verdicts.map(({ motivo, puesto_id }) => [motivo, puesto_id])).toEqual([
    ['vigente', job.id],
    ['de_baja', job.id],
    ['vencida', job.id],
    ['vigente', job.id],
    ['vencida', job.id],
    ['vigente', null],
  ]);

  const [file, env] = [
    join(office.folder, 'papers.backup'),
    { DATABASE_URL: await createDatabase(POSTGRES) },
  ];
  await delivered(office);
  expect((await office.command(['backup', file])).code).toBe(0);
  expect((await office.command(['restore', file], { env })).code).toBe(0);
  const [was, is] = [await contentsOf(office.env.DATABASE_URL), await contentsOf(env.DATABASE_URL)];
  for (const table of ['paper_types', 'jobs', 'requirements', 'rulings', 'former_placements', 'photos'])
    expect([table, is.rows[table].length > 0, is.rows[table]]).toEqual([table, true, was.rows[table]]);

  const restored = await office.start(env);
  expect(await readAll(restored)).toEqual(before);
  // A new kind has everyone judged again, against the standings that the backup held.
  const added = await restored.call('POST', '/api/paper-types', {
    token: admin.token,
    body: { nombre: 'Otra' },
  });
  expect(added.body.id).toBe(other.id + 1);
  const stale = 'SELECT FROM standings s, rules_version r WHERE s.rules_version < r.version';
  await until('the standings', async () => (await query(env.DATABASE_URL, stale)).length === 0);
  expect([await query(env.DATABASE_URL, 'SELECT type FROM webhook_deliveries'), receiver.events()]).toEqual([
    [],
    [],
  ]);
});
