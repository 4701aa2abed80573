import { expect, test } from '@jest/globals';
import { clock } from '../../support/clock.js';
import { caughtUp } from '../../support/jobs.js';
import { callsOf, card } from '../../support/staff.js';
import { until } from '../../support/until.js';
import { useWorld } from '../../support/world.js';

const world = useWorld({ PASSWORD_HASH: 'argon2id', JWT_EXPIRES: '3650d' });
const REPORT = /^Informe de/;

/** Waits until each copy has dealt with this month, and its mail has left. */
async function afterMonth(month, ...apps) {
  for (const { logs } of apps)
    await until(`the report of ${month}`, () => logs.some((line) => line.month === month));
  await caughtUp(world);
}
const reportsOf = (...people) =>
  Promise.all(people.map(async ({ email }) => (await world.inbox(email, REPORT)).length));

async function addDriver(app, admin, expiry, departamentoId = 7) {
  const { id } = await app.signUp({ departamentoId });
  await callsOf(app)(admin)('POST', `/api/users/${id}/licenses`, card(3, expiry));
}

test('on the first, at the hour, it goes once to each administrator who wants it', async () => {
  clock.set('2031-03-12T18:00:00Z');
  const first = await world.start();
  const [keen, tired] = [
    await world.makeAdministrator(await first.signUp()),
    await world.makeAdministrator(await first.signUp()),
  ];
  const boss = await world.makeSupervisor(await first.signUp(), 7);
  const { body } = await callsOf(first)(tired)('PATCH', '/api/me', { informeMensual: false });
  expect(body).toMatchObject({ informe_mensual: false, resumen_semanal: true });
  const { id } = (await callsOf(first)(keen)('POST', '/api/departments', { nombre: '<i>Sur</i>' })).body;
  await addDriver(first, keen, '2031-03-21', id);
  await addDriver(first, keen, '2031-05-01');

  clock.set('2031-04-01T13:55:00Z');
  const second = await world.start();
  await afterMonth('2031-02', first, second);
  expect(await reportsOf(keen)).toEqual([0]);

  clock.set('2031-04-01T14:00:00Z');
  await afterMonth('2031-03', first, second);
  expect(await reportsOf(keen, tired, boss)).toEqual([1, 0, 0]);
  const { subject, text, html } = await world.mail(keen.email, REPORT);
  expect(subject).toBe('Informe de marzo de 2031: podía conducir el 75% de los pilotos');
  expect(text).toContain('Solo hay registro desde el 12/03/2031');
  expect(text).toContain('Días con algo vencido. 10 días, de 1 persona');
  expect(text).toContain('Por vencer hasta el 29/06/2031. Licencias: 1');
  expect(text).toContain('/app#/month?mes=2031-03');
  expect(html).toContain('&lt;i&gt;Sur');
  await Promise.all([first.stop(), second.stop()]);

  // Of the months that passed while it was off, only the last is made up.
  clock.set('2031-07-09T18:00:00Z');
  await afterMonth('2031-06', await world.start(), await world.start());
  expect(await reportsOf(keen)).toEqual([2]);
});

test('neither a month with no driver nor one that ended before the upgrade is sent', async () => {
  clock.set('2031-03-12T18:00:00Z');
  const app = await world.start();
  const admin = await world.makeAdministrator(await app.signUp());
  await afterMonth('2031-02', app);
  clock.set('2031-04-02T18:00:00Z');
  await afterMonth('2031-03', app);
  await addDriver(app, admin, '2035-01-01');
  await app.stop();

  await world.sql('DELETE FROM report_months');
  clock.set('2031-05-02T18:00:00Z');
  await afterMonth('2031-04', await world.start());
  expect(await reportsOf(admin)).toEqual([0]);
});
