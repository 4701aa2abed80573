// A supervisor's morning on Hoy, and an administrator's departments.
import assert from 'node:assert/strict';
import type { Locator, Page } from 'playwright-core';
import { until } from '../../support/until.js';
import { field, fill, menu, press, sees } from './gestures.js';
import { look } from './look.js';
import { enterAs, inDays, shownInDays, type Stage } from './stage.js';

const rowsOf = (page: Page, list: string): Locator =>
  page.getByRole('region', { name: list, exact: true }).getByRole('listitem');

/** The first of the list who has a phone. */
async function firstOf(page: Page, list: string): Promise<[row: Locator, name: string]> {
  const row = rowsOf(page, list).filter({ hasNotText: 'Sin celular' }).first();
  return [row, await row.getByRole('link').first().innerText()];
}

/** Presses WhatsApp, and resolves to the prepared text. The tab is a stand-in, so that nothing leaves for wa.me. */
async function pressWhatsApp(page: Page, row: Locator): Promise<string> {
  await page.evaluate('window.open = () => (window.tab = { location: {} }), 0');
  await row.getByRole('link', { name: /^WhatsApp/ }).click();
  await page.getByRole('dialog').waitFor();
  let href = '';
  await until('the link', async () => (href = await page.evaluate<string>('tab.location.href')));
  assert.match(href, /^https:\/\/wa\.me\/5025555\d{4}\?/);
  return new URL(href).searchParams.get('text') ?? '';
}

async function callAndNote(page: Page): Promise<void> {
  const [row, name] = await firstOf(page, 'Vencidas');
  await look(page, 'today');
  assert.match(
    (await row.getByRole('link', { name: /^Llamar/ }).getAttribute('href')) ?? '',
    /^tel:\+5025555\d{4}$/,
  );
  const [person, counts] = [
    await row.boundingBox(),
    await page.getByLabel('Licencias por estado').boundingBox(),
  ];
  assert.ok(
    person && counts && (person.y < counts.y || person.x < counts.x),
    'The people come before the counts',
  );

  const text = await pressWhatsApp(page, row);
  const link = /^Hola, .* venció el \d\d\/\d\d\/\d{4}.* (http\S+)/.exec(text)?.[1];
  assert.ok(link, text);
  await look(page, 'today-call');
  await press(page, /^Promete renovar/);
  const waiting = rowsOf(page, 'En espera').filter({ hasText: name });
  await waiting.getByText(`Volver a llamar el ${shownInDays(3)}`).waitFor();
  await waiting.getByText(/^Venció/).waitFor();

  await press(page, `Anotar una llamada a ${name}`);
  await page.getByText('Agregar una nota').click();
  await fill(page, { Nota: 'Cita <b>el lunes</b>', 'Volver a llamar el': inDays(45) });
  await press(page, /^Se le avisó/);
  await sees(page, 'Debe ser en los próximos 30 días');
  await look(page, 'today-call-note');
  await fill(page, { 'Volver a llamar el': inDays(0) });
  await press(page, /^Se le avisó/);
  await rowsOf(page, 'Vencidas').filter({ hasText: name }).getByText('Cita <b>el lunes</b>').waitFor();

  await page.goto(link);
  await sees(page, name.split(' ')[0] ?? name);
  await field(page, 'Nueva fecha de vencimiento').waitFor();
}

async function findPeople(page: Page): Promise<void> {
  await page.goto(page.url().replace(/(#.*)?$/, '#/today?departamentoId=9'));
  await page.waitForURL(/#\/today$/);
  await firstOf(page, 'Vencidas');

  await rowsOf(page, 'Por vencer').getByText('ya pagué').waitFor();
  const reviews = rowsOf(page, 'Por revisar');
  await reviews.getByText('Eliminó su cuenta').waitFor();
  await page
    .getByRole('region', { name: 'Por revisar' })
    .getByRole('button', { name: 'Mostrar más' })
    .click();
  await reviews.nth(10).waitFor();

  await page.getByText('Personas sin licencia').click();
  await page.getByRole('link', { name: 'Carmen Sical' }).waitFor();
  assert.equal(await field(page, 'Mostrar').inputValue(), 'sin_licencia');
  await field(page, 'Mostrar').selectOption('');
  await page.getByRole('searchbox').fill('00469');
  await press(page, 'Buscar también entre las bajas');
  await page.getByRole('table').getByText('De baja').waitFor();
  await look(page, 'people-leaver');
  await page.getByRole('table').getByRole('link').click();
  await page.getByRole('link', { name: 'Constancia' }).waitFor();
  const chat = await page.getByRole('link', { name: /^WhatsApp a/ }).getAttribute('href');
  assert.match(decodeURIComponent(chat ?? ''), /Le escribo de Transportes del Sur\.$/);
}

async function editCatalogs(page: Page): Promise<void> {
  await menu(page, 'Departamentos');
  await press(page, 'Agregar');
  await fill(page, { Nombre: 'ESCUINTLA' }, 'Guardar');
  await sees(page, 'Ya existe otro con ese nombre');
  await fill(page, { Nombre: 'Bodega' }, 'Guardar');
  const entry = (name: string): Locator => page.getByRole('listitem', { name, exact: true });
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await entry('Bodega').getByRole('button', { name: 'Renombrar' }).click();
  await page.getByRole('dialog').waitFor();
  await fill(page, { Nombre: 'Bodega Zona 12' }, 'Guardar');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await entry('Bodega Zona 12').waitFor();
  await look(page, 'catalogs');

  await entry('C').getByRole('button', { name: 'Quitar' }).click();
  await page.getByRole('dialog').waitFor();
  await press(page, 'Sí, quitar');
  await sees(page, 'No se puede quitar porque está en uso');
  await press(page, 'Cancelar');
  await page.getByRole('dialog').waitFor({ state: 'detached' });

  await press(page, 'Quitar varios');
  await page.getByRole('dialog').waitFor();
  for (const box of await page.getByRole('checkbox').all()) await box.uncheck();
  await fill(page, { 'Bodega Zona 12': true }, 'Quitar los marcados');
  await entry('Bodega Zona 12').waitFor({ state: 'detached' });
}

export async function checkToday(stage: Stage): Promise<void> {
  const scenes: [role: string, title: string, work: (page: Page) => Promise<void>][] = [
    ['supervisor', 'sends a renewal link, and notes the call in one tap', callAndNote],
    ['supervisor', 'pages a list in place, and finds the unlicensed and a leaver', findPeople],
    ['administrator', 'adds, renames and removes a department', editCatalogs],
  ];
  for (const [role, title, work] of scenes)
    await stage.scene(`the ${role} ${title}`, '/app', async (page) => {
      await enterAs(page, stage, role);
      await work(page);
    });
}
