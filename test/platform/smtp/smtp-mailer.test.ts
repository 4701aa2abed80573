import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { afterEach, describe, expect, jest, test } from '@jest/globals';
import fc from 'fast-check';
import { simpleParser } from 'mailparser';
import { Cleanup } from '../../../src/platform/cleanup.js';
import { readConfig } from '../../../src/platform/config/config.js';
import { compose } from '../../../src/platform/smtp/compose.js';
import { failureOf } from '../../../src/platform/smtp/failure.js';
import { openMailer } from '../../../src/platform/smtp/open-mailer.js';
import { HOUR, MINUTE, SECOND } from '../../../src/platform/timing.js';
import { clock } from '../../support/clock.js';
import { startReceiver } from '../../support/receiver.js';
import { temporaryFolder } from '../../support/scratch.js';
import { startSmtp } from '../../support/smtp.js';
import { until } from '../../support/until.js';

const cleanup = new Cleanup();
afterEach(() => (jest.restoreAllMocks(), clock.reset(), cleanup.run()));

function mailerFor(smtp, { user, query = '', ...env } = {}) {
  const warnings = [];
  const url = smtp.url.replace('//', user ? `//${user}@` : '//') + query;
  const mailer = openMailer(readConfig({ SMTP_URL: url, ...env }), { warn: (line) => warnings.push(line) });
  cleanup.add(() => mailer.close());
  const message = { id: 'one', subject: 'Año', text: 'línea\n.\n'.repeat(200), html: '<p>ñ</p>' };
  return { warnings, probe: mailer.probe, send: (to = 'ana@example.com') => mailer.send({ ...message, to }) };
}

async function serverWithLogin(accepts, options) {
  const logins = [];
  const smtp = await startSmtp(cleanup, {
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    authMethods: ['PLAIN', 'XOAUTH2'],
    onAuth(auth, _session, done) {
      logins.push(auth);
      if (accepts(auth)) done(null, { user: auth.username });
      else if (auth.method === 'XOAUTH2') done(null, { data: { status: '401' } });
      else done(new Error('5.7.8 No'));
    },
    ...options,
  });
  return Object.assign(smtp, { logins });
}

test('a message is three writes, arrives whole, and has ten minutes for its answer', async () => {
  const smtp = await startSmtp(cleanup);
  const timeouts = jest.spyOn(Socket.prototype, 'setTimeout');
  const { send } = mailerFor(smtp, { SMTP_CONNECTIONS: '1' });
  await send();
  const spies = ['_write', '_writev'].map((name) => jest.spyOn(Socket.prototype, name));
  await send();
  const ours = ({ remotePort }) => remotePort === Number(new URL(smtp.url).port);
  expect(spies.flatMap(({ mock }) => mock.contexts).filter(ours).length).toBeLessThanOrEqual(3);
  expect((await simpleParser(smtp.deliveries[1].raw)).text).toBe('línea\n.\n'.repeat(200));
  expect(timeouts.mock.calls.findLast((_, call) => ours(timeouts.mock.contexts[call]))).toEqual([
    10 * MINUTE,
  ]);
});

test('a step before the end gets under a minute, and the end is not cut short', async () => {
  let [silent, answer] = [true, undefined];
  const reached = [];
  const smtp = await startSmtp(cleanup, {
    onRcptTo: ({ address }, _session, done) => (reached.push(address), silent || done()),
  });
  // The service runs outside Jest's sandbox, with the process's own timers.
  const outside = runInThisContext('globalThis');
  const [timers, cleared] = ['setTimeout', 'clearTimeout'].map((name) => jest.spyOn(outside, name));
  const lastLimit = () => timers.mock.calls.findLastIndex(([, delay]) => delay === 50 * SECOND);
  const { send } = mailerFor(smtp, { SMTP_CONNECTIONS: '1' });
  const stuck = send();
  await until('RCPT', () => reached.length === 1);
  timers.mock.calls[lastLimit()][0]();
  await expect(stuck).rejects.toMatchObject({ reason: 'silent' });

  silent = false;
  smtp.beforeAnswer = () => new Promise((resolve) => (answer = resolve));
  const slow = send();
  await until("the message's end", () => answer);
  expect(cleared.mock.calls.some(([timer]) => timer === timers.mock.results[lastLimit()].value)).toBe(true);
  answer();
  await slow;
});

test.each([
  [{ PUBLIC_URL: 'https://flota.example.com/app', MAIL_FROM: 'a@example.org' }, 'flota.example.com'],
  [{ PUBLIC_URL: 'http://10.0.0.5:3000', MAIL_FROM: 'a@camión.example' }, 'xn--camin-3ta.example'],
])('with %j the greeting names %s', async (env, name) => {
  const greetings = [];
  const smtp = await startSmtp(cleanup, {
    onMailFrom: (_address, session, done) => (greetings.push(session.hostNameAppearsAs), done()),
  });
  await mailerFor(smtp, env).send();
  expect(greetings).toEqual([name]);
});

test.each([
  ['454 4.7.0 not now', 'busy'],
  ['451 4.3.0 not now', 'busy'],
  ['421 4.7.0 not now', 'busy'],
  ['535 5.7.3 no', 'login'],
])('%s to a password is %s', async (reply, reason) => {
  const refusal = Object.assign(new Error(reply.slice(4)), { responseCode: parseInt(reply) });
  const smtp = await serverWithLogin(() => false, { onAuth: (_auth, _session, done) => done(refusal) });
  await expect(mailerFor(smtp, { user: 'a:b' }).send()).rejects.toMatchObject({ reason });
});

test("Microsoft's codes for a From address and for a token with no mailbox have their own remedies", () => {
  const failures = [
    { code: 'EMESSAGE', command: 'DATA', response: '554 5.2.252 no' },
    { code: 'EAUTH', command: 'AUTH XOAUTH2', response: '535 5.7.3 no' },
  ].map((error) => failureOf(error).explanation.remedy);
  expect(failures).toEqual([
    expect.stringContaining('MAIL_FROM'),
    expect.stringContaining('New-ServicePrincipal'),
  ]);
});

test('any text survives in a message, and none of it becomes a header or a part', async () => {
  const config = readConfig({ MAIL_FROM: '"Quiché, S.A." <flota@example.com>' });
  const awkward = fc.constantFrom(
    '\n',
    '\n.\n',
    '\n--=_registro\n',
    ' \n',
    '=',
    '=3D',
    '\t',
    'x'.repeat(90),
    'ñ😀',
  );
  const text = fc
    .array(fc.oneof(awkward, fc.string({ unit: 'grapheme' })))
    .map((pieces) => `a${pieces.join('')}z`);
  await fc.assert(
    fc.asyncProperty(text, async (content) => {
      const message = {
        id: 'one',
        to: 'ana@example.com',
        subject: 'Año\r\nBcc: x@example.com',
        text: content,
        html: content,
      };
      const { raw, envelope } = compose(message, config);
      expect(raw.toString('latin1')).toMatch(/^([\t -~]{0,998}\r\n)+$/);
      const mail = await simpleParser(raw, { skipTextToHtml: true });
      expect([mail.text, mail.html, mail.bcc, envelope.to]).toEqual([
        content,
        content,
        undefined,
        ['ana@example.com'],
      ]);
      expect([mail.from.value[0].name, mail.headers.has('date'), mail.headers.get('mime-version')]).toEqual([
        'Quiché, S.A.',
        true,
        '1.0',
      ]);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('a connection that drops after the message is a failure, and no silent repeat', async () => {
  const smtp = await startSmtp(cleanup);
  const { send } = mailerFor(smtp, { SMTP_CONNECTIONS: '1' });
  await send();
  let back;
  smtp.beforeAnswer = () => (back ??= smtp.stop().then(() => smtp.start()));
  await expect(send()).rejects.toMatchObject({ reason: 'connection' });
  await back;
  expect(smtp.deliveries).toHaveLength(2);
});

test('an accent in a domain travels as punycode, and replies go to MAIL_REPLY_TO', async () => {
  const smtp = await startSmtp(cleanup, { hideSMTPUTF8: true });
  const env = { MAIL_FROM: 'flota@camión.example', MAIL_REPLY_TO: 'Rosa <rosa@example.com>' };
  await mailerFor(smtp, env).send('ana@piñas.example');
  const raw = smtp.deliveries[0].raw.toString();
  expect(raw).toContain('Message-ID: <one@xn--camin-3ta.example>');
  expect(raw).toContain('Reply-To: Rosa <rosa@example.com>');
  expect(raw).toMatch(/^\p{ASCII}+$/u);
});

test('an ñ before the @ goes only to a server that offers SMTPUTF8', async () => {
  const [modern, old] = [await startSmtp(cleanup), await startSmtp(cleanup, { hideSMTPUTF8: true })];
  await mailerFor(modern).send('muñoz@example.com');
  await expect(mailerFor(old).send('muñoz@example.com')).rejects.toMatchObject({
    reason: 'address_not_ascii',
  });
  await expect(mailerFor(old, { MAIL_FROM: 'ñ@example.com' }).send()).rejects.toMatchObject({
    reason: 'sender',
  });
  expect([modern.tried, old.tried]).toEqual([['muñoz@example.com'], []]);
});

test('a probe does not log in, and a wrong password costs one login for many messages', async () => {
  const smtp = await serverWithLogin(() => false);
  const { send, probe } = mailerFor(smtp, { user: 'flota:wrong', SMTP_CONNECTIONS: '20' });
  await probe();
  expect(smtp.logins).toEqual([]);
  const outcomes = await Promise.allSettled(Array.from({ length: 20 }, () => send()));
  expect(outcomes.map(({ reason }) => reason.reason)).toEqual(Array(20).fill('login'));
  expect(smtp.logins).toHaveLength(1);
});

test('a password without TLS gets one warning, and requireTLS keeps it back', async () => {
  const smtp = await serverWithLogin(({ password }) => password === 'p@ss');
  const strict = mailerFor(smtp, { user: 'flota:p%40ss', query: '?requireTLS=true' });
  await expect(strict.send()).rejects.toMatchObject({ reason: 'tls' });
  expect(smtp.logins).toEqual([]);
  const { send, warnings } = mailerFor(smtp, { user: 'flota:p%40ss' });
  await send().then(() => send());
  expect(warnings).toEqual([expect.stringContaining('password is about to travel without TLS')]);
});

test.each(['smtp', 'smtps'])('%s trusts a private authority once SMTP_CA_FILE names it', async (scheme) => {
  const cwd = await temporaryFolder(cleanup);
  const certify = (name, more) =>
    execFileSync(
      'openssl',
      `req -x509 -newkey rsa:2048 -nodes -subj /CN=${name} -keyout ${name}.key -out ${name}.pem ${more}`.split(
        ' ',
      ),
      { cwd, stdio: 'pipe' },
    );
  certify('ca', '-days 1');
  certify('mail', '-CA ca.pem -CAkey ca.key -addext subjectAltName=IP:127.0.0.1');
  const [key, cert] = ['mail.key', 'mail.pem'].map((name) => readFileSync(join(cwd, name)));
  const smtp = await serverWithLogin(() => true, {
    disabledCommands: [],
    secure: scheme === 'smtps',
    key,
    cert,
  });
  smtp.url = smtp.url.replace('smtp', scheme);

  await expect(mailerFor(smtp, { user: 'a:b' }).send()).rejects.toMatchObject({ reason: 'certificate' });
  expect(smtp.logins).toEqual([]);
  const { send, warnings } = mailerFor(smtp, { user: 'a:b', SMTP_CA_FILE: join(cwd, 'ca.pem') });
  await send();
  expect([smtp.deliveries.length, warnings]).toEqual([1, []]);
  expect(() => readConfig({ SMTP_CA_FILE: join(cwd, 'ca.key') })).toThrow(
    'SMTP_CA_FILE must be a file with a cert',
  );
});

describe('OAuth2', () => {
  async function provider(env) {
    const [tokens, valid] = [await startReceiver(cleanup), new Set()];
    tokens.answer = (response) => {
      const turn = tokens.requests.length;
      valid.add(`access${turn}`);
      response.end(
        JSON.stringify({ access_token: `access${turn}`, expires_in: 3600, refresh_token: `refresh${turn}` }),
      );
    };
    const smtp = await serverWithLogin(
      ({ username, accessToken }) => username === 'flota@example.com' && valid.has(accessToken),
    );
    const { send } = mailerFor(smtp, {
      user: 'flota%40example.com',
      SMTP_OAUTH_TOKEN_URL: `${tokens.url}/token`,
      SMTP_OAUTH_CLIENT_ID: 'app',
      SMTP_OAUTH_CLIENT_SECRET: 'a+b',
      ...env,
    });
    const forms = () => tokens.requests.map(({ body }) => Object.fromEntries(new URLSearchParams(body)));
    const reconnect = () => smtp.stop().then(() => smtp.start());
    return { tokens, valid, smtp, send, forms, reconnect };
  }

  test("Microsoft's client credentials give one token to all connections", async () => {
    const { smtp, send, forms } = await provider();
    await Promise.all([send(), send(), send()]);
    expect(smtp.deliveries).toHaveLength(3);
    const scope = 'https://outlook.office365.com/.default';
    expect(forms()).toEqual([
      { grant_type: 'client_credentials', client_id: 'app', client_secret: 'a+b', scope },
    ]);
  });

  test("Google's refresh token renews a token that expired or was revoked", async () => {
    const { valid, send, forms, reconnect } = await provider({ SMTP_OAUTH_REFRESH_TOKEN: 'refresh0' });
    await send();
    clock.advance(HOUR);
    await reconnect().then(() => send());
    valid.clear();
    await reconnect().then(() => send());
    expect(forms()).toEqual(
      [0, 1, 2].map((turn) => ({
        grant_type: 'refresh_token',
        client_id: 'app',
        client_secret: 'a+b',
        refresh_token: `refresh${turn}`,
      })),
    );
  });

  test("a refusal has the provider's reason, and no login is tried", async () => {
    const { tokens, smtp, send } = await provider();
    tokens.answer = (response) => response.writeHead(401).end('{"error":"invalid_client"}');
    await expect(send()).rejects.toMatchObject({
      reason: 'oauth',
      message: 'No access token: 401 invalid_client',
    });
    expect(smtp.logins).toEqual([]);
  });

  const whole = {
    SMTP_OAUTH_TOKEN_URL: 'http://127.0.0.1/',
    SMTP_OAUTH_CLIENT_ID: 'a',
    SMTP_OAUTH_CLIENT_SECRET: 'b',
  };
  test.each([
    [{ SMTP_OAUTH_TOKEN_URL: '' }, 'also needs SMTP_OAUTH_TOKEN_URL'],
    [{ SMTP_OAUTH_TOKEN_URL: 'http://login.example/' }, 'starts with https://'],
    [{ SMTP_OAUTH_CLIENT_SECRET: '' }, 'also needs SMTP_OAUTH_CLIENT_SECRET'],
    [{ SMTP_URL: 'smtp://127.0.0.1' }, 'the mailbox in SMTP_URL'],
  ])('the settings %j are refused', (env, message) => {
    expect(() => readConfig({ ...whole, ...env })).toThrow(message);
  });
});
