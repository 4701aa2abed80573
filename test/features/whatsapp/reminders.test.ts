import { expect, test } from '@jest/globals';
import { MINUTE, SECOND } from '../../../src/platform/timing.js';
import { license, person } from '../../support/client.js';
import { caughtUp, newsFor } from '../../support/jobs.js';
import { useWhatsappOffice } from '../../support/whatsapp-office.js';

const office = useWhatsappOffice();
const SOON = '2031-03-16';
const patch = ({ id }, body) => office.admin.call('PATCH', `/api/users/${id}`, body);
const renew = (token, day) =>
  office.call('POST', '/api/licenses/renewal', { body: { token, licenciaFechaVencimiento: day } });

/** Follows a button as a browser would. */
async function tokenOf({ button }) {
  const response = await fetch(button.url, { redirect: 'manual' });
  const page = new URL(response.headers.get('Location'), button.url);
  expect([response.status, page.origin + page.pathname]).toEqual([302, `${office.url}/account/renew`]);
  return page.hash.replace('#token=', '');
}

test('a driver with no address is reminded, renews from the button, and appears for review', async () => {
  const driver = await office.hire(SOON, { usuarioNombre: "B'atz'   José" });
  const reminder = await office.chat(driver);
  expect(reminder.text).toMatch(
    /^Hola, B'atz' José\. Le escribe Flota Quiché\. .* tipo C vence el 16\/03\/2031\./,
  );
  const token = await tokenOf(reminder);
  expect((await renew(token, '2035-03-16')).status).toBe(200);
  expect(await office.reviewsOf(driver, office.boss)).toMatchObject([{ tipo: 'renovacion' }]);
  expect((await office.messagesOf(driver)).map(({ canal }) => canal)).toEqual(['whatsapp']);
  expect(JSON.stringify(office.logs)).not.toContain(token);
});

test('a rejection goes on both channels, with its reason, no identity number and a link that works', async () => {
  const usuarioCorreo = person().usuarioCorreo;
  const driver = await office.hire('2031-03-01', { usuarioCorreo });
  const first = await office.chat(driver);
  expect(first).toMatchObject({
    template: 'licencia_vencida',
    text: expect.stringContaining('venció el 01/03/2031'),
  });
  await renew(await tokenOf(first), '2036-03-01');
  await office.pass(7 * SECOND);
  await office.settle(driver, 'reject', { motivo: 'La foto es del DPI 3012 45789 0101.' });

  const rejection = await office.chat(driver, 2);
  expect(rejection.text).toContain('licencia tipo C. Motivo: La foto es del DPI …. Para corregir');
  expect((await office.mail(usuarioCorreo, /No se aceptó/)).text).toMatch(
    /indicó: 01\/03\/2036\n.*consta: 01\/03\/2031\nMotivo: La foto es del DPI 3012[^]*#token=/,
  );
  expect((await renew(await tokenOf(rejection), '2035-03-01')).status).toBe(200);
  // The invitation went by mail alone.
  await office.mail(usuarioCorreo, /Active/);
  expect(office.meta.to(driver.number)).toHaveLength(2);
});

test('a rejected move is told with no button', async () => {
  const number = office.newNumber();
  const driver = await office.driver('2035-01-01', { usuarioCelular: number });
  await driver.call('PATCH', '/api/me', { aceptaWhatsapp: true, departamentoId: 6 });
  await office.settle(driver, 'reject', {});
  expect(await office.chat({ number })).toMatchObject({
    text: expect.stringMatching(/el traslado a .*Motivo: no se indicó\./),
    button: undefined,
  });
  await office.mail(driver.email, /cambio de departamento/);
});

test("a phone is not consent, and a stranger's own word counts once the office accepts him", async () => {
  const silent = await office.hire(SOON, { aceptaWhatsapp: false });
  const number = office.newNumber();
  const stranger = await office.newcomer({ usuarioCelular: number });
  office.smtp.refusals.set(stranger.email, 550);
  await stranger.call('PATCH', '/api/me', { aceptaWhatsapp: true });
  await stranger.call('PUT', '/api/me/license', license(SOON));
  await caughtUp(office);
  expect([office.meta.to(silent.number), office.meta.to(number)]).toEqual([[], []]);

  // Each then gets the reminder that had not reached him.
  await office.settle(stranger, 'accept');
  await patch(silent, { aceptaWhatsapp: true });
  await Promise.all([office.chat({ number }), office.chat(silent)]);
});

test('a new phone ends the consent, the waiting message and the links of the old one', async () => {
  const driver = await office.hire(SOON);
  const token = await tokenOf(await office.chat(driver));
  await office.admin.call('POST', `/api/users/${driver.id}/licenses`, { ...license(SOON), licenciaTipo: 4 });
  await office.latestIs(driver, { estado: 'en_cola' });
  const number = office.newNumber();
  await patch(driver, { usuarioCelular: number });
  await office.pass(MINUTE);
  await caughtUp(office);
  expect([office.meta.to(driver.number).length, office.meta.to(number).length]).toEqual([1, 0]);
  expect((await renew(token, '2035-03-16')).status).toBe(400);
});

test('two licenses are two messages, six seconds apart', async () => {
  const driver = await office.hire(SOON);
  await office.chat(driver);
  await office.admin.call('POST', `/api/users/${driver.id}/licenses`, { ...license(SOON), licenciaTipo: 4 });
  await office.latestIs(driver, { estado: 'en_cola' });
  await office.pass(6 * SECOND);
  await office.chat(driver, 2);
  expect(office.meta.tried.filter((to) => to === driver.number)).toHaveLength(2);
});

test('trouble in one channel never holds up the other, and the released answers count a reminder once', async () => {
  const [one, two] = [person().usuarioCorreo, person().usuarioCorreo];
  office.meta.refusals.set('*', 190);
  const first = await office.hire(SOON, { usuarioCorreo: one, invitar: false });
  await office.mail(one, /licencia/);
  await office.latestIs(first, { motivo: expect.stringContaining('190') });

  office.meta.refusals.clear();
  office.smtp.refuseAll = { at: 'MAIL', reply: '550 5.4.5 enough' };
  const second = await office.hire(SOON, { usuarioCorreo: two, invitar: false });
  await office.pass(MINUTE);
  await Promise.all([office.chat(first), office.chat(second)]);
  await office.latestIs(second, { estado: 'enviado' });
  const { licencias } = (await office.admin.call('GET', '/api/licenses?limit=200')).body;
  expect(licencias.find(({ usuario_id }) => usuario_id === second.id).ultimo_recordatorio.estado).toBe(
    'enviado',
  );

  office.smtp.refuseAll = undefined;
  await office.pass(10 * MINUTE);
  await caughtUp(office);
  expect([await newsFor(office, { email: one }), await newsFor(office, { email: two })]).toEqual([
    ['vence en 5 días'],
    ['vence en 5 días'],
  ]);
});

test.each([
  ['5555 0101', '+50255550101'],
  ['(502) 5555-0101', '+50255550101'],
  ['00502 55550101', '+50255550101'],
  ['Cel. 5555\u00a00101 / 2222 3333', '+50255550101'],
  ['55550101 22223333', '+50255550101'],
  ['5025 0101', '+50250250101'],
  ['+52 962 555 0101', '+529625550101'],
  ['962 555 0101', null],
  ['+502 555 0101', null],
  ['no tengo', null],
])('the phone %j is the number %s', async (phone, number) => {
  expect(await office.sql('SELECT fn_whatsapp_number($1) AS number', [phone])).toEqual([{ number }]);
});
