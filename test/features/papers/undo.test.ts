import { expect, test } from '@jest/globals';
import { fieldsOf, license } from '../../support/client.js';
import { goTo, picture, TODAY, useOffice } from '../../support/office.js';
import { card, statusAndError } from '../../support/staff.js';
import { until } from '../../support/until.js';
import { addReceiver } from '../../support/webhooks.js';

const office = useOffice();
const [EXPIRY, LATER, NEXT_EXPIRY] = ['2031-03-20', '2031-06-20', '2035-03-20'];
const newest = async (user) => (await office.historyOf(user))[0].id;
const undo = (user, id, manager = office.admin, body = { motivo: 'Era de otro piloto' }) =>
  manager.call('POST', `/api/users/${user.id}/license-history/${id}/undo`, body);

/** All that the record says of someone, without what counts the changes. */
async function recordOf(user) {
  const answers = await Promise.all(
    [TODAY, '2031-05-01', LATER, '2034-01-01'].map((day) => office.eligibilityOf(user, day)),
  );
  const licenses = (await office.detailOf(user)).licencias.map((one) => ({
    ...one,
    version: 0,
    proximo_recordatorio: 0,
  }));
  const reviews = (await office.reviewsOf(user)).map((one) => ({ ...one, revision_id: 0, creada_en: 0 }));
  return { answers, licenses, reviews };
}

const claim = (d) => d.call('PUT', d.own, card(3, NEXT_EXPIRY, { foto: picture() }));
const removal = (d) => d.call('DELETE', d.own);
const put = (expiry, more) => (d) => office.boss.call('PUT', d.managed, card(3, expiry, more));
const settle = (verb, body) => (d) => office.settle(d, verb, body);

test.each([
  ['a renewal', undefined, put(NEXT_EXPIRY, { vigenteDesde: '2031-03-15', foto: picture() })],
  ['a correction', undefined, put(NEXT_EXPIRY, { esCorreccion: true })],
  ['a withdrawn confirmation', undefined, put(EXPIRY, { licenciaConfirmada: false })],
  ['a far date', undefined, put('2053-03-20')],
  ['a removal', undefined, (d) => office.key.call('DELETE', d.managed)],
  [
    'a second license',
    undefined,
    (d) => office.key.call('POST', `/api/users/${d.id}/licenses`, card(4, NEXT_EXPIRY)),
  ],
  ['an acceptance', claim, settle('accept', { licenciaNumero: '77' })],
  ['a rejection', claim, settle('reject')],
  ['a mended claim', claim, put('2034-03-20', { esCorreccion: true })],
  ['a renewal in place of a claim', claim, put('2034-03-20')],
  ['an accepted removal', removal, settle('accept')],
  ['a rejected removal', removal, settle('reject')],
])('undoing %s leaves the record as it was, and the history has both', async (_, prepare, act) => {
  const driver = await office.driver(EXPIRY);
  goTo('2031-06-10');
  await prepare?.(driver);
  goTo(LATER);
  const before = await recordOf(driver);
  await act(driver);
  expect(await recordOf(driver)).not.toEqual(before);
  const id = await newest(driver);

  expect((await undo(driver, id)).status).toBe(204);
  expect(await recordOf(driver)).toEqual(before);
  expect((await office.historyOf(driver)).slice(0, 2)).toMatchObject([
    { cambio: 'deshecha', deshace: id, motivo: 'Era de otro piloto', se_puede_deshacer: false },
    {
      id,
      estado: 'deshecha',
      aceptada: null,
      deshecha: { actor_id: office.admin.id },
      se_puede_deshacer: false,
    },
  ]);
  expect((await office.eventsOf(driver))[0]).toMatchObject({
    evento: 'entrada_deshecha',
    despues: { motivo: 'Era de otro piloto' },
  });
});

test('later entries are named, and go first; his own claim stays open', async () => {
  const driver = await office.driver(EXPIRY);
  const ids = [];
  for (const act of [put('2033-03-20'), put('2033-03-20', { licenciaNumero: '77' }), put('2034-03-20')]) {
    await act(driver);
    ids.unshift(await newest(driver));
  }
  await claim(driver);
  expect(await undo(driver, ids[2])).toMatchObject({
    status: 409,
    body: { deshacer_antes: ids.slice(0, 2) },
  });
  for (const id of ids) expect((await undo(driver, id)).status).toBe(204);
  expect(await office.reviewsOf(driver)).toMatchObject([
    {
      aceptado: { licencia_fecha_vencimiento: EXPIRY },
      declarado: { licencia_fecha_vencimiento: NEXT_EXPIRY },
    },
  ]);
});

test('a photo that he sent under an undone date is no claim of that date', async () => {
  const driver = await office.driver(EXPIRY);
  await put(NEXT_EXPIRY)(driver);
  const renewal = await newest(driver);
  await claim(driver);
  await undo(driver, renewal);
  expect(await office.reviewsOf(driver)).toMatchObject([
    { tipo: 'foto_nueva', declarado: { licencia_fecha_vencimiento: EXPIRY } },
  ]);
});

test('a removal comes back only after the license that took its place has gone', async () => {
  const driver = await office.driver(EXPIRY);
  await office.key.call('DELETE', driver.managed);
  const removed = await newest(driver);
  await office.key.call('POST', `/api/users/${driver.id}/licenses`, card(3, NEXT_EXPIRY));
  expect((await undo(driver, removed)).body.deshacer_antes).toEqual([await newest(driver)]);
});

test('the reminders and the events follow an undoing', async () => {
  const hook = await addReceiver(office);
  const driver = await office.driver('2031-06-01');
  const [{ proximo_recordatorio: planned }] = (await office.detailOf(driver)).licencias;
  await claim(driver);
  await office.settle(driver, 'reject');
  await undo(driver, await newest(driver));
  expect((await driver.call('GET', '/api/me/rejections')).body.rechazos).toEqual([]);
  await until(
    'the review to open again',
    () => hook.events('review.opened').filter(({ data }) => data.usuario_id === driver.id).length === 2,
  );

  await put('2034-03-20')(driver);
  await undo(driver, await newest(driver));
  await office.settle(driver, 'reject');
  expect((await office.detailOf(driver)).licencias).toMatchObject([{ proximo_recordatorio: planned }]);
});

test('an account that only the undone acceptance vouched for is a stranger again', async () => {
  const [stranger, known] = [
    await office.newcomer(license(NEXT_EXPIRY)),
    await office.newcomer(license(NEXT_EXPIRY)),
  ];
  await office.boss.call('PATCH', `/api/users/${known.id}`, { aceptado: true });
  for (const user of [stranger, known]) {
    await office.settle(user, 'accept');
    await undo(user, await newest(user), office.boss);
    expect((await office.detailOf(user)).aceptado).toBe(user === known);
  }
});

test('is refused with its cause, and of two tabs one undoes', async () => {
  const { boss, otherBoss, key } = office;
  const [driver, other] = [await office.driver(EXPIRY), await office.driver(EXPIRY)];
  const added = await newest(driver);
  // Without the license he would be on no list, and a supervisor may not remove one.
  expect((await undo(driver, added, boss)).status).toBe(403);
  await claim(driver);
  expect(statusAndError(await undo(driver, await newest(driver)))).toEqual([
    409,
    'Solo se puede deshacer lo que anotó la oficina',
  ]);
  await office.settle(driver, 'accept');
  const id = await newest(driver);
  expect(fieldsOf(await undo(driver, id, boss, { motivo: ' ' }))).toEqual(['motivo']);
  expect(statusAndError(await undo(driver, id, otherBoss))).toEqual([404, 'Usuario no encontrado']);
  expect(statusAndError(await undo(other, id))).toEqual([404, 'Entrada no encontrada']);
  const answers = await Promise.all([undo(driver, id, boss), undo(driver, id, key)]);
  expect(answers.map(statusAndError).sort()).toEqual([
    [204, undefined],
    [409, 'Esa entrada ya se deshizo'],
  ]);

  await key.call('POST', `/api/users/${boss.id}/licenses`, card(3, EXPIRY));
  expect(statusAndError(await undo(boss, await newest(boss), boss))).toEqual([
    403,
    'Nadie puede revisar sus propios cambios',
  ]);
});
