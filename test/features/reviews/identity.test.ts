// A person's own changes to who and where he is.
import { expect, test } from '@jest/globals';
import { PASSWORD } from '../../support/http.js';
import { picture, useOffice } from '../../support/office.js';
import { card } from '../../support/staff.js';

const office = useOffice();
const EXPIRY = '2035-02-20';
const HIMSELF = { usuarioDpi: '2987654320101', usuarioFechaNacimiento: '1990-02-20' };
const rejectionsOf = async (user) => (await user.call('GET', '/api/me/rejections')).body.rechazos;
let dpi = 1000000000101;
const known = () => office.driver(EXPIRY, { ...HIMSELF, usuarioDpi: String((dpi += 10000)) });

test.each([
  ['usuarioNombre', 'usuario_nombre', 'Delmy'],
  ['usuarioDpi', 'usuario_dpi', '1977520342102'],
  ['usuarioFechaNacimiento', 'usuario_fecha_nacimiento', '1990-07-04'],
])(
  'his change of %s waits for review, and its rejection puts it back and tells him',
  async (field, shown, value) => {
    const driver = await known();
    const accepted = (await office.detailOf(driver))[shown];
    await driver.call('PATCH', '/api/me', { [field]: value });
    expect(await office.detailOf(driver)).toMatchObject({
      [shown]: value,
      identidad_aceptada: { [shown]: accepted },
    });
    expect(await office.reviewsOf(driver, office.boss)).toMatchObject([
      { tipo: 'cambio_identidad', aceptado: { [shown]: accepted }, declarado: { [shown]: value } },
    ]);

    await office.settle(driver, 'reject', { motivo: 'No es lo que dice su DPI' });
    expect(await office.detailOf(driver)).toMatchObject({ [shown]: accepted, identidad_aceptada: null });
    expect((await office.mail(driver.email, /No se aceptó/)).text).toMatch(
      /su nombre, su DPI[^]*No es lo que dice su DPI/,
    );
    expect(await rejectionsOf(driver)).toMatchObject([
      { motivo: 'No es lo que dice su DPI', declarado: { [shown]: value } },
    ]);
    await driver.call('PATCH', '/api/me', { [field]: value });
    expect(await rejectionsOf(driver)).toEqual([]);
    await office.settle(driver, 'accept');
    expect(await office.detailOf(driver)).toMatchObject({ [shown]: value, identidad_aceptada: null });
  },
);

test("going back closes the review, and the office's own change settles only its field", async () => {
  const driver = await known();
  for (const usuarioNombre of ['Delmy', 'Ana']) await driver.call('PATCH', '/api/me', { usuarioNombre });
  expect(await office.reviewsOf(driver)).toEqual([]);
  await driver.call('PATCH', '/api/me', { usuarioNombre: 'Delmy', usuarioApellido: 'Cabrera' });
  await office.boss.call('PATCH', `/api/users/${driver.id}`, { usuarioNombre: 'Ana Lucía' });
  expect((await office.detailOf(driver)).identidad_aceptada).toMatchObject({
    usuario_nombre: 'Ana Lucía',
    usuario_apellido: 'Xol',
  });
});

test('a stranger, an administrator and the spaces in a DPI open none', async () => {
  const [stranger, driver] = [await office.newcomer(), await known()];
  for (const user of [stranger, office.admin])
    await user.call('PATCH', '/api/me', { usuarioNombre: 'Delmy' });
  await driver.call('PATCH', '/api/me', { usuarioDpi: String(dpi).replace(/(.{4})(.{5})/, '$1 $2 ') });
  for (const user of [stranger, office.admin, driver]) expect(await office.reviewsOf(user)).toEqual([]);
});

test('a birthday that he moves to fit his claim hides no remark', async () => {
  const driver = await known();
  await driver.call('PUT', driver.own, card(3, '2036-07-04'));
  await driver.call('PATCH', '/api/me', { usuarioFechaNacimiento: '1990-07-04' });
  expect((await office.reviewsOf(driver))[0].observaciones).toEqual([
    'El vencimiento no cae en su cumpleaños, el 20/02',
  ]);
});

test('his supervisor keeps him until his move is settled, and a rejection names where he wanted to go', async () => {
  const [driver, gone] = [await known(), await known()];
  for (const user of [driver, gone]) await user.call('PATCH', '/api/me', { departamentoId: 6 });
  await office.settle(gone, 'accept');
  const statuses = async ({ id }) => [
    (await office.boss.call('GET', `/api/users/${id}`)).status,
    (await office.boss.call('POST', `/api/users/${id}/calls`, { resultado: 'avisado' })).status,
  ];
  expect([await statuses(driver), await statuses(gone)]).toEqual([
    [200, 201],
    [404, 404],
  ]);

  const [{ departamento_nombre: wanted }] = await office.reviewsOf(driver);
  await office.settle(driver, 'reject', { motivo: 'Sigue aquí' });
  expect((await office.mail(driver.email, /No se aceptó/)).text).toContain(`el traslado a ${wanted}`);
  expect(await rejectionsOf(driver)).toMatchObject([
    { tipo: 'cambio_departamento', declarado: { departamento_nombre: wanted } },
  ]);
  expect((await office.eventsOf(driver))[0]).toMatchObject({
    despues: { departamento_id: 6, motivo: 'Sigue aquí' },
  });
});

test.each([
  [(d) => d.call('PUT', d.own, card(1, EXPIRY)), /Tipo que indicó: A\s+Tipo que consta: C/, true],
  [(d) => d.call('DELETE', d.own), /quitar la licencia tipo C/, false],
  [(d) => d.call('PUT', d.own, card(3, EXPIRY, { foto: picture() })), /la foto que usted envió/, true],
])(
  'the message of a rejection says what was refused, and has a link only if it asks for something',
  async (change, words, hasLink) => {
    const driver = await known();
    await change(driver);
    await office.settle(driver, 'reject');
    const { text } = await office.mail(driver.email, /No se aceptó/);
    expect([words.test(text), text.includes('#token=')]).toEqual([true, hasLink]);
  },
);

test.each([
  ['2031-02-20', true],
  [EXPIRY, false],
])(
  'an account that is erased with a license until %s says whether it had expired',
  async (expiry, isExpired) => {
    const driver = await office.driver(expiry, { departamentoId: 6 });
    await driver.call('PUT', driver.own, card(3, '2036-02-20'));
    await driver.call('DELETE', '/api/me', { usuarioPassword: PASSWORD });
    const [review] = (await office.otherBoss.call('GET', '/api/reviews')).body.revisiones;
    const [row] = (await office.otherBoss.call('GET', '/api/today/por_revisar')).body.personas;
    expect([review.licencia_vencida, row.revisiones[0].tenia_vencida]).toEqual([isExpired, isExpired]);
    await office.otherBoss.call('POST', `/api/reviews/${review.revision_id}/accept`);
  },
);

test('a rejection tells an expired driver that he must not drive', async () => {
  const driver = await office.driver('2031-02-20');
  await driver.call('DELETE', driver.own);
  await office.settle(driver, 'reject');
  expect((await office.mail(driver.email, /No se aceptó/)).text).toMatch(/no debe conducir[^]*20\/02\/2031/);
});
