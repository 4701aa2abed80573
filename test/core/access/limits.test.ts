import { expect, test } from '@jest/globals';
import { MINUTE } from '../../../src/platform/timing.js';
import { cheapenArgon2 } from '../../support/argon2.js';
import { PASSWORD, person, tally } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { useWorld } from '../../support/world.js';

const world = useWorld({ RATE_LIMIT: 'on', PASSWORD_HASH: 'argon2id' });
const from = (address) => ({ headers: { 'X-Forwarded-For': address } });

async function times(count, send) {
  const statuses = [];
  for (let turn = 0; turn < count; turn++) statuses.push((await send(turn)).status);
  return tally(statuses);
}

test('one address gets 120 registrations a minute over all copies, and a 400 does not count', async () => {
  cheapenArgon2();
  const copies = [await world.start({}, { api: true }), await world.start({}, { api: true })];
  expect(await times(5, () => copies[0].register({}))).toEqual({ 400: 5 });
  const answers = await Promise.all(
    Array.from({ length: 122 }, (_, turn) => copies[turn % 2].register(person())),
  );
  expect(tally(answers.map(({ status }) => status))).toEqual({ 201: 120, 429: 2 });
  clock.advance(answers.find(({ status }) => status === 429).headers.get('Retry-After') * 1000);
  expect((await copies[0].register(person())).status).toBe(201);
});

test.each([
  ['is ignored by default', '', (turn) => `192.0.2.${turn}`, { 201: 1, 429: 1 }],
  ['counts under TRUST_PROXY', '1', (turn) => `192.0.2.${turn}`, { 201: 2 }],
  ['counts from a listed proxy', '127.0.0.0/8', (turn) => `192.0.2.${turn}`, { 201: 2 }],
  ['is ignored from another', '10.0.0.0/8', (turn) => `192.0.2.${turn}`, { 201: 1, 429: 1 }],
  ['cannot be prefixed by the client', 'true', (turn) => `192.0.2.${turn}, 198.51.100.1`, { 201: 1, 429: 1 }],
  ['counts an IPv6 /64 as one', '1', (turn) => `2001:db8::${turn}`, { 201: 1, 429: 1 }],
])('X-Forwarded-For %s', async (_, TRUST_PROXY, address, statuses) => {
  const app = await world.start({ TRUST_PROXY, REGISTRATIONS_PER_MINUTE: '1' }, { api: true });
  expect(await times(2, (turn) => app.register(person(), from(address(turn))))).toEqual(statuses);
});

test('a stranger who guesses locks out only himself, for 15 minutes, whether or not the login exists', async () => {
  const app = await world.start({ TRUST_PROXY: '1' }, { api: true });
  const [{ login }, colleague, stranger] = [await app.signUp(), await app.signUp(), from('192.0.2.66')];
  for (const target of [login, 'nadie']) {
    expect(
      await times(11, (turn) => app.logIn(turn % 2 ? target : target.toUpperCase(), 'equivocada', stranger)),
    ).toEqual({ 401: 10, 429: 1 });
  }
  expect((await app.logIn(login, PASSWORD, stranger)).status).toBe(429);
  expect((await app.logIn(login, PASSWORD, from('192.0.2.1'))).status).toBe(200);
  expect((await app.logIn(colleague.login, PASSWORD, stranger)).status).toBe(200);
  clock.advance(15 * MINUTE);
  expect((await app.logIn(login, PASSWORD, stranger)).status).toBe(200);
});

test('a burst gets no more guesses than the limit plus those being hashed', async () => {
  const app = await world.start({ HASH_CONCURRENCY: '3' }, { api: true });
  const { login } = await app.signUp();
  const answers = await Promise.all(Array.from({ length: 40 }, () => app.logIn(login, 'equivocada')));
  expect(tally(answers.map(({ status }) => status))[401]).toBeLessThanOrEqual(12);
});

test('every route that takes a password shares the count', async () => {
  const app = await world.start({}, { api: true });
  const { login, token } = await app.signUp();
  expect(
    await times(10, () => app.call('DELETE', '/api/me', { token, body: { usuarioPassword: 'equivocada' } })),
  ).toEqual({ 403: 10 });
  expect((await app.logIn(login)).status).toBe(429);
});

test('mail is limited by recipient, alike for known and unknown addresses', async () => {
  const app = await world.start({ TRUST_PROXY: '1' }, { api: true });
  const { email, token } = await app.signUp();
  for (const usuarioCorreo of [email, 'nadie@example.com']) {
    const forgot = (turn) =>
      app.call('POST', '/api/password/forgot', { body: { usuarioCorreo }, ...from(`192.0.2.${turn}`) });
    expect(await times(6, forgot)).toEqual({ 202: 5, 429: 1 });
  }
  expect(await times(6, () => app.call('POST', '/api/email/resend', { token }))).toEqual({ 202: 5, 429: 1 });
});

test('right passwords are limited too, at five times the registrations', async () => {
  const app = await world.start({ REGISTRATIONS_PER_MINUTE: '1' }, { api: true });
  const { login } = await app.signUp();
  expect(await times(6, () => app.logIn(login))).toEqual({ 200: 5, 429: 1 });
});

test('one account cannot write to address after address', async () => {
  const app = await world.start({}, { api: true });
  const { token } = await app.signUp();
  expect(await times(6, () => app.call('POST', '/api/me/email', { token, body: person() }))).toEqual({
    202: 5,
    429: 1,
  });
});
