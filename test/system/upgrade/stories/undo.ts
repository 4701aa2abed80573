// The release had no undo, so its entries lack what today's code stores for one. They must be undone all the same.
import assert from 'node:assert/strict';
import { card } from '../../../support/staff.js';
import { inDays } from '../installation.js';
import { picture } from '../picture.js';
import { assertSameAnswer } from '../same-answer.js';
import { HOME } from './office.js';
import { SPAN } from './past-days.js';

const [LAPSED, HELD, LATER] = [-22, 200, 1400].map(inDays);
const DAYS = [...SPAN, ...[200, 201, 1400, 1401].map(inDays)];

/** These move with the day, or are new in a review that opens again. */
const MOVING = ['version', 'dias_restantes', 'proximo_recordatorio', 'revision_id', 'creada_en'];
const lasting = (row) => Object.fromEntries(Object.entries(row).filter(([key]) => !MOVING.includes(key)));

async function recordOf(office, driver) {
  const days = [];
  for (const day of DAYS) days.push(await office.get(driver, `/eligibility?fecha=${day}`));
  const [{ licencias }, reviews] = [await office.get(driver, '/licenses'), await office.reviewsOf(driver)];
  // By its day, since the release took that moment and its entry's from two readings of the clock.
  for (const license of licencias) license.renovada_en &&= license.renovada_en.slice(0, 10);
  return { days, licenses: licencias.map(lasting), reviews: reviews.map(lasting) };
}

const entryIds = async (office, driver) =>
  (await office.get(driver, '/license-history')).entradas.map(({ id }) => id);

const undo = ({ site, office }, status, { id }, entryId) =>
  site.call(status, `POST /api/users/${id}/license-history/${entryId}/undo`, {
    ...office.admin,
    body: { motivo: 'Era de otro piloto' },
  });

const renews = ({ office }, driver) => office.claim(driver, card(3, LATER, { foto: picture().base64 }));
const removes = ({ site }, driver) => site.call(204, 'DELETE /api/me/license', driver);
const accept = ({ office }, driver) => office.settle(driver, 'accept');
const reject = ({ office }, driver) => office.settle(driver, 'reject');
const enter =
  (expiry, more) =>
  ({ office }, driver) =>
    office.enter(driver, card(3, expiry, more));
const remove = ({ site, office }, { id, licenseId }) =>
  site.call(204, `DELETE /api/users/${id}/licenses/${licenseId}`, office.admin);

async function list({ site, office }, driver) {
  const person = { usuarioNombre: 'Ana', usuarioApellido: 'Xol', departamentoId: HOME, poseeLicencia: true };
  const body = { ...person, ...card(3, HELD) };
  await site.call(200, `PUT /api/employees/${driver.login}`, { ...office.key, body });
}

/** The office makes its `entry` some days after the driver's `claim`, if there is one. */
const CASES = {
  "the office's renewal": { entry: enter(LATER) },
  'a correction': { entry: enter(HELD, { esCorreccion: true }) },
  "the office's removal": { entry: remove },
  'an acceptance': { claim: renews, entry: accept },
  'a rejection': { claim: renews, entry: reject },
  'the acceptance of a removal': { claim: removes, entry: accept },
  'the rejection of a removal': { claim: removes, entry: reject },
  'a date that replaced a claim': { claim: renews, entry: enter(HELD) },
  "a list's date beside a claim": { claim: renews, entry: list },
};

const undoing = ([title, { claim, entry }], index) =>
  async function* (tools) {
    const { office, after } = tools;
    const driver = await office.driver(`revertido${index}`, LAPSED);
    await office.change(driver, { codigoEmpleado: driver.login });
    yield -18;
    await claim?.(tools, driver);
    yield -12;
    const before = await recordOf(office, driver);
    await entry(tools, driver);
    assert.notDeepEqual(await recordOf(office, driver), before);
    const [entryId] = await entryIds(office, driver);

    after(`undoing ${title} brings back every day, the license and the review as they were`, async () => {
      await undo(tools, 204, driver, entryId);
      assertSameAnswer(await recordOf(office, driver), before);
      if (!claim) return;
      await office.settle(driver, 'accept');
      await office.assertVerdicts(driver, {
        [-19]: 'vencida',
        [-18]: claim === renews ? 'vigente' : 'sin_licencia',
      });
    });
  };

async function* inOrder(tools) {
  const { office, after } = tools;
  const driver = await office.driver('enorden', LAPSED);
  yield -18;
  const before = await recordOf(office, driver);
  await office.enter(driver, card(3, HELD));
  yield -12;
  await office.enter(driver, card(3, LATER));
  const [second, first] = await entryIds(office, driver);

  after('an entry is undone only after the later one that rests on it', async () => {
    await undo(tools, 409, driver, first);
    for (const entryId of [second, first]) await undo(tools, 204, driver, entryId);
    assertSameAnswer(await recordOf(office, driver), before);
  });
}

export const UNDOINGS = [...Object.entries(CASES).map(undoing), inOrder];
