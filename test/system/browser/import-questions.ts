// What a file cannot settle, and the preview asks.
import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import type { Schemas } from '../../../src/contract/types.js';
import { sheetOf, workbook } from '../../features/import/workbooks.js';
import { download, field, press, sees } from './gestures.js';
import { confirmation, counts, run, tile, uploadFile } from './import-steps.js';
import { look } from './look.js';
import { sceneAs } from './manager-steps.js';
import type { Office } from './office.js';
import { inDays, type Stage } from './stage.js';

const HEADINGS = ['Código', 'Nombre completo', 'Tipo de licencia', 'Número de licencia', 'Vencimiento'];

const cellsOf = (code: string, name: string, license: number): string[] => [
  code,
  name,
  'C',
  `77000000${license}0101`,
  inDays(900),
];
const listOf = (...rows: string[][]): string[] =>
  [[...HEADINGS, 'Sede'], ...rows].map((cells) => cells.join(';'));

const addDepot = async (office: Office, nombre: string): Promise<number> =>
  (await office.call<Schemas['CatalogEntry']>('POST', '/departments', { nombre })).id;
const byCode = (office: Office, code: string): Promise<Schemas['UserDetail']> =>
  office.call('GET', `/employees/${code}`);

async function mendDepots(page: Page, office: Office): Promise<void> {
  const depot = await addDepot(office, 'Sede Tecún');
  const boss = await office.addDriver('Irma Sajché Lux', 900, {
    departamentoId: depot,
    departamentosSupervisados: [depot],
  });
  await uploadFile(
    page,
    'sedes.csv',
    listOf(
      [...cellsOf('S-1', 'Noé Ixtos Cux', 1), 'Sede Tecún'],
      [...cellsOf('S-2', 'Abel Tuy Sis', 2), 'Sede Melchor'],
      [...cellsOf('S-3', 'Saúl Coc Mo', 3), 'Sede Tecun Uman'],
    ),
  );
  await counts(page, 'Filas rechazadas', 2);
  await addDepot(office, 'Sede Melchor');
  await press(page, 'Revisar de nuevo');
  await counts(page, 'Filas rechazadas', 1);

  await tile(page, 'Ausentes', 0).click();
  await page.getByRole('table', { name: 'Encargados ausentes' }).getByText('Irma Sajché Lux').waitFor();
  assert.equal(await page.getByText('No falta nadie').count(), 0);
  await look(page, 'import-absent-manager');
  await field(page, 'Deshabilitar a los ausentes del archivo').check();
  await confirmation(page, 'y no se deshabilitan', 'Irma Sajché Lux (Sede Tecún)');
  await run(page);
  assert.equal((await office.read(boss)).deshabilitado, false);

  await uploadFile(page, 'por-corregir.xlsx', await download(page, 'Filas por corregir'));
  await field(page, '«Sede Tecun Uman» es').selectOption(String(depot));
  await counts(page, 'Personas nuevas', 1);
  await sees(page, 'nadie cuenta como ausente');
  await counts(page, 'Ausentes', 0);
  assert.equal(await field(page, 'Deshabilitar a los ausentes del archivo').count(), 0);
  await look(page, 'import-partial');
}

async function tellPeopleApart(page: Page, office: Office): Promise<void> {
  const NAMES = ['Hugo Pacay Tot', 'Nery Bol Xi', 'Omar Sub Cac', 'Raúl Chub Tec'];
  const depots = ['Sede Fray', 'Sede Chisec'];
  for (const depot of depots) await addDepot(office, depot);
  function bookOf(...codes: string[]): Buffer {
    const rows = codes.map((code, n) => cellsOf(code, NAMES[n] ?? '', 4 + n));
    return workbook(
      Object.fromEntries(
        depots.map((depot, n) => [depot, sheetOf([HEADINGS, ...rows.slice(2 * n, 2 * n + 2)])]),
      ),
    );
  }

  await uploadFile(page, 'por-sede.xlsx', bookOf('00871', '00872', 'F-3', 'F-4'));
  await press(page, 'Leer todas las hojas');
  await counts(page, 'Personas nuevas', 4);
  await sees(page, 'Hoja «Sede Chisec», fila 2');
  await confirmation(page, '4 personas nuevas');
  await run(page);
  const [hugo, omar, raul] = await Promise.all(['00871', 'F-3', 'F-4'].map((code) => byCode(office, code)));

  await uploadFile(page, 'por-sede.xlsx', bookOf('871', '872', 'F-13', 'F-14'));
  await counts(page, 'Filas rechazadas', 4);
  const card = page.getByRole('region', { name: '¿Es la misma persona?' });
  const answerOf = (name: string) =>
    card.getByRole('listitem').filter({ hasText: name }).getByRole('combobox');
  await answerOf('Raúl').waitFor();
  await look(page, 'import-identities');
  await card.getByRole('checkbox').check();
  await answerOf('Omar').selectOption('La misma persona');
  await answerOf('Raúl').selectOption('Alguien nuevo');
  await counts(page, 'Filas rechazadas', 0);
  await sees(page, 'Lleva 2 respuestas');
  await confirmation(page, '1 persona nueva');
  await run(page);
  const idOf = async (code: string): Promise<number> => (await byCode(office, code)).usuario_id;
  assert.deepEqual(
    await Promise.all(['00871', 'F-13', 'F-4'].map(idOf)),
    [hugo, omar, raul].map((one) => one?.usuario_id),
  );
  assert.notEqual(await idOf('F-14'), raul?.usuario_id);
}

export async function checkImportQuestions(stage: Stage): Promise<void> {
  await sceneAs(
    stage,
    'administrator',
    'a list is checked again, names an absent supervisor, and its mended rows miss nobody',
    (page) => mendDepots(page, stage.office),
  );
  await sceneAs(
    stage,
    'administrator',
    'a workbook with a sheet a depot is read whole, and asks who is who',
    (page) => tellPeopleApart(page, stage.office),
  );
}
