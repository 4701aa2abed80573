// Reviews of papers, and cards with more than one file.
import assert from 'node:assert/strict';
import type { Frame, Page } from 'playwright-core';
import type { Schemas } from '../../../src/contract/types.js';
import { addMonths } from '../../../src/platform/calendar.js';
import { download, field, fill, inDialog, press, sees } from './gestures.js';
import { look } from './look.js';
import { button, CARD_PHOTO, goTo, openPerson, sceneAs } from './manager-steps.js';
import type { Office } from './office.js';
import { inDays, shownInDays, type Stage } from './stage.js';

type Person = Schemas['UserDetail'];

const addKind = (office: Office, kind: Schemas['PaperTypeRequest']): Promise<Schemas['PaperType']> =>
  office.call('POST', '/paper-types', kind);

const papersOf = async (office: Office, { usuario_id }: Person): Promise<Schemas['Paper'][]> =>
  (await office.call<{ papeles: Schemas['Paper'][] }>('GET', `/users/${usuario_id}/papers`)).papeles;

const openQueue = (page: Page, { usuario_id }: Person): Promise<void> =>
  goTo(page, `/reviews?usuarioId=${usuario_id}`);

async function printPdf({ browser }: Stage): Promise<Buffer> {
  const page = await browser.newPage();
  await page.setContent('<h1>Constancia de prueba</h1><p>N.º 4471</p>');
  return page.pdf().finally(() => page.close());
}

/** Chromium's viewer is a frame of its own, which a wrong Content-Security-Policy would keep from reading the file. */
async function viewerShows(page: Page, which = 0): Promise<void> {
  const isViewer = (frame: Frame): boolean => frame.url().startsWith('chrome-extension:');
  const viewer =
    page.frames().filter(isViewer)[which] ?? (await page.waitForEvent('framenavigated', isViewer));
  await viewer.locator('#pagelength', { hasText: '1' }).waitFor({ state: 'attached' });
}

async function mendAndUndo(page: Page, stage: Stage): Promise<void> {
  const { office } = stage;
  const [kind, pdf] = [
    await addKind(office, { nombre: 'Carné de bodega', vigenciaMeses: 12 }),
    await printPdf(stage),
  ];
  const person = await office.addAccount('Gil Tzoc', 400);
  const claim = { papelTipo: kind.id, papelNumero: '4417', vigenteDesde: inDays(-10) };
  await person.his('POST', '/me/papers', { ...claim, archivos: [pdf.toString('base64')] });
  await page.route('**/api/photos/*', (route) => route.abort());
  await openQueue(page, person);
  await sees(page, 'No se pudo cargar el PDF');
  await page.waitForTimeout(700);
  for (const name of ['Aceptar', 'Corregir y aceptar'])
    assert.equal(await button(page, name).getAttribute('aria-disabled'), 'true');
  await page.unroute('**/api/photos/*');
  await press(page, 'Reintentar');
  await page.getByTitle('PDF de Carné de bodega').waitFor();
  await viewerShows(page);
  await sees(page, shownInDays(-10));
  assert.deepEqual(await download(page, 'Descargar el PDF'), pdf);
  await look(page, 'review-pdf');

  await press(page, 'Corregir y aceptar');
  await viewerShows(page, 1);
  await sees(page, `Declaró que se emitió el ${shownInDays(-10)}.`);
  await fill(page, { Número: '4471', 'Vigente desde': inDays(-100) });
  await sees(page, 'Revise el vencimiento.');
  await look(page, 'review-paper-mending');
  await fill(page, { 'Fecha de vencimiento': inDays(200) }, 'Aceptar');
  await sees(page, 'Gil Tzoc: revisión aceptada.');
  const [paper] = await papersOf(office, person);
  assert.deepEqual(
    [paper?.papel_numero, paper?.vencimiento_aceptado, paper?.vigente_desde],
    ['4471', inDays(200), inDays(-100)],
  );

  await press(page, 'Deshacer');
  await field(page, 'Motivo').waitFor();
  await fill(page, { Motivo: 'Era de otro' }, 'Deshacer');
  await sees(page, 'Vuelve a estar por revisar.');
  await inDialog(page, 'Rechazar', { 'Motivo del rechazo': 'No se lee' }, 'Rechazar');
  await sees(page, 'No queda nada por revisar');
  assert.deepEqual(await papersOf(office, person), []);
}

async function acceptAfterLapse(page: Page, stage: Stage): Promise<void> {
  const { office } = stage;
  const kind = await addKind(office, { nombre: 'Pase de planta', vigenciaMeses: 12 });
  const person = await office.addAccount('Hilda Tzoc', 400);
  await office.call('POST', `/users/${person.usuario_id}/papers`, {
    papelTipo: kind.id,
    papelFechaVencimiento: inDays(-40),
  });
  const archivos = [CARD_PHOTO, await printPdf(stage)].map((file) => file.toString('base64'));
  await person.his('POST', '/me/papers', { papelTipo: kind.id, vigenteDesde: inDays(-30), archivos });
  await page.evaluate('Object.defineProperty(navigator, "pdfViewerEnabled", { value: false })');
  await openQueue(page, person);
  await page.getByAltText('Foto de Pase de planta (1 de 2)').waitFor();
  await sees(page, `Antes: ${shownInDays(-40)}`);
  await button(page, 'Descargar el PDF').waitFor();
  await look(page, 'review-no-viewer');
  assert.equal(await page.locator('iframe').count(), 0);

  await press(page, 'Aceptar');
  await fill(page, { 'Vigente desde': inDays(0) });
  await sees(page, `Constará vencido del ${shownInDays(-39)} al ${shownInDays(-1)}`);
  await look(page, 'review-paper-lapse');
  await press(page, 'Aceptar');
  await sees(page, 'Hilda Tzoc: revisión aceptada.');
  // The day on which she saw it must not make the paper last longer.
  assert.equal((await papersOf(office, person))[0]?.vencimiento_aceptado, addMonths(inDays(-30), 12));
}

async function passTheReserved(page: Page, { office }: Stage): Promise<void> {
  const person = await office.addAccount('Ivo Tzoc', 400);
  for (const [nombre, reservado] of [
    ['Polígrafo', true],
    ['Carné de patio', false],
  ] as const)
    await person.his('POST', '/me/papers', {
      papelTipo: (await addKind(office, { nombre, reservado })).id,
      papelFechaVencimiento: inDays(90),
      archivos: [CARD_PHOTO.toString('base64')],
    });
  await openQueue(page, person);
  const review = page.getByLabel('Revisión: Ivo Tzoc');
  await review.getByText('Carné de patio: envió el papel').waitFor();
  await page.getByLabel('También esperan').getByText('espera a un administrador').waitFor();
  await press(page, 'Aceptar');
  await review.getByText('espera a un administrador').waitFor();
  await look(page, 'review-reserved');
  assert.deepEqual(
    [await review.getByRole('button').count(), await review.getByText('No hay foto').count()],
    [0, 0],
  );
}

async function addTheBack(page: Page, stage: Stage): Promise<void> {
  const person = await stage.office.addDriver('Juan Tzoc', 400);
  const sides = [
    ['Foto de la licencia', { name: 'frente.png', mimeType: 'image/png', buffer: CARD_PHOTO }, 'Ver foto'],
    [
      'Reverso de la licencia',
      { name: 'reverso.jpg', mimeType: 'image/jpeg', buffer: await stage.photo() },
      'Ver fotos',
    ],
  ] as const;
  await openPerson(page, person);
  const license = page.getByLabel('Licencia tipo B', { exact: true });
  for (const [label, file, link] of sides) {
    await button(license, 'Corregir').click();
    await field(page, label).setInputFiles(file);
    await page.getByAltText(/que se enviará/).scrollIntoViewIfNeeded();
    await look(page, 'license-sides');
    await press(page, 'Guardar');
    await button(license, link).waitFor();
  }
  await button(license, 'Ver fotos').click();
  for (const side of [1, 2]) await page.getByAltText(`Foto de la licencia (${side} de 2)`).waitFor();
  await look(page, 'license-both-sides');
}

export async function checkPaperReviews(stage: Stage): Promise<void> {
  for (const [title, work, expected] of [
    [
      'a supervisor sees a PDF, mends and accepts its paper, undoes that and rejects it',
      mendAndUndo,
      /ERR_FAILED/,
    ],
    ['a paper that is accepted after a lapse keeps the expiry that she saw', acceptAfterLapse],
    ['a reserved paper waits for an administrator, and holds up no other review', passTheReserved],
    ['a license gets its back, and shows both sides', addTheBack],
  ] as const)
    await sceneAs(stage, 'supervisor', title, (page) => work(page, stage), expected);
}
