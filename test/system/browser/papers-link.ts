// The page that the message about papers opens, for a driver with no account.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import type { Locator, Page } from 'playwright-core';
import type { Schemas } from '../../../src/contract/types.js';
import { PAPERS_PAGE } from '../../../src/http/site-files.js';
import { assertShrunk } from './camera.js';
import { field, fill, press, sees } from './gestures.js';
import { look } from './look.js';
import { assertNoFlexGaps, asOldPhone } from './old-phone.js';
import { inDays, shownInDays, type Stage } from './stage.js';

const [HEALTH, COURSE, PERMIT] = ['Carné de sanidad', 'Curso de primeros auxilios', 'Permiso de carga'];
const SEND = 'Enviar este papel';

const pdf = (bytes: number): { name: string; mimeType: string; buffer: Buffer } => ({
  name: 'diploma-del-curso-de-primeros-auxilios.pdf',
  mimeType: 'application/pdf',
  buffer: Buffer.from('%PDF-1.7\n'.padEnd(bytes)),
});

const paper = (page: Page, name: string): Locator => page.getByRole('listitem', { name });

export async function checkPapersLink(stage: Stage): Promise<void> {
  const { office } = stage;
  const add = async (path: string, body: object): Promise<number> =>
    (await office.call<{ id: number }>('POST', path, body)).id;
  const puestoId = await add('/jobs', { nombre: 'Piloto de ambulancia' });
  const kinds = [
    await add('/paper-types', { nombre: PERMIT }),
    await add('/paper-types', { nombre: HEALTH, vigenciaMeses: 6 }),
    await add('/paper-types', { nombre: COURSE, vence: false }),
  ];
  for (const papelTipo of kinds) await add('/requirements', { papelTipo, puestoId });
  const driver = await office.addDriver('Julio Macz', 400, { puestoId });
  const his = `/users/${driver.usuario_id}`;
  await add(`${his}/papers`, { papelTipo: kinds[0], papelFechaVencimiento: inDays(12) });
  const { url } = await office.call<Schemas['RenewalLink']>('POST', `${his}/papers-link`);
  const reviews = async (): Promise<Schemas['Review'][]> =>
    (await office.call<Schemas['ReviewPage']>('GET', `/reviews?papeles=true&usuarioId=${driver.usuario_id}`))
      .revisiones;

  await stage.scene(
    'on an old phone, a driver sends both sides of a card, through a reload',
    PAPERS_PAGE,
    async (page) => {
      await asOldPhone(page);
      await page.goto(url.replace('/account/papers#token=', '/p/'));
      await sees(page, 'Le falta enviar 3 papeles');
      assert.deepEqual(await page.locator('h2').allInnerTexts(), [
        `${HEALTH}: falta`,
        `${COURSE}: falta`,
        `${PERMIT}: vence el ${shownInDays(12)}`,
      ]);
      await look(page, 'papers-link');

      await paper(page, HEALTH).getByRole('button').click();
      await fill(page, { 'Fecha de emisión': inDays(-400), Número: 'TS-20417' });
      await page.reload();
      assert.equal(await field(page, 'Número').inputValue(), 'TS-20417');
      await press(page, SEND);
      await sees(page, 'Con esa fecha, el papel venció el');
      for (const [side, buffer] of [await stage.photo(), readFileSync('test/support/card.png')].entries()) {
        await field(page, 'Fotos o PDF').setInputFiles({ name: 'foto.jpg', mimeType: 'image/jpeg', buffer });
        await page.getByAltText(`La foto ${side + 1} que se enviará`).waitFor();
      }
      await assertNoFlexGaps(page);
      await look(page, 'papers-link-form');
      await fill(page, { 'Fecha de emisión': inDays(-2) }, SEND);
      await paper(page, HEALTH).getByText('Lo recibimos').waitFor();
      await sees(page, 'Le falta enviar 2 papeles');
      const [review] = await reviews();
      assert.deepEqual([review?.archivos?.length, review?.declarado?.papel_numero], [2, 'TS-20417']);
      assertShrunk(await office.photo(review!.foto_id!));
    },
    /status of 400/,
  );

  await stage.scene(
    'he comes back for the rest, and reads why one was rejected',
    PAPERS_PAGE,
    async (page) => {
      await office.call('POST', `/reviews/${(await reviews())[0]?.revision_id}/reject`, {
        motivo: 'No se lee <b>el sello</b>',
      });
      await page.goto(url);
      await paper(page, HEALTH).getByText('Motivo: No se lee <b>el sello</b>').waitFor();

      await paper(page, COURSE).getByRole('button').click();
      const files = field(page, 'Fotos o PDF');
      await files.setInputFiles([pdf(3_000_000), pdf(2_500_000)]);
      await press(page, SEND);
      await sees(page, 'Los archivos pesan más de 5 MB en total');
      await look(page, 'papers-link-heavy');
      await press(page, 'Quitar el archivo 1');
      await page.locator('.problem').waitFor({ state: 'detached' });
      await press(page, SEND);
      await paper(page, COURSE).getByText('Lo recibimos').waitFor();
      await look(page, 'papers-link-sent');
      const [review] = await reviews();
      assert.equal((await office.photo(review!.foto_id!)).length, 2_500_000);
      assert.equal((await office.eligibility(driver)).puede_conducir, false);
    },
  );

  await stage.scene(
    'a papers link that dies gives no reassurance',
    PAPERS_PAGE,
    async (page) => {
      await sees(page, 'El enlace está incompleto');
      await page.goto(url);
      await paper(page, PERMIT).getByRole('button').click();
      await office.call('PATCH', his, { deshabilitado: true });
      await fill(page, { 'Fecha de vencimiento': inDays(300) }, SEND);
      await sees(page, 'Este enlace caducó o ya no sirve. Pregunte a su encargado');
      assert.doesNotMatch(await page.getByRole('main').innerText(), /recibimos|envió|no tiene|Julio/i);
      await look(page, 'papers-link-dead');
    },
    /status of 400/,
  );
}
