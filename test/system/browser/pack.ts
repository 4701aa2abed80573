// The auditor's pack, from the matrix.
import { unzipSync } from 'fflate';
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import type { Page } from 'playwright-core';
import { until } from '../../support/until.js';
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
    await addKind(office, 'Polígrafo', { reservado: true }),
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

async function bearPoorSignal(page: Page, stage: Stage): Promise<void> {
  const [{ office }, heavy] = [stage, Buffer.concat([CARD_PHOTO, randomBytes(1_500_000)])];
  const [{ usuario_id: id }, { id: papelTipo }] = [
    await office.addDriver('Omar Vail', 300),
    await addKind(office, 'Carné de la empresa'),
  ];
  await office.call('POST', `/users/${id}/papers`, { papelTipo, archivos: [heavy.toString('base64')] });
  const saved: string[] = [];
  page.on('download', (file) => saved.push(file.suggestedFilename()));
  const network = await page.context().newCDPSession(page);
  const limitTo = (downloadThroughput: number): Promise<unknown> =>
    network.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 0,
      uploadThroughput: -1,
      downloadThroughput,
    });
  const bar = page.getByRole('progressbar');
  async function seeItMove(): Promise<void> {
    const value = await bar.getAttribute('value');
    await bar.and(page.locator(`:not([value="${value}"])`)).waitFor();
  }
  await page.clock.install();
  await goTo(page, '/standings?q=Vail');
  await rowsOf(page).first().waitFor();
  await openPack(page);
  assert.equal(await page.getByRole('checkbox').count(), 0);

  // As a proxy may pass on an answer that was cut.
  await page.route(
    PACK,
    async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: (await response.body()).subarray(0, -30) });
    },
    { times: 1 },
  );
  await press(page, 'Descargar');
  await sees(page, CUT_OFF);

  await limitTo(20_000);
  await press(page, 'Descargar');
  await seeItMove();
  await look(page, 'pack-arriving');
  await Promise.all([
    page.waitForEvent('requestfailed', (request) => PACK.test(request.url())),
    press(page, 'Cancelar'),
  ]);

  await openPack(page);
  await press(page, 'Descargar');
  await seeItMove();
  await limitTo(1);
  // Bytes that were on their way may still arrive, and begin the wait again.
  await until('it gives up', async () => {
    await page.clock.fastForward('01:01');
    return page.getByText(CUT_OFF).isVisible();
  });
  assert.deepEqual(saved, []);

  await limitTo(20_000);
  await press(page, 'Descargar');
  for (let seconds = 0; seconds < 660; seconds += 50) {
    await seeItMove();
    await page.clock.fastForward('00:50');
  }
  await Promise.all([page.waitForEvent('download'), limitTo(-1)]);
}

export async function checkPack(stage: Stage): Promise<void> {
  await sceneAs(stage, 'administrator', 'a pack has reserved files only when they are asked for', (page) =>
    askForReserved(page, stage),
  );
  await sceneAs(
    stage,
    'supervisor',
    'a slow pack arrives, and one that is cut, stalled or cancelled is not saved',
    (page) => bearPoorSignal(page, stage),
  );
}
