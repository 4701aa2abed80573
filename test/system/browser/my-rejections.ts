// What a driver reads when he signs in after the office has refused a change of his.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import type { Schemas } from '../../../src/contract/types.js';
import { fill, inDialog, menu, press, sees } from './gestures.js';
import { look } from './look.js';
import { newAccount, reviewsOf, settle } from './own-account.js';
import { inDays, shownInDays, type Stage } from './stage.js';

const CARD = { licenciaTipo: 3, licenciaNumero: '3012457890101' };

export async function checkMyRejections(stage: Stage): Promise<void> {
  await stage.scene('a rejected first license is explained, until he adds it again', '/app', async (page) => {
    const driver = await newAccount(stage);
    await settle(stage, driver, 'Ese número es de otra persona');
    await driver.enter(page);
    await sees(page, 'La oficina no aceptó la licencia tipo C que usted agregó.');
    await sees(page, 'Motivo: Ese número es de otra persona');
    await look(page, 'rejected-first-license');
    await inDialog(
      page,
      'Agregar licencia',
      { 'Tipo de licencia': 3, 'Número de licencia': '88' },
      'Guardar',
    );
    await page.getByLabel('Licencia tipo C', { exact: true }).waitFor();
    assert.equal(await page.getByText('La oficina no aceptó').count(), 0);
  });

  await stage.scene('each rejection names what was refused', '/app', async (page) => {
    const driver = await newAccount(stage);
    await settle(stage, driver);
    await driver.enter(page);
    const path = `/me/licenses/${(await stage.office.read(driver)).licencias[0]?.licencia_id}`;
    const { departamentos } = await stage.office.call<Schemas['Catalogs']>('GET', '/catalogs');
    const elsewhere = departamentos.find(({ nombre }) => nombre === 'Petén')!;
    const foto = readFileSync('test/support/card.png', 'base64');
    const refusals: [words: string, ...request: Parameters<typeof driver.call>][] = [
      [
        'la foto de su licencia tipo C',
        'PUT',
        path,
        { ...CARD, licenciaFechaVencimiento: inDays(200), foto },
      ],
      ['que quitara su licencia tipo C', 'DELETE', path],
      [
        `la renovación de su licencia tipo C hasta el ${shownInDays(900)}`,
        'PUT',
        path,
        { ...CARD, licenciaFechaVencimiento: inDays(900) },
      ],
      ['su traslado a Petén', 'PATCH', '/me', { departamentoId: elsewhere.id }],
      ['el cambio de sus datos a: Delmy Xol', 'PATCH', '/me', { usuarioNombre: 'Delmy' }],
    ];
    for (const [index, [words, ...request]] of refusals.entries()) {
      await driver.call(...request);
      await settle(stage, driver, `No procede (${index + 1})`);
      await menu(page, 'Mis licencias');
      const notice = page.getByRole('alert').filter({ hasText: `No procede (${index + 1})` });
      assert.ok((await notice.innerText()).startsWith(`La oficina no aceptó ${words}.`), words);
    }
    await look(page, 'rejections');
    await menu(page, 'Mi cuenta');
    await sees(page, 'su traslado a Petén');
    assert.equal(await page.getByText('La oficina no aceptó').count(), 2);
    await look(page, 'rejections-in-account');
  });

  await stage.scene('"Cambiar mis datos" says what waits for review', '/app', async (page) => {
    const driver = await newAccount(stage);
    await settle(stage, driver);
    await driver.enter(page);
    await menu(page, 'Mi cuenta');
    await press(page, 'Cambiar datos');
    await sees(page, 'queda pendiente hasta que un encargado lo revise');
    await look(page, 'change-my-details');
    await fill(page, { Apellidos: 'Xol Caal' }, 'Guardar');
    await sees(page, 'Datos guardados.');
    assert.deepEqual(
      (await reviewsOf(stage, driver)).map(({ tipo }) => tipo),
      ['cambio_identidad'],
    );
  });
}
