import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readDatabaseUrl } from '../../../src/platform/config/database.js';

const VERIFIED = {};
const UNCHECKED = { rejectUnauthorized: false };
const base = 'postgres://ana:secreto@db.example.com/flota';

test.each([
  [
    'Supabase',
    'postgresql://postgres.abcd:s%40%2F@pooler.example.com:6543/postgres?pgbouncer=true&supa=base-pooler.x',
    {
      user: 'postgres.abcd',
      password: 's@/',
      host: 'pooler.example.com',
      port: 6543,
      database: 'postgres',
      ssl: false,
    },
  ],
  [
    'Neon',
    `${base}?sslmode=require&channel_binding=require&options=endpoint%3Dep-1`,
    { enableChannelBinding: true, options: 'endpoint=ep-1' },
  ],
  [
    'Cloud SQL',
    'postgres://ana:secreto@/flota?host=/cloudsql/p:r:i&sslmode=require',
    { host: '/cloudsql/p:r:i', database: 'flota', password: 'secreto', ssl: false },
  ],
  [
    'Azure',
    'postgres://ana@server:secreto@db.example.com/flota',
    { user: 'ana@server', password: 'secreto' },
  ],
  [
    'Prisma',
    `${base}?schema=public&connection_limit=5&connect_timeout=30`,
    { connectionTimeoutMillis: 30_000 },
  ],
  ['direct TLS', `${base}?sslmode=verify-full&sslnegotiation=direct`, { sslnegotiation: 'direct' }],
  ['IPv6', 'postgres://ana@[::1]:5433/flota', { host: '::1', port: 5433 }],
  ['a socket', 'postgres://%2Frun%2Fpostgresql/flota', { host: '/run/postgresql', database: 'flota' }],
  [
    'parameters',
    `${base}?host=b&port=1&user=c@d&dbname=e`,
    { host: 'b', port: 1, user: 'c@d', database: 'e' },
  ],
  ['a raw comma, space or percent sign', 'postgres://ana:a,b c%@db.example.com', { password: 'a,b c%' }],
])('a URL in the style of %s', (_, url, options) => {
  expect(readDatabaseUrl(url)).toMatchObject(options);
});

test.each([
  ['', {}, false],
  ['sslmode=disable', { PGSSLMODE: 'require' }, false],
  ['ssl=false', {}, false],
  ['', { PGSSLMODE: 'require' }, VERIFIED],
  ['', { PGSSLMODE: 'no-verify' }, UNCHECKED],
  ['ssl=true', { PGSSLMODE: 'disable' }, VERIFIED],
  ['sslmode=prefer', {}, VERIFIED],
  ['sslmode=requir', {}, VERIFIED],
  ['sslmode=verify-ca', {}, VERIFIED],
  ['sslrootcert=system', {}, VERIFIED],
  ['sslmode=require&uselibpqcompat=true', {}, UNCHECKED],
])('TLS with "%s" and %j', (query, env, ssl) => {
  expect(readDatabaseUrl(`${base}?${query}`, env).ssl).toEqual(ssl);
});

test('the variables fill in only what the URL leaves out', () => {
  const env = { PGHOST: 'h', PGPORT: '7', PGUSER: 'u', PGPASSWORD: 'p', PGDATABASE: 'd' };
  expect(readDatabaseUrl('postgres://', env)).toMatchObject({
    host: 'h',
    port: 7,
    user: 'u',
    password: 'p',
    database: 'd',
  });
  expect(readDatabaseUrl(base, env)).toMatchObject({
    host: 'db.example.com',
    port: 7,
    user: 'ana',
    password: 'secreto',
    database: 'flota',
  });
});

test.each([
  [`jdbc:${base}`, 'starts with postgres://'],
  ['postgres://ana:secreto@a:5432,b:5432/flota', 'one host'],
  ...['secreto#1', '12/secreto', '12?secreto', 'secreto/1'].map((password) => [
    `postgres://ana:${password}@db/flota`,
    'percent-encoded',
  ]),
  [`${base}?port=secreto`, 'PGPORT'],
  [`${base}?sslrootcert=/secreto.pem`, 'sslrootcert .*ENOENT'],
])('%s is refused with its cause', (url, cause) => {
  expect(() => readDatabaseUrl(url)).toThrow(new RegExp(`^(?!.*secreto).*${cause}`));
});

test('any percent-encoded user and password come back as they were', () => {
  const text = fc.string({ unit: 'grapheme', minLength: 1 });
  fc.assert(
    fc.property(fc.oneof(text, fc.string({ minLength: 1 })), text, (password, user) => {
      const url = `postgres://${encodeURIComponent(user)}:${encodeURIComponent(password)}@db/flota?sslmode=disable`;
      expect(readDatabaseUrl(url)).toMatchObject({ user, password, host: 'db', database: 'flota' });
    }),
    { seed: 7 },
  );
});
