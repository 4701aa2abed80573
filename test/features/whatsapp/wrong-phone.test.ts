import { describe, expect, test } from '@jest/globals';
import { saysWrongNumber } from '../../../src/features/whatsapp/meaning.js';
import { DAY, SECOND } from '../../../src/platform/timing.js';
import { person } from '../../support/client.js';
import { caughtUp } from '../../support/jobs.js';
import { useWhatsappOffice } from '../../support/whatsapp-office.js';

const office = useWhatsappOffice();
const patch = ({ id }, body, by = office.boss) => by.call('PATCH', `/api/users/${id}`, body);
const note = ({ id }, resultado) => office.boss.call('POST', `/api/users/${id}/calls`, { resultado });
const markOf = async (driver) => (await office.detailOf(driver)).celular_equivocado;
const works = async (token) =>
  (await office.call('POST', '/api/links/check', { body: { token, tipo: 'renewal' } })).status === 200;
const listed = async (list) => (await office.boss.call('GET', `/api/today/${list}?limit=200`)).body.personas;
const settled = (time = 7 * SECOND) => office.pass(time).then(() => caughtUp(office));

async function reminded(fields) {
  const luis = await office.hire('2031-03-16', { usuarioNombre: 'Luis', ...fields });
  const { button } = await office.chat(luis);
  await office.latestIs(luis, { estado: 'enviado' });
  return { ...luis, token: button.url.split('/r/')[1] };
}

const changed = {
  type: 'system',
  text: undefined,
  system: { type: 'user_changed_number', wa_id: '50244440000' },
};

test.each([
  ['llamada', (luis) => note(luis, 'numero_equivocado'), null],
  ['mensaje', (luis) => office.meta.write(luis.number, 'Número equivocado, aquí no vive ningún Luis'), null],
  ['cambio', (luis) => office.meta.write(luis.number, '', changed), '+50244440000'],
])(
  'known by a %s, a wrong number gets no message and no live link until it is mended',
  async (origen, learn, numero_nuevo) => {
    const [luis, other] = [await reminded(), await office.hire('2031-03-12', { aceptaWhatsapp: false })];
    await learn(luis);
    await office.meta.write(luis.number, '¿Quién habla?');
    await settled();
    expect(await markOf(luis)).toMatchObject({ origen, numero_nuevo });
    expect(await works(luis.token)).toBe(false);
    expect(
      (await office.key.call('POST', `/api/users/${luis.id}/licenses/${luis.licenseId}/link`)).status,
    ).toBe(409);
    const [first, ...rest] = await listed('por_vencer');
    expect(first).toMatchObject({ usuario_id: luis.id, sin_canal: true, celular_equivocado: { origen } });
    expect(rest.map(({ usuario_id }) => usuario_id)).toContain(other.id);

    await settled(4 * DAY);
    expect(office.meta.to(luis.number)).toHaveLength(1);

    const number = office.newNumber();
    await patch(luis, { usuarioCelular: number, aceptaWhatsapp: true });
    expect((await office.chat({ number })).text).toContain('Hola, Luis');
    expect([await markOf(luis), await works(luis.token)]).toEqual([null, false]);
  },
);

test('another spelling of the number mends nothing, and an old list that brings it back finds it still wrong', async () => {
  const luis = await reminded();
  await note(luis, 'numero_equivocado');
  await patch(luis, { usuarioCelular: `${luis.number} / 2222 3333` });
  expect(await markOf(luis)).not.toBeNull();
  await patch(luis, { usuarioCelular: office.newNumber() });
  await patch(luis, { usuarioCelular: luis.number, aceptaWhatsapp: true }, office.key);
  await settled(4 * DAY);
  expect([await markOf(luis), office.meta.to(luis.number)]).toMatchObject([{ origen: 'llamada' }, [{}]]);
  await patch(luis, { usuarioCelular: null });
});

test('his mail and its link go on, and a manager can say that the number was his after all', async () => {
  const { usuarioCorreo } = person();
  const luis = await reminded({ usuarioCorreo, invitar: false });
  const mailed = await office.linkToken(usuarioCorreo, /licencia/);
  await office.meta.write(luis.number, 'No soy Luis');
  expect(await works(mailed)).toBe(true);
  expect((await listed('por_vencer'))[0]).toMatchObject({ usuario_id: luis.id, sin_canal: false });
  const { personas, siguiente } = (await office.boss.call('GET', '/api/today/por_vencer?limit=1')).body;
  const rest = (await office.boss.call('GET', `/api/today/por_vencer?limit=200&cursor=${siguiente}`)).body
    .personas;
  expect([...personas, ...rest]).toEqual(await listed('por_vencer'));
  await note(luis, 'avisado');
  expect(await markOf(luis)).not.toBeNull();

  expect((await patch(luis, { celularConfirmado: true }, office.otherBoss)).status).toBe(404);
  expect((await patch(luis, { celularConfirmado: true })).body.celular_equivocado).toBeNull();
  expect((await office.eventsOf(luis)).slice(0, 2).map(({ evento }) => evento)).toEqual([
    'celular_confirmado',
    'celular_equivocado',
  ]);
  await settled(4 * DAY);
  await office.chat(luis, 2);
});

test('with nothing due he is first among the others, the driver is told, and erasing him leaves no number', async () => {
  const [writer, number] = [await office.hire('2035-01-01'), office.newNumber()];
  await office.meta.write(writer.number, 'Hola');
  const driver = await office.driver('2035-01-01', { usuarioCelular: number });
  await note(driver, 'numero_equivocado');
  const ids = (await listed('otros')).map(({ usuario_id }) => usuario_id);
  expect([ids[0], ids.filter((id) => id === driver.id).length, ids.includes(writer.id)]).toEqual([
    driver.id,
    1,
    true,
  ]);
  expect((await driver.call('GET', '/api/me/channels')).body.whatsapp_motivo).toContain('equivocado');
  await office.admin.call('DELETE', `/api/users/${driver.id}`);
  expect(await office.tablesWith(number.slice(4))).toEqual([]);
});

test("a phone that says so is wrong for all who share it, and a manager's note is about one person", async () => {
  const luis = await reminded();
  const mate = await office.hire('2035-01-01', { number: luis.number });
  await note(luis, 'numero_equivocado');
  expect(await markOf(mate)).toBeNull();
  await office.meta.write(luis.number, 'se equivocaron de número');
  expect(await markOf(mate)).toMatchObject({ origen: 'mensaje' });
});

test("a stranger's request to stop ends the consent, and is not taken for the driver's own no", async () => {
  const luis = await reminded();
  await office.meta.write(luis.number, 'Número equivocado, no me escriban más');
  expect(await office.detailOf(luis)).toMatchObject({
    acepta_whatsapp: false,
    consentimiento_whatsapp: { dicho: { actor_tipo: 'visitante' } },
  });
  const number = office.newNumber();
  await patch(luis, { usuarioCelular: number, aceptaWhatsapp: true }, office.key);
  await office.chat({ number });
});

test('those with a wrong phone are in order of expiry among themselves', async () => {
  const ids = [];
  for (const day of [25, 21, 27, 23, 22, 26, 24]) {
    const driver = await office.hire(`2031-03-${day}`, { aceptaWhatsapp: false });
    await note(driver, 'numero_equivocado');
    ids[day - 21] = driver.id;
  }
  await office.sql('ANALYZE');
  const found = (await listed('por_vencer')).map(({ usuario_id }) => usuario_id);
  expect(found.filter((id) => ids.includes(id))).toEqual(ids);
});

test('every wrong number is remembered', async () => {
  const luis = await reminded();
  for (const next of [office.newNumber(), office.newNumber()]) {
    await note(luis, 'numero_equivocado');
    await patch(luis, { usuarioCelular: next });
  }
  await patch(luis, { usuarioCelular: luis.number }, office.key);
  expect(await markOf(luis)).not.toBeNull();
});

test('a note from an old tab is about the number that was dialed', async () => {
  const luis = await reminded();
  await patch(luis, { usuarioCelular: office.newNumber() });
  await office.boss.call('POST', `/api/users/${luis.id}/calls`, {
    resultado: 'numero_equivocado',
    celular: luis.number,
  });
  expect(await markOf(luis)).toBeNull();
  await patch(luis, { usuarioCelular: luis.number });
  expect(await markOf(luis)).not.toBeNull();
});

test('once the phone is mended he is still to be called, and what a stranger read is not his notice', async () => {
  const luis = await reminded();
  await office.meta.report(await office.chat(luis), 'read');
  await note(luis, 'numero_equivocado');
  await patch(luis, { usuarioCelular: office.newNumber() });
  expect((await listed('por_vencer')).find(({ usuario_id }) => usuario_id === luis.id)).toMatchObject({
    ultimo_aviso: null,
  });
  expect(await office.messagesOf(luis)).toMatchObject([{ estado: 'leido', a_numero_equivocado: true }]);
});

test("a manager's confirmation stands against a text that was written before it", async () => {
  const luis = await reminded();
  await note(luis, 'numero_equivocado');
  await patch(luis, { celularConfirmado: true });
  const timestamp = String(Math.floor((Date.now() - 2 * DAY) / SECOND));
  await office.meta.write(luis.number, 'Número equivocado', { timestamp });
  expect(await markOf(luis)).toBeNull();
  await office.meta.write(luis.number, 'Número equivocado');
  expect(await markOf(luis)).not.toBeNull();
});

describe('a wrong number', () => {
  const says = (text) => saysWrongNumber(text, ['Luis Ángel']);
  test.each([
    'Número equivocado',
    'NUMERO EQUIVOCADO!!',
    'tiene el # equivocado',
    'Equivocado',
    'Buenas, está equivocado',
    'Creo que se equivocó de número',
    'Número equivocado, yo ni tengo licencia',
    'se confundieron de persona',
    'no soy Luis',
    'Yo no soy Ángel, soy Marta',
    'no soy esa persona',
    'No conozco a ningún Luis',
    'aquí no hay ningún Luis',
    'Este número ya no es de Luis',
    'este teléfono no le pertenece a esa persona',
    'wrong number',
    'Este no es el número de Luis',
    'Luis ya no tiene este número',
    'Disculpe está equivocado',
    'Nro equivocado',
    'No. equivocado',
    'no lo conozco',
  ])('is %j', (text) => expect(says(text)).toBe(true));
  test.each([
    'La fecha está equivocada',
    'El número de licencia está equivocado',
    'Puse el número equivocado en la licencia',
    'me equivoqué de número de DPI',
    'Mi licencia tiene el número equivocado',
    'La licencia salió con número incorrecto',
    'Creo que se equivocaron',
    'No es número equivocado, soy Luis',
    'El número está incorrecto, mi licencia termina en 0102',
    'Le mandé la foto a la persona equivocada',
    'Esa licencia no es de Luis, es la mía',
    'Ya no soy piloto',
    'No conozco a mi encargado',
    'Soy Luis',
    'aquí no hay señal',
    '',
  ])('is not %j', (text) => expect(says(text)).toBe(false));
});
