import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import type { Schemas } from '../../../src/contract/types.js';
import { download, field, menu, press, sees } from './gestures.js';
import { checkImportQuestions } from './import-questions.js';
import { confirmation, counts, run, tile, uploadFile } from './import-steps.js';
import { look } from './look.js';
import { enterAs, inDays, shownInDays, type Stage } from './stage.js';

const HEADER = 'Código;Nombre completo;Correo;Depto.;Tipo lic.;No. licencia;Fecha;Estado';
const ROSA = `T-01;Rosa Tzul Ixcoy;rosa.tzul@example.com;La Bodega;B;3012457890102;${inDays(5)};`;
const LUIS = `T-02;Juan Luis de León Pop;;La Bodega;C;3012457890103;${inDays(400)};`;
const EVA = `T-03;Eva Jom;sin correo;La Bodega;C;3012457890104;${inDays(500)};Suspendida IGSS`;
const LIST_WINS = 'La lista prevalece sobre lo corregido aquí';

const upload = (page: Page, ...rows: string[]): Promise<void> =>
  uploadFile(page, 'pilotos.csv', [HEADER, ...rows]);
const nameExpiry = (page: Page): Promise<unknown> =>
  field(page, 'Fecha').selectOption('licenciaFechaVencimiento');

export async function checkImport(stage: Stage): Promise<void> {
  const { id } = await stage.office.call<Schemas['CatalogEntry']>('POST', '/departments', {
    nombre: 'Bodega Central',
  });

  await stage.scene("the administrator imports an office's list, and next month's", '/app', async (page) => {
    await enterAs(page, stage, 'administrator');
    await upload(page);
    await nameExpiry(page);
    await sees(page, 'tiene encabezados, pero ninguna persona');
    await menu(page, 'Importar');
    await page.getByRole('listitem').first().getByText('Nada que importar').waitFor();
    await look(page, 'imports');

    await upload(page, ROSA, ROSA.replace(';B;', ';M;'), LUIS, EVA, 'T-04;Abel;abel@;La Bodega;;;;');
    await nameExpiry(page);
    await field(page, '«La Bodega» es').selectOption(String(id));
    await counts(page, 'Personas nuevas', 3);
    await sees(page, 'de León Pop, Juan Luis');
    await sees(page, `C · ${shownInDays(400)}`);
    await sees(page, '1 invitación y 2 recordatorios');
    await look(page, 'import');
    assert.equal((await download(page, 'Filas por corregir')).subarray(0, 2).toString(), 'PK');
    await confirmation(page, '«Suspendida IGSS» (1 fila)', 'Sin importar: 1 fila rechazada');
    await run(page);

    await upload(page, ROSA, `${LUIS}Baja`);
    await sees(page, 'Se lee como la vez anterior');
    await sees(page, 'así que se deshabilita su cuenta');
    await field(page, 'Deshabilitar a los ausentes del archivo').check();
    const updates = field(page, 'Aplicar los cambios y las bajas a quienes ya están');
    await updates.uncheck();
    assert.equal(await field(page, LIST_WINS).count(), 0);
    await confirmation(page, 'Queda sin aplicar: 1 baja.');
    await look(page, 'import-skipped');
    await press(page, 'Cancelar');
    await updates.check();
    await tile(page, 'Ausentes', 1).click();
    await sees(page, 'T-03');
    await confirmation(page, 'Juan Luis de León Pop', 'Eva Jom (Bodega Central)');
    await look(page, 'import-confirm');
    await run(page);
    await look(page, 'import-done');
    const eva = await stage.office.call<Schemas['UserDetail']>('GET', '/employees/T-03');
    assert.equal(eva.deshabilitado, true);
  });

  await stage.scene(
    "a repeated value leaves the office's correction, unless the list is to win",
    '/app',
    async (page) => {
      const rosa = (): Promise<Schemas['UserDetail']> => stage.office.call('GET', '/employees/T-01');
      const { usuario_id, licencias } = await rosa();
      const { licencia_id } = licencias.find(({ licencia_tipo_nombre }) => licencia_tipo_nombre === 'B')!;
      await stage.office.call('PUT', `/users/${usuario_id}/licenses/${licencia_id}`, {
        licenciaTipo: 2,
        licenciaNumero: '3012457890102',
        licenciaFechaVencimiento: inDays(2),
        esCorreccion: true,
      });
      await enterAs(page, stage, 'administrator');
      await upload(page, ROSA);
      await counts(page, 'Sin cambios', 1);
      await sees(page, 'no agrega ni cambia a nadie');
      await counts(page, 'Filas observadas', 1);
      await page.getByRole('table').getByText(shownInDays(2)).waitFor();
      await look(page, 'import-repeated');

      await field(page, LIST_WINS).check();
      await counts(page, 'Con cambios', 1);
      await confirmation(page, 'La lista prevalece.');
      await look(page, 'import-list-wins');
      await run(page);
      const stored = (await rosa()).licencias.find((license) => license.licencia_id === licencia_id);
      assert.equal(stored?.vencimiento_aceptado, inDays(5));
    },
  );

  await checkImportQuestions(stage);
}
