import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import jwt from 'jsonwebtoken';
import { readConfig } from '../../../src/platform/config/config.js';
import { freePort } from '../../../src/platform/listen.js';
import { useWorld } from '../../support/world.js';

test.each([
  ['PORT', '70000'],
  ['DATABASE_URL', 'mysql://ana:secreto@127.0.0.1/db'],
  ['SMTP_URL', 'smtp://ana:secreto#1@127.0.0.1'],
  ['MONGODB_URL', '127.0.0.1:27017'],
  ['JWT_EXPIRES', '8 horas'],
  ['REMINDER_DAYS', '30;15'],
  ['REMINDER_HOUR', '24'],
  ['TIME_ZONE', 'Guatemala'],
  ['MAIL_FROM', 'Flota'],
  ['PUBLIC_URL', 'example.com'],
  ['CORS_ORIGINS', 'https://example.com/app'],
  ['TRUST_PROXY', 'nginx'],
  ['PASSWORD_HASH', 'md5'],
  ['RATE_LIMIT', 'no'],
])('a bad %s is refused by name, without its value', (name, value) => {
  expect(() => readConfig({ [name]: value })).toThrow(new RegExp(`^${name} must be (?!.*secreto)`));
});

test.each([{ DATABASE_URL: '' }, { SMTP_URL: '' }, { JWT_SECRET: 'x'.repeat(31) }])(
  'production refuses %j',
  (lack) => {
    const env = {
      DATABASE_URL: 'postgres://127.0.0.1/db',
      SMTP_URL: 'smtp://127.0.0.1',
      JWT_SECRET: 'x'.repeat(32),
      NODE_ENV: 'production',
    };
    expect(readConfig(env).production).toBe(true);
    expect(() => readConfig({ ...env, ...lack })).toThrow(Object.keys(lack)[0]);
  },
);

describe('at the start', () => {
  const world = useWorld();

  test('.env is read, also with a byte-order mark and CRLF, and the environment wins unless it is blank', async () => {
    await writeFile(join(world.folder, '.env'), '\uFEFFJWT_EXPIRES=30m\r\nPORT=nonsense\r\n');
    const { iat, exp } = jwt.decode(
      (await (await world.spawn(['serve'], { JWT_EXPIRES: '' })).signUp()).token,
    );
    expect(exp - iat).toBe(1800);
  });

  test.each([
    ['a bad setting', async () => ({ REMINDER_HOUR: '25' }), /REMINDER_HOUR must be/],
    ['a taken port', async () => ({ PORT: new URL(world.smtp.url).port }), /Port \d+ on 127.0.0.1 is taken/],
    [
      'an unreachable Postgres',
      async () => ({ DATABASE_URL: `postgres://127.0.0.1:${await freePort()}/a` }),
      /Cannot use Postgres/,
    ],
  ])('%s stops the start with one line', async (_, settings, cause) => {
    const { code, stdout, stderr } = await world.commandApart(['serve'], { env: await settings() });
    expect([code, stdout, stderr.split('\n')]).toEqual([1, '', [expect.stringMatching(cause), '']]);
  });
});
