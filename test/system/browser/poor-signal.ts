// A driver's photo on a poor signal, and to a busy server.
import assert from 'node:assert/strict';
import type { Page, Route } from 'playwright-core';
import { until } from '../../support/until.js';
import { field, fill, press, sees } from './gestures.js';
import { inDays, type Stage } from './stage.js';

const [DATE, SAVE] = ['Nueva fecha de vencimiento', 'Guardar la fecha'];
const [BLANK_PAGE, RENEWAL] = ['/account/renew', '**/api/licenses/renewal'];
const RECEIVED = 'Recibimos la foto y la fecha nueva';

const COUNT_PROGRESS = `
  window.steps = 0;
  const { send } = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.send = function (body) {
    this.upload.addEventListener('progress', () => window.steps++);
    send.call(this, body);
  };`;

export async function checkPoorSignal(stage: Stage): Promise<void> {
  async function fillIn(page: Page, name: string): Promise<void> {
    await page.goto(await stage.office.linkFor(await stage.office.addDriver(name, 100)));
    await sees(page, name);
    await fill(page, { [DATE]: inDays(900) });
    const photo = { name: 'foto.jpg', mimeType: 'image/jpeg', buffer: await stage.photo() };
    await field(page, 'Foto de la licencia').setInputFiles(photo);
    await page.clock.install();
  }

  await stage.scene('a photo that keeps going up is given two minutes and more', BLANK_PAGE, async (page) => {
    await fillIn(page, 'Hugo Tzul');
    const devtools = await page.context().newCDPSession(page);
    const limitTo = (uploadThroughput: number): Promise<unknown> =>
      devtools.send('Network.emulateNetworkConditions', {
        offline: false,
        latency: 0,
        downloadThroughput: -1,
        uploadThroughput,
      });
    await limitTo(12_000);
    await page.evaluate(`{${COUNT_PROGRESS}}`);
    await press(page, SAVE);
    for (let seconds = 0; seconds < 120; seconds += 15) {
      const steps = await page.evaluate<number>('steps');
      await until('more of the photo to leave', () => page.evaluate(`steps > ${steps}`));
      await page.clock.fastForward(15_000);
    }
    await limitTo(-1);
    await sees(page, RECEIVED);
  });

  await stage.scene(
    'a photo that stalls or meets a busy server is sent again with one tap',
    BLANK_PAGE,
    async (page) => {
      await fillIn(page, 'Iván Sic');
      const stalled = new Promise<Route>((resolve) => void page.route(RENEWAL, resolve, { times: 1 }));
      await press(page, SAVE);
      await stalled;
      await page.clock.fastForward(300_000);
      await sees(page, 'no llegó la respuesta');

      await page.route(RENEWAL, (route) => route.fulfill({ status: 408 }), { times: 1 });
      await press(page, SAVE);
      await sees(page, 'La señal se cortó durante el envío');

      const json = { error: 'Servicio saturado; intente de nuevo en un momento', code: 'overloaded' };
      await page.route(RENEWAL, (route) => route.fulfill({ status: 503, json }), { times: 1 });
      await press(page, SAVE);
      await sees(
        page,
        'El servicio está muy ocupado. Espere un momento e intente de nuevo, sin cerrar esta página',
      );
      assert.equal(await field(page, DATE).inputValue(), inDays(900));

      await press(page, SAVE);
      await sees(page, RECEIVED);
    },
    /status of 503|net::ERR_/,
  );
}
