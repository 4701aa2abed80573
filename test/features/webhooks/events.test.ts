import { Webhook } from 'standardwebhooks';
import { DAY, HOUR } from '../../../src/platform/timing.js';
import { license, person, tally } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { PASSWORD } from '../../support/http.js';
import { caughtUp } from '../../support/jobs.js';
import { callsOf, card } from '../../support/staff.js';
import { addReceiver, delivered } from '../../support/webhooks.js';
import { useWorld } from '../../support/world.js';

const world = useWorld({ PASSWORD_HASH: 'argon2id' });

test('with no endpoint nothing is written, and a new one hears nothing old', async () => {
  const app = await world.start();
  await app.signUp(license('2020-01-01'));
  await caughtUp(world);
  expect(await world.count('webhook_deliveries')).toBe(0);
  const hook = await addReceiver(world);
  await app.signUp();
  await delivered(world);
  expect(hook.events().map(({ type }) => type)).toEqual(['user.registered']);
});

test("a person's life gives every event, none with a document, and a filtered endpoint gets its own", async () => {
  clock.set('2030-01-14T18:00:00Z');
  const app = await world.start();
  const admin = await world.makeAdministrator(await app.signUp());
  const hook = await addReceiver(world);
  const filtered = await addReceiver(world, '--events', 'license.renewed,user.deleted');
  world.smtp.refusals.set('rebote@example.com', 550);
  const secrets = { usuarioDpi: '2987654320101', usuarioNit: '7654321-K' };
  const ana = await app.signUp({
    ...license('2030-01-15'),
    ...secrets,
    usuarioCelular: '5555 0142',
    usuarioCorreo: 'rebote@example.com',
  });
  expect((await hook.event('license.expiring')).data).toMatchObject({
    usuario_id: ana.id,
    usuario_nombre: 'Ana',
    usuario_celular: '5555 0142',
    dias_restantes: 1,
  });
  expect((await hook.event('mail.failed', 2)).data.motivo).toContain('5.1.1');
  expect(() =>
    new Webhook(hook.secret).verify(hook.requests[0].body, hook.requests[0].headers),
  ).not.toThrow();

  await world.pass(DAY);
  expect((await hook.event('license.expiring', 2)).data.dias_restantes).toBe(0);
  await hook.event('mail.failed', 3);
  expect(hook.events('license.expired')).toEqual([]);
  await world.pass(12.1 * HOUR);
  expect((await hook.event('license.expired')).data).toMatchObject({
    licencia_fecha_vencimiento: '2030-01-15',
    dias_restantes: -1,
  });

  const as = callsOf(app)((await app.logIn(admin.login)).body);
  await as('PUT', `/api/users/${ana.id}/licenses/1`, card(3, '2034-01-15', { licenciaConfirmada: true }));
  await as('PATCH', `/api/users/${ana.id}`, { usuarioDpi: '2987654320102' });
  await as('PATCH', `/api/users/${ana.id}`, { deshabilitado: true });
  await delivered(world);
  await as('DELETE', `/api/users/${ana.id}`);
  await delivered(world);

  expect(tally(hook.events().map(({ type }) => type))).toEqual({
    'user.registered': 1,
    'license.expiring': 2,
    'mail.failed': 3,
    'license.expired': 1,
    'license.renewed': 1,
    'license.confirmed': 1,
    'user.updated': 1,
    'user.disabled': 1,
    'review.closed': 1,
    'review.opened': 1,
    'user.deleted': 1,
    'eligibility.changed': 2,
  });
  expect(hook.events('user.updated')[0].data.campos).toEqual(['usuario_dpi']);
  expect(JSON.stringify(hook.requests.map(({ body }) => body))).not.toMatch(
    /29876543|7654321-K|3012457890101|argon2|token=/,
  );
  expect(filtered.events().map(({ type, data }) => [type, data.usuario_id])).toEqual([
    ['license.renewed', ana.id],
    ['user.deleted', ana.id],
  ]);
});

test('a license that is stored with a past date has lapsed at once, and a refused change tells nothing', async () => {
  const [app, hook] = await Promise.all([world.start(), addReceiver(world)]);
  const ana = await app.signUp(license('2020-01-01'));
  await hook.event('license.expired');
  expect((await app.register(person({ usuarioLogin: ana.login }))).status).toBe(409);
  await world.makeAdministrator(ana);
  // It fails at its last step, after the change of name.
  expect(
    (await callsOf(app)(ana)('PATCH', `/api/users/${ana.id}`, { usuarioNombre: 'Rosa', deshabilitado: true }))
      .status,
  ).toBe(409);
  await delivered(world);
  expect(
    hook
      .events()
      .map(({ type }) => type)
      .sort(),
  ).toEqual(['license.expired', 'review.opened', 'user.registered']);
});

test('what is still owed about an erased person arrives without their details', async () => {
  const [app, hook] = await Promise.all([world.start({}, { api: true }), addReceiver(world)]);
  const { token, id } = await app.signUp();
  await app.call('DELETE', '/api/me', { token, body: { usuarioPassword: PASSWORD } });
  await world.start({}, { worker: true });
  expect((await hook.event('user.registered')).data).toMatchObject({
    usuario_id: id,
    usuario_nombre: null,
    usuario_correo: null,
  });
  await hook.event('user.deleted');
});
