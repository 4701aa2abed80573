import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { addDays } from '../../../src/platform/calendar.js';
import { fieldsOf, license } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { goTo, picture, TODAY, useOffice } from '../../support/office.js';
import { card } from '../../support/staff.js';

const office = useOffice();
const ask = async ({ id }, query = '') =>
  (await office.key.call('GET', `/api/users/${id}/eligibility?${query}`)).body;

test('a late renewal counts from the day of its claim, and the lapse stays on record', async () => {
  const driver = await office.driver('2031-03-20');
  goTo('2031-06-20');
  await driver.call('PUT', driver.own, card(3, '2035-03-20', { foto: picture() }));
  expect(await ask(driver)).toMatchObject({
    puede_conducir: false,
    motivo: 'por_revisar',
    lapsos: [{ hasta: null }],
  });
  goTo('2031-06-25');
  await office.settle(driver, 'accept');

  expect(
    await office.reasonsOf(
      driver,
      '2031-03-10',
      '2031-03-20',
      '2031-03-21',
      '2031-06-19',
      '2031-06-20',
      '2035-03-21',
    ),
  ).toEqual(['sin_registro', 'vigente', 'vencida', 'vencida', 'vigente', 'vencida']);
  expect(await ask(driver)).toMatchObject({
    puede_conducir: true,
    fecha: '2031-06-25',
    registro_desde: TODAY,
    licencias: [
      {
        cuenta_desde: '2031-06-20',
        foto_id: expect.any(Number),
        aceptada: { actor_id: office.boss.id, fecha: expect.stringMatching(/^2031-06-25/) },
      },
    ],
    lapsos: [{ desde: '2031-03-21', hasta: '2031-06-19' }],
  });
});

test('a correction replaces the mistake, whichever way it goes', async () => {
  const [tooLate, tooEarly] = [await office.driver('2036-03-20'), await office.driver('2026-03-20')];
  goTo('2031-06-20');
  await office.boss.call('PUT', tooLate.managed, card(3, '2031-03-20'));
  await office.boss.call('PUT', tooEarly.managed, card(3, '2036-03-20', { esCorreccion: true }));
  expect([
    await office.reasonsOf(tooLate, '2031-04-01'),
    await office.reasonsOf(tooEarly, '2031-04-01'),
  ]).toEqual([['vencida'], ['vigente']]);
  expect((await ask(tooEarly)).lapsos).toEqual([]);
});

test('any one of several types is enough', async () => {
  const driver = await office.driver('2030-01-01');
  await office.boss.call('POST', `/api/users/${driver.id}/licenses`, card(4, '2035-01-01'));
  await office.boss.call('POST', `/api/users/${driver.id}/licenses`, card(5, null));
  const queries = ['3', '4', '5', '1', '3,4', '3&licenciaTipo=4', ''];
  expect(
    await Promise.all(queries.map(async (types) => (await ask(driver, `licenciaTipo=${types}`)).motivo)),
  ).toEqual([...['vencida', 'vigente', 'sin_fecha', 'sin_licencia'], ...['vigente', 'vigente', 'vigente']]);
  for (const [query, field] of [
    ['licenciaTipo=C', 'licenciaTipo.0'],
    ['fecha=2031-02-30', 'fecha'],
  ])
    expect(fieldsOf({ body: await ask(driver, query) })).toEqual([field]);
});

test("a registration's license waits for a manager, and another department's supervisor is told nothing", async () => {
  const user = await office.newcomer(license('2035-01-01'));
  expect(await ask(user)).toMatchObject({ puede_conducir: false, motivo: 'por_revisar', licencias: [] });
  expect((await office.otherBoss.call('GET', `/api/users/${user.id}/eligibility`)).status).toBe(404);
});

test('a day is that of the time zone', async () => {
  const driver = await office.driver(TODAY);
  clock.set('2031-03-12T05:59:00Z');
  expect((await ask(driver)).motivo).toBe('vigente');
  clock.set('2031-03-12T06:00:00Z');
  expect((await ask(driver)).motivo).toBe('vencida');
});

const DAYS = 16;
const dayAt = (n) => (n === null ? null : addDays(TODAY, n));

/**
 * A sheet with one cell a day, which holds the accepted expiry of that day, or undefined for no license.
 * A renewal paints the cells from its day on. A correction repaints the cells of the latest renewal.
 */
function createModel(expiry) {
  const [cells, disabled] = [Array(DAYS).fill({ expiry }), Array(DAYS).fill(false)];
  let claim;
  function accept(next, day) {
    const latest = cells.at(-1);
    if (next === latest?.expiry) return;
    const isCorrection =
      typeof next === 'number' && typeof latest?.expiry === 'number' && next < latest.expiry;
    if (isCorrection) latest.expiry = next;
    else cells.fill(next === undefined ? undefined : { expiry: next }, day);
  }
  return {
    hasClaim: () => claim !== undefined,
    /** What the license's row says: a number, null for no date, or undefined for no row. */
    shown: () => (claim ? claim.expiry : cells.at(-1)?.expiry),
    claims(next, day) {
      claim = next !== undefined && next === cells.at(-1)?.expiry ? undefined : { expiry: next, day };
    },
    enters(next, day) {
      accept(next, day);
      claim = undefined;
    },
    accepts() {
      accept(claim.expiry, claim.day);
      claim = undefined;
    },
    rejects: () => (claim = undefined),
    disables: (value, day) => disabled.fill(value, day),
    reasonOn(day) {
      const [cell, isValid] = [cells[day], (one) => typeof one?.expiry === 'number' && one.expiry >= day];
      if (disabled[day]) return 'de_baja';
      if (isValid(cell)) return 'vigente';
      if (claim?.expiry !== undefined && claim.day <= day && (isValid(claim) || !cell)) return 'por_revisar';
      return !cell ? 'sin_licencia' : cell.expiry === null ? 'sin_fecha' : 'vencida';
    },
  };
}

const step = fc.record({
  wait: fc.nat(2),
  act: fc.constantFrom('claims', 'claims', 'enters', 'accepts', 'accepts', 'rejects', 'removes', 'leaves'),
  expiry: fc.option(fc.nat(DAYS), { freq: 6 }),
});

test('any story of claims, entries and dismissals gives the answers of a simple model', async () => {
  const { admin } = office;
  const story = fc.asyncProperty(
    fc.nat(6),
    fc.array(step, { minLength: 5, maxLength: 7 }),
    async (first, steps) => {
      goTo(TODAY);
      const [driver, model] = [await office.driver(dayAt(first)), createModel(first)];
      const path = `/api/users/${driver.id}`;
      let [day, session] = [0, driver];
      for (const { wait, act, expiry } of steps) {
        goTo(dayAt((day += wait)));
        const changes = expiry !== model.shown();
        if (act === 'claims' && changes) {
          await office.call('PUT', '/api/me/license', { token: session.token, body: card(3, dayAt(expiry)) });
          model.claims(expiry, day);
        } else if (act === 'enters' && changes) {
          const [held] = (await office.detailOf(driver)).licencias;
          const [method, end] = held ? ['PUT', `/${held.licencia_id}`] : ['POST', ''];
          await admin.call(method, `${path}/licenses${end}`, card(3, dayAt(expiry)));
          model.enters(expiry, day);
        } else if (act === 'removes' && model.shown() !== undefined && !model.hasClaim()) {
          await office.call('DELETE', '/api/me/license', { token: session.token });
          model.claims(undefined, day);
        } else if ((act === 'accepts' || act === 'rejects') && model.hasClaim()) {
          await office.settle(driver, act.slice(0, -1));
          model[act]();
        } else if (act === 'leaves' && day < DAYS - 2) {
          for (const deshabilitado of [true, false]) {
            await admin.call('PATCH', path, { deshabilitado });
            model.disables(deshabilitado, day);
            if (deshabilitado) goTo(dayAt(++day));
          }
          session = (await office.logIn(driver.login)).body;
        }
      }
      const days = [...Array(DAYS).keys()];
      expect(await office.reasonsOf(driver, ...days.map(dayAt))).toEqual(days.map(model.reasonOn));
    },
  );
  await fc.assert(story, { seed: 2031, numRuns: 25 });
});
