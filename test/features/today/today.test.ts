import { beforeAll, describe, expect, test } from '@jest/globals';
import { addDays, createCalendar, spanishDay } from '../../../src/platform/calendar.js';
import { DAY } from '../../../src/platform/timing.js';
import { license, PASSWORD } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { callsOf, card } from '../../support/staff.js';
import { until } from '../../support/until.js';
import { useService } from '../../support/world.js';

const service = useService({ PASSWORD_HASH: 'argon2id' });
const as = callsOf(service);
const inDays = (days) => addDays(createCalendar('America/Guatemala').today(), days);
const ELSEWHERE = 22;
let office;
let departments = 0;

beforeAll(async () => (office = as(await service.makeApiKey(true))));

/** A department that no other test has, with its supervisor. `days` is what a license has left, or null for no date. */
async function newDepot() {
  const departamentoId = ++departments;
  const supervisor = await service.makeSupervisor(
    await service.signUp({ departamentoId: ELSEWHERE }),
    departamentoId,
  );
  const call = (...request) => as(supervisor)(...request);
  const get = async (path) => (await call('GET', path)).body;
  const expiry = (days) => (days === null ? null : inDays(days));
  const counts = async () => (await get('/api/today')).listas.filter(({ total }) => total > 0);
  return {
    departamentoId,
    supervisor,
    call,
    get,
    counts,
    expired: async () => (await counts()).reduce((sum, { vencidas }) => sum + vencidas, 0),
    note: (id, body) => call('POST', `/api/users/${id}/calls`, body),

    async add(usuarioNombre, days, more) {
      const form = { usuarioNombre, usuarioApellido: 'Pop', departamentoId, invitar: false };
      const { body } = await office('POST', '/api/users', {
        ...form,
        ...(days !== undefined && license(expiry(days))),
        ...more,
      });
      return body.usuario_id;
    },

    /** A driver who can sign in, with a license that the office entered. */
    async enroll(usuarioNombre, days) {
      const driver = await service.signUp({ usuarioNombre, departamentoId, usuarioCelular: '5555 0142' });
      await office('POST', `/api/users/${driver.id}/licenses`, card(3, expiry(days)));
      return { ...driver, call: as(driver) };
    },

    /** The names in each list, read one at a time so that every cursor is used, and checked against the counts. */
    async lists() {
      const lists = {};
      for (const { lista, total } of (await get('/api/today')).listas) {
        const names = [];
        for (let page, cursor = ''; page?.siguiente !== null; cursor = `&cursor=${page.siguiente}`) {
          page = await get(`/api/today/${lista}?limit=1${cursor}`);
          names.push(...page.personas.map((person) => person.usuario_nombre));
        }
        expect([lista, names.length]).toEqual([lista, total]);
        if (total > 0) lists[lista] = names;
      }
      return lists;
    },

    async daysLater(days) {
      clock.advance(days * DAY);
      supervisor.token = (await service.logIn(supervisor.login)).body.token;
    },
  };
}

test('each person has one row, the most urgent first, and those whom nothing reaches go before the rest', async () => {
  const depot = await newDepot();
  const mail = (name) => ({ usuarioCorreo: `${name}@example.com` });
  service.smtp.refusals.set('rebota@example.com', 550);
  await depot.add('Antigua', -30, mail('antigua'));
  const twice = await depot.add('Doble', -2, { codigoEmpleado: '007' });
  await office('POST', `/api/users/${twice}/licenses`, card(4, inDays(-1)));
  await office('POST', `/api/users/${twice}/licenses`, card(2, null));
  await depot.add('Hoy', 0, mail('hoy'));
  await depot.add('Telefono', 20);
  await office('POST', `/api/users/${await depot.add('Sinfecha', 900)}/licenses`, card(4, null));
  await depot.add('Rebota', 900, { ...mail('rebota'), invitar: true });
  await depot.add('Tranquila', 900);
  await depot.add('Oficinista');
  await office('PATCH', `/api/users/${await depot.add('Baja', -5)}`, { deshabilitado: true });
  await depot.add('Ajena', -5, { departamentoId: ELSEWHERE });
  await until('the refusal', async () => (await depot.get('/api/today/otros')).personas.length > 0);
  await until(
    'the reminder',
    async () => (await depot.get('/api/today/por_vencer')).personas[1].ultimo_aviso,
  );

  expect(await depot.lists()).toEqual({
    vencidas: ['Doble', 'Antigua'],
    por_vencer: ['Telefono', 'Hoy'],
    sin_fecha: ['Sinfecha'],
    otros: ['Rebota'],
  });
  expect((await depot.get('/api/today')).sin_licencia).toBe(1);
  expect((await depot.get('/api/today/vencidas')).personas[0]).toMatchObject({
    codigo_empleado: '007',
    licencias: [{ dias_restantes: -2 }, { dias_restantes: -1 }, { estado: 'sin_fecha' }],
    sin_canal: true,
    correo_rechazado: false,
    ultimo_aviso: null,
  });
  expect((await depot.get('/api/today/por_vencer')).personas[1]).toMatchObject({
    sin_canal: false,
    ultimo_aviso: { canal: 'correo', estado: 'enviado' },
  });
  expect((await depot.get(`/api/today/vencidas?departamentoId=${ELSEWHERE}`)).personas).toEqual([]);
  expect((await depot.get('/api/today/vencidas?cursor=1-9999999-999999999999999')).personas).toEqual([]);
});

test('a call sets a person aside until tomorrow or until its day, and an expired license stays counted', async () => {
  const depot = await newDepot();
  const [told, silent, promised] = [
    await depot.add('Avisado', 10),
    await depot.add('Callado', 20),
    await depot.add('Promete', -3),
  ];
  await depot.note(told, { resultado: 'avisado' });
  await depot.note(silent, { resultado: 'sin_respuesta' });
  await depot.note(promised, { resultado: 'promete', volverEl: inDays(2) });
  await depot.note(await depot.add('Recado', 900), { resultado: 'avisado', volverEl: inDays(1) });
  expect(await depot.lists()).toEqual({
    llamadas_hoy: ['Avisado', 'Callado'],
    en_espera: ['Promete', 'Recado'],
  });
  expect(await depot.expired()).toBe(1);

  const next = await newDepot();
  const moved = await depot.add('Trasladado', 5);
  await depot.note(moved, { resultado: 'promete', volverEl: inDays(9) });
  await office('PATCH', `/api/users/${moved}`, { departamentoId: next.departamentoId });
  expect(await next.lists()).toEqual({ en_espera: ['Trasladado'] });

  await depot.daysLater(1);
  expect(await depot.lists()).toEqual({
    por_vencer: ['Callado', 'Avisado'],
    otros: ['Recado'],
    en_espera: ['Promete'],
  });
  await depot.daysLater(1);
  expect((await depot.get('/api/today/vencidas')).personas).toMatchObject([
    { usuario_nombre: 'Promete', ultima_llamada: { resultado: 'promete', autor_id: depot.supervisor.id } },
  ]);
});

test('what a person writes ends a wait, and is shown until a call answers it', async () => {
  const depot = await newDepot();
  const [due, quiet] = [await depot.add('Vence', 5), await depot.add('Vigente', 900)];
  await depot.note(due, { resultado: 'promete', volverEl: inDays(4) });
  await service.sql(
    `INSERT INTO messages (user_id, kind, channel, state, data, queued_at, next_attempt_at)
     SELECT unnest($1::int[]), 'reply', 'whatsapp', 'received', '{"text": "Ya pagué"}', $2, $2`,
    [[due, quiet], new Date(Date.now() + 1)],
  );
  expect(await depot.lists()).toEqual({ por_vencer: ['Vence'], otros: ['Vigente'] });
  expect((await depot.get('/api/today/otros')).personas).toMatchObject([{ mensaje: { texto: 'Ya pagué' } }]);
  await depot.note(quiet, { resultado: 'avisado' });
  expect((await depot.get('/api/today/llamadas_hoy')).personas).toMatchObject([{ mensaje: null }]);
});

test('a renewal ends a wait: it comes up for review, and once accepted there is nobody to call', async () => {
  const depot = await newDepot();
  const driver = await depot.enroll('Cumple', -3);
  await depot.note(driver.id, { resultado: 'promete', volverEl: inDays(2) });
  await driver.call('PUT', '/api/me/license', card(3, inDays(700)));
  expect(await depot.lists()).toEqual({ por_revisar: ['Cumple'] });
  const [{ revision_id: id }] = (await depot.get('/api/reviews')).revisiones;
  await depot.call('POST', `/api/reviews/${id}/accept`);
  expect(await depot.counts()).toEqual([]);
  await depot.daysLater(2);
  expect(await depot.counts()).toEqual([]);
});

describe('nothing that a driver does hides his expired license', () => {
  const empty = (call) => call('PUT', '/api/me/license', card(3, null));
  const remove = (call) => call('DELETE', '/api/me/license');
  const claim = (call) => call('PUT', '/api/me/license', card(3, '2099-01-01'));
  const retype = (call) => call('PUT', '/api/me/license', card(2, inDays(700)));
  const move = (call) => call('PATCH', '/api/me', { departamentoId: ELSEWHERE });
  const moveOn = (call) => call('PATCH', '/api/me', { departamentoId: ELSEWHERE - 1 });
  const erase = (call) => call('DELETE', '/api/me', { usuarioPassword: PASSWORD });

  const EVASIONS = {
    'emptying the date': [empty],
    'removing it': [remove],
    'claiming 2099': [claim],
    'changing its type': [retype],
    'adding it again with 2099': [remove, claim],
    'moving twice': [move, moveOn],
    'moving, and then emptying and removing it': [move, empty, remove],
    'claiming 2099, where the office never saw the first date': [claim],
    'emptying and removing it, where the office never saw the first date': [empty, remove],
  };
  const ERASURES = { 'erasing himself': [erase], 'moving, and then erasing himself': [move, erase] };
  const depots = {};
  const digestOf = (depot) => service.mail(depot.supervisor.email, /Resumen semanal/);

  beforeAll(async () => {
    for (const [name, steps] of Object.entries({ ...EVASIONS, ...ERASURES })) {
      const depot = (depots[name] = await newDepot());
      await claim((await depot.enroll('Otro', 10)).call);
      const form = {
        usuarioNombre: 'Esquivo',
        departamentoId: depot.departamentoId,
        usuarioCelular: '5555 0142',
      };
      const call = name.includes('never saw')
        ? as(await service.signUp({ ...form, ...license(inDays(-40)) }))
        : (await depot.enroll('Esquivo', -40)).call;
      for (const step of steps) expect((await step(call)).status).toBeLessThan(300);
    }
    await service.command(['digest', 'send']);
  });

  test.each(Object.keys(EVASIONS))('%s', async (name) => {
    const depot = depots[name];
    expect(await depot.lists()).toEqual({ por_revisar: ['Esquivo', 'Otro'] });
    expect(await depot.expired()).toBe(1);
    const [row] = (await depot.get('/api/today/por_revisar')).personas;
    expect(JSON.stringify([row.licencias, row.revisiones])).toContain(inDays(-40));
    expect([row.usuario_celular, row.a_su_cargo]).toEqual(['5555 0142', !EVASIONS[name].includes(move)]);
    const { subject, text } = await digestOf(depot);
    // With no license accepted, claimed or required he counts as office staff, and only his review tells of him.
    const barred = name.startsWith('emptying and removing it, where') ? '' : '1 no puede conducir, ';
    expect(subject).toBe(`Resumen semanal: ${barred}2 por revisar`);
    expect(text).toMatch(new RegExp(`- Esquivo .*venció.*${spanishDay(inDays(-40))}`));
  });

  test.each(Object.keys(ERASURES))('%s leaves a row with no name', async (name) => {
    expect(await depots[name].lists()).toEqual({ por_revisar: ['', 'Otro'] });
    const { text } = await digestOf(depots[name]);
    expect(text).toContain(`- Una persona. Eliminó su cuenta el ${spanishDay(inDays(0))}`);
    expect(text).not.toContain('Esquivo');
  });
});

test('the summary and the count of the unlicensed follow changes that race', async () => {
  const depot = await newDepot();
  const ids = await Promise.all(
    Array.from({ length: 12 }, (_, n) => depot.add('Muchos', [5, 5, null, undefined][n % 4])),
  );
  const changes = [
    (id) => office('PATCH', `/api/users/${id}`, { deshabilitado: true }),
    (id) => office('PATCH', `/api/users/${id}`, { departamentoId: ELSEWHERE }),
    (id) => office('POST', `/api/users/${id}/licenses`, card(4, inDays(5), { licenciaConfirmada: true })),
    (id) => service.sql('DELETE FROM users WHERE id = $1', [id]),
    (id) => service.sql('DELETE FROM licenses WHERE user_id = $1', [id]),
  ];
  await Promise.all(ids.map((id, n) => changes[n % changes.length](id)));

  // Four are left here: two who got a license, one of whom had an undated one, and two who lost theirs.
  const { estados } = await depot.get('/api/licenses/summary');
  expect(estados).toEqual({ vencida: 0, por_vencer: 2, vigente: 0, sin_fecha: 1 });
  expect((await depot.get('/api/today')).sin_licencia).toBe(2);
});
