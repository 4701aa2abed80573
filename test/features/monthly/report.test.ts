import { expect, test } from '@jest/globals';
import { clock } from '../../support/clock.js';
import { goTo } from '../../support/office.js';
import { usePaperOffice } from '../../support/papers.js';
import { card } from '../../support/staff.js';

// Each test has a department of its own. The office's accounts date from March 11, 2031.
const { office, desk } = usePaperOffice();

const ask = (mes, manager = office.admin) =>
  manager.call('GET', `/api/reports/monthly${mes ? `?mes=${mes}` : ''}`);
const figuresOf = async (id, mes) =>
  (await ask(mes)).body.departamentos.find(({ departamento_id }) => departamento_id === id)?.cifras;

async function succeeds(request) {
  const { status, body } = await request;
  expect([status < 300, body?.details ?? body?.error]).toEqual([true, undefined]);
  return body;
}
const byOffice = (...request) => succeeds(office.admin.call(...request));
const claim = (driver, expiry) => succeeds(driver.call('PUT', driver.own, card(3, expiry)));
const settle = (driver, verb, body = {}) => succeeds(office.settle(driver, verb, body, office.admin));
async function undoLast(driver) {
  const [{ id }] = await office.historyOf(driver);
  await byOffice('POST', `/api/users/${driver.id}/license-history/${id}/undo`, { motivo: 'Error' });
}

test('the days before the first driver are unknown, though the administrator is older', async () => {
  goTo('2031-05-22');
  await office.driver('2031-05-26', { departamentoId: 1 });
  await office.driver('2035-01-01', { departamentoId: 1 });
  goTo('2031-06-10');

  const { body } = await ask();
  expect(body).toMatchObject({ mes: '2031-06', hasta: '2031-06-10', en_curso: true, toda_la_empresa: true });
  expect(body.total.meses.map(Object.values).slice(8)).toEqual([
    ['2031-03', null, null, null, null, null, null],
    ['2031-04', null, null, null, null, null, null],
    ['2031-05', '2031-05-22', 20, 15, 75, 2, 1],
    ['2031-06', '2031-06-01', 20, 10, 50, 2, 1],
  ]);
  expect(body.total).toMatchObject({
    titular:
      'Va peor: en promedio podía conducir el 50% de los pilotos, frente al 75% en mayo (desde el día 22).',
    tendencia: 'empeora',
    cambio_puntos: -25,
    renovaciones_licencias: { a_tiempo: 0, tarde: 0 },
    renovaciones_papeles: null,
    vencidos: { dias: 10, dias_sin_conducir: 10, personas: 1 },
  });

  const { total, ...april } = (await ask('2031-04')).body;
  expect(april).toMatchObject({ hasta: '2031-04-30', en_curso: false, departamentos: [] });
  expect(Object.keys(total).filter((name) => total[name] !== null)).toEqual(['titular', 'meses']);
});

test('a month to come is refused, and so is a driver', async () => {
  const { status, body } = await ask('2031-04');
  expect([status, JSON.stringify(body.details)]).toEqual([400, expect.stringContaining('2031-03')]);
  expect((await ask('2031-13')).status).toBe(400);
  expect((await ask('', await office.newcomer())).status).toBe(403);
  expect((await ask('1000-01', office.key)).status).toBe(200);
});

test('renewals are in time or late, and claims, corrections and undone entries are none', async () => {
  const driver = (expiry = '2031-04-10') => office.driver(expiry, { departamentoId: 2 });
  const [punctual, late, accepted, waiting, mended, undone, undated] = [
    ...(await Promise.all(Array.from({ length: 6 }, () => driver()))),
    await driver(null),
  ];
  const kind = await desk.addKind();
  await desk.enter(punctual, kind, '2031-04-01');
  const renew = (one, more) => byOffice('PUT', one.managed, card(3, '2034-04-10', more));

  goTo('2031-04-09');
  await claim(accepted, '2034-04-10');
  await claim(waiting, '2034-04-10');
  goTo('2031-04-12');
  await renew(late);
  await renew(mended, { esCorreccion: true });
  await renew(undated);
  await renew(undone);
  await undoLast(undone);
  await desk.enter(punctual, kind, '2031-07-29');
  goTo('2031-05-02');
  await renew(punctual, { vigenteDesde: '2031-04-11' });
  await settle(accepted, 'accept');

  expect(await figuresOf(2, '2031-04')).toMatchObject({
    renovaciones_licencias: { a_tiempo: 2, tarde: 1 },
    renovaciones_papeles: { a_tiempo: 0, tarde: 1 },
    // One day of the late one, twenty each of two who are still expired, and ten of a paper that bars nobody.
    vencidos: { dias: 51, dias_sin_conducir: 41, personas: 4 },
    por_vencer: {
      ...{ desde: '2031-04-30', hasta: '2031-07-29', total: 1, personas: 1 },
      tipos: [{ papel_tipo: kind.id, nombre: kind.nombre, total: 1 }],
    },
  });
  expect((await figuresOf(2, '2031-05')).renovaciones_licencias).toEqual({ a_tiempo: 0, tarde: 0 });
});

test('a review waits from its claim, also once it is mended or its answer undone', async () => {
  const [quick, mended, nextMonth, reopened, takenBack, left] = await Promise.all(
    Array.from({ length: 6 }, () => office.driver('2032-01-01', { departamentoId: 3 })),
  );
  // Minutes apart, so that no wait is a whole number of hours and a little more.
  clock.set('2031-04-20T18:30:00Z');
  for (const one of [quick, mended, nextMonth, reopened, takenBack, left]) await claim(one, '2035-01-01');
  clock.set('2031-04-21T18:00:00Z');
  await settle(quick, 'reject', { motivo: 'No se lee' });
  await settle(reopened, 'accept');
  await undoLast(reopened);
  await claim(takenBack, '2032-01-01');
  await byOffice('PUT', mended.managed, card(3, '2034-01-01', { esCorreccion: true }));
  await byOffice('PATCH', `/api/users/${left.id}`, { deshabilitado: true });
  clock.set('2031-04-25T18:00:00Z');
  await settle(mended, 'accept');
  clock.set('2031-05-03T18:00:00Z');
  await settle(nextMonth, 'accept');

  const reviewsIn = async (mes) => Object.values((await figuresOf(3, mes)).revisiones);
  expect(await reviewsIn('2031-03')).toEqual([0, null, null, 0, null]);
  expect(await reviewsIn('2031-04')).toEqual([2, 24, 120, 2, 252]);
  expect(await reviewsIn('2031-05')).toEqual([1, 312, 312, 1, 312]);
});

test("a supervisor's total has the days and the calls that were her department's, and no others", async () => {
  const [leaving, coming] = [
    await office.driver('2035-01-01'),
    await office.driver('2031-01-01', { departamentoId: 6 }),
  ];
  const note = ({ id }, resultado) => byOffice('POST', `/api/users/${id}/calls`, { resultado });
  // Still March 31 in Guatemala.
  clock.set('2031-04-01T05:00:00Z');
  await note(leaving, 'sin_respuesta');
  goTo('2031-04-05');
  await note(leaving, 'avisado');
  await note(coming, 'promete');
  goTo('2031-04-21');
  await byOffice('PATCH', `/api/users/${leaving.id}`, { departamentoId: 6 });
  await byOffice('PATCH', `/api/users/${coming.id}`, { departamentoId: 5 });
  goTo('2031-05-01');

  const { toda_la_empresa, total, departamentos } = (await ask('2031-04', office.boss)).body;
  expect([toda_la_empresa, departamentos]).toEqual([
    false,
    [{ departamento_id: 5, departamento_nombre: expect.any(String), cifras: total }],
  ]);
  expect(total.meses.at(-1)).toMatchObject({
    dias_persona: 30,
    dias_podian: 20,
    porcentaje: 66.6,
    personas: 1,
    podian: 0,
  });
  expect(total.llamadas).toEqual({
    total: 1,
    sin_respuesta: 0,
    avisado: 1,
    promete: 0,
    numero_equivocado: 0,
  });
  expect(await figuresOf(5, '2031-04')).toEqual(total);
});
