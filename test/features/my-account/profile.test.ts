import { expect, test } from '@jest/globals';
import { fieldsOf, license, PASSWORD, person } from '../../support/client.js';
import { useService } from '../../support/world.js';

const service = useService({ PASSWORD_HASH: 'argon2id' });
const patch = ({ token }, body) => service.call('PATCH', '/api/me', { token, body });
const erase = ({ token }, usuarioPassword = PASSWORD) =>
  service.call('DELETE', '/api/me', { token, body: { usuarioPassword } });

test('changes the fields that are sent, empties those that are null or blank, and keeps the rest', async () => {
  const user = await service.signUp({
    usuarioCelular: '1',
    usuarioNit: '2',
    usuarioDpi: '3',
    usuarioFechaNacimiento: '1990-01-01',
  });
  const { body } = await patch(user, {
    usuarioNombre: ' Luz ',
    departamentoId: 9,
    usuarioCelular: null,
    usuarioNit: ' ',
    usuarioTipoDocumento: 2,
    usuarioFechaNacimiento: '1991-12-31T23:00:00-06:00',
    profile: { turno: ['noche'] },
  });
  expect(body).toMatchObject({
    usuario_nombre: 'Luz',
    usuario_apellido: 'Xol',
    departamento_id: 9,
    usuario_celular: null,
    usuario_nit: null,
    usuario_dpi: '3',
    usuario_tipo_documento: 2,
    usuario_fecha_nacimiento: '1991-12-31',
    profile: { turno: ['noche'] },
  });
  expect((await service.me(user.token)).body).toEqual(body);
  expect((await service.logIn(user.login)).body.user.profile).toEqual({ turno: ['noche'] });
  expect((await patch(user, { profile: null, usuarioFechaNacimiento: '' })).body).toMatchObject({
    profile: null,
    usuario_fecha_nacimiento: null,
  });
});

test('never changes the role, the login or the address', async () => {
  const user = await service.signUp();
  const before = (await service.me(user.token)).body;
  expect(
    (await patch(user, { usuarioRolId: 100, usuarioLogin: 'otro', usuarioCorreo: 'otro@example.com' })).body,
  ).toEqual(before);
});

test.each([
  { usuarioNombre: ' ' },
  { departamentoId: 99 },
  { usuarioFechaNacimiento: '2999-01-01' },
  { profile: [] },
  { profile: { a: 'x'.repeat(4096) } },
  { profile: { a: { b: { c: { d: { e: {} } } } } } },
  { profile: { a: ['\0'] } },
  { profile: { '\uD800': 1 } },
])('refuses bad change %#, and applies none of it', async (change) => {
  const user = await service.signUp();
  expect(fieldsOf(await patch(user, { ...change, usuarioApellido: 'Otro' }))).toEqual(Object.keys(change));
  expect((await service.me(user.token)).body.usuario_apellido).toBe('Xol');
});

test('erasing takes the password, leaves nothing of the person, and frees the login', async () => {
  const user = await service.signUp(license('2090-01-01'));
  await service.mail(user.email);
  await service.logIn(user.login);
  service.smtp.refusals.set(user.email, 451);
  await service.call('POST', '/api/password/forgot', { body: { usuarioCorreo: user.email } });

  expect((await erase(user, 'equivocada')).status).toBe(403);
  expect((await erase(user)).status).toBe(204);
  for (const rows of [
    'users WHERE id',
    'licenses WHERE user_id',
    'messages WHERE user_id',
    'link_tokens WHERE user_id',
    'audit_events WHERE ip IS NOT NULL AND user_id',
  ]) {
    expect([rows, await service.count(`${rows} = $1`, [user.id])]).toEqual([rows, 0]);
  }
  expect(
    (await service.register(person({ usuarioLogin: user.login, usuarioCorreo: user.email }))).status,
  ).toBe(201);
  expect((await service.me(user.token)).status).toBe(401);
});

test('the last administrator cannot erase their own account', async () => {
  expect((await erase(await service.makeAdministrator(await service.signUp()))).status).toBe(409);
});
