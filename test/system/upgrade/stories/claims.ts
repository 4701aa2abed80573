// Every kind of review, brought to each end that it can have. Two of each are left open, to be settled after the upgrade.
import assert from 'node:assert/strict';
import { PASSWORD } from '../../../support/http.js';
import { inDays } from '../installation.js';
import { KINDS } from './claim-kinds.js';
import { HOME } from './office.js';

const [CLAIMED_ON, SETTLED_ON] = [-18, -12];
const VERBS = ['accept', 'reject'];

const kindsOf = async (office, driver) => (await office.reviewsOf(driver)).map(({ tipo }) => tipo);

async function assertOutcome(office, driver, held, outcome = {}) {
  const { expiries = [held], photo = false, department = HOME, verdicts = ['vigente', 'vigente'] } = outcome;
  const { licencias, departamento_id } = await office.get(driver);
  assert.deepEqual(
    [
      licencias.map((one) => one.licencia_fecha_vencimiento),
      licencias.some((one) => one.foto_id),
      departamento_id,
    ],
    [expiries, photo, department],
  );
  assert.deepEqual(await kindsOf(office, driver), []);
  await office.assertVerdicts(driver, { [CLAIMED_ON - 1]: verdicts[0], [CLAIMED_ON]: verdicts[1] });
}

const claimsOf = (kind, { held, open, replace, takeBack, ...outcomes }) =>
  async function* ({ site, office, keep, after }) {
    const drivers = {};
    for (const end of [
      'accept',
      'reject',
      'acceptLater',
      'rejectLater',
      'replace',
      ...(takeBack ? ['takeBack'] : []),
    ]) {
      const name = `${kind}.${end.toLowerCase()}`;
      drivers[end] = keep(await (held ? office.driver(name, held) : office.person(name)));
    }

    yield CLAIMED_ON;
    const ids = {};
    for (const [end, driver] of Object.entries(drivers)) {
      await open(office, driver, site);
      assert.deepEqual(await kindsOf(office, driver), [kind]);
      ids[end] = (await office.reviewsOf(driver))[0].revision_id;
    }

    yield SETTLED_ON;
    for (const verb of VERBS) {
      await office.decide(ids[verb], verb);
      await assertOutcome(office, drivers[verb], held, outcomes[verb]);
    }
    await replace(office, drivers.replace, site);
    assert.equal((await kindsOf(office, drivers.replace)).length, 1);
    if (takeBack) {
      await takeBack(office, drivers.takeBack, site);
      assert.deepEqual(await kindsOf(office, drivers.takeBack), []);
    }

    after(
      `an open ${kind} is accepted and rejected as the release did it, and a replaced one is not`,
      async () => {
        for (const verb of VERBS) {
          await office.decide(ids[`${verb}Later`], verb);
          await assertOutcome(office, drivers[`${verb}Later`], held, outcomes[verb]);
        }
        await site.call(404, `POST /api/reviews/${ids.replace}/accept`, office.admin);
      },
    );
  };

async function* duplicates({ office, after }) {
  const fields = { usuarioDpi: '2547896320101', usuarioTipoDocumento: 1 };
  await office.driver('original', inDays(200), fields);

  yield CLAIMED_ON;
  const copies = [];
  for (const n of [1, 2, 3, 4]) {
    copies.push(await office.person(`copia${n}`, fields));
    assert.deepEqual(await kindsOf(office, copies.at(-1)), ['posible_duplicado']);
  }
  async function settle(day, accepted, rejected) {
    await office.settle(accepted, 'accept');
    await office.assertVerdicts(accepted, { [day]: 'sin_licencia' });
    await office.settle(rejected, 'reject');
    await office.assertVerdicts(rejected, { [day - 1]: 'sin_licencia', [day]: 'de_baja' });
  }

  yield SETTLED_ON;
  await settle(SETTLED_ON, copies[0], copies[1]);
  after('an open posible_duplicado is accepted, and rejecting one disables the account', () =>
    settle(0, copies[2], copies[3]),
  );
}

async function* erasures({ site, office, after }) {
  const drivers = [];
  for (const n of [1, 2, 3, 4]) drivers.push(await office.driver(`ido${n}`, inDays(-22)));
  async function openIds() {
    const { revisiones } = await site.call(200, 'GET /api/reviews?limit=500', office.boss);
    return revisiones.filter(({ tipo }) => tipo === 'cuenta_eliminada').map((review) => review.revision_id);
  }

  yield CLAIMED_ON;
  for (const driver of drivers)
    await site.call(204, 'DELETE /api/me', { ...driver, body: { usuarioPassword: PASSWORD } });
  const ids = await openIds();
  assert.equal(ids.length, 4);

  yield SETTLED_ON;
  for (const [index, verb] of VERBS.entries()) await office.decide(ids[index], verb);
  after('an open cuenta_eliminada is closed by accepting it and by rejecting it', async () => {
    for (const [index, verb] of VERBS.entries()) await office.decide(ids[index + 2], verb);
    assert.deepEqual(await openIds(), []);
  });
}

export const CLAIMS = [
  ...Object.entries(KINDS).map(([kind, ways]) => claimsOf(kind, ways)),
  duplicates,
  erasures,
];
