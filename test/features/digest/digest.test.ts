import { beforeEach, expect, test } from '@jest/globals';
import { license } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { caughtUp } from '../../support/jobs.js';
import { callsOf, card } from '../../support/staff.js';
import { until } from '../../support/until.js';
import { useWorld } from '../../support/world.js';

const world = useWorld({ PASSWORD_HASH: 'argon2id' });
const DIGEST = /Resumen semanal/;

/** Waits until each copy has dealt with the week of `monday`, and its mail has left. */
async function afterWeek(monday, ...apps) {
  for (const { logs } of apps)
    await until(`the week of ${monday}`, () => logs.some((line) => line.monday === monday));
  await caughtUp(world);
}
const digestsOf = async (...people) =>
  Promise.all(people.map(async ({ email }) => (await world.inbox(email, DIGEST)).length));

beforeEach(() => clock.set('2031-03-12T18:00:00Z'));

test('each manager is told of their own people, most urgent first', async () => {
  const app = await world.start();
  const admin = await world.makeAdministrator(await app.signUp());
  const boss = await world.makeSupervisor(await app.signUp(), 7);
  const idle = await world.makeSupervisor(await app.signUp(), 8);
  async function driver(usuarioNombre, day, more) {
    const driver = await app.signUp({ usuarioNombre, usuarioApellido: 'Pop', departamentoId: 7, ...more });
    await callsOf(app)(admin)('POST', `/api/users/${driver.id}/licenses`, card(3, day));
    return driver;
  }
  world.smtp.refusals.set('nadie@example.com', 550);
  await driver('Sinfecha', null);
  const { id } = await driver('Pronto', '2031-03-20');
  await callsOf(app)(boss)('POST', `/api/users/${id}/calls`, { resultado: 'promete', nota: 'Va el lunes' });
  await driver('<i>Tarde</i>', '2031-03-01', { usuarioCelular: '+502 5555 0142' });
  await driver('Perdido', '2035-01-01', { usuarioCorreo: 'nadie@example.com' });
  await driver('Tranquilo', '2035-01-01');
  await callsOf(app)(await driver('Renovado', '2032-01-01'))('PUT', '/api/me/license', card(3, '2036-01-01'));
  await driver('Ajeno', '2031-03-01', { departamentoId: 9 });
  await afterWeek('2031-03-10', app);
  expect(await digestsOf(admin, boss)).toEqual([0, 0]);

  clock.set('2031-03-17T14:00:00Z');
  await afterWeek('2031-03-17', app);
  const { subject, text, html } = await world.mail(boss.email, DIGEST);
  expect(subject).toBe('Resumen semanal: 2 no pueden conducir, 1 por revisar, 1 por vencer');
  expect(text.match(/\S+(?= Pop)/g)).toEqual(['<i>Tarde</i>', 'Sinfecha', 'Renovado', 'Pronto', 'Perdido']);
  expect(text).toContain('Licencia C: venció el 01/03/2031. +502 5555 0142');
  expect(text).toMatch(/Pronto Pop.* Última llamada, el 12\/03\/2031 \(.+\): promete renovar, «Va el lunes»/);
  expect(html).toMatch(/&lt;i&gt;Tarde.*href="tel:\+50255550142"/);
  expect((await world.mail(admin.email, DIGEST)).text.match(/\S+(?= Pop)/g)).toEqual(['Ajeno']);
  expect(await digestsOf(idle)).toEqual([0]);
});

test('it leaves once with two workers, missed Mondays are made up once, and it can be turned off', async () => {
  const first = await world.start();
  const [keen, tired] = [
    await world.makeSupervisor(await first.signUp(), 7),
    await world.makeSupervisor(await first.signUp(), 7),
  ];
  await callsOf(first)(tired)('PATCH', '/api/me', { resumenSemanal: false });
  await first.signUp({ departamentoId: 7, ...license(null) });
  const second = await world.start();
  await afterWeek('2031-03-10', first, second);

  clock.set('2031-03-17T14:00:00Z');
  await afterWeek('2031-03-17', first, second);
  expect(await digestsOf(keen, tired)).toEqual([1, 0]);
  await Promise.all([first.stop(), second.stop()]);

  // A Monday, a few minutes before the hour.
  clock.set('2031-04-07T13:55:00Z');
  await afterWeek('2031-03-31', await world.start(), await world.start());
  expect(await digestsOf(keen, tired)).toEqual([2, 0]);
});

test('registro digest send sends it now, cut at a readable length', async () => {
  clock.reset();
  const app = await world.start({ WEB_APP: 'off' });
  const admin = await world.makeAdministrator(await app.signUp());
  expect((await world.command(['digest', 'send'])).stdout).toBe('No manager has anything to be told.\n');
  await Promise.all(Array.from({ length: 17 }, () => app.signUp(license(null))));
  expect((await world.command(['digest', 'send'])).stdout).toMatch(/^Digests queued: 1\./);
  const { text } = await world.mail(admin.email, DIGEST);
  expect([text.match(/^- /gm).length, text.includes('Y 2 más.'), text.includes('http')]).toEqual([
    15,
    true,
    false,
  ]);
});

test("an administrator's opens with the whole firm's count, even if every department has its supervisor", async () => {
  const app = await world.start();
  const admin = await world.makeAdministrator(await app.signUp());
  await world.makeSupervisor(await app.signUp(), 7);
  async function addExpired(departamentoId) {
    const { id } = await app.signUp({ departamentoId, usuarioApellido: `Del${departamentoId}` });
    await callsOf(app)(admin)('POST', `/api/users/${id}/licenses`, card(3, '2031-03-01'));
  }
  await addExpired(7);
  await addExpired(7);
  await afterWeek('2031-03-10', app);
  clock.set('2031-03-17T14:00:00Z');
  await afterWeek('2031-03-17', app);
  const first = await world.mail(admin.email, /Resumen semanal: 2 no pueden conducir$/);
  expect(first.text).toContain(
    'En toda la empresa, al 17/03/2031: 2 no pueden conducir. En los departamentos',
  );

  clock.set('2031-03-12T18:00:00Z');
  await addExpired(9);
  clock.set('2031-03-24T14:00:00Z');
  await afterWeek('2031-03-24', app);
  const { text } = await world.mail(admin.email, /Resumen semanal: 3 no pueden conducir$/);
  expect(text).toContain('No pueden conducir (1 de 3)');
  expect(text.match(/Del\d/g)).toEqual(['Del9']);
});
