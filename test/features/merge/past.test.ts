import { expect, test } from '@jest/globals';
import { license } from '../../support/client.js';
import { goTo } from '../../support/office.js';
import { usePaperOffice } from '../../support/papers.js';
import { matrixOf } from '../../support/standings.js';

const { office, desk } = usePaperOffice();
const admin = (...request) => office.admin.call(...request);
const change = (user, fields) => admin('PATCH', `/api/users/${user.id}`, fields);
const [PAST, EVE, MERGED] = ['2031-03-20', '2031-04-14', '2031-04-15'];

let count = 0;
const addDepot = async () =>
  (await admin('POST', '/api/departments', { nombre: `Predio ${++count}` })).body.id;

async function listed(fields) {
  const person = { usuarioNombre: 'Raúl', usuarioApellido: 'Coy', codigoEmpleado: `P-${++count}` };
  return {
    id: (await admin('POST', '/api/users', { ...person, departamentoId: 5, ...fields })).body.usuario_id,
  };
}

async function merge(person, other) {
  goTo(MERGED);
  const { body } = await admin('POST', `/api/users/${person.id}/merge`, { usuarioId: other.id });
  expect(body).toEqual({ usuario_id: person.id, usuario_unido_id: other.id });
}

const daysOf = (user, ...days) =>
  Promise.all(
    days.map(async (day) => {
      const { puede_conducir, departamento_id, puesto_id } = await office.eligibilityOf(user, day);
      return [puede_conducir, departamento_id, puesto_id];
    }),
  );

const idsIn = async (depot, day) =>
  (await matrixOf(office.admin, `fecha=${day}&departamentoId=${depot}`)).map(({ usuario_id: id }) => id);

test("the other record's license comes with the job that barred him, and he stays in its depot's past", async () => {
  const [person, depot] = [await listed(), await addDepot()];
  const { driver, job } = await desk.driverWhoNeeds({}, {}, { departamentoId: depot });
  await merge(person, driver);
  expect(await daysOf(person, PAST, EVE, MERGED)).toEqual([
    [false, depot, job.id],
    [false, depot, job.id],
    [false, 5, job.id],
  ]);
  expect([await idsIn(depot, PAST), await idsIn(depot, MERGED)]).toEqual([[person.id], []]);
});

test('that job bars his past though the listed record has another', async () => {
  const own = await desk.addJob();
  const person = await listed({ puestoId: own.id });
  const { driver, job } = await desk.driverWhoNeeds({}, {}, { departamentoId: 5 });
  await merge(person, driver);
  expect(await daysOf(person, PAST, MERGED)).toEqual([
    [false, 5, job.id],
    [true, 5, own.id],
  ]);
});

test("the other record's depot does not free him of what the listed one asked", async () => {
  const [depot, kind] = [await addDepot(), await desk.addKind()];
  await desk.require({ papelTipo: kind.id, departamentoId: depot });
  const person = await listed({ departamentoId: depot });
  await merge(person, await office.driver('2035-01-01', { departamentoId: 6 }));
  expect(await daysOf(person, PAST)).toEqual([[false, depot, null]]);
});

test("the other record's license comes with the days on which it was disabled, up to the merge", async () => {
  const [old, person] = [await office.driver('2035-01-01'), await listed()];
  goTo('2031-03-13');
  await change(old, { deshabilitado: true });
  await merge(person, old);
  expect(await office.reasonsOf(person, '2031-03-12', '2031-03-13', EVE, MERGED)).toEqual([
    'vigente',
    'de_baja',
    'de_baja',
    'vigente',
  ]);
});

test('his record begins with the older one, with its moves and its time away', async () => {
  const [first, second, job] = [await addDepot(), await addDepot(), await desk.addJob()];
  const old = await office.driver('2031-03-12', { departamentoId: first });
  goTo('2031-03-25');
  await change(old, { departamentoId: second, puestoId: job.id });
  goTo('2031-04-01');
  await change(old, { deshabilitado: true });
  goTo('2031-04-10');
  const person = await listed(license('2035-01-01'));
  goTo('2031-04-12');
  await change(person, { departamentoId: 6 });
  const seen = await admin('GET', `/api/users/${person.id}/merge?usuarioId=${old.id}`);
  await merge(person, old);

  expect(
    await office.reasonsOf(person, '2031-03-10', '2031-03-11', PAST, '2031-04-09', '2031-04-10'),
  ).toEqual(['sin_registro', 'vigente', 'vencida', 'de_baja', 'vigente']);
  expect(await daysOf(person, '2031-03-24', '2031-03-25', '2031-04-10', EVE, MERGED)).toEqual([
    [false, first, null],
    [false, second, job.id],
    [true, 5, null],
    [true, 6, null],
    [true, 6, job.id],
  ]);
  expect(await idsIn(first, PAST)).toEqual([person.id]);
  expect(seen.body.advertencias.join()).toMatch(/el puesto y las bajas del otro registro/);
});

test("a stranger's earlier sign-up does not lengthen the record", async () => {
  const stranger = await office.newcomer(license('2035-01-01'));
  goTo('2031-04-10');
  const person = await listed(license('2035-01-01'));
  await merge(person, stranger);
  expect(await office.reasonsOf(person, PAST)).toEqual(['sin_registro']);
});

test.each([
  ['claims alone', () => office.newcomer({ ...license('2031-04-01'), departamentoId: 6 })],
  ['an accepted license', () => office.driver('2031-04-01', { departamentoId: 6 })],
])("a disabled duplicate with %s leaves a listed driver's days, and his lapse", async (_, register) => {
  const person = await listed(license('2031-04-01'));
  goTo('2031-03-13');
  const duplicate = await register();
  await change(duplicate, { deshabilitado: true });
  await merge(person, duplicate);
  expect(await office.reasonsOf(person, PAST, EVE)).toEqual(['vigente', 'vencida']);
  expect(await daysOf(person, PAST, EVE)).toEqual([
    [true, 5, null],
    [false, 5, null],
  ]);
});
