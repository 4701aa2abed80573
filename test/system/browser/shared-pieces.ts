// What every screen gets from src/web/lib and src/web/ui, tried on one screen each.
import { strFromU8, unzipSync } from 'fflate';
import assert from 'node:assert/strict';
import type { Route } from 'playwright-core';
import { download, field, fill, menu, press, sees } from './gestures.js';
import { look } from './look.js';
import { enterAs, type Stage } from './stage.js';

export async function checkSharedPieces(stage: Stage): Promise<void> {
  const { office, url } = stage;
  const person = await office.addDriver('Tomás Zzib', 200);
  const rename = (usuarioNombre: string): Promise<unknown> =>
    office.call('PATCH', `/users/${person.usuario_id}`, { usuarioNombre });

  await stage.scene(
    'a list keeps its place and its filters, and downloads what it shows',
    '/app#/licenses?mes=abc',
    async (page) => {
      await enterAs(page, stage, 'administrator');
      await press(page, 'Mostrar más');
      const row = page.locator('a.name').nth(80);
      await row.scrollIntoViewIfNeeded();
      assert.equal(await page.getByText('Invalid Date').count(), 0);
      const scrolled = await page.evaluate<number>('scrollY');
      await row.click();
      await page.getByLabel('Historial').waitFor();
      await page.goBack();
      await page.waitForFunction((top) => (globalThis as { scrollY?: number }).scrollY === top, scrolled);
      assert.equal(await page.locator('a.name').count(), 100);

      await field(page, 'Estado').selectOption('vigente');
      await page.getByRole('searchbox').fill('Zzib');
      const sheets = Object.values(unzipSync(await download(page, 'Descargar en Excel')))
        .map((part) => strFromU8(part))
        .join();
      assert.deepEqual([sheets.includes('Zzib'), sheets.match(/<row/g)?.length], [true, 2]);
      await page.reload();
      assert.deepEqual(
        [await page.getByRole('searchbox').inputValue(), await field(page, 'Estado').inputValue()],
        ['Zzib', 'vigente'],
      );
      await look(page, 'licenses');
    },
  );

  await stage.scene(
    'a screen reads again when its tab returns, or its menu entry is pressed',
    '/app#/people?q=Zzib',
    async (page) => {
      await enterAs(page, stage, 'supervisor');
      await sees(page, 'Tomás');
      await rename('Tadeo');
      await page.evaluate('document.dispatchEvent(new Event("visibilitychange"))');
      await sees(page, 'Tadeo');
      await menu(page, 'Por revisar');
      await look(page, 'reviews');
      await Promise.all([page.waitForRequest(/api\/reviews/), menu(page, 'Por revisar')]);
      // The demo lets people erase themselves, so the other answer is made here.
      const settings = await office.call<object>('GET', '/settings');
      await page.route('**/api/settings', (route) =>
        route.fulfill({ json: { ...settings, eliminacion_propia: false } }),
      );
      await menu(page, 'Mi cuenta');
      await sees(page, 'Pídalo a un administrador');
      assert.equal(await page.getByRole('button', { name: 'Eliminar mi cuenta' }).count(), 0);
      await page.goto(`${url}/app#/audit`);
      await sees(page, 'Página no encontrada');
    },
  );

  await stage.scene(
    'a change that gets no answer cannot be canceled, ends in time, and is read again',
    `/app#/people/${person.usuario_id}`,
    async (page) => {
      await enterAs(page, stage, 'administrator');
      await page.getByLabel('Acceso').waitFor();
      await press(page, 'Corregir datos');
      await fill(page, { Celular: 'no tengo 55' }, 'Guardar');
      await sees(page, 'Escriba los 8 dígitos');
      await press(page, 'Cancelar');

      await page.clock.install();
      const sent = new Promise<Route>((resolve) => void page.route(/licenses\/\d+$/, resolve));
      await press(page, 'Quitar');
      await press(page, 'Quitar la licencia');
      await (await sent).fetch();
      await page.keyboard.press('Escape');
      assert.deepEqual(await page.getByRole('dialog').getByRole('button').allInnerTexts(), [
        'Quitar la licencia',
      ]);
      await page.getByLabel('Historial').getByRole('listitem').first().waitFor();
      await page.clock.fastForward(21_000);
      await sees(page, 'No tiene licencias registradas.');
      await sees(page, 'no llegó la respuesta');
    },
    /net::ERR_/,
  );
}
