import { expect, test } from '@jest/globals';
import { fieldsOf } from '../../support/client.js';
import { goTo, TODAY } from '../../support/office.js';
import { usePaperOffice } from '../../support/papers.js';
import { card } from '../../support/staff.js';
import { addStaff, fetchAs, matrixOf, rowsOfWorkbook } from '../../support/standings.js';
import { until } from '../../support/until.js';

const { office, desk } = usePaperOffice({ PASSWORD_HASH: 'argon2id' });
const change = ({ id }, fields) => office.admin.call('PATCH', `/api/users/${id}`, fields);
const rowOf = async ({ id }, search, manager = office.admin) =>
  (await matrixOf(manager, search)).find(({ usuario_id }) => usuario_id === id);
const namesIn = async (search, manager = office.admin) =>
  (await matrixOf(manager, search)).map((row) => row.usuario_nombre);

test('a past day has those who were in the department then, and no one who came later', async () => {
  const named = (usuarioNombre, fields) =>
    office.driver('2035-01-01', { usuarioNombre, usuarioApellido: 'Pasado', ...fields });
  const [mover, leaver, gone, comer] = [
    await named('Movido'),
    await named('Retirado'),
    await named('Antiguo'),
    await named('Llegado', { departamentoId: 6 }),
  ];
  goTo('2031-03-12');
  await change(gone, { deshabilitado: true });
  goTo('2031-03-20');
  await change(mover, { departamentoId: 6 });
  await change(comer, { departamentoId: 5 });
  await change(leaver, { deshabilitado: true });
  await named('Nuevo');
  goTo('2031-03-25');

  const on = (day, more = '') => `q=pasado&departamentoId=5&fecha=${day}${more}`;
  expect(await matrixOf(office.boss, on('2031-03-15'))).toMatchObject([
    { usuario_nombre: 'Movido', puede_conducir: true, departamento_id: 5, a_su_cargo: false },
    { usuario_nombre: 'Retirado', puede_conducir: true, deshabilitado: true, a_su_cargo: true },
  ]);
  expect(await namesIn('q=pasado&fecha=2031-03-15', office.otherBoss)).toEqual(['Llegado']);
  expect(await namesIn(on('2031-03-15'), office.otherBoss)).toEqual([]);
  // He may have driven on the morning of the day on which he left.
  expect(await rowOf(leaver, on('2031-03-20'))).toMatchObject({ puede_conducir: false, estado: 'de_baja' });
  expect(await namesIn(on('2031-03-21'))).toEqual(['Llegado', 'Nuevo']);
  expect(await namesIn(on('2031-03-21', '&estado=de_baja'))).toEqual(['Antiguo', 'Retirado']);
  expect(await namesIn(on('2031-03-21', '&includeDisabled=true'))).toHaveLength(4);
});

test('a day before the record has nobody, and says when the record began', async () => {
  expect((await office.key.call('GET', '/api/standings?fecha=2030-03-11')).body).toEqual({
    ...{ fecha: '2030-03-11', registro_desde: TODAY, personas: [], siguiente: null },
  });
});

test('a day to come shows who will be barred, and the filter by job follows the day', async () => {
  const { driver, kind, job } = await desk.driverWhoNeeds();
  await desk.enter(driver, kind, '2031-05-31');
  const states = (day) =>
    matrixOf(office.key, `puestoId=${job.id}&fecha=${day}`).then((rows) => rows.map(({ estado }) => estado));
  expect([await states(TODAY), await states('2031-05-31'), await states('9999-12-31')]).toEqual([
    ['al_dia'],
    ['por_vencer'],
    ['no_puede'],
  ]);
  expect(
    await matrixOf(office.key, `papelTipo=${kind.id}&fecha=2031-06-01&estado=incompleto, no_puede`),
  ).toMatchObject([
    {
      ...{ usuario_id: driver.id, puede_conducir: false, motivo: 'vencida' },
      impedimentos: [{ causa: 'vencido', papel_tipo: kind.id }],
      papeles: [{ papel_tipo: kind.id, estado: 'vencido' }],
    },
  ]);
  goTo('2031-03-20');
  await change(driver, { puestoId: null });
  expect([await states('2031-03-19'), await states('2031-03-20')]).toEqual([['al_dia'], []]);
});

test('someone whose leaving is planned may not drive from that day', async () => {
  const driver = await office.driver('2035-01-01');
  await office.sql(`UPDATE users SET leaves_on = '2031-04-01' WHERE id = ${driver.id}`);
  expect(await office.reasonsOf(driver, '2031-03-31', '2031-04-01')).toEqual(['vigente', 'de_baja']);
  expect(await rowOf(driver, 'fecha=2031-04-02&includeDisabled=true')).toMatchObject({
    puede_conducir: false,
  });
  // As after an outage: both before the worker has acted and after it.
  goTo('2031-04-04');
  expect(await office.reasonsOf(driver, '2031-04-04')).toEqual(['de_baja']);
  await until('his leaving', async () => (await office.detailOf(driver)).deshabilitado);
  expect(await office.reasonsOf(driver, '2031-03-31', '2031-04-01')).toEqual(['vigente', 'de_baja']);
});

test('no claim changes a row: not a date, a new type, a name or a move', async () => {
  const driver = await office.driver('2031-01-01', { usuarioNombre: 'Lino' });
  await driver.call('PUT', driver.own, card(3, '2034-01-01'));
  await driver.call('POST', '/api/me/licenses', card(4, '2034-01-01'));
  await driver.call('PATCH', '/api/me', { usuarioNombre: 'Otro', departamentoId: 6 });
  expect(await rowOf(driver, '', office.otherBoss)).toBeUndefined();
  expect(await rowOf(driver, '', office.boss)).toMatchObject({
    ...{
      usuario_nombre: 'Lino',
      departamento_id: 5,
      puede_conducir: false,
      estado: 'no_puede',
      a_su_cargo: true,
    },
    licencias: [
      { licencia_tipo: 3, estado: 'vencido', licencia_fecha_vencimiento: '2031-01-01', por_revisar: true },
      { licencia_tipo: 4, estado: 'falta', licencia_fecha_vencimiento: null, por_revisar: true },
    ],
  });
});

test('a search finds him by the name that is shown, and tells a former supervisor nothing new', async () => {
  const driver = await office.driver('2031-01-01', { usuarioNombre: 'Mario', usuarioApellido: 'Aguilar' });
  await driver.call('PATCH', '/api/me', { usuarioNombre: 'Otro', usuarioApellido: 'Zzyx' });
  expect([await namesIn('q=águilar mario'), await namesIn('q=aguilar pedro')]).toEqual([['Mario'], []]);

  goTo('2031-03-20');
  await change(driver, { departamentoId: 6, otrosDatos: [{ nombre: 'Placa', valor: 'P999ZZZ' }] });
  const found = (text, manager) => namesIn(`fecha=${TODAY}&q=${text}`, manager);
  expect([
    await found('aguilar', office.boss),
    await found('P999ZZZ', office.boss),
    await found('P999ZZZ'),
  ]).toEqual([['Mario'], [], ['Mario']]);
});

test('pages of any size give each person once, by surname, also when few meet the filter', async () => {
  await addStaff(office, 1100);
  for (const usuarioApellido of ['Zapeta', 'Álvarez', 'Ñanco'])
    await office.driver('2035-01-01', { usuarioApellido, departamentoId: 9 });
  for (const limit of [1, 2, 500]) {
    const rows = await matrixOf(office.admin, `departamentoId=9&estado=al_dia&limit=${limit}`);
    expect(rows.map((row) => row.usuario_apellido)).toEqual(['Álvarez', 'Ñanco', 'Zapeta']);
  }
  const ids = (await matrixOf(office.admin, 'departamentoId=9&limit=367')).map((row) => row.usuario_id);
  expect([ids.length, new Set(ids).size]).toEqual([1103, 1103]);
  const workbook = await fetchAs(
    office,
    office.key,
    '/api/standings?departamentoId=9&estado=al_dia&format=xlsx',
  );
  expect(rowsOfWorkbook(new Uint8Array(await workbook.arrayBuffer()))).toHaveLength(3);
  await office.sql(`DELETE FROM users WHERE first_name = 'Relleno'`);
});

test('the workbook says in words all that it says in color', async () => {
  const { driver, kind, job } = await desk.driverWhoNeeds(
    { nombre: 'Puesto' },
    {},
    { usuarioNombre: '=1+1 <b>' },
  );
  const [excused, limited] = [await office.driver('2035-01-01'), await office.driver('2031-01-01')];
  for (const person of [excused, limited]) await change(person, { puestoId: job.id });
  await desk.waive(excused, kind, '2031-03-20');
  await desk.enter(limited, kind, '2033-01-01');
  await office.admin.call('POST', `/api/users/${limited.id}/licenses`, card(4, '2035-01-01'));
  await desk.claim(driver, kind, '2033-01-01');

  const response = await fetchAs(office, office.boss, `/api/standings?puestoId=${job.id}`, {
    headers: { Accept: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet' },
  });
  expect(response.headers.get('Content-Disposition')).toContain(`matriz-${TODAY}.xlsx`);
  const rows = rowsOfWorkbook(new Uint8Array(await response.arrayBuffer()));
  const [GOOD, WARN, BAD] = ['D5F0DC', 'FFEEB8', 'F8C9C6'];
  const cells = (heading) => rows.map((row) => Object.values(row[heading]));
  expect(rows[0]).toMatchObject({
    Nombres: { text: '=1+1 <b>' },
    Puesto: { text: job.nombre },
    Día: { text: '11/03/2031' },
  });
  expect(cells('Puede conducir')).toEqual([
    ['No', BAD],
    ['Sí, con dispensa', WARN],
    ['Sí, solo con licencia tipo M', WARN],
  ]);
  expect(cells(`Puesto (papel ${kind.id})`)).toEqual([
    ['Falta: se declaró y está sin aceptar', BAD],
    ['Falta, con dispensa hasta el 20/03/2031', WARN],
    ['Vigente hasta el 01/01/2033', GOOD],
  ]);
  expect(cells('Licencias')[2]).toEqual([
    'Tipo C: venció el 01/01/2031; Tipo M: vigente hasta el 01/01/2035',
    WARN,
  ]);
});

test('a driver is refused, and a wrong filter is named', async () => {
  expect((await (await office.newcomer()).call('GET', '/api/standings')).status).toBe(403);
  const answer = await office.key.call('GET', '/api/standings?fecha=2031-02-30&estado=vencida&puestoId=x');
  expect(fieldsOf(answer).sort()).toEqual(['estado', 'fecha', 'puestoId']);
});
