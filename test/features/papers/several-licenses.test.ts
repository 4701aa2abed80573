import { beforeEach, expect, test } from '@jest/globals';
import { license, tally } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { caughtUp, newsFor } from '../../support/jobs.js';
import { callsOf, card, statusAndError } from '../../support/staff.js';
import { useService } from '../../support/world.js';

const service = useService({ PASSWORD_HASH: 'argon2id' });
const as = callsOf(service);
beforeEach(() => clock.set('2031-03-11T18:00:00Z'));

test('each license has its own standing and its own reminders', async () => {
  const user = await service.signUp(license('2031-03-16'));
  const added = await as(user)('POST', '/api/me/licenses', card(4, '2031-03-31'));
  await caughtUp(service);
  expect(added.status).toBe(201);
  expect((await as(user)('GET', '/api/me/licenses')).body.licencias).toMatchObject([
    {
      licencia_tipo_nombre: 'C',
      estado: 'por_vencer',
      dias_restantes: 5,
      proximo_recordatorio: '2031-03-15T14:00:00.000Z',
    },
    {
      licencia_id: added.body.licencia_id,
      dias_restantes: 20,
      proximo_recordatorio: '2031-03-16T14:00:00.000Z',
    },
  ]);
  expect((await newsFor(service, user)).sort()).toEqual(['vence en 20 días', 'vence en 5 días']);

  const stages = async (search) =>
    (await as(user)('GET', `/api/me/reminders${search}`)).body.recordatorios.map(({ etapa }) => etapa);
  expect([await stages(''), await stages(`?licenciaId=${added.body.licencia_id}`)]).toEqual([
    [7, 1, 0],
    [30, 15, 7, 1, 0],
  ]);
});

test('the released routes mean the first license', async () => {
  const user = await service.signUp(license('2035-01-01'));
  await as(user)('POST', '/api/me/licenses', card(1, '2034-01-01'));
  await as(user)('PUT', '/api/me/license', card(2, '2036-01-01'));
  const first = async () => (await service.me(user.token)).body.licencia;
  expect(await first()).toMatchObject({ licencia_tipo: 2, licencia_fecha_vencimiento: '2036-01-01' });
  await as(user)('DELETE', '/api/me/license');
  expect(await first()).toMatchObject({ licencia_tipo: 1, licencia_fecha_vencimiento: '2034-01-01' });
});

test('one of each type, under a race too', async () => {
  const user = await service.signUp(license('2035-01-01'));
  const answers = await Promise.all([1, 2, 3].map(() => as(user)('POST', '/api/me/licenses', card(4))));
  expect(tally(answers.map(({ status }) => status))).toEqual({ 201: 1, 409: 2 });
  expect(statusAndError(await as(user)('PUT', '/api/me/license', card(4)))).toEqual([
    409,
    'Ya hay una licencia de ese tipo',
  ]);
});

test("another person's license is not found", async () => {
  const [owner, other] = [await service.signUp(), await service.signUp()];
  const id = (await as(owner)('POST', '/api/me/licenses', card(4))).body.licencia_id;
  expect((await as(other)('PUT', `/api/me/licenses/${id}`, card(1))).status).toBe(404);
  expect((await as(other)('DELETE', `/api/me/licenses/${id}`)).status).toBe(404);
  expect((await as(other)('GET', `/api/me/reminders?licenciaId=${id}`)).body.recordatorios).toEqual([]);
  expect((await as(owner)('DELETE', `/api/me/licenses/${id}`)).status).toBe(204);
  expect((await as(owner)('GET', '/api/me/licenses')).body.licencias).toEqual([]);
});

test("a confirmation is a manager's, and lasts until the next change", async () => {
  const [user, boss] = [await service.signUp(), await service.makeSupervisor(await service.signUp(), 5)];
  await as(user)('PATCH', '/api/me', { departamentoId: 5 });
  const seen = { licenciaConfirmada: true };
  const claimed = (await as(user)('POST', '/api/me/licenses', card(3, '2035-01-01', seen))).body;
  const [own, managed] = [
    `/api/me/licenses/${claimed.licencia_id}`,
    `/api/users/${user.id}/licenses/${claimed.licencia_id}`,
  ];
  const confirmedAfter = async (who, path, body) =>
    (await as(who)('PUT', path, body)).body.licencia_confirmada;

  expect(claimed.licencia_confirmada).toBe(false);
  expect(await confirmedAfter(boss, managed, card(3, '2035-01-01', seen))).toBe(true);
  expect(await confirmedAfter(user, own, card(3, '2035-01-01'))).toBe(true);
  expect(await confirmedAfter(user, own, card(3, '2036-01-01', seen))).toBe(false);
  const { eventos } = (await as(boss)('GET', `/api/users/${user.id}/history?limit=3`)).body;
  expect(eventos.map(({ evento, actor_id: actor, detalle, ip }) => [evento, actor, detalle, ip])).toEqual([
    ['licencia_renovada', null, 'C: 2035-01-01 -> 2036-01-01', null],
    ['licencia_confirmada', boss.id, 'C: 2035-01-01', null],
    ['licencia_agregada', null, 'C: 2035-01-01', null],
  ]);
});

test('no one confirms their own, not even an administrator', async () => {
  const admin = await service.makeAdministrator(await service.signUp());
  const answer = await as(admin)(
    'POST',
    `/api/users/${admin.id}/licenses`,
    card(3, null, { licenciaConfirmada: true }),
  );
  expect(statusAndError(answer)).toEqual([403, 'Nadie puede confirmar su propia licencia']);
  expect((await service.me(admin.token)).body.licencia).toBeNull();
});
