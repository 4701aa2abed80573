import { expect, test } from '@jest/globals';
import { PASSWORD } from '../../support/http.js';
import { useOffice } from '../../support/office.js';
import { enroll } from '../../support/totp.js';

const office = useOffice();
const NAMES = { usuarioNombre: 'Rosa', usuarioApellido: 'Coy', departamentoId: 5 };
const choose = async (token, usuarioPassword = PASSWORD) =>
  (await office.call('POST', '/api/password/reset', { body: { token, usuarioPassword } })).status;
const add = async (fields) => (await office.admin.call('POST', '/api/users', { ...NAMES, ...fields })).body;
const patch = ({ usuario_id: id }, body) => office.admin.call('PATCH', `/api/users/${id}`, body);
const reset = async (id) => (await office.admin.call('POST', `/api/users/${id}/access-reset`)).status;

test('the wrong recipient of an invitation loses the account', async () => {
  const rosa = await add({ usuarioCorreo: 'rsoa@example.com' });
  await choose(await office.linkToken('rsoa@example.com', /Active/));
  const { token } = (await office.logIn('rsoa@example.com')).body;
  await patch(rosa, { usuarioCorreo: 'rosa@example.com', usuarioLogin: 'rosa' });
  expect((await office.me(token)).status).toBe(200);

  expect(await reset(rosa.usuario_id)).toBe(202);
  expect([(await office.me(token)).status, (await office.logIn('rosa')).status]).toEqual([401, 401]);
  expect(await choose(await office.linkToken('rosa@example.com', /Active/), 'otra-clave-9')).toBe(204);
  expect((await office.logIn('rosa', 'otra-clave-9')).status).toBe(200);
});

test('a login that copies a former address follows at a reset, and frees that address for its owner', async () => {
  async function loginAfter(wrong, right, more) {
    const user = await add({ usuarioCorreo: wrong, ...more });
    await choose(await office.linkToken(wrong, /Active/));
    await patch(user, { usuarioCorreo: right });
    expect(await reset(user.usuario_id)).toBe(202);
    expect((await add({ usuarioCorreo: wrong, invitar: false })).usuario_login).toBe(wrong);
    return (await office.detailOf({ id: user.usuario_id })).usuario_login;
  }
  expect(await loginAfter('aan@example.com', 'ana@example.com')).toBe('ana@example.com');
  expect(await loginAfter('eav@example.com', '')).toMatch(/^sin-correo-/);
  const chosen = { usuarioLogin: 'ines@empresa.example' };
  expect(await loginAfter('iens@example.com', 'ines@example.com', chosen)).toBe(chosen.usuarioLogin);
  expect(await loginAfter('inse@example.com', chosen.usuarioLogin)).toMatch(/^sin-correo-/);
});

test("a squatter's second factor, links, pending address and consent all go", async () => {
  const squatter = await office.newcomer({ usuarioCelular: '5555 0101' });
  await squatter.call('PATCH', '/api/me', { aceptaWhatsapp: true });
  await squatter.call('POST', '/api/me/email', {
    usuarioCorreo: 'his@example.com',
    usuarioPassword: PASSWORD,
  });
  const token = await office.linkToken('his@example.com', /Confirme/);
  await enroll(office, squatter);

  expect(await reset(squatter.id)).toBe(202);
  expect((await office.call('POST', '/api/email/verify', { body: { token } })).status).toBe(400);
  expect(await office.detailOf(squatter)).toMatchObject({
    tiene_password: false,
    segundo_factor: false,
    acepta_whatsapp: false,
  });
  await choose(await office.linkToken(squatter.email, /Active/), 'otra-clave-9');
  const owner = (await office.logIn(squatter.email, 'otra-clave-9')).body;
  expect((await office.me(owner.token)).body).toMatchObject({
    correo_pendiente: null,
    correo_verificado: true,
  });
  expect(await office.eventsOf(squatter)).toContainEqual(
    expect.objectContaining({ evento: 'acceso_restablecido', actor_id: office.admin.id }),
  );
});

test('a login that copies the address follows it, until there is a password', async () => {
  const loginAfter = async (user, usuarioCorreo) => (await patch(user, { usuarioCorreo })).body.usuario_login;
  const luis = await add({ usuarioCorreo: 'lusi@example.com' });
  expect(await loginAfter(luis, 'luis@example.com')).toBe('luis@example.com');
  expect(await loginAfter(luis, '')).toMatch(/^sin-correo-/);
  expect(await loginAfter(luis, 'lcaal@example.com')).toBe('lcaal@example.com');
  await choose(await office.linkToken('lcaal@example.com', /Active/));
  expect(await loginAfter(luis, 'caal@example.com')).toBe('lcaal@example.com');

  const chosen = await add({ usuarioCorreo: 'mraio@example.com', usuarioLogin: 'mario@example.com' });
  expect(await loginAfter(chosen, 'm.ical@example.com')).toBe('mario@example.com');
  const blocked = await add({ usuarioCorreo: 'maroi@example.com' });
  expect(await loginAfter(blocked, 'mario@example.com')).toBe('maroi@example.com');
});

test('only an administrator changes a login, and not to a look-alike of another', async () => {
  const [user, other] = [await office.newcomer(), await office.newcomer()];
  const rename = async (manager, usuarioLogin) =>
    (await manager.call('PATCH', `/api/users/${user.id}`, { usuarioLogin })).status;
  expect([await rename(office.boss, 'nuevo'), await rename(office.key, 'nuevo')]).toEqual([403, 403]);
  expect(await rename(office.admin, `${other.login.toUpperCase()}\u00AD`)).toBe(409);
  expect(await rename(office.admin, 'Nuevo')).toBe(200);
  expect([(await office.logIn('nuevo')).status, (await office.logIn(user.login)).status]).toEqual([200, 401]);
});
