import { describe, expect, test } from '@jest/globals';
import { asksToStop } from '../../../src/features/whatsapp/asks-to-stop.js';
import { DAY, MINUTE, SECOND } from '../../../src/platform/timing.js';
import { caughtUp } from '../../support/jobs.js';
import { sign } from '../../support/whatsapp.js';
import { useWhatsappOffice } from '../../support/whatsapp-office.js';

const office = useWhatsappOffice();
const EVENTS = '/api/whatsapp/events';

async function reminded(fields) {
  const driver = await office.hire('2031-03-16', fields);
  const message = await office.chat(driver);
  await office.latestIs(driver, { estado: 'enviado' });
  return { ...driver, message };
}
const settled = () => office.pass(7 * SECOND).then(() => caughtUp(office));
const consents = async (driver) => (await office.detailOf(driver)).acepta_whatsapp;

test("Meta's check gets the bare challenge, for our token alone", async () => {
  const check = (token) =>
    office.call('GET', `${EVENTS}?hub.mode=subscribe&hub.verify_token=${token}&hub.challenge=0042`);
  expect(await check(office.meta.env.WHATSAPP_VERIFY_TOKEN)).toMatchObject({ status: 200, body: '0042' });
  expect([(await check('other')).status, (await check('')).status]).toEqual([403, 403]);
});

test('the signature covers the bytes as they came, and whatever is signed gets 200', async () => {
  const post = async (raw, signature) =>
    (
      await office.call('POST', EVENTS, {
        raw,
        headers: signature ? { 'X-Hub-Signature-256': signature } : {},
      })
    ).status;
  const raw =
    '{ "entry": [7, {"changes": [{"value": {"statuses": [{"status": "new"}], "messages": 1}}]}], "x": "\\u00f1" }';
  expect(await post(raw, sign(raw))).toBe(200);
  expect([
    await post(raw),
    await post(raw, 'sha256=00'),
    await post(raw, sign(JSON.stringify(JSON.parse(raw)))),
  ]).toEqual([403, 403, 403]);
  const large = JSON.stringify({ entry: [], filler: 'x'.repeat(2_900_000) });
  expect(await post(large, sign(large))).toBe(200);
});

test.each([
  [['sent', 'delivered', 'sent', 'delivered'], 'entregado'],
  [['read', 'sent', 'delivered', 'failed'], 'leido'],
  [['failed', 'sent', 'failed'], 'fallido'],
  [['failed', 'delivered'], 'entregado'],
])('the statuses %j leave a message %s', async (statuses, estado) => {
  const driver = await reminded();
  for (const status of statuses)
    expect(await office.meta.report(driver.message, status, status === 'failed' ? 131026 : undefined)).toBe(
      200,
    );
  expect(await office.messagesOf(driver)).toMatchObject([{ estado, direccion: driver.number }]);
  const { inalcanzables } = (await office.admin.call('GET', '/api/licenses/summary')).body;
  expect(JSON.stringify(inalcanzables).includes(driver.number.slice(4))).toBe(estado === 'fallido');
});

test('a status that comes before the answer to the send is not lost', async () => {
  office.meta.beforeAnswer = (message) => office.meta.report(message, 'read');
  const driver = await office.hire('2031-03-16');
  await office.latestIs(driver, { estado: 'leido' });
  await settled();
  expect(await office.messagesOf(driver)).toMatchObject([{ estado: 'leido' }]);
});

test('BAJA withdraws the consent of all who have that phone, once, with one confirmation', async () => {
  const driver = await reminded();
  const mate = await office.hire('2035-01-01', { number: driver.number, aceptaWhatsapp: undefined });
  for (const id of ['wamid.one', 'wamid.one', 'wamid.two'])
    await office.meta.write(driver.number, ' Baja. ', { id });
  await settled();
  expect(office.meta.to(driver.number).slice(1)).toMatchObject([
    { text: expect.stringContaining('ya no le enviará') },
  ]);
  await office.key.call('PATCH', `/api/users/${mate.id}`, { aceptaWhatsapp: true });
  expect([await consents(driver), await consents(mate)]).toEqual([false, false]);
  expect((await office.detailOf(driver)).consentimiento_whatsapp.dicho.actor_tipo).toBe('persona');

  // A repeat of the old event does not undo a later yes.
  await office.admin.call('PATCH', `/api/users/${mate.id}`, { aceptaWhatsapp: true });
  await office.meta.write(driver.number, ' Baja. ', { id: 'wamid.one' });
  expect(await consents(mate)).toBe(true);
});

test('someone who hides his number is known by the id in his statuses', async () => {
  const driver = await reminded();
  await office.meta.report(driver.message, 'delivered');
  await office.meta.write(driver.number, 'STOP', { from: undefined });
  expect(await consents(driver)).toBe(false);
  await settled();
});

test("a stranger's text, and one to another of the account's numbers, are not kept", async () => {
  const driver = await reminded();
  await office.meta.write('+50231110000', 'texto ajeno');
  const messages = [
    { id: 'wamid.x', from: driver.number.slice(1), type: 'text', text: { body: 'texto ajeno' } },
  ];
  await office.meta.post({ metadata: { phone_number_id: '9' }, messages });
  expect(await office.tablesWith('texto ajeno')).toEqual([]);
});

test('anything else is shown to the manager, answered once a day with a link, and erased with the person', async () => {
  const driver = await reminded();
  await Promise.all(
    ['Voy el lunes\0 ñ 👍', 'Voy el lunes\0 ñ 👍'].map((text) => office.meta.write(driver.number, text)),
  );
  await office.meta.write(driver.number, '', { type: 'image', text: undefined, image: { id: '1' } });
  await settled();
  const received = (await office.messagesOf(driver)).filter(({ estado }) => estado === 'recibido');
  expect(received.map(({ texto }) => texto)).toEqual([
    '[Envió una foto]',
    'Voy el lunes ñ 👍',
    'Voy el lunes ñ 👍',
  ]);
  const [, answer, ...more] = office.meta.to(driver.number);
  const token = /#token=(\S+)/.exec(answer.text)[1];
  expect([
    more,
    (await office.call('POST', '/api/links/check', { body: { token, tipo: 'renewal' } })).status,
  ]).toEqual([[], 200]);
  expect((await office.otherBoss.call('GET', `/api/users/${driver.id}/messages`)).status).toBe(404);

  await office.pass(DAY + MINUTE);
  await office.meta.write(driver.number, 'Ya fui');
  await office.chat(driver, 3);
  await office.latestIs(driver, { estado: 'enviado' });
  await office.admin.call('DELETE', `/api/users/${driver.id}`);
  expect([await office.tablesWith('Voy el lunes'), await office.tablesWith(driver.number.slice(4))]).toEqual([
    [],
    [],
  ]);
});

describe('a request to stop', () => {
  test.each([
    'BAJA',
    'baja por favor',
    '¡Stop!',
    'Quiero darme de baja',
    'Ya no quiero más mensajes, gracias',
    'no me escriban',
    'Dejen de mandarme avisos',
    'cancelar',
  ])('is %j', (text) => expect(asksToStop(text)).toBe(true));
  test.each([
    'Estoy de baja por el IGSS',
    'trabaja',
    'No',
    'gracias',
    'no me mandaron el enlace',
    'Voy a cancelar la multa',
    'Baja Verapaz',
    '',
  ])('is not %j', (text) => expect(asksToStop(text)).toBe(false));
});
