import { PASSWORD } from '../../support/http.js';
import { callsOf } from '../../support/staff.js';
import { useService } from '../../support/world.js';

const service = useService({ PASSWORD_HASH: 'argon2id' });
const as = callsOf(service);

test('the owner is told of a new password, and the notice holds no link', async () => {
  const ana = await service.signUp();
  await as(ana)('POST', '/api/me/password', {
    usuarioPasswordActual: PASSWORD,
    usuarioPassword: 'cerro-de-oro',
  });
  expect((await service.mail(ana.email, /Contraseña cambiada/)).html).not.toMatch(/href|cerro/);
  await service.call('POST', '/api/password/forgot', { body: { usuarioCorreo: ana.email } });
  const body = { token: await service.linkToken(ana.email, /Restablezca/), usuarioPassword: PASSWORD };
  await service.call('POST', '/api/password/reset', { body });
  await service.mail(ana.email, /Contraseña cambiada/, 2);
});

test('a change of address is told to the old one, whoever made it', async () => {
  const [ana, admin] = [await service.signUp(), await service.makeAdministrator(await service.signUp())];
  await as(ana)('POST', '/api/me/email', { usuarioCorreo: 'dos@example.com', usuarioPassword: PASSWORD });
  await service.call('POST', '/api/email/verify', {
    body: { token: await service.linkToken('dos@example.com', /Confirme/) },
  });
  await as(admin)('PATCH', `/api/users/${ana.id}`, { usuarioCorreo: 'tres@example.com' });
  expect((await service.mail(ana.email, /cambió de correo/)).text).toContain('Alguien con acceso');
  expect((await service.mail('dos@example.com', /cambió de correo/)).text).toContain(
    'Quién: Un administrador',
  );
});
