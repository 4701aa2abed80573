import { expect, test } from '@jest/globals';
import { picture, useOffice } from '../../support/office.js';
import { card } from '../../support/staff.js';
import { JWT_SECRET } from '../../support/world.js';

const office = useOffice();
const MB = 1024 * 1024;
const claim = async (driver, foto, expiry = '2035-03-16') =>
  (await driver.call('PUT', driver.own, card(3, expiry, { foto }))).body.foto_id;
const download = (id, { token }, { url } = office) =>
  fetch(`${url}/api/photos/${id}`, { headers: { Authorization: `Bearer ${token}` } });
const base64Of = async (answer) => Buffer.from(await answer.arrayBuffer()).toString('base64');

test.each(['jpeg', 'png', 'webp'])('a %s comes back as it was sent, never as a page', async (format) => {
  const driver = await office.driver('2033-03-16');
  const foto = picture(format, '<script>a secret card</script>');
  const answer = await download(await claim(driver, foto), driver);
  expect(Object.fromEntries(answer.headers)).toMatchObject({
    'content-type': `image/${format}`,
    'content-disposition': expect.stringMatching(/^attachment/),
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-store',
  });
  expect(await base64Of(answer)).toBe(foto);
  expect(await office.count(`photos WHERE position('a secret card' IN content) > 0`)).toBe(0);
});

test('only the holder and his managers see it', async () => {
  const driver = await office.driver('2033-03-16');
  const id = await claim(driver, picture());
  const statuses = (...callers) => Promise.all(callers.map(async (one) => (await download(id, one)).status));
  const { admin, boss, otherBoss, key } = office;
  expect(await statuses(admin, boss, otherBoss, await office.newcomer(), key)).toEqual([
    200, 200, 404, 404, 403,
  ]);
  await driver.call('PATCH', '/api/me', { departamentoId: 6 });
  expect(await statuses(boss, otherBoss)).toEqual([200, 200]);
});

test('a refused photo names its cause and leaves the link usable, and the link says whose it is', async () => {
  const driver = await office.driver('2031-03-16');
  const token = await office.linkToken(driver.email, /licencia/);
  const renew = (foto) =>
    office.call('POST', '/api/licenses/renewal', {
      body: { token, foto, licenciaFechaVencimiento: '2035-03-16' },
    });
  const check = (tipo = 'renewal') => office.call('POST', '/api/links/check', { body: { token, tipo } });
  for (const [foto, cause] of [
    [btoa('<svg onload="alert(1)"/>'), 'must be a JPEG, PNG or WebP picture'],
    [btoa('RIFF\0\0\0\0WAVEfmt '), 'must be a JPEG, PNG or WebP picture'],
    [`data:image/jpeg;base64,${picture()}`, 'must be plain base64, without line breaks or a "data:" prefix'],
    [picture('jpeg', 'x'.repeat(2 * MB - 3)), 'must be at most 2 MB'],
  ])
    expect((await renew(foto)).body.details).toEqual([{ field: 'foto', message: `foto ${cause}` }]);
  expect((await renew(picture('jpeg', 'x'.repeat(4 * MB)))).status).toBe(413);
  expect((await check()).body).toMatchObject({
    usuario_nombre: 'Ana',
    licencia: {
      licencia_tipo_nombre: 'C',
      licencia_numero_final: '0101',
      licencia_fecha_vencimiento: '2031-03-16',
    },
  });
  expect((await check('password-reset')).status).toBe(400);

  expect((await renew(picture('jpeg', 'x'.repeat(2 * MB - 4)))).status).toBe(200);
  expect(await office.reviewsOf(driver)).toMatchObject([{ tipo: 'renovacion', foto_id: expect.any(Number) }]);
  expect((await check()).status).toBe(400);
});

test("a claim's photo outlasts the mending of its date, and an accepted one does not pass to the next renewal", async () => {
  const driver = await office.driver('2033-03-16');
  const id = await claim(driver, picture(), '2036-03-16');
  expect(await claim(driver, undefined, '2035-03-16')).toBe(id);
  await office.settle(driver, 'accept');
  expect(await claim(driver, undefined, '2039-03-16')).toBeNull();
});

test('a driver cannot pile photos up, and the accepted one stays', async () => {
  const driver = await office.driver('2033-03-16');
  const accepted = await claim(driver, picture());
  await office.settle(driver, 'accept');
  for (let n = 0; n < 8; n++) await claim(driver, picture('png', `try ${n}`), '2039-03-16');
  expect(await office.count('photos WHERE user_id = $1', [driver.id])).toBe(6);
  expect((await download(accepted, office.boss)).status).toBe(200);
  expect((await office.historyOf(driver)).filter(({ foto_id: id }) => id === null)).toHaveLength(4);
});

test('photos are in the export, and go with the person', async () => {
  const driver = await office.driver('2033-03-16');
  const id = await claim(driver, picture('png'));
  expect((await driver.call('GET', '/api/me/export')).body.fotos).toMatchObject([
    { foto_id: id, contenido: picture('png') },
  ]);
  await office.admin.call('DELETE', `/api/users/${driver.id}`);
  expect(await office.count('photos WHERE id = $1', [id])).toBe(0);
});

// Last, since it leaves the photos under another secret.
test('a new JWT_SECRET seals the keys again, and rewrites no picture', async () => {
  const driver = await office.driver('2033-03-16');
  const id = await claim(driver, picture());
  const stored = async () =>
    (await office.sql('SELECT sealed_key, content FROM photos WHERE id = $1', [id]))[0];
  const before = await stored();
  const secret = 'another secret, also of 32 bytes or more';
  await office.start({ JWT_SECRET: secret, JWT_SECRET_PREVIOUS: JWT_SECRET });
  const after = await stored();
  expect([after.content.equals(before.content), after.sealed_key === before.sealed_key]).toEqual([
    true,
    false,
  ]);
  const renewed = await office.start({ JWT_SECRET: secret }, { api: true });
  expect(await base64Of(await download(id, (await renewed.logIn(driver.login)).body, renewed))).toBe(
    picture(),
  );
});
