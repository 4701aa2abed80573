import { beforeEach, expect, test } from '@jest/globals';
import { DAY, MINUTE } from '../../../src/platform/timing.js';
import { license } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { PASSWORD } from '../../support/http.js';
import { caughtUp } from '../../support/jobs.js';
import { callsOf, card, statusAndError } from '../../support/staff.js';
import { useService } from '../../support/world.js';

const service = useService({ PASSWORD_HASH: 'argon2id' });
let call, admin;
const invite = (usuarioCorreo, more) =>
  call('POST', '/api/users', {
    usuarioCorreo,
    usuarioNombre: 'Rosa',
    usuarioApellido: 'Coy',
    departamentoId: 5,
    ...more,
  });
const choose = (token) =>
  service.call('POST', '/api/password/reset', { body: { token, usuarioPassword: PASSWORD } });

let minutes = 0;
beforeEach(async () => {
  // Later for each test: set back, the clock would make the last test's mail wait for the next poll.
  clock.set('2031-03-11T18:00:00Z');
  clock.advance(minutes++ * MINUTE);
  admin = await service.makeAdministrator(await service.signUp());
  call = callsOf(service)(admin);
});

test('an invited person has no password until they choose one, within two weeks', async () => {
  const { status, body } = await invite('rosa@example.com', license('2031-03-16'));
  expect([status, body.usuario_login, body.tiene_password, body.licencias.length]).toEqual([
    201,
    'rosa@example.com',
    false,
    1,
  ]);
  for (const password of ['', 'none:', PASSWORD])
    expect((await service.logIn('rosa@example.com', password)).status).toBe(401);
  expect((await invite('ROSA@example.com')).status).toBe(409);
  await invite('tarde@example.com');
  await caughtUp(service);
  expect((await service.inbox('rosa@example.com')).map(({ subject }) => subject)).toEqual([
    'Active su cuenta de Registro',
    'Su licencia de conducir vence en 5 días',
  ]);

  clock.advance(13.9 * DAY);
  expect((await choose(await service.linkToken('rosa@example.com', /Active/))).status).toBe(204);
  expect((await service.logIn('rosa@example.com')).status).toBe(200);
  clock.advance(0.2 * DAY);
  expect((await choose(await service.linkToken('tarde@example.com', /Active/))).status).toBe(400);
});

test('an invitation goes again on request and to a corrected address, until there is a password', async () => {
  const path = `/api/users/${(await invite('rsoa@example.com')).body.usuario_id}`;
  await service.mail('rsoa@example.com', /Active/);
  await call('POST', `${path}/invitation`);
  const old = await service.linkToken('rsoa@example.com', /Active/, 2);
  await call('PATCH', path, { usuarioCorreo: 'rosa.coy@example.com' });
  expect((await choose(old)).status).toBe(400);
  expect((await choose(await service.linkToken('rosa.coy@example.com', /Active/))).status).toBe(204);
  await call('POST', `${path}/invitation`);
  await caughtUp(service);
  expect(await service.inbox('rosa.coy@example.com', /Active/)).toHaveLength(1);
});

test('a corrected address takes effect at once, unverified, and gets the present reminder as a new message', async () => {
  const user = await service.signUp(license('2031-03-16'));
  const first = await service.mail(user.email, /licencia/);
  await service.call('POST', '/api/email/verify', {
    body: { token: await service.linkToken(user.email, /Confirme/) },
  });
  await caughtUp(service);
  expect(
    statusAndError(await call('PATCH', `/api/users/${user.id}`, { usuarioCorreo: admin.email })),
  ).toEqual([409, 'Login o correo ya registrado']);
  const { body } = await call('PATCH', `/api/users/${user.id}`, { usuarioCorreo: 'bien@example.com' });
  expect([body.usuario_correo, body.correo_verificado]).toEqual(['bien@example.com', false]);
  const again = await service.mail('bien@example.com', /licencia/);
  expect([again.subject, again.messageId === first.messageId]).toEqual([first.subject, false]);
  expect((await call('GET', `/api/users/${user.id}/history`)).body.eventos).toMatchObject([
    { evento: 'correo_cambiado', actor_id: admin.id, actor_nombre_completo: expect.any(String) },
    { evento: 'usuario_registrado' },
  ]);
});

test('search finds a phone, a DPI or a license number, however it is spaced', async () => {
  const { id } = await service.signUp({
    ...license(null),
    usuarioCelular: '4821-7733',
    usuarioDpi: '2588 61904 0917',
    licenciaNumero: 'GT 77-1205',
  });
  for (const text of [
    '48217733',
    '4821 7733',
    '+502 4821 7733',
    '50248217733',
    '2588619040917',
    '61904-0917',
    'gt771205',
    '77 1205',
  ]) {
    const search = `?q=${encodeURIComponent(text)}`;
    expect([text, (await call('GET', `/api/users${search}`)).body.usuarios]).toMatchObject([
      text,
      [{ usuario_id: id }],
    ]);
    expect((await call('GET', `/api/licenses${search}`)).body.licencias).toMatchObject([{ usuario_id: id }]);
  }
  expect((await call('GET', '/api/users?q=77332588')).body.usuarios).toEqual([]);
});

test('erasing a person leaves their id, and who did it', async () => {
  const { id, token } = await service.signUp();
  await call('POST', `/api/users/${id}/licenses`, card(4, '2035-01-01'));
  expect((await call('DELETE', `/api/users/${id}`)).status).toBe(204);
  expect([(await call('GET', `/api/users/${id}`)).status, (await service.me(token)).status]).toEqual([
    404, 401,
  ]);
  expect((await call('GET', `/api/audit?usuarioId=${id}`)).body.eventos).toMatchObject([
    { evento: 'cuenta_eliminada', actor_id: admin.id, usuario_nombre_completo: null },
    { evento: 'licencia_agregada', detalle: null, despues: null },
    { evento: 'usuario_registrado', despues: null, ip: null },
  ]);
});
