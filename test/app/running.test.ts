import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { PASSWORD } from '../support/http.js';
import { until } from '../support/until.js';
import { useWorld } from '../support/world.js';

const world = useWorld({ PASSWORD_HASH: 'argon2id' });

test.each([
  ['https://app.example.com/#/reset', 'https://app.example.com/#/reset?token='],
  ['https://app.example.com/#/reset?lang=es', 'https://app.example.com/#/reset?lang=es&token='],
  ['https://app.example.com/reset?lang=es', 'https://app.example.com/reset?lang=es#token='],
])('a link to the page %s begins %s', async (RESET_PASSWORD_URL, start) => {
  const app = await world.start({ RESET_PASSWORD_URL });
  const { email } = await app.signUp();
  await app.call('POST', '/api/password/forgot', { body: { usuarioCorreo: email } });
  const token = (await world.mail(email, /Restablezca/)).text.split(start)[1].split('\n')[0];
  expect(
    (await app.call('POST', '/api/password/reset', { body: { token, usuarioPassword: PASSWORD } })).status,
  ).toBe(204);
});

test('production warns of each setting that it should have, until it has it', async () => {
  const warnings = async (env) =>
    (await world.start({ NODE_ENV: 'production', ...env })).logs
      .filter(({ level }) => level === 40)
      .map(({ msg }) => msg.split(' ')[0]);
  expect(await warnings()).toEqual(['PUBLIC_URL', 'MAIL_FROM', 'REQUIRE_TOTP']);
  expect(
    await warnings({
      PUBLIC_URL: 'https://example.com',
      MAIL_FROM: 'flota@example.com',
      REQUIRE_TOTP: 'managers',
    }),
  ).toEqual([]);
});

test('WEB_APP=off removes the app, and keeps the pages that mail links to', async () => {
  const pages = ({ url }) =>
    Promise.all(
      ['/app', '/app/main.js', '/account/renew'].map(async (path) => (await fetch(url + path)).status),
    );
  expect(await pages(await world.start({}, { api: true }))).toEqual([200, 200, 200]);
  expect(await pages(await world.start({ WEB_APP: 'off' }, { api: true }))).toEqual([404, 404, 200]);
});

test.each([[['npm', 'start', '--ignore-scripts']], [['npx', '--no-install', 'registro', 'serve']]])(
  'SIGTERM to %j stops the service',
  async ([command, ...args]) => {
    const child = spawn(command, args, { env: { PATH: process.env.PATH, HOME: world.folder, ...world.env } });
    let output = '';
    child.stdout.on('data', (chunk) => (output += chunk));
    await until('the service', () => output.includes('Listening on'));
    child.kill('SIGTERM');
    // The pipe closes when the last process that holds it has ended.
    await once(child, 'close');
    expect(output).toContain('Stopping on');
  },
);
