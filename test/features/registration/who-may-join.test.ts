import { person } from '../../support/client.js';
import { PASSWORD } from '../../support/http.js';
import { callsOf, statusAndError } from '../../support/staff.js';
import { useWorld } from '../../support/world.js';

const world = useWorld({ PASSWORD_HASH: 'argon2id' });
const DETAILED = { headers: { Prefer: 'errors=detailed' } };
const recorded = (kind) => world.count('audit_events WHERE kind = $1', [kind]);

test('by invitation alone, a stranger gets a 403 and an administrator still adds people', async () => {
  const open = await world.start({}, { api: true });
  const [admin, ana] = [await world.makeAdministrator(await open.signUp()), await open.signUp()];
  const app = await world.start({ REGISTRATION: 'invite', RATE_LIMIT: 'on' });
  // A taken login too, so that the answer tells nothing of who is there.
  for (const [form, caller] of [[person()], [person(), ana], [person({ usuarioLogin: ana.login })]])
    expect(statusAndError(await app.register(form, caller))).toEqual([
      403,
      'El registro es solo por invitación',
    ]);
  expect((await app.register(person(), admin)).status).toBe(201);
  expect((await callsOf(app)(admin)('POST', '/api/users', person())).status).toBe(201);
  expect((await app.call('GET', '/api/settings')).body.registro_abierto).toBe(false);
  for (let n = 0; n < 10; n++) await app.register(person());
  expect(await recorded('registro_rechazado')).toBe(10);
});

test('REGISTRATION_DOMAINS limits a registration and a change of address', async () => {
  const app = await world.start({ REGISTRATION_DOMAINS: '@Example.com, camión.example' }, { api: true });
  for (const domain of ['example.org', 'sub.example.com', 'example.com.example', 'myexample.com'])
    expect(
      (await app.register(person({ usuarioCorreo: `a@${domain}` }), DETAILED)).body.details,
    ).toMatchObject([{ code: 'domain_not_allowed' }]);
  const ana = await app.signUp({ usuarioCorreo: 'ana@EXAMPLE.com' });
  const moveTo = async (usuarioCorreo) =>
    (await callsOf(app)(ana)('POST', '/api/me/email', { usuarioCorreo, usuarioPassword: PASSWORD })).status;
  expect([await moveTo('ana@example.org'), await moveTo('ana@xn--camin-3ta.example')]).toEqual([400, 202]);
});

test("PASSWORD_CHECK refuses a common password or one's own name, wherever one is chosen", async () => {
  const old = await (await world.start({}, { api: true })).signUp({ usuarioPassword: 'guatemala' });
  const app = await world.start({ PASSWORD_CHECK: 'common' });
  const problemOf = ({ body }) => body.details?.[0].code;
  for (const usuarioPassword of [
    'guatemala',
    'contraseña',
    'CONTRASENA',
    '123456',
    'Guatemala2030!',
    'password1',
    'teamo123',
  ])
    expect([usuarioPassword, problemOf(await app.register(person({ usuarioPassword }), DETAILED))]).toEqual([
      usuarioPassword,
      'common_password',
    ]);
  const form = person();
  expect(problemOf(await app.register({ ...form, usuarioPassword: form.usuarioCorreo }, DETAILED))).toBe(
    'personal_password',
  );
  expect((await app.register(form)).status).toBe(201);
  expect((await app.logIn(old.login, 'guatemala')).status).toBe(200);

  const change = { usuarioPasswordActual: 'guatemala', usuarioPassword: old.login.toUpperCase() };
  expect(
    problemOf(await app.call('POST', '/api/me/password', { token: old.token, body: change, ...DETAILED })),
  ).toBe('personal_password');
  await app.call('POST', '/api/password/forgot', { body: { usuarioCorreo: old.email } });
  const token = await world.linkToken(old.email, /Restablezca/);
  const reset = async (usuarioPassword) =>
    (await app.call('POST', '/api/password/reset', { body: { token, usuarioPassword } })).status;
  expect([await reset(old.email), await reset('qwerty'), await reset(PASSWORD)]).toEqual([400, 400, 204]);
  expect(await recorded('password_rechazado')).toBe(11);
});
