import assert from 'node:assert/strict';
import { PASSWORD, requiredFields } from '../../../support/http.js';
import { codeFor } from '../../../support/totp.js';
import { inDays, license } from '../installation.js';

export async function tokens({ site, keep, after }) {
  const beforeChange = await site.signUp('sesiones');
  const body = { usuarioPasswordActual: PASSWORD, usuarioPassword: 'lago-de-atitlan-9' };
  keep(await site.call(200, 'POST /api/me/password', { token: beforeChange.token, body }));
  const [loggedOut, live] = [
    await site.logIn('sesiones', body.usuarioPassword),
    await site.logIn('sesiones', body.usuarioPassword),
  ];
  await site.call(204, 'POST /api/logout', loggedOut);

  after('ended tokens stay ended, and a live one works until its logout', async () => {
    for (const ended of [beforeChange, loggedOut]) await site.call(401, 'GET /api/me', ended);
    await site.call(200, 'GET /api/me', live);
    await site.call(204, 'POST /api/logout', live);
    await site.call(401, 'GET /api/me', live);
  });
}

export async function links({ site, keep, after }) {
  const verify = (status, token) => site.call(status, 'POST /api/email/verify', { body: { token } });
  const [unverified, moving] = [keep(await site.signUp('enlace')), keep(await site.signUp('mudanza'))];
  const spent = await site.linkToken(moving.email, '/account/verify');
  await verify(204, spent);
  const body = { usuarioCorreo: 'nueva@example.com', usuarioPassword: PASSWORD };
  await site.call(202, 'POST /api/me/email', { token: moving.token, body });
  const forgetful = await site.signUp('olvido');
  await site.call(202, 'POST /api/password/forgot', { body: { usuarioCorreo: forgetful.email } });

  const verification = await site.linkToken(unverified.email, '/account/verify');
  const change = await site.linkToken(body.usuarioCorreo, '/account/verify');
  const reset = await site.linkToken(forgetful.email, '/account/reset');

  after('mailed links verify an address and change one, and a spent link stays spent', async () => {
    await verify(400, spent);
    await verify(204, verification);
    assert.equal((await site.call(200, 'GET /api/me', unverified)).correo_verificado, true);
    await verify(204, change);
    assert.equal((await site.logIn('mudanza')).email, body.usuarioCorreo);
  });
  after('a mailed link resets a password, once', async () => {
    const request = { body: { token: reset, usuarioPassword: 'cerro-de-oro-12' } };
    await site.call(204, 'POST /api/password/reset', request);
    await site.logIn('olvido', 'cerro-de-oro-12');
    await site.call(400, 'POST /api/password/reset', request);
  });
}

export async function retryKey({ site, after }) {
  const request = {
    body: { ...requiredFields('reintento'), ...license(inDays(300)) },
    headers: { 'Idempotency-Key': '0b9f6c1e-7d52-4a38-9c41-5e2f8a7d3b60' },
  };
  const { user } = await site.call(201, 'POST /api/register', request);
  after('a retried registration gets the same account', async () =>
    assert.deepEqual((await site.call(201, 'POST /api/register', request)).user, user),
  );
}

export async function secondFactors({ site, keep, after }) {
  const [enrolled, enrolling] = [keep(await site.signUp('factor')), keep(await site.signUp('amedias'))];
  const offer = async ({ token }) =>
    (await site.call(200, 'POST /api/me/totp', { token, body: { usuarioPassword: PASSWORD } })).uri;
  const confirm = ({ token }, uri) =>
    site.call(200, 'POST /api/me/totp/confirm', { token, body: { codigo: codeFor(uri) } });
  const logIn = (status, code) =>
    site.call(status, 'POST /api/login', {
      body: { usuario_login: enrolled.login, usuario_password: PASSWORD, usuario_codigo: code },
    });
  const [uri, offered] = [await offer(enrolled), await offer(enrolling)];
  const [spent, unused] = (await confirm(enrolled, uri)).codigos_recuperacion;
  await logIn(200, spent);

  after('a second factor is still asked for, and each recovery code works once', async () => {
    await logIn(401);
    await logIn(200, codeFor(uri, 1));
    await logIn(401, spent);
    await logIn(200, unused);
  });
  after('a second factor that was only offered can be confirmed', () => confirm(enrolling, offered));
}

export async function sessions({ site, keep, after }) {
  const first = keep(await site.signUp('aparatos'));
  const [ended, other] = [await site.logIn(first.login), await site.logIn(first.login)];
  const end = async (session) => {
    const { sesiones } = await site.call(200, 'GET /api/me/sessions', session);
    await site.call(204, `DELETE /api/me/sessions/${sesiones.find(({ actual }) => actual).id}`, first);
  };
  await end(ended);

  after('an ended session stays ended, and a stored one can be ended from another', async () => {
    await site.call(401, 'GET /api/me', ended);
    await end(other);
    await site.call(401, 'GET /api/me', other);
  });
}

export async function signingKeys({ site, after }) {
  const settings = { JWT_ALGORITHM: 'ES256' };
  await site.restart({ settings });
  const person = await site.signUp('firmado');
  const [stored] = (await site.call(200, 'GET /.well-known/jwks.json')).keys;
  await site.restart();

  after('a stored signing key is still published, and its tokens work', async () => {
    await site.restart({ settings });
    const { keys } = await site.call(200, 'GET /.well-known/jwks.json');
    assert.deepEqual(
      keys.find(({ kid }) => kid === stored.kid),
      stored,
    );
    await site.call(200, 'GET /api/me', person);
  });
}
