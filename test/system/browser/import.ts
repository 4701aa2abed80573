import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import type { Schemas } from '../../../src/contract/types.js';
import { download, field, menu, press, sees } from './gestures.js';
import { look } from './look.js';
import { enterAs, inDays, shownInDays, type Stage } from './stage.js';

const HEADER = 'Código;Nombre completo;Correo;Depto.;Tipo lic.;No. licencia;Fecha;Estado';
const ROSA = `T-01;Rosa Tzul Ixcoy;rosa.tzul@example.com;La Bodega;B;3012457890102;${inDays(5)};`;
const LUIS = `T-02;Juan Luis de León Pop;;La Bodega;C;3012457890103;${inDays(400)};`;
const EVA = `T-03;Eva Jom;sin correo;La Bodega;C;3012457890104;${inDays(500)};Suspendida IGSS`;

async function upload(page: Page, ...rows: string[]): Promise<void> {
  await menu(page, 'Importar');
  const buffer = Buffer.from([HEADER, ...rows].join('\n'));
  await field(page, 'Archivo').setInputFiles({ name: 'pilotos.csv', mimeType: 'text/csv', buffer });
  await press(page, 'Revisar el archivo');
  await field(page, 'Fecha').selectOption('licenciaFechaVencimiento');
}

const counts = (page: Page, label: string, total: number): Promise<void> =>
  page.getByRole('button', { name: new RegExp(`^${label} ${total}\\b`) }).waitFor();

async function run(page: Page): Promise<void> {
  await press(page, 'Sí, importar');
  await sees(page, 'Terminada');
}

export async function checkImport(stage: Stage): Promise<void> {
  const { id } = await stage.office.call<Schemas['CatalogEntry']>('POST', '/departments', {
    nombre: 'Bodega Central',
  });
  const mapDepot = (page: Page): Promise<unknown> => field(page, '«La Bodega» es').selectOption(String(id));

  await stage.scene("the administrator imports an office's list, and next month's", '/app', async (page) => {
    await enterAs(page, stage, 'administrator');
    await upload(page);
    await sees(page, 'tiene encabezados, pero ninguna persona');

    await upload(page, ROSA, ROSA.replace(';B;', ';M;'), LUIS, EVA, 'T-04;Abel;abel@;La Bodega;;;;');
    await mapDepot(page);
    await counts(page, 'Personas nuevas', 3);
    await sees(page, 'de León Pop, Juan Luis');
    await sees(page, `C · ${shownInDays(400)}`);
    await sees(page, '1 invitación y 2 recordatorios');
    await look(page, 'import');
    assert.equal((await download(page, 'Filas por corregir')).subarray(0, 2).toString(), 'PK');
    await page.getByRole('button', { name: 'Importar', exact: true }).click();
    await run(page);

    await upload(page, ROSA, `${LUIS}Baja`);
    await mapDepot(page);
    await counts(page, 'Ausentes', 1);
    await field(page, 'Aplicar los cambios y las bajas a quienes ya están').check();
    await sees(page, 'así que se deshabilita su cuenta');
    await field(page, 'Deshabilitar a los ausentes del archivo').check();
    await page.getByRole('button', { name: /^Ausentes 1$/ }).click();
    await sees(page, 'T-03');
    await page.getByRole('button', { name: 'Importar', exact: true }).click();
    for (const leaver of ['Juan Luis de León Pop', 'Eva Jom (Bodega Central)'])
      await page.getByRole('dialog').getByText(leaver).waitFor();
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
      await mapDepot(page);
      await counts(page, 'Sin cambios', 1);
      const listWins = field(page, 'La lista prevalece sobre lo corregido aquí');
      assert.equal(await listWins.count(), 0);
      await field(page, 'Aplicar los cambios y las bajas a quienes ya están').check();
      await listWins.waitFor();
      await counts(page, 'Filas observadas', 1);
      await page.getByRole('table').getByText(shownInDays(2)).waitFor();
      await look(page, 'import-repeated');

      await listWins.check();
      await counts(page, 'Con cambios', 1);
      await page.getByRole('button', { name: 'Importar', exact: true }).click();
      await page.getByRole('dialog').getByText('La lista prevalece.').waitFor();
      await look(page, 'import-list-wins');
      await run(page);
      const stored = (await rosa()).licencias.find((license) => license.licencia_id === licencia_id);
      assert.equal(stored?.vencimiento_aceptado, inDays(5));
    },
  );
}
