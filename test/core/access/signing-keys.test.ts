import { createPublicKey, createSecretKey, generateKeyPairSync } from 'node:crypto';
import jwt from 'jsonwebtoken';
import { SIGNING_KEY } from '../../../src/core/access/signing-keys.js';
import { PHOTO_KEY } from '../../../src/core/photos/photos.js';
import { createSeal } from '../../../src/platform/seal.js';
import { HOUR, MINUTE, SECOND } from '../../../src/platform/timing.js';
import { clock } from '../../support/clock.js';
import { codeFor, enroll, logInWithCode } from '../../support/totp.js';
import { addReceiver } from '../../support/webhooks.js';
import { JWT_SECRET, useWorld } from '../../support/world.js';

const world = useWorld({ PASSWORD_HASH: 'argon2id' });
const start = (JWT_ALGORITHM, more) => world.start({ JWT_ALGORITHM, ...more }, { api: true });
const keysOf = async (app) => (await app.call('GET', '/.well-known/jwks.json')).body.keys;
const kidOf = (token) => jwt.decode(token, { complete: true }).header.kid;
const statuses = (app, ...users) => Promise.all(users.map(async ({ token }) => (await app.me(token)).status));

test('copies that start together share one key, which checks their tokens and is stored sealed', async () => {
  const [one, two] = await Promise.all([start('ES256'), start('es256')]);
  const [ana, [key, ...others]] = [await one.signUp(), await keysOf(two)];
  expect([kidOf(ana.token), others, await statuses(two, ana)]).toEqual([key.kid, [], [200]]);
  const claims = jwt.verify(ana.token, createPublicKey({ key, format: 'jwk' }), { algorithms: ['ES256'] });
  expect(claims.exp - claims.iat).toBe(28_800);
  const [{ private_key: sealed }] = await world.sql('SELECT private_key FROM signing_keys');
  await expect(createSeal(async () => ({ current: 'another' })).open(sealed, SIGNING_KEY)).rejects.toThrow(
    'JWT_SECRET',
  );
});

test('the switch, a rotation and the way back sign no one out', async () => {
  const old = await start('HS256');
  const first = await old.signUp();
  expect([await keysOf(old), (await world.command(['keys', 'rotate'])).code]).toEqual([[], 1]);
  const app = await start('ES256');
  const second = await app.signUp();
  expect((await world.command(['keys', 'rotate'])).code).toBe(0);
  clock.advance(11 * MINUTE);
  const third = await app.signUp();
  expect((await keysOf(app)).map(({ kid }) => kid)).toEqual([kidOf(third.token), kidOf(second.token)]);
  for (const copy of [app, old, await start('HS256')])
    expect(await statuses(copy, first, second, third)).toEqual([200, 200, 200]);
  clock.advance(8.1 * HOUR);
  expect(await keysOf(old)).toEqual([]);
});

test('a rotated key is published ten minutes before it signs, and the old private key then goes', async () => {
  const app = await start('ES256');
  const [old] = await keysOf(app);
  await world.command(['keys', 'rotate']);
  const [next] = await keysOf(app);
  expect(next.kid).not.toBe(old.kid);
  clock.advance(9 * MINUTE);
  expect(kidOf((await app.signUp()).token)).toBe(old.kid);
  clock.advance(2 * MINUTE);
  expect(kidOf((await app.signUp()).token)).toBe(next.kid);
  expect(await world.sql('SELECT kid FROM signing_keys WHERE private_key IS NOT NULL')).toEqual([
    { kid: next.kid },
  ]);
});

test('each key checks its own algorithm alone, and the old secret stops signing', async () => {
  const app = await start('ES256');
  const { token } = await app.signUp();
  const [[key], claims] = [await keysOf(app), { ...jwt.decode(token), exp: 2e9 }];
  const pem = createPublicKey({ key, format: 'jwk' }).export({ format: 'pem', type: 'spki' });
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const forged = [
    jwt.sign(claims, createSecretKey(Buffer.from(pem)), { keyid: key.kid }),
    jwt.sign(claims, privateKey, { algorithm: 'ES256', keyid: key.kid }),
    jwt.sign(claims, privateKey, { algorithm: 'ES256' }),
    jwt.sign(claims, '', { algorithm: 'none', keyid: key.kid }),
  ];
  expect(await statuses(app, ...forged.map((one) => ({ token: one })))).toEqual([401, 401, 401, 401]);
  const bySecret = { token: jwt.sign(claims, JWT_SECRET) };
  expect(await statuses(app, bySecret)).toEqual([200]);
  clock.advance(9.1 * HOUR);
  expect(await statuses(app, bySecret)).toEqual([401]);
});

test('a rotation with --revoke ends every earlier token', async () => {
  const app = await start('ES256');
  const ana = await app.signUp();
  expect(await statuses(app, ana)).toEqual([200]);
  await world.command(['keys', 'rotate', '--revoke']);
  clock.advance(6 * SECOND);
  expect(await statuses(app, ana, await app.signUp())).toEqual([401, 200]);
});

test('a new JWT_SECRET, with the old one beside it once, keeps keys, second factors and webhooks', async () => {
  const before = await start('ES256');
  const [ana, hook] = [await before.signUp(), await addReceiver(world)];
  const { uri } = await enroll(before, ana);
  const changed = { JWT_SECRET: 'the new secret, also of 32 bytes or more' };
  const forgetful = await start('ES256', changed).catch((error) => error);
  expect(forgetful.message).toContain('JWT_SECRET_PREVIOUS');
  await start('ES256', { ...changed, JWT_SECRET_PREVIOUS: JWT_SECRET });
  const after = await world.start({ JWT_ALGORITHM: 'ES256', ...changed });
  expect((await logInWithCode(after, ana, codeFor(uri, 1))).status).toBe(200);
  await after.signUp();
  await hook.event('user.registered');
});

test('a new JWT_SECRET seals the key of every photo anew, in several batches, and passes over what it cannot open', async () => {
  const { id } = await (await start('HS256')).signUp();
  const sealOf = (current) => createSeal(async () => ({ current }));
  const [known, lost] = await Promise.all(
    [JWT_SECRET, 'lost'].map((secret) => sealOf(secret).seal(Buffer.from('key'), PHOTO_KEY)),
  );
  await world.sql(
    `INSERT INTO photos (user_id, format, sealed_key, content, created_at)
    SELECT $1, 'png', CASE n WHEN 1 THEN $2 ELSE $3 END, '', now() FROM generate_series(1, 1100) n`,
    [id, lost, known],
  );
  const { logs } = await start('HS256', { JWT_SECRET: 'the new one', JWT_SECRET_PREVIOUS: JWT_SECRET });
  expect(logs).toContainEqual(expect.objectContaining({ resealed: 1099, unreadable: 1 }));
  const [{ sealed_key: last }] = await world.sql('SELECT sealed_key FROM photos WHERE id = 1100');
  expect(String(await sealOf('the new one').open(last, PHOTO_KEY))).toBe('key');
});
