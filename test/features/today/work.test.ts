import { describe, expect, test } from '@jest/globals';
import { addDays, spanishDay } from '../../../src/platform/calendar.js';
import { license, PASSWORD } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { holdLock } from '../../support/hold-lock.js';
import { goTo, TODAY } from '../../support/office.js';
import { usePaperOffice } from '../../support/papers.js';
import { card } from '../../support/staff.js';
import { until } from '../../support/until.js';
import { useWorld } from '../../support/world.js';

const { office, desk } = usePaperOffice();
const inDays = (days) => addDays(TODAY, days);
const ELSEWHERE = 22;
let departments = 6;

/** A department that no other test has, with its supervisor. */
async function newDepot() {
  const departamentoId = ++departments;
  const boss = await office.makeSupervisor(
    await office.newcomer({ departamentoId: ELSEWHERE }),
    departamentoId,
  );
  const get = async (path) => (await boss.call('GET', path)).body;
  return {
    departamentoId,
    boss,
    get,
    add: (usuarioNombre, days, more) =>
      office.driver(days === null ? null : inDays(days), { usuarioNombre, departamentoId, ...more }),
    note: ({ id }, resultado, days) =>
      boss.call('POST', `/api/users/${id}/calls`, { resultado, volverEl: days && inDays(days) }),
    rowOf: ({ id }) => get(`/api/users/${id}/work`),
    async need(kindFields, bloquea = true) {
      const kind = await desk.addKind(kindFields);
      await desk.require({ papelTipo: kind.id, departamentoId, bloquea });
      return kind;
    },

    /** The names in each list, read one at a time so that every cursor is used, and checked against the counts. */
    async lists() {
      const lists = {};
      for (const { lista, total } of (await get('/api/work')).listas) {
        const names = [];
        for (let page, cursor = ''; page?.siguiente !== null; cursor = `&cursor=${page.siguiente}`) {
          page = await get(`/api/work/${lista}?limit=1${cursor}`);
          names.push(...page.personas.map((person) => person.usuario_nombre));
        }
        expect([lista, names.length]).toEqual([lista, total]);
        if (total > 0) lists[lista] = names;
      }
      return lists;
    },
  };
}

const textsOf = (items) => items.map(({ texto }) => texto);

test('each person has one row, in the first list that fits, with every cause', async () => {
  const depot = await newDepot();
  const [course, job] = [await desk.addKind({ nombre: 'Curso', diasAviso: 90 }), await desk.addJob()];
  await desk.require({ papelTipo: course.id, puestoId: job.id, bloquea: true });
  const everything = await depot.add('Todo', -9);
  await office.admin.call('PATCH', `/api/users/${everything.id}`, { puestoId: job.id });
  await desk.hold(everything);
  await everything.call('PUT', everything.own, card(3, inDays(700)));
  await desk.hold(await depot.add('Suspendido', 900));
  await depot.add('Sinfecha', null);
  await desk.claim(await depot.add('Declara', 900), course, inDays(300));
  await office.admin.call(
    'POST',
    `/api/users/${(await depot.add('Moto', -20)).id}/licenses`,
    card(4, inDays(900)),
  );
  await desk.enter(await depot.add('Curso', 900), course, inDays(80));
  await depot.add('Pronto', 5);
  await depot.add('Tranquilo', 80);
  await office.newcomer({ usuarioNombre: 'Oficinista', departamentoId: depot.departamentoId });
  await office.admin.call('PATCH', `/api/users/${(await depot.add('Baja', -5)).id}`, { deshabilitado: true });
  await depot.add('Ajeno', -5, { departamentoId: ELSEWHERE });

  expect(await depot.lists()).toEqual({
    no_pueden_conducir: ['Todo', 'Suspendido', 'Sinfecha'],
    por_revisar: ['Declara'],
    incompletos: ['Moto'],
    por_vencer: ['Pronto', 'Curso'],
  });
  const [row] = (await depot.get('/api/work/no_pueden_conducir')).personas;
  expect([row.puede_conducir, textsOf(row.impedimentos), row.por_revisar]).toEqual([
    false,
    ['Tiene una suspensión', `Licencia C: venció el ${spanishDay(inDays(-9))}`, 'Curso: falta'],
    [`Dice que renovó la licencia C, hasta el ${spanishDay(inDays(700))}`],
  ]);
  expect((await depot.get('/api/work/por_revisar')).personas[0].por_revisar).toEqual([
    `Envió «Curso», hasta el ${spanishDay(inDays(300))}`,
  ]);
  expect((await depot.get(`/api/work/no_pueden_conducir?departamentoId=${ELSEWHERE}`)).personas).toEqual([]);
  expect((await office.otherBoss.call('GET', `/api/users/${everything.id}/work`)).status).toBe(404);
});

test('the released lists show no review of another paper', async () => {
  const depot = await newDepot();
  await desk.claim(await depot.add('Vencido', -1), await desk.addKind(), inDays(300));
  expect((await depot.get('/api/today/vencidas')).personas).toMatchObject([{ revisiones: [] }]);
});

test('no call, claim or move lowers the count of those who may not drive, or of the reviews', async () => {
  const depot = await newDepot();
  const [claims, moves, lost] = [
    await depot.add('Declara', -30),
    await depot.add('Muda', -20),
    await depot.add('Perdido', -1, { usuarioCelular: '5555 0142' }),
  ];
  const early = await depot.add('Temprano', 10);
  await claims.call('PUT', claims.own, card(3, inDays(700)));
  await early.call('PUT', early.own, card(3, inDays(700)));
  await moves.call('PATCH', '/api/me', { departamentoId: ELSEWHERE });
  await depot.note(claims, 'promete', 3);
  await depot.note(early, 'avisado');
  await depot.note(lost, 'numero_equivocado');

  expect(await depot.lists()).toEqual({
    no_pueden_conducir: ['Perdido', 'Muda', 'Declara'],
    por_revisar: ['Temprano'],
  });
  expect(await depot.get('/api/work')).toMatchObject({ impedidos_por_llamar: 2, impedidos_por_revisar: 2 });
  await office.command(['digest', 'send']);
  const { subject, text } = await office.mail(depot.boss.email, /Resumen semanal/);
  expect(subject).toBe('Resumen semanal: 3 no pueden conducir, 3 por revisar');
  expect(text).toMatch(/No pueden conducir \(3\)[^]*Por revisar \(3\)\n- Temprano .*\n2 están entre/);

  await office.settle(claims, 'accept', {}, depot.boss);
  expect((await depot.lists()).no_pueden_conducir).toEqual(['Perdido', 'Muda']);
});

test('someone who waits returns on the day that something expires', async () => {
  const depot = await newDepot();
  const kind = await desk.addKind();
  const [license, paper, twice] = [
    await depot.add('Licencia', 1),
    await depot.add('Papel', 900),
    await depot.add('Doble', -9),
  ];
  await desk.enter(paper, kind, inDays(1));
  await desk.enter(twice, kind, inDays(1));
  for (const person of [await depot.add('Antiguo', -30), license, paper, twice])
    await depot.note(person, 'promete', 9);

  goTo(inDays(1));
  expect(await depot.lists()).toEqual({
    no_pueden_conducir: ['Antiguo', 'Doble'],
    en_espera: ['Licencia', 'Papel'],
  });
  goTo(inDays(2));
  expect(await depot.lists()).toEqual({
    no_pueden_conducir: ['Doble', 'Licencia', 'Antiguo'],
    incompletos: ['Papel'],
  });
});

test('someone who waits returns on the day that his waiver has ended', async () => {
  const depot = await newDepot();
  const [kind, driver] = [await depot.need(), await depot.add('Dispensado', 900)];
  await desk.waive(driver, kind, inDays(1));
  await depot.note(driver, 'promete', 9);
  expect(await depot.lists()).toEqual({ en_espera: ['Dispensado'] });
  goTo(inDays(2));
  expect((await depot.get('/api/work')).impedidos_por_llamar).toBe(1);
});

test("today's call is shown as settled once nothing is left, and is gone the next day", async () => {
  const depot = await newDepot();
  const [told, promised, left] = [
    await depot.add('Avisado', -2),
    await depot.add('Promete', 5),
    await depot.add('Queda', 5),
  ];
  await depot.note(told, 'avisado');
  await depot.note(promised, 'promete', 1);
  await depot.note(left, 'sin_respuesta');
  for (const { managed } of [told, promised]) await office.admin.call('PUT', managed, card(3, inDays(700)));

  const { personas } = await depot.get('/api/work/llamadas_hoy');
  expect(personas.map((row) => [row.usuario_nombre, row.sin_pendientes])).toEqual([
    ['Queda', false],
    ['Avisado', true],
    ['Promete', true],
  ]);
  goTo(inDays(1));
  expect(await depot.lists()).toEqual({ por_vencer: ['Queda'] });
});

test('a renewal does not drop a callback while a paper or a hold is open', async () => {
  const depot = await newDepot();
  const [paper, held] = [await depot.add('Papel', 5), await depot.add('Suspendido', 5)];
  await desk.enter(paper, await desk.addKind(), inDays(-1));
  await desk.hold(held, { desde: inDays(20) });
  for (const person of [paper, held]) {
    await depot.note(person, 'promete', 2);
    await office.admin.call('PUT', person.managed, card(3, inDays(700)));
  }
  expect(await depot.lists()).toEqual({ en_espera: ['Papel', 'Suspendido'] });
  goTo(inDays(2));
  expect(await depot.lists()).toEqual({ incompletos: ['Papel'], otros: ['Suspendido'] });
});

test('those whom nothing reaches go first, a reply ends a wait, and an erased account keeps a row', async () => {
  const depot = await newDepot();
  await depot.add('Correo', 3);
  const form = { usuarioNombre: 'Telefono', usuarioApellido: 'Pop', departamentoId: depot.departamentoId };
  await office.admin.call('POST', '/api/users', { ...form, poseeLicencia: true, ...card(3, inDays(9)) });
  const writes = await depot.add('Escribe', 900);
  await depot.note(writes, 'avisado', 4);
  await office.sql(
    `INSERT INTO messages (user_id, kind, channel, state, data, queued_at, next_attempt_at)
     VALUES ($1, 'reply', 'whatsapp', 'received', '{"text": "Ya pagué"}', $2, $2)`,
    [writes.id, new Date(Date.now() + 1)],
  );
  await (await depot.add('Borrado', -4)).call('DELETE', '/api/me', { usuarioPassword: PASSWORD });
  expect(await depot.lists()).toEqual({
    por_revisar: [''],
    por_vencer: ['Telefono', 'Correo'],
    otros: ['Escribe'],
  });
  expect((await depot.get('/api/work/por_vencer')).personas).toMatchObject([
    { canales: [] },
    { canales: ['correo'] },
  ]);
});

test('her message says what she needs of him, and never what the office alone is told', async () => {
  const depot = await newDepot();
  await depot.need({ nombre: 'Tarjeta de salud' });
  const drugTest = await depot.need({ nombre: 'Antidoping', avisarPersona: false });
  const driver = await depot.add('Pedro', -3);
  await desk.hold(driver, { motivo: 'Chocó el bus' });

  const row = await depot.rowOf(driver);
  expect(textsOf(row.impedimentos)).toContain('Antidoping: falta');
  expect(row.papeles_sin_aviso).toEqual([drugTest.id]);
  expect(row.pedidos).toMatchObject([
    { texto: expect.stringContaining('un pendiente con la oficina'), antes_del_enlace: null },
    {
      texto: expect.stringContaining(`tipo C venció el ${spanishDay(inDays(-3))}`),
      licencia_id: expect.any(Number),
    },
    {
      texto: 'Necesitamos tener al día:\n- Tarjeta de salud: falta',
      antes_del_enlace: expect.any(String),
      licencia_id: null,
    },
  ]);
  expect(JSON.stringify(row.pedidos)).not.toMatch(/antidoping|suspensi/i);
  expect(JSON.stringify(row)).not.toContain('Chocó');

  await office.makeSupervisor(driver, depot.departamentoId);
  const own = (await driver.call('GET', '/api/work/no_pueden_conducir')).body.personas;
  expect([own.length, JSON.stringify(own).includes('Antidoping')]).toEqual([1, false]);
});

test('her message speaks of an open claim and of a removed license, and asks nothing of a leaver', async () => {
  const depot = await newDepot();
  const [claims, removes] = [await depot.add('Declara', 10), await depot.add('Quita', 900)];
  await claims.call('PUT', claims.own, card(3, inDays(700)));
  await removes.call('DELETE', removes.own);
  expect((await depot.rowOf(claims)).pedidos).toMatchObject([
    { texto: expect.stringMatching(/^Falta revisar .* tipo C/), licencia_id: expect.any(Number) },
  ]);
  expect((await depot.rowOf(removes)).pedidos).toMatchObject([
    { texto: expect.stringMatching(/^Quitó su licencia de conducir tipo C/), antes_del_enlace: null },
  ]);
  await office.admin.call('PATCH', `/api/users/${claims.id}`, { deshabilitado: true });
  expect((await depot.rowOf(claims)).pedidos).toEqual([]);
});

test('the last notice counts a recent message about papers, which the released lists leave out', async () => {
  const depot = await newDepot();
  const driver = await depot.add('Avisado', null);
  await office.sql(
    `INSERT INTO messages (user_id, kind, channel, state, queued_at, next_attempt_at, finished_at)
     VALUES ($1, 'papers', 'whatsapp', 'sent', $2, $2, $2)`,
    [driver.id, new Date()],
  );
  expect((await depot.rowOf(driver)).ultimo_aviso).toMatchObject({ canal: 'whatsapp', estado: 'enviado' });
  expect((await depot.get('/api/today/sin_fecha')).personas).toMatchObject([{ ultimo_aviso: null }]);
  goTo(inDays(31));
  expect((await depot.rowOf(driver)).ultimo_aviso).toBeNull();
});

describe('with no worker', () => {
  const world = useWorld();

  test('the reader catches up, and says so if that takes too long', async () => {
    const app = await world.start({}, { api: true, worker: false });
    const { token } = await world.makeAdministrator(await app.signUp());
    const count = async () => (await app.call('GET', '/api/work', { token })).body;
    await app.signUp(license(inDays(900)));
    await world.sql('UPDATE standings SET level = NULL, rules_version = 0');
    const caughtUp = await count();
    expect([caughtUp.al_dia, caughtUp.listas[0].total]).toEqual([true, 1]);

    await world.sql('UPDATE rules_version SET version = version + 1');
    const lock = await holdLock(world.cleanup, world.env.DATABASE_URL, 'SELECT FROM standings FOR UPDATE');
    const slow = count();
    await until('the reader to wait', () => lock.hasKeptWaiting(0));
    clock.advance(3000);
    await lock.release();
    expect((await slow).al_dia).toBe(false);
  });
});
