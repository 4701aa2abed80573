// The auditor's pack, from the matrix.
import { strFromU8, unzipSync } from 'fflate';
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import type { Page } from 'playwright-core';
import type { Schemas } from '../../../src/contract/types.js';
import { download, field, fill, menu, press, sees } from './gestures.js';
import { look } from './look.js';
import { CARD_PHOTO, goTo, sceneAs } from './manager-steps.js';
import { addVeteran, lineOf, rowsOf, textOfWorkbook } from './matrix-steps.js';
import { addKind } from './paper-steps.js';
import { inDays, type Stage } from './stage.js';

const PACK = /\/api\/standings\/pack/;
const CUT_OFF = 'La descarga se cortó, y no se guardó nada';

async function openPack(page: Page): Promise<void> {
  await press(page, 'Paquete para auditoría');
  await page.getByRole('dialog').waitFor();
}

async function answerTheAuditor(page: Page, { office }: Stage): Promise<void> {
  const depot = await office.call<Schemas['CatalogEntry']>('POST', '/departments', { nombre: 'Predio Sur' });
  const options = { departamentoId: depot.id, photo: CARD_PHOTO };
  await addVeteran(office, 'Julio Ical', 300, options);
  const left = await addVeteran(office, 'Lucas Ical', 300, options);
  await addVeteran(office, 'Mario Ical', 300);
  await office.call('PATCH', `/users/${left.usuario_id}`, { deshabilitado: true });

  await menu(page, 'Pilotos');
  await fill(page, { Día: inDays(-31) });
  await field(page, 'Departamento').selectOption({ label: 'Predio Sur' });
  await openPack(page);
  assert.match(
    await page.getByRole('dialog').innerText(),
    /Predio Sur.*No lleva los archivos de los papeles reservados/s,
  );
  await look(page, 'pack');
  const [file, answer] = await Promise.all([
    page.waitForEvent('download'),
    page.waitForResponse(PACK),
    press(page, 'Descargar'),
  ]);
  await sees(page, 'El paquete llegó completo');
  assert.ok(answer.headers()['content-disposition']?.includes(file.suggestedFilename()));
  assert.ok(file.suggestedFilename().includes(inDays(-31)));

  const files = Object.entries(unzipSync(await buffer(await file.createReadStream())));
  const named = (pattern: RegExp): Uint8Array[] =>
    files.flatMap(([name, bytes]) => (pattern.test(name) ? [bytes] : []));
  for (const text of [
    named(/\.xlsx$/)
      .map(textOfWorkbook)
      .join(),
    named(/\.html$/)
      .map((one) => strFromU8(one))
      .join(),
  ])
    assert.deepEqual(
      ['Julio', 'Lucas', 'Mario'].map((name) => text.includes(name)),
      [true, true, false],
    );
  const sums = named(/sha256/i)
    .map((one) => strFromU8(one))
    .join();
  assert.equal(named(/\.png$/).length, 2);
  for (const bytes of named(/\.(png|xlsx|html)$/))
    assert.ok(sums.includes(createHash('sha256').update(bytes).digest('hex')));
}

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
  await addVeteran(stage.office, 'Omar Vail', 300, { photo: await stage.photo() });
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
  await page.clock.fastForward('01:01');
  await sees(page, CUT_OFF);
  assert.deepEqual(saved, []);

  await press(page, 'Descargar');
  for (let seconds = 0; seconds < 660; seconds += 50) {
    await seeItMove();
    await page.clock.fastForward('00:50');
  }
  await Promise.all([page.waitForEvent('download'), limitTo(-1)]);
}

export async function checkPack(stage: Stage): Promise<void> {
  await sceneAs(stage, 'administrator', "an auditor gets one depot's drivers of a past day", (page) =>
    answerTheAuditor(page, stage),
  );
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
