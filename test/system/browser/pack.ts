// The auditor's pack, from the matrix.
import { unzipSync, zipSync } from 'fflate';
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import type { Page } from 'playwright-core';
import type { Cleanup } from '../../../src/platform/cleanup.js';
import { freePort } from '../../../src/platform/listen.js';
import { withCleanup } from '../../support/scratch.js';
import { download, fill, press, sees } from './gestures.js';
import { look } from './look.js';
import { CARD_PHOTO, goTo, sceneAs } from './manager-steps.js';
import { lineOf, openPack, PACK, rowsOf } from './matrix-steps.js';
import { addKind } from './paper-steps.js';
import { inDays, type Stage } from './stage.js';

const CUT_OFF = 'La descarga se cortó, y no se guardó nada';

async function askForReserved(page: Page, { office }: Stage): Promise<void> {
  const [person, kind] = [
    await office.addDriver('Noé Umul', 300),
    await addKind(office, 'Visita domiciliar', { reservado: true }),
  ];
  await office.call('POST', `/users/${person.usuario_id}/papers`, {
    papelTipo: kind.id,
    papelFechaVencimiento: inDays(90),
    archivos: [CARD_PHOTO.toString('base64')],
  });
  const countPictures = async (): Promise<number> =>
    Object.keys(unzipSync(await download(page, 'Descargar'))).filter((name) => name.endsWith('.png')).length;
  await goTo(page, '/standings?q=Umul');
  await lineOf(page, 'Noé Umul').waitFor();
  await openPack(page);
  await fill(page, { 'Incluir lo reservado': true });
  await sees(page, 'También lleva');
  assert.equal(await countPictures(), 1);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await openPack(page);
  assert.equal(await countPictures(), 0, 'The box stays ticked');
}

/** Sends the page's requests for a pack to a server that says only what the test writes. Gives a way to begin one. */
async function standInForServer(page: Page, cleanup: Cleanup): Promise<() => Promise<ServerResponse>> {
  const port = await freePort();
  const server = createServer().listen(port, '127.0.0.1');
  cleanup.add(() => server.close().closeAllConnections());
  await page.route(PACK, (route) => route.continue({ url: `http://127.0.0.1:${port}/` }));
  return async () => {
    const [request] = await Promise.all([once(server, 'request'), press(page, 'Descargar')]);
    const headers = { 'Content-Type': 'application/zip', 'X-Expected-Bytes': 20_000 };
    return (request[1] as ServerResponse).writeHead(200, headers);
  };
}

async function bearPoorSignal(page: Page, cleanup: Cleanup): Promise<void> {
  const [zip, saved] = [zipSync({ 'matriz.xlsx': randomBytes(20_000) }), [] as string[]];
  page.on('download', (file) => saved.push(file.suggestedFilename()));
  const begin = await standInForServer(page, cleanup);
  async function send(answer: ServerResponse, from: number, to: number): Promise<void> {
    answer.write(zip.subarray(from * 1000, to * 1000));
    await sees(page, `${to} kB de unos 20 kB`);
  }
  await page.clock.install();
  await goTo(page, '/standings?q=Umul');
  await rowsOf(page).first().waitFor();
  await openPack(page);
  assert.equal(await page.getByRole('checkbox').count(), 0, 'A supervisor is offered what is reserved');

  // As a proxy may pass on an answer that was cut.
  (await begin()).end(zip.subarray(0, -30));
  await sees(page, CUT_OFF);

  await send(await begin(), 0, 5);
  await page.clock.fastForward('01:01');
  await sees(page, CUT_OFF);

  const cancelled = await begin();
  await send(cancelled, 0, 8);
  assert.equal(await page.getByRole('progressbar').getAttribute('value'), '0.4');
  await look(page, 'pack-arriving');
  await Promise.all([
    once(cancelled, 'close', { signal: AbortSignal.timeout(20_000) }),
    press(page, 'Cancelar'),
  ]);
  assert.deepEqual(saved, []);

  await openPack(page);
  const slow = await begin();
  for (let sent = 0; sent < 16; sent++) {
    await send(slow, sent, sent + 1);
    await page.clock.fastForward('00:45');
  }
  const arrival = page.waitForEvent('download');
  slow.end(zip.subarray(16_000));
  assert.deepEqual(await buffer(await (await arrival).createReadStream()), Buffer.from(zip));
}

export async function checkPack(stage: Stage): Promise<void> {
  await sceneAs(stage, 'administrator', 'a pack has reserved files only when they are asked for', (page) =>
    askForReserved(page, stage),
  );
  await sceneAs(
    stage,
    'supervisor',
    'a slow pack arrives, and one that is cut, stalled or cancelled is not saved',
    (page) => withCleanup((cleanup) => bearPoorSignal(page, cleanup)),
  );
}
