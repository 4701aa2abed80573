import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { person } from '../support/client.js';
import { useService } from '../support/world.js';

const ORIGIN = 'https://flota.example.com';
const service = useService({ CORS_ORIGINS: `${ORIGIN}/, http://localhost:5173` });
const preflight = (client, Origin) =>
  client.call('OPTIONS', '/api/register', { headers: { Origin, 'Access-Control-Request-Method': 'POST' } });

test.each(['/api/nada', '/api/users/%E0%A4%A', '/docs/..%2f..%2fpackage.json'])(
  '%s is a 404 in JSON',
  async (path) => {
    const { status, body } = await service.call('GET', path);
    expect([status, body]).toEqual([404, { error: 'Ruta no encontrada' }]);
  },
);

test.each([
  ['GET', '/api/register', ['POST']],
  ['POST', '/api/me', ['DELETE', 'GET', 'HEAD', 'PATCH']],
  ['PUT', '/docs', ['GET', 'HEAD']],
])('%s %s is a 405 that lists the methods', async (method, path, allowed) => {
  const { status, headers } = await service.call(method, path);
  expect([status, headers.get('Allow').split(', ').sort()]).toEqual([405, allowed]);
});

test('HEAD works wherever GET does', async () => {
  expect(await service.call('HEAD', '/health/live')).toMatchObject({ status: 200, body: '' });
});

test('serves the contract in both forms', async () => {
  const yaml = readFileSync('openapi/register.yaml', 'utf8');
  expect((await service.call('GET', '/openapi.yaml')).body).toBe(yaml);
  expect((await service.call('GET', '/openapi.json')).body).toEqual(parse(yaml));
});

test('the root leads to the app, or to the docs where the app is off', async () => {
  const bare = await service.start({ WEB_APP: 'off' });
  expect((await fetch(service.url)).url).toBe(`${service.url}/app`);
  expect((await fetch(bare.url)).url).toBe(`${bare.url}/docs`);
});

test('answers, errors too, carry the security headers and are not cached', async () => {
  for (const { headers } of [
    await service.register(person()),
    await service.me(),
    await service.call('GET', '/account/reset'),
  ]) {
    expect(Object.fromEntries(headers)).toMatchObject({
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'DENY',
      'referrer-policy': 'no-referrer',
      'strict-transport-security': expect.stringContaining('max-age='),
      'content-security-policy': expect.stringContaining("default-src 'self'"),
    });
  }
});

test('a listed origin passes the preflight, and can read errors', async () => {
  const { status, headers } = await preflight(service, ORIGIN);
  expect([status, headers.get('Access-Control-Allow-Origin')]).toEqual([204, ORIGIN]);
  expect(headers.get('Access-Control-Allow-Headers')).toBe(
    'Authorization,Content-Type,Prefer,Idempotency-Key,If-Match,X-Hub-Signature-256',
  );

  const refused = await service.register({}, { headers: { Origin: ORIGIN } });
  expect(Object.fromEntries(refused.headers)).toMatchObject({
    'access-control-allow-origin': ORIGIN,
    'access-control-expose-headers': expect.stringContaining('X-Request-Id'),
    vary: 'Origin',
  });
});

test('no other origin does, and none by default', async () => {
  const plain = await service.start({ CORS_ORIGINS: '' });
  for (const answer of [await preflight(service, `${ORIGIN}.example.org`), await preflight(plain, ORIGIN)]) {
    expect(answer.headers.get('Access-Control-Allow-Origin')).toBeNull();
  }
});

test.each([
  ['gzip, deflate, br', 'br'],
  ['gzip', 'gzip'],
  ['identity', null],
])("a browser that takes %s gets the app's script as %s", async (accepted, encoding) => {
  const answer = await fetch(`${service.url}/app/main.js`, { headers: { 'Accept-Encoding': accepted } });
  expect([answer.headers.get('Content-Encoding'), await answer.text()]).toEqual([
    encoding,
    expect.stringContaining('/api/settings'),
  ]);
});
