import assert from 'node:assert/strict';
import { PASSWORD, requiredFields } from '../../../support/http.js';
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
