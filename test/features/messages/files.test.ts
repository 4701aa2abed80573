import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeEach, expect, test } from '@jest/globals';
import { DAY } from '../../../src/platform/timing.js';
import { license, person } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { caughtUp, newsFor } from '../../support/jobs.js';
import { until } from '../../support/until.js';
import { useWorld } from '../../support/world.js';

const world = useWorld({ JWT_EXPIRES: '365d' });
const NO_SERVER = { SMTP_URL: '' };
let call;
beforeEach(async () => {
  clock.set('2031-03-11T18:00:00Z');
  const app = await world.start({}, { api: true });
  const { token } = await world.makeAdministrator(await app.signUp());
  await world.sql('DELETE FROM messages; UPDATE users SET weekly_digest = false');
  call = (method, path, body) => app.call(method, path, { token, body });
});
const read = async (path) => (await call('GET', path)).body;
const startWorker = (env) => world.start(env, { worker: true });

async function invite(expiry) {
  const { usuarioCorreo: email, usuarioNombre, usuarioApellido, departamentoId } = person();
  const form = { usuarioCorreo: email, usuarioNombre, usuarioApellido, departamentoId, ...license(expiry) };
  const { usuario_id: id, licencias } = (await call('POST', '/api/users', form)).body;
  await caughtUp(world);
  return { id, email, licenseId: licencias[0].licencia_id };
}

test('mail that went to a file counts as sent nowhere', async () => {
  await startWorker(NO_SERVER);
  const { id } = await invite('2031-03-16');
  const unsent = { estado: 'fallido', enviado_en: null, en_archivo: true };
  const told = { ...unsent, motivo: expect.stringContaining('servidor de correo') };
  expect((await read(`/api/users/${id}/messages`)).mensajes).toMatchObject([told, told]);
  expect((await read(`/api/users/${id}/mail`)).correos).toMatchObject([told, told]);
  expect((await read('/api/licenses')).licencias).toMatchObject([{ ultimo_recordatorio: unsent }]);
  expect((await read('/api/today/por_vencer')).personas).toMatchObject([
    { ultimo_aviso: null, aviso_en_archivo: true, correo_rechazado: false },
  ]);
  expect(await read('/api/mail/status')).toMatchObject({
    estado: 'archivos',
    enviados: 0,
    ultimo_envio: null,
    en_archivo: 2,
  });
  expect((await call('POST', '/api/mail/retry')).status).toBe(409);
  expect((await world.command(['mail', 'retry'])).stdout).toMatch(/^Queued again: 0\n[^]*SMTP_URL/);
});

test('once there is a server, nothing old leaves by itself, and one request sends what still matters, once', async () => {
  const toFiles = await startWorker(NO_SERVER);
  const [due, renewed, gone] = [
    await invite('2031-04-05'),
    await invite('2031-03-16'),
    await invite('2031-03-16'),
  ];
  await call('PUT', `/api/users/${renewed.id}/licenses/${renewed.licenseId}`, license('2035-03-16'));
  await call('PATCH', `/api/users/${gone.id}`, { deshabilitado: true });
  await world.pass(20 * DAY);
  await caughtUp(world);
  await toFiles.stop();

  await caughtUp(world, await startWorker());
  expect([world.smtp.deliveries, await read('/api/mail/status')]).toMatchObject([
    [],
    { enviados: 0, en_archivo: 3 },
  ]);
  const answers = await Promise.all([1, 2].map(() => call('POST', '/api/mail/retry')));
  expect(answers.map(({ body }) => body.en_cola).sort()).toEqual([0, 3]);
  await caughtUp(world);
  expect(world.smtp.deliveries.map(({ to }) => to[0]).sort()).toEqual(
    [due.email, due.email, renewed.email].sort(),
  );
  expect(await newsFor(world, due)).toEqual(['vence en 5 días']);

  // The files are still there, and must not be taken for these messages.
  await startWorker();
  expect(await read('/api/mail/status')).toMatchObject({ estado: 'normal', enviados: 3, en_archivo: 0 });
});

test('an import by command warns that its mail will not leave', async () => {
  const file = join(world.folder, 'lista.csv');
  await writeFile(file, 'Nombre,Apellido,Correo,Departamento\nRosa,Coy,rosa@example.com,5\n');
  const warning = async (env) =>
    (await world.command(['users', 'import', file, '--invite', '--dry-run'], { env })).stderr;
  expect([await warning(), await warning(NO_SERVER)]).toEqual([
    expect.not.stringContaining('Warning'),
    expect.stringContaining('mail retry'),
  ]);
  await startWorker(NO_SERVER);
  expect(await warning()).toContain('mail retry');
});

test('what an earlier release recorded as sent is known by its file', async () => {
  const worker = await startWorker();
  const [filed] = [await invite('2035-01-01'), await invite('2035-01-01')];
  await worker.stop();
  const [{ message_id: name }] = await world.sql('SELECT message_id FROM messages WHERE user_id = $1', [
    filed.id,
  ]);
  await mkdir(join(world.folder, 'mail'));
  for (const file of [`${name}.eml`, 'copia.eml']) await writeFile(join(world.folder, 'mail', file), '');
  await startWorker();
  expect(await read('/api/mail/status')).toMatchObject({ enviados: 1, en_archivo: 1 });
});

test('a worker with no server, beside one that has one, takes no mail and says so', async () => {
  const worker = await startWorker();
  await until('its sign of life', () => world.count('workers'));
  const { logs } = await startWorker(NO_SERVER);
  expect(logs).toContainEqual(expect.objectContaining({ msg: expect.stringContaining('sends no mail') }));
  await worker.stop();
  await call('POST', '/api/users', person({ usuarioPassword: undefined, ...license('2031-03-16') }));
  await until('the reminder', () => world.count('reminders'));
  await startWorker();
  await caughtUp(world);
  expect(world.smtp.deliveries).toHaveLength(2);
});

test('a worker with a server takes the channel back from one that has missed it', async () => {
  await startWorker();
  await world.sql(`UPDATE channels SET way = 'files'`);
  await until('the server', () => world.count(`channels WHERE way = 'server'`));
  await invite('2035-01-01');
  expect(world.smtp.deliveries).toHaveLength(1);
});
