// The main list: people by papers, on any day.
import assert from 'node:assert/strict';
import type { Locator, Page, Route } from 'playwright-core';
import type { Schemas } from '../../../src/contract/types.js';
import { download, field, fill, menu, press, sees } from './gestures.js';
import { look } from './look.js';
import { button, goTo, returnToTab, sceneAs } from './manager-steps.js';
import { addVeteran, lineOf, rowsOf, textOfWorkbook } from './matrix-steps.js';
import { checkPack } from './pack.js';
import { addKind, giveJob } from './paper-steps.js';
import { inDays, shownInDays, type Stage } from './stage.js';

const STANDINGS = /\/api\/standings\?/;

const cell = (line: Locator, name: string): Promise<void> =>
  line.getByRole('link', { name, exact: true }).waitFor();

const says = (line: Locator, text: string): Promise<void> => line.getByText(text, { exact: true }).waitFor();

async function readWithoutColor(page: Page, { office }: Stage): Promise<void> {
  const [lacks, claims, holdsTwo] = [
    await office.addDriver('Abel Xol', 300),
    await office.addDriver('Beto Xol', -12),
    await office.addDriver('Ciro Xol', 300),
  ];
  const [badge, course] = [await addKind(office, 'Gafete portuario'), await addKind(office, 'Montacargas')];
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
  await fill(page, { Buscar: 'Xol' });
  await rowsOf(page).nth(20).waitFor({ state: 'detached' });
  const [abel, beto, ciro] = [lineOf(page, 'Abel Xol'), lineOf(page, 'Beto Xol'), lineOf(page, 'Ciro Xol')];
  await says(abel, 'No puede conducir');
  await says(abel, `Gafete portuario: venció el ${shownInDays(-3)}`);
  await cell(abel, 'Licencia A Falta');
  await cell(abel, 'Montacargas Falta Con dispensa');
  await says(beto, 'No puede conducir');
  await cell(beto, `Licencia B Venció ${shownInDays(-12)} Por revisar`);
  await says(ciro, 'Puede conducir solo con licencia B');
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
    [abel, /^Gafete portuario Venció/, 'Gafete portuario'],
    [beto, /^Licencia B/, 'Licencia tipo B'],
  ] as const) {
    await line.getByRole('link', { name }).click();
    await page.getByLabel('Historial').getByRole('listitem').first().waitFor();
    const paper = page.getByLabel(target, { exact: true }).and(page.locator(':focus'));
    const { y = -1, height = 0 } = (await paper.boundingBox()) ?? {};
    assert.ok(y >= 0 && y + height <= 800, `${target} is off the screen, at ${y}`);
    await page.goBack();
    await line.waitFor();
    assert.equal(page.url(), list);
  }

  await field(page, 'Papel').selectOption({ label: 'Montacargas' });
  await page.getByText('Beto Xol').waitFor({ state: 'detached' });
  await cell(abel, 'Montacargas Falta Con dispensa');
  assert.equal(await abel.getByRole('link', { name: /^Gafete/ }).count(), 0);
}

async function seeOtherDays(page: Page, { office }: Stage): Promise<void> {
  const [lapsed, left, moved] = [
    await addVeteran(office, 'Dino Yat', -10),
    await addVeteran(office, 'Elio Yat', 200),
    await addVeteran(office, 'Fito Yat', 200),
  ];
  await addVeteran(office, 'Gino Yat', 40);
  const depot = await office.call<Schemas['CatalogEntry']>('POST', '/departments', {
    nombre: 'Predio lejano',
  });
  await office.call('PATCH', `/users/${left.usuario_id}`, { deshabilitado: true });
  await office.call('PATCH', `/users/${moved.usuario_id}`, { departamentoId: depot.id });

  await goTo(page, '/standings?q=Yat');
  await says(lineOf(page, 'Dino Yat'), 'No puede conducir');
  assert.equal(await lineOf(page, 'Elio Yat').or(lineOf(page, 'Fito Yat')).count(), 0);

  const held = new Promise<Route>((resolve) => void page.route(STANDINGS, resolve, { times: 1 }));
  await fill(page, { Día: inDays(-20) });
  await sees(page, 'Día pasado');
  assert.equal(await page.getByText('Dino Yat').count(), 0, "Today's rows stay under another day's name");
  await (await held).continue();
  await says(lineOf(page, 'Dino Yat'), 'Podía conducir');
  await says(lineOf(page, 'Dino Yat'), 'Según lo que se anotó o se aceptó después de ese día');
  await says(lineOf(page, 'Elio Yat'), 'Hoy está de baja');
  await says(lineOf(page, 'Fito Yat'), 'Hoy es de otro departamento');
  await look(page, 'matrix-past');
  assert.equal(
    await lineOf(page, 'Dino Yat')
      .getByRole('link', { name: /^Licencia B/ })
      .getAttribute('href'),
    `#/statements/${lapsed.usuario_id}?fecha=${inDays(-20)}`,
  );

  await fill(page, { Día: inDays(60) });
  await sees(page, 'Día futuro');
  await says(lineOf(page, 'Gino Yat'), 'No podrá conducir');
  await fill(page, { Día: '1990-01-31' });
  await sees(page, 'De ese día no se sabe nada');
  await press(page, 'Volver a hoy');
  await says(lineOf(page, 'Gino Yat'), 'Puede conducir');
  assert.equal(await field(page, 'Día').inputValue(), inDays(0));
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

  await goTo(page, '/licenses?estado=vencida&q=Xol');
  await page.getByRole('table', { name: 'Licencias' }).getByText('Beto Xol').waitFor();
  assert.deepEqual(
    [await field(page, 'Papel').inputValue(), await field(page, 'Estado').inputValue()],
    ['licencias', 'vencida'],
  );
  assert.match((await page.locator('[aria-current=page]').textContent()) ?? '', /Pilotos/);
  await look(page, 'matrix-licenses');
  await field(page, 'Papel').selectOption('');
  await lineOf(page, 'Abel Xol').waitFor();
  await page.goBack();
  await page.waitForURL(/estado=no_puede/);
}

async function fitManyKinds(page: Page, { office }: Stage): Promise<void> {
  const person = await office.addDriver('Iván Wug Tzoc de la Cruz', 20);
  const names = [
    'Antecedentes policiacos',
    'Tarjeta de pulmones',
    'Manipulación de alimentos',
    'Examen médico',
  ];
  const needs = [];
  for (const [at, name] of names.entries()) {
    const { id: papelTipo } = await addKind(office, name);
    const papelFechaVencimiento = [inDays(200), inDays(10), inDays(-4), null][at];
    await office.call('POST', `/users/${person.usuario_id}/papers`, { papelTipo, papelFechaVencimiento });
    needs.push({ papelTipo, bloquea: false });
  }
  await giveJob(office, person, 'Piloto de cisterna', needs);
  await goTo(page, '/standings?estado=no_puede,incompleto,por_vencer,al_dia');
  await rowsOf(page).first().waitFor();
  await look(page, 'matrix-many');
  assert.equal(await page.locator('.matrix-frame').count(), 0, 'Eleven kinds do not fit');

  await goTo(page, '/standings?q=Wug');
  await says(lineOf(page, 'Iván Wug'), 'Puede conducir, con pendientes');
  await page.setViewportSize({ width: page.viewportSize()?.width === 360 ? 320 : 1000, height: 640 });
  await page.evaluate('document.documentElement.style.fontSize = "130%"');
  await look(page, 'matrix-many-large');
  const cut = `[...document.querySelectorAll('.mark')].filter((mark) => mark.scrollWidth > mark.clientWidth).length`;
  assert.equal(await page.evaluate(cut), 0);
}

async function keepLicensesAlone(page: Page): Promise<void> {
  await page.route('**/api/paper-types', (route) => route.fulfill({ json: { tipos_papel: [] } }));
  await page.route('**/api/jobs', (route) => route.fulfill({ json: { puestos: [] } }));
  await goTo(page, '/standings?q=Yat&papel=101&puestoId=1&estado=vencida');
  await lineOf(page, 'Gino Yat').waitFor();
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
  await scene('another day has its own people, and never passes for today', seeOtherDays);
  await scene('a tab left open keeps no yes that it cannot vouch for', leaveOpen, /ERR_FAILED/);
  await scene("Hoy's count and an old link to the licenses lead to the main list", comeByOtherWays);
  await scene('eleven kinds fit, also with large text', fitManyKinds);
  await scene('an office with no papers has licenses alone, whatever a bookmark asks', keepLicensesAlone);
  await checkPack(stage);
}
