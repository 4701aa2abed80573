// A supervisor's morning on Hoy, and an administrator's departments.
import assert from 'node:assert/strict';
import type { Locator, Page } from 'playwright-core';
import { until } from '../../support/until.js';
import { field, fill, menu, press, sees } from './gestures.js';
import { look } from './look.js';
import { returnToTab, showAll } from './manager-steps.js';
import { enterAs, inDays, shownInDays, type Stage } from './stage.js';

const rowsOf = (page: Page, list: string): Locator =>
  page.getByRole('region', { name: list, exact: true }).getByRole('listitem');

const BARRED = 'No pueden conducir';

/** As the heading and the tile have it. */
const countsOfBarred = (page: Page): Promise<number[]> =>
  Promise.all(
    [
      page.getByRole('heading', { name: BARRED }),
      page.locator('.card', { hasText: 'Personas que no pueden' }),
    ].map(async (place) => Number((await place.innerText()).replace(/\D/g, ''))),
  );

/** The first of the list who has a phone, something expired and no review. */
async function firstOf(page: Page, list: string): Promise<[row: Locator, name: string]> {
  const row = rowsOf(page, list)
    .filter({ hasNotText: 'Sin celular', hasText: /venció el/ })
    .filter({ hasNotText: 'Revisar' })
    .first();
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
  const [row, name] = await firstOf(page, BARRED);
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
  const link = /^Hola, .* venció el \d\d\/\d\d\/\d{4}.*? (http\S+)/s.exec(text)?.[1];
  assert.ok(link, text);
  const before = await countsOfBarred(page);
  await look(page, 'today-call');
  await press(page, /^Promete renovar/);
  await sees(page, `Volver a llamar el ${shownInDays(3)}.`);
  await showAll(page, BARRED);
  const waiting = rowsOf(page, BARRED).filter({ hasText: name });
  await waiting.getByText(`Volver a llamar el ${shownInDays(3)}`).waitFor();
  await waiting.getByText(/^Licencia .*: venció/).waitFor();
  assert.deepEqual(
    [before, await countsOfBarred(page)],
    Array(2).fill(Array(2).fill(await rowsOf(page, BARRED).count())),
  );

  await press(page, `Anotar una llamada a ${name}`);
  await page.getByText('Agregar una nota').click();
  await fill(page, { Nota: 'Cita <b>el lunes</b>', 'Volver a llamar el': inDays(45) });
  await press(page, /^Se le avisó/);
  await sees(page, 'Debe ser en los próximos 30 días');
  await look(page, 'today-call-note');
  await fill(page, { 'Volver a llamar el': inDays(0) });
  await press(page, /^Se le avisó/);
  await rowsOf(page, BARRED).filter({ hasText: name }).getByText('Cita <b>el lunes</b>').waitFor();

  await page.goto(link);
  await sees(page, name.split(' ')[0] ?? name);
  await field(page, 'Nueva fecha de vencimiento').waitFor();
}

async function findPeople(page: Page): Promise<void> {
  await page.goto(page.url().replace(/(#.*)?$/, '#/today?departamentoId=9'));
  await page.waitForURL(/#\/today$/);
  await firstOf(page, BARRED);

  await rowsOf(page, 'Por vencer').getByText('ya pagué').waitFor();
  const reviews = rowsOf(page, 'Por revisar');
  await reviews.getByText('Eliminó su cuenta').waitFor();
  await showAll(page, BARRED);
  await rowsOf(page, BARRED).nth(10).waitFor();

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

async function followPapers(page: Page, { office }: Stage): Promise<void> {
  const add = (path: string, body: object): Promise<{ id: number }> => office.call('POST', path, body);
  const { id: puestoId } = await add('/jobs', { nombre: 'Piloto de grúa' });
  for (const kind of [{ nombre: 'Curso de grúas' }, { nombre: 'Prueba al azar', avisarPersona: false }])
    await add('/requirements', { papelTipo: (await add('/paper-types', kind)).id, puestoId, bloquea: true });
  const [lacks, renews] = [
    await office.addDriver('Abel Sut', -900, { puestoId }),
    await office.addDriver('Dina Sut', 0),
  ];
  await add(`/users/${lacks.usuario_id}/holds`, { motivo: 'Chocó la cisterna' });
  await add(`/users/${renews.usuario_id}/calls`, { resultado: 'avisado' });
  await office.call('PUT', `/users/${renews.usuario_id}/licenses/${renews.licencias[0]?.licencia_id}`, {
    licenciaTipo: 2,
    licenciaNumero: '2456789010501',
    licenciaFechaVencimiento: inDays(700),
  });
  await returnToTab(page);
  await rowsOf(page, 'Llamadas de hoy').filter({ hasText: 'Dina Sut' }).getByText('Resuelto').waitFor();

  const row = rowsOf(page, BARRED).filter({ hasText: 'Abel Sut' });
  assert.match(await row.innerText(), /suspensión.*Licencia B: venció.*grúas: falta.*al azar: falta/s);
  await look(page, 'today-papers');
  const text = await pressWhatsApp(page, row);
  assert.match(text, /venció el .* http\S+.*Curso de grúas: falta\n.* http\S+$/s);
  assert.doesNotMatch(text, /al azar|Chocó|suspensión/);
  await look(page, 'today-papers-call');
  await press(page, 'No anotar nada');
  await office.call('DELETE', `/users/${lacks.usuario_id}`);
}

async function fitLargeText(page: Page): Promise<void> {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.evaluate('document.documentElement.style.fontSize = "130%"');
  await rowsOf(page, BARRED).first().waitFor();
  await look(page, 'today-large');
  const stickingOut = `[...document.querySelectorAll('.work li')].filter((row) => [...row.querySelectorAll('a, button')]
    .some((one) => one.getBoundingClientRect().right > row.getBoundingClientRect().right + 1)).length`;
  assert.equal(await page.evaluate(stickingOut), 0);
  await page
    .getByRole('button', { name: /^Anotar/ })
    .first()
    .click();
  await page.getByRole('dialog').waitFor();
  await look(page, 'today-large-call');
  await press(page, 'No anotar nada');

  for (const [screen, name] of [
    ['Pilotos', 'matrix-large'],
    ['Personas', 'people-large'],
  ] as const) {
    await menu(page, screen);
    await page.getByRole('table', { name: screen }).waitFor();
    await look(page, name);
    const search = page.getByRole('searchbox');
    // The box is measured with its hint as its text, since a placeholder that is cut does not scroll.
    const cut = await search.evaluate(
      (box: { value: string; placeholder: string; scrollWidth: number; clientWidth: number }) => {
        box.value = box.placeholder;
        return box.scrollWidth - box.clientWidth;
      },
    );
    assert.equal(cut, 0, `${screen} cuts its search hint`);
  }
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
    [
      'supervisor',
      'sees every cause, asks for papers, and sees a call settled',
      (page) => followPapers(page, stage),
    ],
    ['supervisor', 'reads the lists in large text at 320 pixels', fitLargeText],
    ['administrator', 'adds, renames and removes a department', editCatalogs],
  ];
  for (const [role, title, work] of scenes)
    await stage.scene(`the ${role} ${title}`, '/app', async (page) => {
      await enterAs(page, stage, role);
      await work(page);
    });
}
