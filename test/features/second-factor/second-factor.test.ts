import { MINUTE } from '../../../src/platform/timing.js';
import { person, tally } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { PASSWORD } from '../../support/http.js';
import { callsOf, statusAndError } from '../../support/staff.js';
import { codeFor, enroll, logInWithCode } from '../../support/totp.js';
import { useWorld } from '../../support/world.js';

const world = useWorld({ PASSWORD_HASH: 'argon2id' });
const API = { api: true };
const kinds = async () =>
  (await world.sql('SELECT kind FROM audit_events ORDER BY id')).map(({ kind }) => kind);

async function enrolled(settings, roles = API) {
  // At the start of a step, so that none ends during a test.
  clock.set('2030-01-10T18:00:00Z');
  const app = await world.start(settings, roles);
  const ana = await app.signUp();
  return { app, ana, ...(await enroll(app, ana)) };
}

test("the tests' own codes are RFC 6238's", () => {
  clock.set('2005-03-18T01:58:29Z');
  expect(codeFor('otpauth://totp/x?secret=GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ')).toBe('081804');
});

test('it takes the password to begin and a code to confirm, and stores neither secret nor codes as they are', async () => {
  const app = await world.start({}, API);
  const ana = await app.signUp();
  const as = callsOf(app)(ana);
  expect((await as('POST', '/api/me/totp', { usuarioPassword: 'otra' })).status).toBe(403);
  expect((await as('POST', '/api/me/totp/confirm', { codigo: '123456' })).status).toBe(403);
  const { uri } = (await as('POST', '/api/me/totp', { usuarioPassword: PASSWORD })).body;
  const earlier = (await app.logIn(ana.login)).body.token;
  const codes = (await as('POST', '/api/me/totp/confirm', { codigo: codeFor(uri) })).body
    .codigos_recuperacion;
  expect(new Set(codes).size).toBe(10);
  expect([(await app.me(ana.token)).body.segundo_factor, (await app.me(earlier)).status]).toEqual([
    true,
    401,
  ]);
  expect((await as('POST', '/api/me/totp', { usuarioPassword: PASSWORD })).status).toBe(409);
  for (const secret of [new URL(uri).searchParams.get('secret'), codes[0], codes[0].replaceAll('-', '')])
    expect(await world.tablesWith(secret)).toEqual([]);
});

test('only the right password learns that a code is needed, and a wrong one spends no code', async () => {
  const { app, ana, codes } = await enrolled();
  expect(statusAndError(await logInWithCode(app, ana, codes[0], 'otra'))).toEqual([
    401,
    'Credenciales inválidas',
  ]);
  expect(statusAndError(await app.logIn(ana.login))).toEqual([401, 'Se requiere el código de verificación']);
  expect((await logInWithCode(app, ana, codes[0].toLowerCase().replaceAll('-', ' '))).status).toBe(200);
  expect((await kinds()).slice(-2)).toEqual(['codigo_recuperacion_usado', 'login']);
});

test('one step of drift is allowed each way, and no step comes back', async () => {
  const { app, ana, uri } = await enrolled();
  clock.advance(10 * MINUTE);
  const statuses = [];
  for (const steps of [-2, 2, -1, -1, 1, 0])
    statuses.push((await logInWithCode(app, ana, codeFor(uri, steps))).status);
  expect(statuses).toEqual([401, 401, 200, 401, 200, 401]);
});

test('under a race between copies, a code of either kind works once', async () => {
  const { app, ana, uri, codes } = await enrolled();
  const copies = [app, await world.start({}, API)];
  for (const code of [codeFor(uri, 1), codes[0]]) {
    const answers = await Promise.all([0, 1, 0, 1, 0, 1].map((n) => logInWithCode(copies[n], ana, code)));
    expect(tally(answers.map(({ status }) => status))).toEqual({ 200: 1, 401: 5 });
  }
});

test('wrong codes are limited by account, from any network', async () => {
  const { app, ana, uri } = await enrolled({ RATE_LIMIT: 'on', TRUST_PROXY: '1' });
  const from = (n, usuario_codigo) =>
    app.call('POST', '/api/login', {
      body: { usuario_login: ana.login, usuario_password: PASSWORD, usuario_codigo },
      headers: { 'X-Forwarded-For': `192.0.2.${n}` },
    });
  const guesses = await Promise.all(Array.from({ length: 14 }, (_, n) => from(n, codeFor(uri, 9))));
  expect(tally(guesses.map(({ status }) => status))).toEqual({ 401: 10, 429: 4 });
  expect((await from(99, codeFor(uri, 1))).status).toBe(429);
  clock.advance(16 * MINUTE);
  expect((await from(99, codeFor(uri))).status).toBe(200);
});

test('neither a retried registration nor a reset gives a token for the password alone', async () => {
  const app = await world.start();
  const [form, retry] = [person(), { headers: { 'Idempotency-Key': 'k' } }];
  const { codes } = await enroll(app, (await app.register(form, retry)).body);
  expect((await app.register(form, retry)).status).toBe(422);
  await app.call('POST', '/api/password/forgot', { body: { usuarioCorreo: form.usuarioCorreo } });
  const body = {
    token: await world.linkToken(form.usuarioCorreo, /Restablezca/),
    usuarioPassword: 'lago-de-atitlan',
  };
  expect((await app.call('POST', '/api/password/reset', { body })).body).toBe('');
  const ana = { login: form.usuarioLogin };
  expect((await logInWithCode(app, ana, undefined, body.usuarioPassword)).status).toBe(401);
  const { token } = (await logInWithCode(app, ana, codes[0], body.usuarioPassword)).body;
  const changed = await callsOf(app)({ token })('POST', '/api/me/password', {
    usuarioPasswordActual: body.usuarioPassword,
    usuarioPassword: PASSWORD,
  });
  expect((await app.me(changed.body.token)).body.segundo_factor).toBe(true);
});

test('turning it off takes the password and a code, and the owner is told both times', async () => {
  const { app, ana, codes } = await enrolled({}, { api: true, worker: true });
  const turnOff = async (usuarioPassword, codigo) =>
    (await callsOf(app)(ana)('DELETE', '/api/me/totp', { usuarioPassword, codigo })).status;
  expect([
    await turnOff('otra', codes[0]),
    await turnOff(PASSWORD, 'AAAA'),
    await turnOff(PASSWORD, codes[0]),
    await turnOff(PASSWORD, codes[1]),
  ]).toEqual([403, 403, 204, 409]);
  expect((await app.logIn(ana.login)).status).toBe(200);
  for (const subject of [/pasos activada/, /pasos desactivada/]) await world.mail(ana.email, subject);
  expect(await kinds()).toEqual(
    expect.arrayContaining(['segundo_factor_activado', 'codigo_fallido', 'segundo_factor_desactivado']),
  );
});

test('a session that begins again gets the same secret for 15 minutes, and no other session does', async () => {
  const app = await world.start({}, API);
  const ana = await app.signUp();
  const offerTo = async ({ token }) =>
    (await app.call('POST', '/api/me/totp', { token, body: { usuarioPassword: PASSWORD } })).body.uri;
  const first = await offerTo(ana);
  clock.advance(14 * MINUTE);
  expect(await offerTo(ana)).toBe(first);
  clock.advance(2 * MINUTE);
  const late = await offerTo(ana);
  const others = await offerTo((await app.logIn(ana.login)).body);
  expect(new Set([first, late, others, await offerTo(ana)]).size).toBe(4);
});

test('recovery codes are counted, and new ones take the password and a code and end the old', async () => {
  const { app, ana, codes } = await enrolled({}, { api: true, worker: true });
  const as = callsOf(app)(ana);
  const left = async () => (await as('GET', '/api/me/totp')).body.codigos_restantes;
  const renew = (usuarioPassword, codigo) =>
    as('POST', '/api/me/totp/recovery-codes', { usuarioPassword, codigo });
  await logInWithCode(app, ana, codes[0]);
  expect([(await renew('otra', codes[1])).status, (await renew(PASSWORD, codes[0])).status]).toEqual([
    403, 403,
  ]);
  expect(await left()).toBe(9);
  const [fresh] = (await renew(PASSWORD, codes[1])).body.codigos_recuperacion;
  expect(await left()).toBe(10);
  expect((await logInWithCode(app, ana, codes[2])).status).toBe(401);
  expect((await logInWithCode(app, ana, fresh)).status).toBe(200);
  expect(await kinds()).toContain('codigos_recuperacion_renovados');
  await world.mail(ana.email, /Códigos de recuperación nuevos/);
});

test('with REQUIRE_TOTP a manager can do nothing for others until enrolled', async () => {
  const app = await world.start({ REQUIRE_TOTP: 'managers' }, API);
  const [admin, boss] = [
    await world.makeAdministrator(await app.signUp()),
    await world.makeSupervisor(await app.signUp(), 5),
  ];
  const tries = async () => [
    (await callsOf(app)(boss)('GET', '/api/licenses')).status,
    (await callsOf(app)(admin)('GET', '/api/audit')).status,
    (await app.register(person({ usuarioRolId: 100 }), admin)).status,
  ];
  expect(await tries()).toEqual([403, 403, 403]);
  for (const manager of [admin, boss]) await enroll(app, manager);
  expect(await tries()).toEqual([200, 200, 201]);
});

test('the operator prints a reset link, which proves no address, and can clear the factor', async () => {
  const app = await world.start({}, API);
  const ana = await app.signUp();
  await enroll(app, ana);
  async function reset(...flags) {
    const { stdout } = await world.command(['users', 'reset-password', ana.login, ...flags], {
      env: { PUBLIC_URL: 'https://example.com/flota' },
    });
    const [, token] = /^https:\/\/example.com\/flota\/account\/reset#token=(\S+)\n$/.exec(stdout);
    expect(
      (await app.call('POST', '/api/password/reset', { body: { token, usuarioPassword: 'cerro-de-oro' } }))
        .status,
    ).toBe(204);
    return app.logIn(ana.login, 'cerro-de-oro');
  }
  expect((await reset()).status).toBe(401);
  expect((await app.me((await reset('--clear-totp')).body.token)).body).toMatchObject({
    segundo_factor: false,
    correo_verificado: false,
  });
  expect((await world.command(['users', 'reset-password', 'nadie'])).stderr).toContain('No user');
});
