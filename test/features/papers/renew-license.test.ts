import { beforeEach, expect, test } from '@jest/globals';
import { fieldsOf, license } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { callsOf, card, statusAndError } from '../../support/staff.js';
import { useService } from '../../support/world.js';

const service = useService({
  PASSWORD_HASH: 'argon2id',
  ORGANIZATION_NAME: 'Fletes <Xela> & Cía',
  MAIL_REPLY_TO: 'flota@example.com',
});
const as = callsOf(service);
const renew = (token, licenciaFechaVencimiento) =>
  service.call('POST', '/api/licenses/renewal', { body: { token, licenciaFechaVencimiento } });
const DEAD = [400, 'Enlace inválido o caducado'];
beforeEach(() => clock.set('2031-03-11T18:00:00Z'));

async function reminded() {
  const user = await service.signUp(license('2031-03-16'));
  return { ...user, link: await service.linkToken(user.email, /licencia/) };
}

test('the mail names the organization as text, and has the button', async () => {
  const { email, link } = await reminded();
  const { html, text } = await service.mail(email, /licencia/);
  expect(html).toContain(`href="${service.url}/account/renew#token=${link}"`);
  expect(html).toContain('Fletes &lt;Xela&gt; &amp; Cía');
  expect(text).toContain('Fletes <Xela> & Cía. Si tiene dudas, responda');
});

test('a refused date leaves the link usable, and a renewal spends it', async () => {
  const user = await reminded();
  for (const day of ['2031-03-11', '2031-03-16', '2041-03-12', '2033-02-30', '0001-01-01', null])
    expect(fieldsOf(await renew(user.link, day))).toEqual(['licenciaFechaVencimiento']);

  const answers = await Promise.all([1, 2].map(() => renew(user.link, '2041-03-11')));
  expect(answers.map(({ body }) => body)).toEqual(
    expect.arrayContaining([
      { licencia_tipo_nombre: 'C', licencia_fecha_vencimiento: '2041-03-11' },
      { error: DEAD[1] },
    ]),
  );
  expect((await as(user)('GET', '/api/me/licenses')).body.licencias).toMatchObject([
    { estado: 'vigente', licencia_numero: '3012457890101', proximo_recordatorio: '2041-02-09T14:00:00.000Z' },
  ]);
  expect(
    await service.count(`audit_events WHERE user_id = $1 AND kind = 'licencia_renovada'`, [user.id]),
  ).toBe(1);
});

test('it opens nothing else, and no other link renews', async () => {
  const { email, link: token } = await reminded();
  for (const path of ['/api/password/reset', '/api/email/verify'])
    expect(
      statusAndError(await service.call('POST', path, { body: { token, usuarioPassword: 'otra-clave' } })),
    ).toEqual(DEAD);
  expect((await service.me(token)).status).toBe(401);
  expect(statusAndError(await renew(await service.linkToken(email, /Confirme/), '2035-01-01'))).toEqual(DEAD);
});

test.each([
  [
    'the date has changed, even back',
    async (user) => {
      for (const day of ['2032-03-16', '2031-03-16']) await as(user)('PUT', '/api/me/license', card(3, day));
    },
  ],
  ['the license is removed', (user) => as(user)('DELETE', '/api/me/license')],
  [
    'the address has changed',
    (user, admin) => as(admin)('PATCH', `/api/users/${user.id}`, { usuarioCorreo: `x${user.email}` }),
  ],
  [
    'the account is disabled',
    (user, admin) => as(admin)('PATCH', `/api/users/${user.id}`, { deshabilitado: true }),
  ],
])('it ends once %s', async (_, change) => {
  const user = await reminded();
  await change(user, await service.makeAdministrator(await service.signUp()));
  expect(statusAndError(await renew(user.link, '2035-01-01'))).toEqual(DEAD);
});

test('it outlives the last follow-up by a week', async () => {
  const [early, late] = [await reminded(), await reminded()];
  clock.set('2031-05-18T12:00:00Z');
  expect((await renew(early.link, '2035-01-01')).status).toBe(200);
  clock.set('2031-05-19T12:00:00Z');
  expect(statusAndError(await renew(late.link, '2035-01-01'))).toEqual(DEAD);
});
