import { randomBytes } from 'node:crypto';
import { copyFile, mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { simpleParser } from 'mailparser';
import { urlOf } from '../../src/platform/embedded-postgres/server.js';
import { contentsOf } from '../platform/backup/contents.js';
import { license, PASSWORD } from '../support/client.js';
import { operations } from '../support/contract.js';
import { createOwnedDatabase, query } from '../support/postgres.js';
import { card } from '../support/staff.js';
import { codeFor, enroll, logInWithCode } from '../support/totp.js';
import { until } from '../support/until.js';
import { addReceiver } from '../support/webhooks.js';
import { POSTGRES, useWorld } from '../support/world.js';

// The embedded Postgres and a generated secret, as a first installation has them.
const world = useWorld({ DATABASE_URL: '', JWT_SECRET: '', JWT_ALGORITHM: 'ES256' });
const API_ALONE = { api: true };
const PHOTO = Buffer.concat([
  Buffer.from('ffd8ffe000104a46494600', 'hex'),
  randomBytes(300_000),
  Buffer.from('ffd9', 'hex'),
]);

async function embeddedUrl(dataDir) {
  const [password, port] = ['postgres-password', 'postgres-port'].map((name) =>
    readFile(join(dataDir, name), 'utf8'),
  );
  return urlOf(await password, Number(await port));
}

async function succeed(args, options) {
  const { code, stdout, stderr } = await world.command(args, options);
  if (code !== 0) throw new Error(stderr);
  return stdout;
}

function sentAll(url) {
  const owed = `SELECT FROM licenses WHERE next_reminder_at <= now() UNION ALL SELECT FROM messages WHERE state = 'queued'`;
  return until('the due messages', async () => (await query(url, owed)).length === 0);
}

async function fill(app, url) {
  const [admin, boss, driver] = [
    await app.signUp(),
    await app.signUp(),
    await app.signUp(license('2020-07-19')),
  ];
  await query(url, 'UPDATE users SET role_id = 100 WHERE id = $1', [admin.id]);
  await query(url, 'INSERT INTO supervisors VALUES ($1, 5)', [boss.id]);
  async function as({ token }, method, path, body) {
    const answer = await app.call(method, path, { token, body });
    if (answer.status >= 300) throw new Error(`${method} ${path}: ${JSON.stringify(answer.body)}`);
    return answer.body;
  }
  const hook = await addReceiver(world);
  await hook.stop();
  const key = { token: (await succeed(['api-keys', 'create', 'payroll', '--write'])).trim() };

  await as(driver, 'PATCH', '/api/me', { usuarioApellido: "Q'eqchi' \\. \\N «Ñ» 🚚" });
  await as(driver, 'POST', '/api/me/licenses', card(4, '2031-07-19', { foto: PHOTO.toString('base64') }));
  await as(boss, 'POST', `/api/users/${driver.id}/calls`, { resultado: 'sin_respuesta' });
  await as(key, 'PUT', '/api/employees/E-7', {
    usuarioNombre: 'Rosa',
    usuarioApellido: 'Coy',
    departamentoId: 5,
  });
  const list = 'Nombres,Apellidos,Correo,Departamento\nLuis,Pop,lpop@example.com,5';
  await as(admin, 'POST', '/api/imports', { nombre: 'lista.csv', contenido: btoa(list) });
  await until(
    'the dry run',
    async () => (await app.call('POST', '/api/imports/1/run', admin)).status === 202,
  );
  await until('the import', async () => (await as(admin, 'GET', '/api/imports/1')).estado === 'terminada');
  const { uri } = await enroll(app, admin);
  await world.mail(driver.email, /licencia/);
  await sentAll(url);
  return { admin, boss, driver, key, hook, uri };
}

/** The first three record that they were read, and the others read nothing that is stored. */
const NOT_COMPARED = [
  '/api/me/export',
  '/api/sheet',
  '/api/standings/pack',
  '/health/ready',
  '/api/whatsapp/events',
];

/** What every other GET of the contract answers `caller`. */
async function answersTo(app, caller, driver) {
  const answers = {};
  for (const { method, path } of operations) {
    if (method !== 'GET' || NOT_COMPARED.includes(path)) continue;
    const filled = path
      .replace('users/{id}', `users/${driver.id}`)
      // The employee E-7, who was added next.
      .replace(/merge$/, `merge?usuarioId=${driver.id + 1}`)
      .replace('{code}', 'E-7')
      .replace('work/{list}', 'work/no_pueden_conducir')
      .replace('{list}', 'vencidas')
      .replace(/{\w+}/, '1');
    const response = await fetch(app.url + filled, { headers: { Authorization: `Bearer ${caller.token}` } });
    const text = Buffer.from(await response.arrayBuffer()).toString('latin1');
    // A zip holds the time at which it was written, so a workbook is compared by its parts.
    answers[filled] = [
      response.status,
      text.startsWith('PK')
        ? unzipSync(Buffer.from(text, 'latin1'))
        : text.replace(/(Emitida por .*?) el [\d/: ]+/, '$1'),
    ];
  }
  return answers;
}

test('a full installation is backed up under load, moves to a server and back, and answers as before', async () => {
  const first = await world.start({}, API_ALONE);
  const worker = await world.start({ PUBLIC_URL: first.url }, { worker: true });
  const { admin, boss, driver, key, hook, uri } = await fill(first, await embeddedUrl(world.folder));
  // What a worker sends after the backup's moment must leave again, so this one stops first. The load queues mail.
  await worker.stop();
  const before = [await answersTo(first, boss, driver), await answersTo(first, driver, driver)];
  expect(before[0]['/api/photos/1']).toEqual([200, PHOTO.toString('latin1')]);

  const newcomers = [];
  const signUp = async () =>
    newcomers.push(await first.signUp({ departamentoId: 22, ...license('2021-01-01') }));
  await signUp();
  let printed;
  const backup = succeed(['backup', 'first.backup']).finally(() => (printed = true));
  while (!printed) await Promise.all([signUp(), signUp()]);
  expect(await backup).toMatch(/embedded database.*\n.* format 4 .* 1 photo;.*\n.*jwt-secret/);
  await first.stop();

  // As a provider hands one out, with no superuser.
  const server = {
    DATABASE_URL: await createOwnedDatabase(POSTGRES),
    DATA_DIR: join(world.folder, 'unused'),
    JWT_SECRET: await readFile(join(world.folder, 'jwt-secret'), 'utf8'),
  };
  await succeed(['restore', 'first.backup'], { env: server });
  const second = await world.start(server, API_ALONE);
  expect([await answersTo(second, boss, driver), await answersTo(second, driver, driver)]).toEqual(before);
  expect((await logInWithCode(second, admin, codeFor(uri, 1), PASSWORD)).status).toBe(200);
  expect((await second.call('GET', '/api/employees/E-7', key)).status).toBe(200);

  // The file shows one moment: whoever is in it has all that their registration stored, and gets their mail.
  const restored = await query(server.DATABASE_URL, 'SELECT email FROM users WHERE department_id = 22');
  expect(restored).toContainEqual({ email: newcomers[0].email });
  await hook.start();
  const secondWorker = await world.start({ ...server, PUBLIC_URL: second.url }, { worker: true });
  for (const { email } of restored)
    await Promise.all([world.mail(email, /licencia/), world.mail(email, /correo/)]);
  await succeed(['webhooks', 'retry'], { env: server });
  await second.signUp();
  await hook.event('user.registered');
  await sentAll(server.DATABASE_URL);
  await secondWorker.stop();

  await succeed(['backup', 'second.backup'], { env: server });
  const embedded = { DATA_DIR: join(world.folder, 'again') };
  await mkdir(embedded.DATA_DIR);
  await copyFile(join(world.folder, 'jwt-secret'), join(embedded.DATA_DIR, 'jwt-secret'));
  await succeed(['restore', 'second.backup'], { env: embedded });
  const third = await world.start(embedded, API_ALONE);
  expect(await contentsOf(await embeddedUrl(embedded.DATA_DIR))).toEqual(
    await contentsOf(server.DATABASE_URL),
  );
  const answers = await answersTo(third, admin, driver);
  expect(answers).toEqual(await answersTo(second, admin, driver));
  expect(Object.entries(answers).filter(([, [status]]) => status !== 200)).toEqual([]);

  const sent = await Promise.all(
    world.smtp.deliveries.map(async ({ to, raw }) => `${to} ${(await simpleParser(raw)).subject}`),
  );
  expect(sent).toEqual([...new Set(sent)]);
}, 120_000);
