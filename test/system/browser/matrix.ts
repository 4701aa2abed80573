// The main list: people by papers, on any day.
import assert from 'node:assert/strict';
import type { Locator, Page } from 'playwright-core';
import type { Schemas } from '../../../src/contract/types.js';
import { until } from '../../support/until.js';
import { download, field, fill, menu, sees } from './gestures.js';
import { look } from './look.js';
import { button, goTo, returnToTab, sceneAs } from './manager-steps.js';
import { checkOtherDays } from './matrix-days.js';
import { lineOf, rowsOf, says, STANDINGS, textOfWorkbook } from './matrix-steps.js';
import { checkPack } from './pack.js';
import { addKind, giveJob, standingSays } from './paper-steps.js';
import { inDays, shownInDays, type Stage } from './stage.js';

const cell = (line: Locator, name: string): Promise<void> =>
  line.getByRole('link', { name, exact: true }).waitFor();

/** The journeys share one office, so these people have a surname that no other uses. */
async function readWithoutColor(page: Page, { office }: Stage): Promise<void> {
  const [lacks, claims, holdsTwo] = [
    await office.addDriver('Abel Yoj', 300),
    await office.addDriver('Beto Yoj', -12),
    await office.addDriver('Ciro Yoj', 300),
  ];
  const [badge, course] = [await addKind(office, 'Gafete de aduana'), await addKind(office, 'Montacargas')];
  await giveJob(office, lacks, 'Piloto de puerto', [
    { papelTipo: badge.id, bloquea: true },
    { papelTipo: course.id, bloquea: true },
    { licenciaTipos: [1], bloquea: true },
  ]);
  await office.call('POST', `/users/${lacks.usuario_id}/papers`, {
    papelTipo: badge.id,
    papelFechaVencimiento: inDays(-3),
  });
  await office.call('POST', `/users/${lacks.usuario_id}/waivers`, {
    papelTipo: course.id,
    motivo: 'Tiene cita',
    hasta: inDays(9),
  });
  await office.claim(claims, 700);
  await office.call('POST', `/users/${holdsTwo.usuario_id}/licenses`, {
    licenciaTipo: 4,
    licenciaNumero: '2456789010501',
    licenciaFechaVencimiento: inDays(-5),
  });

  await menu(page, 'Pilotos');
  await rowsOf(page).first().waitFor();
  await look(page, 'matrix');
  await fill(page, { Buscar: 'Yoj' });
  await rowsOf(page).nth(20).waitFor({ state: 'detached' });
  const [abel, beto, ciro] = [lineOf(page, 'Abel Yoj'), lineOf(page, 'Beto Yoj'), lineOf(page, 'Ciro Yoj')];
  await says(abel, 'No puede conducir');
  await says(abel, `Gafete de aduana: venció el ${shownInDays(-3)}`);
  await cell(abel, 'Licencia A Falta');
  await cell(abel, 'Montacargas Falta Con dispensa');
  await says(beto, 'No puede conducir');
  await cell(beto, `Licencia B Venció ${shownInDays(-12)} Por revisar`);
  await says(ciro, 'Puede conducir, solo con licencia tipo B');
  await look(page, 'matrix-states');

  await field(page, 'Estado').selectOption('no_puede');
  await ciro.waitFor({ state: 'detached' });
  const workbook = textOfWorkbook(await download(page, 'Descargar en Excel'));
  assert.deepEqual(
    ['Abel', 'Beto', 'Ciro'].map((name) => workbook.includes(name)),
    [true, true, false],
  );

  const list = page.url();
  for (const [line, name, target] of [
    [abel, /^Gafete de aduana Venció/, 'Gafete de aduana'],
    [beto, /^Licencia B/, 'Licencia tipo B'],
  ] as const) {
    await line.getByRole('link', { name }).click();
    await page.getByLabel('Historial').getByRole('listitem').first().waitFor();
    const paper = page.getByLabel(target, { exact: true }).and(page.locator(':focus'));
    // The page scrolls again as what is above the paper arrives.
    await until(`${target} to be on the screen`, async () => {
      const { y = -1, height = 0 } = (await paper.boundingBox()) ?? {};
      return y >= 0 && y + height <= 800;
    });
    await page.goBack();
    await line.waitFor();
    assert.equal(page.url(), list);
  }

  await field(page, 'Papel').selectOption({ label: 'Montacargas' });
  await page.getByText('Beto Yoj').waitFor({ state: 'detached' });
  await cell(abel, 'Montacargas Falta Con dispensa');
  assert.equal(await abel.getByRole('link', { name: /^Gafete/ }).count(), 0);
}

async function leaveOpen(page: Page, { office }: Stage): Promise<void> {
  await office.addDriver('Hugo Zet', 300);
  await page.clock.install();
  await goTo(page, `/standings?q=Hugo+Zet&fecha=${inDays(0)}`);
  await says(lineOf(page, 'Hugo Zet'), 'Puede conducir');
  await page.route(STANDINGS, (route) => route.abort());
  await returnToTab(page);
  await says(lineOf(page, 'Hugo Zet'), 'No se pudo comprobar');
  await page.unroute(STANDINGS);

  await page.clock.fastForward('24:00:00');
  await sees(page, 'Día pasado');
  await says(lineOf(page, 'Hugo Zet'), 'Podía conducir');
}

async function leavePersonOpen(page: Page, { office }: Stage): Promise<void> {
  const { usuario_id: id } = await office.addDriver('Saúl Zet', 300);
  await page.clock.install();
  await goTo(page, `/statements/${id}`);
  await sees(page, 'Sí puede conducir');
  await page.route('**/statement?*', (route) => route.abort());
  await returnToTab(page);
  await page.locator('.statement').waitFor({ state: 'detached' });
  assert.equal(await button(page, 'Imprimir').getAttribute('aria-disabled'), 'true');

  await goTo(page, `/people/${id}`);
  await standingSays(page, 'Puede conducir');
  // The server's clock stays where it is, so a hold stands in for what would expire overnight.
  await office.call('POST', `/users/${id}/holds`, { motivo: 'Choque' });
  await page.clock.fastForward('24:00:00');
  await standingSays(page, 'No puede conducir');
}

async function comeByOtherWays(page: Page): Promise<void> {
  await menu(page, 'Hoy');
  const tile = page.getByRole('link', { name: /^Personas que no pueden conducir/ });
  const total = Number(await tile.locator('b').innerText());
  // A first page as a large office's may be: empty, with more to come.
  await page.route(STANDINGS, (route) => {
    const url = new URL(route.request().url());
    const cursor = url.searchParams.get('cursor');
    if (!cursor)
      return route.fulfill({
        json: { fecha: inDays(0), registro_desde: inDays(-9), personas: [], siguiente: 'first' },
      });
    if (cursor === 'first') url.searchParams.delete('cursor');
    return route.continue({ url: url.href });
  });
  await tile.click();
  await rowsOf(page).first().waitFor();
  for (const more = button(page, 'Mostrar más'); await more.isVisible();) {
    const shown = await rowsOf(page).count();
    await more.click();
    await rowsOf(page).nth(shown).waitFor();
  }
  assert.equal(await rowsOf(page).count(), total);
  await page.unroute(STANDINGS);

  await goTo(page, '/licenses?estado=vencida&q=Yoj');
  await page.getByRole('table', { name: 'Licencias' }).getByText('Beto Yoj').waitFor();
  assert.deepEqual(
    [await field(page, 'Papel').inputValue(), await field(page, 'Estado').inputValue()],
    ['licencias', 'vencida'],
  );
  assert.match((await page.locator('[aria-current=page]').textContent()) ?? '', /Pilotos/);
  await look(page, 'matrix-licenses');
  await field(page, 'Papel').selectOption('');
  await lineOf(page, 'Abel Yoj').waitFor();
  await page.goBack();
  await page.waitForURL(/estado=no_puede/);
}

async function fitManyKinds(page: Page, { office }: Stage): Promise<void> {
  const person = await office.addDriver('Iván Yoj Tzoc de la Cruz', 20);
  const names = [
    'Antecedentes de tránsito',
    'Tarjeta de vacunas',
    'Manipulación de cadenas',
    'Examen de oído',
    'Solvencia de multas',
    'Registro municipal (EMT)',
    'Carga peligrosa',
    'Curso de maniobras de grúa',
  ];
  const needs = [];
  for (const [at, name] of names.entries()) {
    const { id: papelTipo } = await addKind(office, name);
    const papelFechaVencimiento = [inDays(200), inDays(10), inDays(-4), null][at % 4];
    await office.call('POST', `/users/${person.usuario_id}/papers`, { papelTipo, papelFechaVencimiento });
    needs.push({ papelTipo, bloquea: false });
  }
  await giveJob(office, person, 'Operador de portacontenedores', needs);
  // Other journeys may have left kinds of their own.
  const { tipos_papel } = await office.call<Schemas['PaperTypeList']>('GET', '/paper-types');
  const ten = tipos_papel.sort((a, b) => a.id - b.id).slice(-10);
  await page.route('**/api/paper-types', (route) => route.fulfill({ json: { tipos_papel: ten } }));
  await goTo(page, '/standings?q=Yoj');
  await lineOf(page, 'Iván Yoj').waitFor();
  await look(page, 'matrix-many');
  assert.equal(await page.locator('.matrix-frame').count(), 0, 'Ten kinds do not fit');

  await says(lineOf(page, 'Iván Yoj'), 'Puede conducir, con pendientes');
  await page.setViewportSize({ width: page.viewportSize()?.width === 360 ? 320 : 1000, height: 640 });
  await page.evaluate('document.documentElement.style.fontSize = "130%"');
  await look(page, 'matrix-many-large');
  const cut = `[...document.querySelectorAll('.mark')].filter((mark) => mark.scrollWidth > mark.clientWidth).length`;
  assert.equal(await page.evaluate(cut), 0);
}

async function keepLicensesAlone(page: Page): Promise<void> {
  await page.route('**/api/paper-types', (route) => route.fulfill({ json: { tipos_papel: [] } }));
  await page.route('**/api/jobs', (route) => route.fulfill({ json: { puestos: [] } }));
  await goTo(page, '/standings?q=Hugo+Zet&papel=101&puestoId=1&estado=vencida');
  await lineOf(page, 'Hugo Zet').waitFor();
  assert.deepEqual([await page.locator('thead th').count(), await field(page, 'Puesto').count()], [2, 0]);
  await look(page, 'matrix-licenses-alone');
}

export async function checkMatrix(stage: Stage): Promise<void> {
  const scene = (
    title: string,
    work: (page: Page, stage: Stage) => Promise<void>,
    expected?: RegExp,
  ): Promise<void> => sceneAs(stage, 'supervisor', title, (page) => work(page, stage), expected);
  await scene('each cell names its paper and its accepted state, and opens it', readWithoutColor);
  await scene('a tab left open keeps no yes that it cannot vouch for', leaveOpen, /ERR_FAILED/);
  await scene('nor does a statement, or a page that stays open past midnight', leavePersonOpen, /ERR_FAILED/);
  await scene("Hoy's count and an old link to the licenses lead to the main list", comeByOtherWays);
  await scene('ten kinds fit, also with large text', fitManyKinds);
  await scene('an office with no papers has licenses alone, whatever a bookmark asks', keepLicensesAlone);
  await checkPack(stage);
  await checkOtherDays(stage, stage.width);
}
