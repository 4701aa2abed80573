// Ordinary work that must leave the record true.
import { describe, expect, test } from '@jest/globals';
import { fieldsOf, license } from '../../support/client.js';
import { goTo, picture, useOffice } from '../../support/office.js';
import { card } from '../../support/staff.js';

const office = useOffice();
const [EXPIRY, IN_LAPSE, RENEWED_ON, NEXT_EXPIRY] = ['2031-03-20', '2031-05-01', '2031-06-20', '2035-03-20'];
const licenseOf = async (user) => (await office.detailOf(user)).licencias[0];
const lapsesOf = async (user) =>
  (await office.eligibilityOf(user)).lapsos.map(({ desde, hasta }) => [desde, hasta]);

async function lapsed(claimed, more) {
  const driver = await office.driver(EXPIRY);
  goTo(RENEWED_ON);
  if (claimed) await driver.call('PUT', driver.own, card(3, claimed, more));
  return driver;
}

describe('mending a renewal with a mistyped year', () => {
  test.each(['2036-03-20', '2025-03-20'])(
    '%s changes the claim, and never the card before it',
    async (typed) => {
      const driver = await lapsed(typed, { foto: picture() });
      const [seen] = await office.reviewsOf(driver);
      goTo('2031-06-25');
      await office.boss.call('PUT', driver.managed, card(3, NEXT_EXPIRY, { esCorreccion: true }));
      expect(await office.reasonsOf(driver, IN_LAPSE, RENEWED_ON)).toEqual(['vencida', 'por_revisar']);
      const [review] = await office.reviewsOf(driver);
      expect(review).toMatchObject({
        declarado: { licencia_fecha_vencimiento: NEXT_EXPIRY },
        foto_id: seen.foto_id,
      });
      expect(review.revision_id).not.toBe(seen.revision_id);

      await office.settle(driver, 'accept');
      expect(await lapsesOf(driver)).toEqual([['2031-03-21', '2031-06-19']]);
    },
  );

  test.each([
    [
      'with the confirmation',
      (d) =>
        office.boss.call(
          'PUT',
          d.managed,
          card(3, NEXT_EXPIRY, { esCorreccion: true, licenciaConfirmada: true }),
        ),
    ],
    ['as she accepts', (d) => office.settle(d, 'accept', { licenciaFechaVencimiento: NEXT_EXPIRY })],
  ])('%s is one step, and keeps the lapse', async (_, mend) => {
    const driver = await lapsed('2036-03-20');
    await mend(driver);
    expect(await licenseOf(driver)).toMatchObject({
      vencimiento_aceptado: NEXT_EXPIRY,
      licencia_confirmada: true,
      por_revisar: false,
    });
    expect(await lapsesOf(driver)).toEqual([['2031-03-21', '2031-06-19']]);
    expect((await office.historyOf(driver))[0]).toMatchObject({ cambio: 'aceptada', detalle: 'enmendada' });
  });

  test('counts from today where he had sent only a photo', async () => {
    const driver = await office.driver(EXPIRY);
    await driver.call('PUT', driver.own, card(3, EXPIRY, { foto: picture() }));
    goTo(RENEWED_ON);
    await office.settle(driver, 'accept', { licenciaFechaVencimiento: NEXT_EXPIRY });
    expect(await lapsesOf(driver)).toEqual([['2031-03-21', '2031-06-19']]);
  });

  test("keeps the lapse when the far date was the office's own", async () => {
    const driver = await lapsed();
    await office.boss.call('PUT', driver.managed, card(3, '2053-03-20'));
    await office.boss.call('PUT', driver.managed, card(3, NEXT_EXPIRY, { esCorreccion: true }));
    expect([await lapsesOf(driver), await office.reviewsOf(driver)]).toEqual([
      [['2031-03-21', '2031-06-19']],
      [],
    ]);
  });
});

test.each([{ licenciaNumero: '77' }, { foto: picture() }, { licenciaPrimerAnio: 2020 }])(
  'a key that writes back the claimed date with %j accepts nothing',
  async (more) => {
    const driver = await lapsed(NEXT_EXPIRY);
    await office.key.call('PUT', driver.managed, card(3, NEXT_EXPIRY, more));
    expect(await office.reasonsOf(driver, RENEWED_ON)).toEqual(['por_revisar']);
    const accepted = (await office.historyOf(driver)).filter(({ estado }) => estado === 'aceptada');
    expect(new Set(accepted.map((entry) => entry.licencia_fecha_vencimiento))).toEqual(new Set([EXPIRY]));
  },
);

describe('the day on which a card began', () => {
  test('leaves no false lapse before a late entry, and the answer says that it came afterwards', async () => {
    const driver = await lapsed();
    const renewal = card(3, NEXT_EXPIRY, { vigenteDesde: '2031-03-18' });
    // The second is the retry of a lost answer.
    for (let sent = 0; sent < 2; sent++)
      expect((await office.boss.call('PUT', driver.managed, renewal)).status).toBe(200);
    expect([await lapsesOf(driver), (await office.historyOf(driver)).length]).toEqual([[], 2]);
    const on = async (day) => (await office.eligibilityOf(driver, day)).licencias;
    expect(await on(IN_LAPSE)).toMatchObject([
      { vigente: true, cuenta_desde: '2031-03-18', anotada_despues: true },
    ]);
    for (const day of ['2031-03-19', RENEWED_ON])
      expect(await on(day)).toMatchObject([{ anotada_despues: false }]);
  });

  test('keeps the true lapse of someone who claimed early', async () => {
    const driver = await office.driver(EXPIRY);
    await driver.call('PUT', driver.own, card(3, NEXT_EXPIRY));
    goTo(RENEWED_ON);
    await office.settle(driver, 'accept', { vigenteDesde: '2031-04-10' });
    expect(await lapsesOf(driver)).toEqual([['2031-03-21', '2031-04-09']]);
  });

  test("is asked for, and taken, where a list's card beside the claim hides the lapse", async () => {
    const driver = await office.driver(EXPIRY);
    await office.admin.call('PATCH', `/api/users/${driver.id}`, { codigoEmpleado: 'E1' });
    await driver.call('PUT', driver.own, card(3, NEXT_EXPIRY));
    expect(await office.reviewsOf(driver)).toMatchObject([{ vencimiento_anterior: null }]);
    goTo(RENEWED_ON);
    const listed = {
      usuarioNombre: 'Ana',
      usuarioApellido: 'Xol',
      departamentoId: 5,
      ...license('2034-03-20'),
    };
    await office.key.call('PUT', '/api/employees/E1', listed);
    expect(await office.reviewsOf(driver)).toMatchObject([{ vencimiento_anterior: EXPIRY }]);
    await office.settle(driver, 'accept', { vigenteDesde: '2031-04-10' });
    expect(await lapsesOf(driver)).toEqual([['2031-03-21', '2031-04-09']]);
  });

  test('can be given later, either way', async () => {
    const driver = await lapsed();
    await office.key.call('PUT', driver.managed, card(3, NEXT_EXPIRY));
    for (const [vigenteDesde, lapses] of [
      ['2031-03-01', []],
      ['2031-04-01', [['2031-03-21', '2031-03-31']]],
    ]) {
      await office.boss.call(
        'PUT',
        driver.managed,
        card(3, NEXT_EXPIRY, { vigenteDesde, esCorreccion: true }),
      );
      expect(await lapsesOf(driver)).toEqual(lapses);
      expect((await office.eventsOf(driver))[0].despues.vigente_desde).toBe(vigenteDesde);
    }
    expect(await office.reasonsOf(driver, '2031-03-15')).toEqual(['vigente']);
  });

  test('is refused in the future, after the expiry, ten years before it, and where a wrong year would erase an older lapse', async () => {
    const driver = await lapsed();
    await office.boss.call('PUT', driver.managed, card(3, '2032-03-20'));
    goTo('2032-04-10');
    for (const [expiry, vigenteDesde] of [
      [NEXT_EXPIRY, '2032-04-11'],
      ['2032-04-01', '2032-04-05'],
      [NEXT_EXPIRY, '2031-04-05'],
      ['2041-12-20', '2031-07-05'],
    ])
      expect(
        fieldsOf(await office.boss.call('PUT', driver.managed, card(3, expiry, { vigenteDesde }))),
      ).toEqual(['vigenteDesde']);
    expect(await office.historyOf(driver)).toHaveLength(2);
  });

  test("is not the driver's to say, nor a manager's of her own license", async () => {
    const { boss } = office;
    goTo(RENEWED_ON);
    await boss.call(
      'POST',
      `/api/users/${boss.id}/licenses`,
      card(3, NEXT_EXPIRY, { vigenteDesde: '2031-03-15' }),
    );
    await office.settle(boss, 'accept', {}, office.admin);
    expect(await office.reasonsOf(boss, IN_LAPSE, RENEWED_ON)).toEqual(['sin_licencia', 'vigente']);
  });
});

test('accepting refuses a far date, a type that he holds, and values where there is no card', async () => {
  const driver = await lapsed(NEXT_EXPIRY);
  await office.boss.call('POST', `/api/users/${driver.id}/licenses`, card(4, NEXT_EXPIRY));
  const accept = (body) => office.settle(driver, 'accept', body);
  expect(fieldsOf(await accept({ licenciaFechaVencimiento: '2053-03-20' }))).toEqual([
    'licenciaFechaVencimiento',
  ]);
  expect((await accept({ licenciaTipo: 4 })).status).toBe(409);
  await driver.call('DELETE', driver.own);
  expect(fieldsOf(await accept({ vigenteDesde: IN_LAPSE }))).toEqual(['vigenteDesde']);
  expect(await office.reviewsOf(driver)).toHaveLength(1);
});

test.each([
  ['', 'application/x-www-form-urlencoded'],
  ['null', 'application/json'],
])('accepting still takes the body %j as %s', async (raw, type) => {
  const [{ revision_id: id }] = await office.reviewsOf(await lapsed(NEXT_EXPIRY));
  const request = { token: office.boss.token, raw, headers: { 'Content-Type': type } };
  if (raw) expect((await office.call('POST', `/api/reviews/${id}/reject`, request)).status).toBe(400);
  expect((await office.call('POST', `/api/reviews/${id}/accept`, request)).status).toBe(204);
});

describe('a photo', () => {
  test("of a removed license is no proof of the next one, nor a card's of its renewal", async () => {
    const driver = await lapsed('2033-03-20', { foto: picture() });
    await driver.call('DELETE', driver.own);
    await driver.call('POST', '/api/me/licenses', card(3, NEXT_EXPIRY));
    expect(await office.reviewsOf(driver)).toMatchObject([{ foto_id: null }]);
    await office.settle(driver, 'accept');
    expect((await office.eligibilityOf(driver)).licencias).toMatchObject([{ foto_id: null }]);

    await office.boss.call('PUT', driver.managed, card(3, NEXT_EXPIRY, { foto: picture() }));
    await driver.call('PUT', driver.own, card(3, NEXT_EXPIRY, { licenciaNumero: '77' }));
    await office.settle(driver, 'accept', { licenciaFechaVencimiento: '2036-03-20' });
    expect(await licenseOf(driver)).toMatchObject({ foto_id: null });
  });

  test('can be taken off the claim, and then off the card, on its past days too', async () => {
    const driver = await office.driver(NEXT_EXPIRY);
    const { foto_id: first } = (
      await office.boss.call('PUT', driver.managed, card(3, NEXT_EXPIRY, { foto: picture() }))
    ).body;
    await driver.call('PUT', driver.own, card(3, NEXT_EXPIRY, { foto: picture() }));
    goTo(RENEWED_ON);
    for (const foto_id of [first, null, null]) {
      expect((await office.boss.call('DELETE', `${driver.managed}/photo`)).status).toBe(204);
      expect(await licenseOf(driver)).toMatchObject({
        foto_id,
        por_revisar: false,
        licencia_confirmada: true,
      });
    }
    expect((await office.eligibilityOf(driver, IN_LAPSE)).licencias).toMatchObject([
      { vigente: true, foto_id: null },
    ]);
    expect((await office.historyOf(driver)).map(({ detalle }) => detalle)).toEqual([
      'foto_quitada',
      'foto_quitada',
      'foto',
      'foto',
      null,
    ]);
  });
});

test('a far date that the office has just added stays undated when it is rejected', async () => {
  const user = await office.newcomer();
  const { body } = await office.boss.call('POST', `/api/users/${user.id}/licenses`, card(3, '2053-03-20'));
  await office.settle(user, 'reject');
  expect(await licenseOf(user)).toMatchObject({
    estado: 'sin_fecha',
    estado_aceptado: 'sin_fecha',
    por_revisar: false,
  });
  await office.boss.call('PUT', `/api/users/${user.id}/licenses/${body.licencia_id}`, card(3, NEXT_EXPIRY));
  expect((await office.historyOf(user))[0]).toMatchObject({ cambio: 'renovada', detalle: 'primera_fecha' });
});

describe('a renewal link', () => {
  async function renew(driver, licenciaFechaVencimiento, foto) {
    const { url } = (await office.boss.call('POST', `${driver.managed}/link`)).body;
    const token = url.split('token=')[1];
    const check = () => office.call('POST', '/api/links/check', { body: { token, tipo: 'renewal' } });
    const shown = (await check()).body;
    const { status } = await office.call('POST', '/api/licenses/renewal', {
      body: { token, licenciaFechaVencimiento, foto },
    });
    return { shown, status, isSpent: (await check()).status === 400 };
  }

  test("takes a photo under the card's own date, once", async () => {
    const driver = await office.driver(NEXT_EXPIRY);
    expect(await renew(driver, NEXT_EXPIRY)).toMatchObject({ status: 400, isSpent: false });
    expect(await renew(driver, NEXT_EXPIRY, picture())).toMatchObject({ status: 200, isSpent: true });
    expect(await office.reviewsOf(driver)).toMatchObject([{ tipo: 'foto_nueva' }]);
  });

  test('lets him mend his own claim to an earlier year, and says that it is a claim', async () => {
    const driver = await lapsed('2036-03-20');
    expect(await renew(driver, NEXT_EXPIRY)).toMatchObject({
      status: 200,
      shown: { tiene_password: true, licencia: { por_revisar: true, vencimiento_aceptado: EXPIRY } },
    });
  });
});

test('a rejected first license stays in his sight until he adds another', async () => {
  const user = await office.newcomer(license(NEXT_EXPIRY));
  const rejections = async () => (await user.call('GET', '/api/me/rejections')).body.rechazos;
  await office.settle(user, 'reject', { motivo: 'Es de otra persona' });
  goTo(RENEWED_ON);
  expect(await rejections()).toMatchObject([
    {
      tipo: 'licencia_nueva',
      motivo: 'Es de otra persona',
      declarado: { licencia_fecha_vencimiento: NEXT_EXPIRY },
    },
  ]);
  await user.call('POST', '/api/me/licenses', card(3, '2034-03-20'));
  expect(await rejections()).toEqual([]);
});
