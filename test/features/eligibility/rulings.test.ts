import { describe, expect, test } from '@jest/globals';
import { PASSWORD } from '../../support/http.js';
import { goTo, TODAY } from '../../support/office.js';
import { usePaperOffice } from '../../support/papers.js';
import { statusAndError } from '../../support/staff.js';

const { office, desk } = usePaperOffice();
const fieldsOf = ({ status, body }) => [status, ...(body.details ?? []).map(({ field }) => field)];
const OWN = [403, 'Nadie puede decidir su propia suspensión o dispensa'];

describe('a hold', () => {
  test('bars at once, by code too, and leaves its days on record when it is lifted', async () => {
    const driver = await office.driver('2033-01-01');
    await office.admin.call('PATCH', `/api/users/${driver.id}`, { codigoEmpleado: 'H-1' });
    goTo('2031-03-12');
    const hold = await desk.hold(driver, {}, office.boss);
    expect(await desk.hold(driver, {}, office.boss)).toEqual(hold);
    expect((await office.key.call('GET', '/api/employees/h-1/eligibility')).body).toMatchObject({
      ...{ puede_conducir: false, motivo: 'de_baja', impedimentos: [{ causa: 'suspension' }] },
    });
    expect((await office.otherBoss.call('GET', '/api/employees/H-1/eligibility')).status).toBe(404);
    expect(await office.detailOf(driver)).toMatchObject({
      deshabilitado: false,
      licencias: [{ proximo_recordatorio: expect.any(String) }],
    });

    goTo('2031-03-14');
    const lift = (manager) => manager.call('DELETE', `/api/users/${driver.id}/holds/${hold.id}`);
    expect([(await lift(office.otherBoss)).status, (await lift(office.key)).status]).toEqual([404, 403]);
    expect((await lift(office.boss)).status).toBe(204);
    goTo('2031-03-16');
    expect((await lift(office.admin)).status).toBe(204);
    expect(await office.reasonsOf(driver, TODAY, '2031-03-13', '2031-03-14')).toEqual([
      'vigente',
      'de_baja',
      'vigente',
    ]);
  });

  test('lasts from its first day to its last, and refuses a wrong year', async () => {
    const driver = await office.driver('2033-01-01');
    await desk.hold(driver, { desde: '2031-03-13', hasta: '2031-03-14' });
    expect(await office.reasonsOf(driver, '2031-03-12', '2031-03-13', '2031-03-14', '2031-03-15')).toEqual([
      'vigente',
      'de_baja',
      'de_baja',
      'vigente',
    ]);
    for (const [field, day] of [
      ['desde', '2030-03-11'],
      ['desde', '2033-03-11'],
      ['hasta', '2031-03-10'],
    ])
      expect(
        fieldsOf(
          await office.boss.call('POST', `/api/users/${driver.id}/holds`, { motivo: 'x', [field]: day }),
        ),
      ).toEqual([400, field]);
  });

  test('is not hers to lift when it is on her', async () => {
    const boss = await office.makeSupervisor(await office.driver('2033-01-01'), 5);
    const [{ id }, path] = [await desk.hold(boss), `/api/users/${boss.id}/holds`];
    expect(statusAndError(await boss.call('DELETE', `${path}/${id}`))).toEqual(OWN);
    expect((await boss.call('DELETE', `/api/users/${office.boss.id}/holds/${id}`)).status).toBe(404);
    expect(await office.reasonsOf(boss, TODAY)).toEqual(['de_baja']);
  });

  test('keeps its reason in one table, and from keys', async () => {
    const driver = await office.driver('2033-01-01');
    await desk.hold(driver, { motivo: 'Cocaína en la prueba' });
    expect(await office.tablesWith('Cocaína')).toEqual(['rulings']);
    const reasonFor = async (manager) =>
      (await manager.call('GET', `/api/users/${driver.id}/holds`)).body.suspensiones[0].motivo;
    expect([await reasonFor(office.boss), await reasonFor(office.key)]).toEqual([
      'Cocaína en la prueba',
      null,
    ]);
    expect((await office.eventsOf(driver))[0].evento).toBe('suspension_puesta');
  });
});

describe('a waiver', () => {
  test('turns one lacking paper into a warning, from today to its last day', async () => {
    const { driver, kind } = await desk.driverWhoNeeds();
    goTo('2031-03-12');
    const { id } = await desk.waive(driver, kind, '2031-05-11');
    expect(await office.reasonsOf(driver, TODAY, '2031-05-11', '2031-05-12')).toEqual([
      'sin_licencia',
      'vigente',
      'sin_licencia',
    ]);
    expect((await office.eligibilityOf(driver)).advertencias).toMatchObject([
      { causa: 'dispensa', fecha: '2031-05-11' },
    ]);
    goTo('2031-03-14');
    expect((await office.boss.call('DELETE', `/api/users/${driver.id}/holds/${id}`)).status).toBe(404);
    await office.admin.call('DELETE', `/api/users/${driver.id}/waivers/${id}`);
    expect(await office.reasonsOf(driver, '2031-03-13', '2031-03-14')).toEqual(['vigente', 'sin_licencia']);
  });

  test("is an administrator's, for another person, for 60 days at most, and never for a license", async () => {
    const { driver, kind } = await desk.driverWhoNeeds();
    const waive = (manager, { id }, more) =>
      manager.call('POST', `/api/users/${id}/waivers`, {
        papelTipo: kind.id,
        motivo: 'x',
        hasta: '2031-04-01',
        ...more,
      });
    for (const manager of [office.boss, office.key]) expect((await waive(manager, driver)).status).toBe(403);
    expect(statusAndError(await waive(office.admin, office.admin))).toEqual(OWN);
    for (const more of [{ hasta: '2031-05-11' }, { hasta: '2031-03-10' }, { papelTipo: 3 }])
      expect(fieldsOf(await waive(office.admin, driver, more))).toEqual([400, ...Object.keys(more)]);
  });
});

test('a driver who erases himself leaves word that a hold or a requirement barred him', async () => {
  const [held, { driver: lacking }, free] = [
    await office.driver('2033-01-01'),
    await desk.driverWhoNeeds(),
    await office.driver('2033-01-01'),
  ];
  await desk.hold(held, { desde: '2031-03-20' });
  await office.boss.call('GET', '/api/work');
  for (const driver of [held, lacking, free])
    await driver.call('DELETE', '/api/me', { usuarioPassword: PASSWORD });
  const reviews = (await office.boss.call('GET', '/api/reviews')).body.revisiones.filter(
    ({ tipo }) => tipo === 'cuenta_eliminada',
  );
  expect(reviews.map(({ observaciones }) => /suspensión/.test(observaciones.join()))).toEqual([
    true,
    true,
    false,
  ]);
});
