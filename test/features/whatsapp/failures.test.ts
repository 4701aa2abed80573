import { afterEach, expect, test } from '@jest/globals';
import { DAY, HOUR, MINUTE, SECOND } from '../../../src/platform/timing.js';
import { caughtUp } from '../../support/jobs.js';
import { until } from '../../support/until.js';
import { useWhatsappOffice } from '../../support/whatsapp-office.js';

const office = useWhatsappOffice();
// No later stage falls due within these tests.
const hire = (fields) => office.hire('2031-04-08', fields);
const because = (code) => ({ motivo: expect.stringContaining(String(code)) });

// The next test sets the clock back, so this test's messages would again be awaiting a status.
afterEach(() => office.sql('DELETE FROM messages'));

/** A pause ends once its trial has waited that long for a status. */
async function pauseEndsAfter(seconds) {
  await office.pass(seconds * SECOND);
  await until('the end of the pause', async () => !(await office.status()).pausa);
}

async function refusedWith(code) {
  const number = office.newNumber();
  office.meta.refusals.set(number, code);
  const driver = await hire({ number });
  return { ...driver, ...(await office.latestIs(driver, because(code))), id: driver.id };
}

async function arrivesOnce(driver, after) {
  office.meta.refusals.clear();
  await office.pass(after);
  await office.latestIs(driver, { estado: 'enviado' });
  await pauseEndsAfter(3);
  expect(office.meta.to(driver.number)).toHaveLength(1);
}

test.each([
  [131026, 'no tiene WhatsApp', 1],
  [132012, 'error del servicio', 0],
  [131030, 'número de prueba', 0],
])('%i fails the message: %s', async (code, words, marked) => {
  const driver = await refusedWith(code);
  expect(driver).toMatchObject({ estado: 'fallido', ...because(words) });
  expect(await office.count('messages WHERE refused_address = $1', [driver.number])).toBe(marked);
  expect((await office.status()).pausa).toBeNull();
  const { mensajes } = (await office.admin.call('GET', '/api/messages/undelivered')).body;
  expect(mensajes[0]).toMatchObject({ usuario_id: driver.id, canal: 'whatsapp', ...because(words) });
});

test.each([
  [190, 'account'],
  [230, 'account'],
  [131064, 'account'],
  [130429, 'busy'],
])('%i pauses the channel as %s, and loses nothing', async (code, causa) => {
  const driver = await refusedWith(code);
  expect(await office.status()).toMatchObject({
    estado: 'pausado',
    sale: false,
    en_cola: 1,
    pausa: { causa },
  });
  await arrivesOnce(driver, MINUTE);
});

test('131049 makes that one message wait a day', async () => {
  const driver = await refusedWith(131049);
  office.meta.refusals.clear();
  await office.pass(23 * HOUR);
  await office.chat(await hire());
  expect(office.meta.to(driver.number)).toEqual([]);
  await arrivesOnce(driver, HOUR);
});

test('with no connection the message certainly did not leave, and goes when the pause ends', async () => {
  await office.meta.stop();
  const driver = await hire();
  await office.latestIs(driver, because('ECONNREFUSED'));
  await office.meta.start();
  await arrivesOnce(driver, 6 * SECOND);
});

test("a failed status about the account sends it again, and that status's repeat does not", async () => {
  const driver = await hire();
  const first = await office.chat(driver);
  await office.latestIs(driver, { estado: 'enviado' });
  await office.meta.report(first, 'failed', 131042);
  await office.meta.report(first, 'sent');
  expect(await office.status()).toMatchObject({ en_cola: 1, pausa: { causa: 'account' } });
  await office.pass(MINUTE);
  await office.latestIs(driver, { estado: 'enviado' });
  await office.meta.report(first, 'failed', 131042);
  await pauseEndsAfter(60);
  expect([(await office.status()).en_cola, office.meta.to(driver.number).length]).toEqual([0, 2]);
});

test.each([132015, 131063])('%i holds the messages of that template, and no other', async (code) => {
  const first = await refusedWith(code);
  const second = await hire();
  await office.latestIs(second, because(code));
  await office.chat(await office.hire('2031-03-01'));
  expect(office.meta.tried).not.toContain(second.number);
  expect(await office.status()).toMatchObject({ estado: 'plantilla', en_cola: 2, pausa: null });

  await arrivesOnce(first, MINUTE);
  await arrivesOnce(second, 0);
  await until('the end of the hold', async () => (await office.status()).estado !== 'plantilla');
});

test('a status about a template holds that template', async () => {
  const driver = await hire();
  await office.meta.report(await office.chat(driver), 'failed', 132015);
  expect(await office.status()).toMatchObject({ estado: 'plantilla', pausa: null });
  await office.pass(MINUTE);
  await office.meta.report(await office.chat(driver, 2), 'delivered');
});

test.each([
  [['failed', 'delivered', 'read'], 'leido'],
  [['failed', 'sent', 'read', 'failed'], 'leido'],
  [['sent', 'failed', 'failed', 'delivered'], 'entregado'],
])('a passing fault among the statuses %j sends nothing twice', async (statuses, estado) => {
  const driver = await hire();
  const message = await office.chat(driver);
  for (const status of statuses) {
    await office.meta.report(message, status, status === 'failed' ? 131000 : undefined);
    await office.pass(10 * SECOND);
  }
  await office.pass(10 * MINUTE);
  await caughtUp(office);
  expect([office.meta.to(driver.number).length, await office.messagesOf(driver)]).toMatchObject([
    1,
    [{ estado }],
  ]);
});

test('after a send with no answer, a status settles it, and only a long silence sends it again', async () => {
  office.meta.beforeAnswer = () => 'hang up';
  const heard = await hire();
  await office.latestIs(heard, because('no se sabe'));
  const unheard = await hire();
  await office.pass(6 * SECOND);
  await office.latestIs(unheard, because('no se sabe'));
  office.meta.beforeAnswer = undefined;

  await office.pass(5 * MINUTE);
  await office.chat(await hire());
  expect([heard, unheard].map(({ number }) => office.meta.to(number).length)).toEqual([1, 1]);
  await office.meta.report(await office.chat(heard), 'delivered');
  await office.pass(6 * MINUTE);
  await caughtUp(office);
  expect([heard, unheard].map(({ number }) => office.meta.to(number).length)).toEqual([1, 2]);
});

test('an answer that could not leave within 24 hours is dropped', async () => {
  const driver = await office.hire('2035-01-01');
  office.meta.refusals.set('*', 131000);
  await office.meta.write(driver.number, 'Hola');
  await office.latestIs(driver, because(131000));
  await office.pass(DAY);
  office.meta.refusals.clear();
  await caughtUp(office);
  expect(office.meta.to(driver.number)).toEqual([]);
});
