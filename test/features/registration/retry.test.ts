import { randomUUID } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { DAY } from '../../../src/platform/timing.js';
import { retryKeyOf } from '../../../src/features/registration/retry.js';
import { license, PASSWORD, person, tally } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { useService } from '../../support/world.js';

const service = useService();
const withNewKey = () => {
  const headers = { 'Idempotency-Key': randomUUID() };
  return (form) => service.register(form, { headers });
};

test('a retry gets the same user and a fresh token, and stores nothing more', async () => {
  const [send, form] = [withNewKey(), person(license('2090-01-01'))];
  const first = await send(form);
  const again = await send({ ...Object.fromEntries(Object.entries(form).reverse()), usuarioNit: null });
  expect([again.status, again.body.user]).toEqual([201, first.body.user]);
  expect(again.body.token).not.toBe(first.body.token);
  expect((await service.me(again.body.token)).status).toBe(200);
  expect(await service.count('messages WHERE user_id = $1', [first.body.user.usuario_id])).toBe(1);
});

test('retries that race all get that user', async () => {
  const [send, form] = [withNewKey(), person()];
  const answers = await Promise.all(Array.from({ length: 8 }, () => send(form)));
  expect(tally(answers.map(({ status }) => status))).toEqual({ 201: 8 });
  expect(new Set(answers.map(({ body }) => body.user.usuario_id)).size).toBe(1);
});

test('of two bodies that race with one key, one gets a 422', async () => {
  const [send, before] = [withNewKey(), await service.count('users')];
  const answers = await Promise.all([send(person()), send(person())]);
  expect(tally(answers.map(({ status }) => status))).toEqual({ 201: 1, 422: 1 });
  expect(await service.count('users')).toBe(before + 1);
});

test.each([{ usuarioNombre: 'Otra' }, { usuarioPassword: 'otra-clave' }])(
  'the same key with %j gets a 422',
  async (change) => {
    const [send, form] = [withNewKey(), person()];
    await send(form);
    expect((await send({ ...form, ...change })).status).toBe(422);
  },
);

test('another key gets the usual 409, and so does this one after 24 hours', async () => {
  const [send, form] = [withNewKey(), person()];
  await send(form);
  expect((await withNewKey()(form)).status).toBe(409);
  clock.advance(DAY + 1000);
  expect((await send(form)).status).toBe(409);
  expect((await send(person())).status).toBe(201);
});

test('gives no token for a password that has changed, or for a disabled account', async () => {
  const [send, form] = [withNewKey(), person()];
  const { token, user } = (await send(form)).body;
  await service.call('POST', '/api/me/password', {
    token,
    body: { usuarioPasswordActual: PASSWORD, usuarioPassword: 'otra-clave' },
  });
  expect((await send(form)).status).toBe(422);
  await service.sql('UPDATE users SET disabled = true WHERE id = $1', [user.usuario_id]);
  expect((await send({ ...form, usuarioPassword: 'otra-clave' })).status).toBe(422);
});

test('what is stored does not depend on the password', () => {
  const form = person();
  expect(retryKeyOf('k', { ...form, usuarioPassword: 'otra-clave' }).body_digest).toBe(
    retryKeyOf('k', form).body_digest,
  );
});
