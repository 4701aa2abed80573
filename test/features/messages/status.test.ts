import { expect, test } from '@jest/globals';
import { MINUTE, SECOND } from '../../../src/platform/timing.js';
import { clock } from '../../support/clock.js';
import { caughtUp } from '../../support/jobs.js';
import { until } from '../../support/until.js';
import { useWorld } from '../../support/world.js';

const world = useWorld();

test('the status tells apart no worker, files, refusals, a server that hangs and one that works', async () => {
  const app = await world.start({}, { api: true });
  const { token } = await world.makeAdministrator(await app.signUp());
  const read = async (path) => (await app.call('GET', path, { token })).body;
  async function is(estado, sale) {
    await until(estado, async () => (await read('/api/mail/status')).estado === estado);
    expect([(await read('/api/mail/status')).sale, (await read('/api/me/channels')).correo_sale]).toEqual([
      sale,
      sale,
    ]);
  }
  await is('sin_envios', true);
  clock.advance(2 * MINUTE);
  await is('detenido', false);

  const toFiles = await world.start({ SMTP_URL: '' }, { worker: true });
  await caughtUp(world);
  await is('archivos', false);
  // The command has SMTP_URL, and still says what the worker does.
  expect((await world.command(['mail', 'status'])).stdout).toContain('writes each message to a file');
  await toFiles.stop();

  await world.start({}, { worker: true });
  await is('sin_envios', true);
  await app.signUp();
  await is('normal', true);
  world.smtp.refuseAll = { at: 'RCPT', reply: '550 5.1.1 who?' };
  await app.signUp();
  await is('con_fallos', true);
  const refused = [await app.signUp(), await app.signUp()];
  await is('rechazado', false);
  await caughtUp(world);
  const { mensajes, siguiente } = await read('/api/messages/undelivered?limit=2');
  expect(mensajes.map(({ direccion }) => direccion).sort()).toEqual(refused.map(({ email }) => email).sort());
  expect((await read(`/api/messages/undelivered?cursor=${siguiente}`)).mensajes).toMatchObject([
    { en_archivo: false },
    { en_archivo: true },
  ]);
  expect((await app.call('GET', '/api/me/channels', refused[0])).body.correo_rechazado).toBe(true);

  let hangs = true;
  Object.assign(world.smtp, { refuseAll: undefined, beforeAnswer: () => until('the release', () => !hangs) });
  await world.mail((await app.signUp()).email);
  clock.advance(11 * SECOND);
  await is('sin_respuesta', false);
  hangs = false;
  await is('normal', true);
  expect((await read('/api/mail/status')).whatsapp.estado).toBe('apagado');
});
