import { beforeEach, expect, test } from '@jest/globals';
import { checkChannels } from '../../../src/app/channels.js';
import { readConfig } from '../../../src/platform/config/config.js';
import { startWhatsapp } from '../../support/whatsapp.js';
import { useWorld } from '../../support/world.js';

const world = useWorld();
let meta;
beforeEach(async () => void (meta = await startWhatsapp(world.cleanup)));

const run = (args, { env, input } = {}) =>
  world.command(['whatsapp', ...args.split(' ')], {
    env: { ...meta.env, PUBLIC_URL: 'https://flota.example', ...env },
    input,
  });
const doctor = async (env) =>
  (await checkChannels({ config: readConfig({ ...world.env, ...meta.env, ...env }) })).slice(1);
const faults = async (env) =>
  (await doctor(env)).flatMap(({ level, finding, remedy }) =>
    level === 'ok' ? [] : `${level}: ${finding}. ${remedy}`,
  );

test('setup is safe to repeat, status shows approval and category, and test explains a failure', async () => {
  expect((await run('setup')).stdout.match(/PENDING +UTILITY +Submitted now/g)).toHaveLength(6);
  expect(meta.templates.get('licencia_vencida').button.url).toBe('https://flota.example/r/{{1}}');
  expect(meta.templates.get('papeles_pendientes').button.url).toBe('https://flota.example/p/{{1}}');
  expect(await run('test 5555-0101')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/132001[^]*APPROVED/),
  });
  expect(await faults()).toEqual([expect.stringMatching(/^failure.*PENDING/)]);

  meta.approveAll();
  meta.templates.get('cambio_no_aceptado').category = 'MARKETING';
  expect(await run('setup')).toMatchObject({ code: 0, stdout: expect.not.stringContaining('Submitted') });
  expect((await run('status')).stdout).toMatch(
    /licencia_vencida +APPROVED +UTILITY\n[^]*MARKETING +It costs/,
  );
  expect(await faults()).toEqual([expect.stringMatching(/^warning.*MARKETING/)]);
  expect((await run('test 5555-0101')).stdout).toContain('accepted a message to +50255550101');
  expect([meta.tried, meta.violations]).toEqual([['+50255550101'], []]);
});

test('setup subscribes the account, and the doctor and status miss a subscription or a registration', async () => {
  await run('setup');
  meta.approveAll();
  expect([meta.subscribed, await faults()]).toEqual([true, []]);

  Object.assign(meta, { subscribed: false, registered: false });
  expect(await faults()).toEqual([
    expect.stringMatching(/^failure.*PENDING.*registro whatsapp register/),
    expect.stringMatching(/^failure.*subscribed.*registro whatsapp setup/),
  ]);
  expect((await run('status')).stdout).toMatch(/whatsapp register[^]*whatsapp setup/);
  expect((await run('test 55550101')).stderr).toMatch(/133010[^]*registro whatsapp register/);
  expect(await run('register', { input: '12345' })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('six digits'),
  });
  expect([(await run('register', { input: '012345\n' })).code, meta.registered]).toEqual([0, true]);
  expect(await faults({ WHATSAPP_PHONE_ID: '9' })).toContainEqual(
    expect.stringMatching(/^failure.*WHATSAPP_PHONE_ID/),
  );
  expect(meta.violations).toEqual([]);
});

test('a template counts by its name and its language', async () => {
  const other = (name, language, status) =>
    meta.templates.set(`${name} ${language}`, { name, language, status, category: 'UTILITY' });
  other('licencia_vencida', 'es_MX', 'APPROVED');
  expect((await run('setup')).stdout.match(/Submitted now/g)).toHaveLength(6);
  meta.approveAll();
  other('licencia_por_vencer', 'en_US', 'REJECTED');
  expect(await faults()).toEqual([]);
});

test("a template that Meta refuses, rejects or archives is told with Meta's reason and its own remedy", async () => {
  meta.templateRefusals.set('licencia_vencida', 'This name was deleted less than four weeks ago');
  const { code, stdout } = await run('setup');
  expect([code, stdout, meta.templates.size]).toEqual([
    1,
    expect.stringContaining('deleted less than four weeks'),
    5,
  ]);

  meta.templateRefusals.clear();
  await run('setup');
  meta.approveAll();
  Object.assign(meta.templates.get('licencia_vencida'), {
    status: 'REJECTED',
    rejected_reason: 'INVALID_FORMAT',
  });
  meta.templates.get('cambio_no_aceptado').status = 'ARCHIVED';
  expect(await faults()).toEqual([
    expect.stringContaining('INVALID_FORMAT'),
    expect.stringContaining('Unarchive'),
  ]);
});

test('the settings are needed together, and the token travels in clear only to this machine', () => {
  expect(readConfig({ ...meta.env, WHATSAPP_TOKEN: '' }).whatsapp).toBeUndefined();
  expect(() => readConfig({ ...meta.env, WHATSAPP_APP_SECRET: '' })).toThrow('WHATSAPP_APP_SECRET is needed');
  expect(() => readConfig({ ...meta.env, WHATSAPP_URL: 'http://graph.example' })).toThrow('https://');
  expect(() => readConfig({ ...meta.env, WHATSAPP_PHONE_ID: '+502 2222' })).toThrow('not a phone number');
});
