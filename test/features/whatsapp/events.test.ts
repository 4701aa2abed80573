import { describe, expect, test } from '@jest/globals';
import { asksToStop } from '../../../src/features/whatsapp/meaning.js';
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

test.each([
  ['a document', { type: 'document', document: { id: '1', caption: 'BAJA' } }],
  ['a video', { type: 'video', video: { id: '1', caption: 'baja' } }],
  ['a photo', { type: 'image', image: { id: '1', caption: 'Stop' } }],
  [
    'an edit',
    { type: 'edit', edit: { original_message_id: 'x', message: { type: 'text', text: { body: 'BAJA' } } } },
  ],
])('the words of %s count as text does', async (_, content) => {
  const driver = await reminded();
  await office.meta.write(driver.number, '', { text: undefined, ...content });
  expect(await consents(driver)).toBe(false);
  expect((await office.messagesOf(driver)).find(({ tipo }) => tipo === 'stop').texto).toMatch(/baja|stop/i);
  await settled();
});

test('his own yes stands against a BAJA that he wrote before it, and a yes of the office does not', async () => {
  const late = { timestamp: String(Math.floor((Date.now() - 3 * DAY) / SECOND)) };
  const [number, listed] = [office.newNumber(), await office.hire('2035-01-01')];
  const driver = await office.driver('2035-01-01', { usuarioCelular: number });
  await office.admin.call('PATCH', `/api/users/${driver.id}`, { aceptaWhatsapp: true });
  await driver.call('PATCH', '/api/me', { aceptaWhatsapp: true });
  for (const from of [number, listed.number]) await office.meta.write(from, 'BAJA', late);
  expect([await consents(driver), await consents(listed)]).toEqual([true, false]);
  await office.meta.write(number, 'BAJA');
  expect(await consents(driver)).toBe(false);
  await settled();
});

test("a manager's no stands against a key's yes, and a key's own no does not", async () => {
  const driver = await office.hire('2035-01-01');
  const after = async (...words) => {
    for (const [who, aceptaWhatsapp] of words)
      await office[who].call('PATCH', `/api/users/${driver.id}`, { aceptaWhatsapp });
    return consents(driver);
  };
  expect(await after(['key', false], ['key', true])).toBe(true);
  expect(await after(['boss', false], ['key', true])).toBe(false);
  expect(await after(['admin', true])).toBe(true);
});

test('a second phone after the first leaves the consent, and one before it ends it', async () => {
  const driver = await office.hire('2035-01-01');
  const after = async (usuarioCelular) =>
    (await office.admin.call('PATCH', `/api/users/${driver.id}`, { usuarioCelular })).body.acepta_whatsapp;
  expect([await after(`${driver.number} / 2222 3333`), await after(`4444 3333 / ${driver.number}`)]).toEqual([
    true,
    false,
  ]);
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
