import { randomUUID } from 'node:crypto';
import { jest } from '@jest/globals';
import jwt from 'jsonwebtoken';
import pg from 'pg';
import { PASSWORD } from '../../support/http.js';
import { callsOf } from '../../support/staff.js';
import { JWT_SECRET, useService } from '../../support/world.js';

const service = useService({ PASSWORD_HASH: 'argon2id' });
const as = callsOf(service);
const PHONE =
  'Mozilla/5.0 (Linux; Android 14; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0 Mobile Safari/537.36';
const statuses = (...users) => Promise.all(users.map(async ({ token }) => (await service.me(token)).status));
const again = async ({ login }, headers) => (await service.logIn(login, PASSWORD, { headers })).body;
/** As the release made them: with no row in `sessions`. */
const unrecorded = ({ token }) => ({
  token: jwt.sign({ ...jwt.decode(token), jti: randomUUID() }, JWT_SECRET),
});

test('a person sees each session with its device, and ends one of their own alone', async () => {
  const [ana, other] = [await service.signUp(), await service.signUp()];
  const phone = await again(ana, { 'User-Agent': PHONE });
  await as(await again(ana))('POST', '/api/logout');
  const { sesiones } = (await as(ana)('GET', '/api/me/sessions')).body;
  expect(sesiones).toMatchObject([
    { actual: true, dispositivo: 'otro' },
    { actual: false, dispositivo: 'celular', sistema: 'Android', navegador: 'Chrome', ip: '127.0.0.1' },
  ]);
  expect((await as(other)('DELETE', `/api/me/sessions/${sesiones[1].id}`)).status).toBe(404);
  expect((await as(ana)('DELETE', `/api/me/sessions/${sesiones[1].id}`)).status).toBe(204);
  expect(await statuses(ana, phone)).toEqual([200, 401]);
});

test('ending the others also ends tokens that have no record, and keeps such a caller', async () => {
  const ana = await service.signUp();
  const [old, older] = [unrecorded(ana), unrecorded(ana)];
  expect((await as(old)('GET', '/api/me/sessions')).body.sesiones[0]).toMatchObject({
    actual: true,
    iniciada_en: null,
  });
  await as(old)('DELETE', '/api/me/sessions');
  expect(await statuses(old, older, ana, await again(ana))).toEqual([200, 401, 401, 200]);
});

test("an administrator ends all of a user's", async () => {
  const [ana, admin] = [await service.signUp(), await service.makeAdministrator(await service.signUp())];
  await as(admin)('DELETE', `/api/users/${ana.id}/sessions`);
  expect(await statuses(ana, unrecorded(ana), admin)).toEqual([401, 401, 200]);
  expect((await as(await again(ana))('GET', '/api/me/sessions')).body.sesiones).toHaveLength(1);
  expect((await as(admin)('GET', `/api/users/${ana.id}/history`)).body.eventos).toMatchObject([
    { evento: 'sesiones_cerradas', actor_id: admin.id },
    { evento: 'usuario_registrado' },
  ]);
});

test('an authenticated read takes one query', async () => {
  const { token } = await service.signUp();
  const spy = jest.spyOn(pg.Client.prototype, 'query');
  await service.me(token);
  const aboutPeople = spy.mock.calls.filter(
    ([sent]) =>
      /FROM (users|sessions|revoked_tokens)/.test(sent.text) &&
      String(sent.values).includes(jwt.decode(token).jti),
  );
  spy.mockRestore();
  expect(aboutPeople).toHaveLength(1);
});

test('reads that arrive together each get their own account, and an ended token none', async () => {
  const people = [await service.signUp(), await service.signUp(), await service.signUp()];
  await service.call('POST', '/api/logout', { token: people[1].token });
  const crowd = Array.from({ length: 60 }, (_, n) => people[n % 3]);
  const answers = await Promise.all(crowd.map(({ token }) => service.call('GET', '/api/me', { token })));
  expect(answers.map(({ status, body }) => body.usuario_login ?? status)).toEqual(
    crowd.map((person) => (person === people[1] ? 401 : person.login)),
  );
});
