import { expect, test } from '@jest/globals';
import { dayAt } from '../../core/papers/desk.js';
import { tellStories } from '../../core/papers/released-stories.js';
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

test('a few stories of claims, entries and dismissals give over HTTP the answers of a simple model', async () => {
  const { admin } = office;
  async function hire(first) {
    goTo(TODAY);
    const driver = await office.driver(dayAt(first));
    const path = `/api/users/${driver.id}`;
    let { token } = driver;
    return {
      goTo: (day) => goTo(dayAt(day)),
      claims: (expiry) => office.call('PUT', '/api/me/license', { token, body: card(3, dayAt(expiry)) }),
      removes: () => office.call('DELETE', '/api/me/license', { token }),
      async enters(expiry) {
        const [held] = (await office.detailOf(driver)).licencias;
        const [method, end] = held ? ['PUT', `/${held.licencia_id}`] : ['POST', ''];
        await admin.call(method, `${path}/licenses${end}`, card(3, dayAt(expiry)));
      },
      accepts: () => office.settle(driver, 'accept'),
      rejects: () => office.settle(driver, 'reject'),
      async disables(deshabilitado) {
        await admin.call('PATCH', path, { deshabilitado });
        if (!deshabilitado) ({ token } = (await office.logIn(driver.login)).body);
      },
      reasonsOn: (days) => office.reasonsOf(driver, ...days.map(dayAt)),
    };
  }
  await tellStories(8, hire, (found, expected) => expect(found).toEqual(expected));
});
