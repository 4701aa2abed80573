// An administrator defines kinds of paper, jobs and requirements.
import assert from 'node:assert/strict';
import type { Locator, Page } from 'playwright-core';
import type { Schemas } from '../../../src/contract/types.js';
import { field, fill, inDialog, menu, press, sees } from './gestures.js';
import { look } from './look.js';
import { button, goTo, openPerson, returnToTab, sceneAs } from './manager-steps.js';
import type { Office } from './office.js';
import { inDays, shownInDays, type Stage } from './stage.js';

const card = (page: Page, name: string): Locator => page.getByRole('region', { name, exact: true });
const row = (page: Page, name: string): Locator => page.getByRole('listitem', { name, exact: true });
const closed = (page: Page): Promise<void> => page.getByRole('dialog').waitFor({ state: 'detached' });

async function open(page: Page, within: Locator, name: string): Promise<void> {
  await button(within, name).click();
  await page.getByRole('dialog').waitFor();
}

const kindNamed = async (office: Office, name: string): Promise<Schemas['PaperType'] | undefined> =>
  (await office.call<Schemas['PaperTypeList']>('GET', '/paper-types')).tipos_papel.find(
    ({ nombre }) => nombre === name,
  );

async function keepKinds(page: Page, { office }: Stage): Promise<void> {
  await menu(page, 'Papeles');
  await card(page, 'Requisitos').waitFor();
  await look(page, 'papers-start');
  await open(page, card(page, 'Tipos de papel'), 'Elegir de los usuales');
  await press(page, 'Agregar los marcados');
  await sees(page, 'Marque al menos uno');
  for (const name of [/^Antecedentes policiacos/, /^Gafete portuario/])
    await page.getByRole('checkbox', { name }).check();
  await look(page, 'papers-usual');
  await press(page, 'Agregar los marcados');
  await row(page, 'Antecedentes policiacos')
    .getByText('Dura 6 meses · Aviso 15 días antes · Reservado')
    .waitFor();
  await open(page, card(page, 'Tipos de papel'), 'Elegir de los usuales');
  assert.equal(await page.getByRole('checkbox', { name: /^Gafete portuario/ }).count(), 0);
  await press(page, 'Cancelar');

  await open(page, row(page, 'Antecedentes policiacos'), 'Cambiar');
  await page.getByRole('checkbox', { name: /^Avisar a la persona/ }).uncheck();
  await look(page, 'papers-kind');
  await fill(page, { 'Meses que dura': '3' }, 'Guardar');
  await closed(page);
  const kind = (await kindNamed(office, 'Antecedentes policiacos'))!;
  assert.deepEqual(
    [kind.vigencia_meses, kind.dias_aviso, kind.avisar_persona, kind.reservado],
    [3, 15, false, true],
  );

  await open(page, card(page, 'Tipos de papel'), 'Agregar');
  await fill(page, { Nombre: 'Diploma <b>', 'Meses que dura': '5' });
  await page.getByRole('checkbox', { name: /^Vence/ }).uncheck();
  await press(page, 'Guardar');
  await row(page, 'Diploma <b>').getByText('No vence').waitFor();

  const holder = await office.addDriver('Abel Quej', 400);
  await office.call('POST', `/users/${holder.usuario_id}/papers`, {
    papelTipo: kind.id,
    papelFechaVencimiento: inDays(9),
  });
  await open(page, row(page, kind.nombre), 'Retirar');
  await press(page, 'Sí, retirar');
  await row(page, kind.nombre).getByText('Retirado').waitFor();
  await button(row(page, kind.nombre), 'Volver a usar').click();
  await sees(page, 'se usa de nuevo');
  assert.deepEqual(await kindNamed(office, kind.nombre), kind);
}

/** Presses the button that saves, once the pause against a double tap has passed. */
async function save(page: Page): Promise<void> {
  await page.waitForTimeout(700);
  await press(page, 'Guardar');
}

async function requireOfAJob(page: Page, { office }: Stage): Promise<void> {
  const kind = await office.call<Schemas['PaperType']>('POST', '/paper-types', {
    nombre: 'Curso de cisternas',
  });
  const [first, second, third] = [
    await office.addDriver('Beto Xolpatz', 400),
    await office.addDriver('Ciro Xolpatz', 400),
    await office.addDriver('Dino Xolpatz', 400),
  ];
  const mayDrive = (): Promise<boolean[]> =>
    Promise.all([first, second, third].map(async (one) => (await office.eligibility(one)).puede_conducir));
  await menu(page, 'Papeles');
  await open(page, card(page, 'Puestos'), 'Agregar');
  await fill(page, { Nombre: 'Pipa' }, 'Guardar');
  await open(page, row(page, 'Pipa'), 'Renombrar');
  await fill(page, { Nombre: 'Piloto de pipa' }, 'Guardar');
  await row(page, 'Piloto de pipa').waitFor();
  const { puestos } = await office.call<Schemas['JobList']>('GET', '/jobs');
  const job = puestos.find(({ nombre }) => nombre === 'Piloto de pipa')!;

  await goTo(page, '/people?q=Xolpatz');
  await sees(page, 'Dino');
  await open(page, page.locator('main'), 'Asignar puesto');
  await page.getByRole('checkbox', { name: /^Marcar a todas.*\(3\)/ }).check();
  await page.getByRole('checkbox', { name: /^Dino/ }).uncheck();
  await fill(page, { Puesto: job.id });
  await look(page, 'people-give-job');
  await press(page, 'Asignar');
  await sees(page, 'Puesto asignado a 2 personas.');
  await page.getByRole('row').filter({ hasText: 'Ciro' }).getByText(job.nombre).waitFor();
  await look(page, 'people-jobs');

  await menu(page, 'Papeles');
  await open(page, card(page, 'Requisitos'), 'Agregar');
  // By keyboard, since a real choice comes as two events with a redraw between them.
  await field(page, 'Qué se pide').press('End');
  await page.getByRole('checkbox', { name: 'Tipo A' }).waitFor();
  assert.equal(await field(page, 'Qué se pide').inputValue(), '0');
  await fill(page, { 'Tipo A': true, 'Tipo B': true, Puesto: job.id }, 'Ver a cuántos afecta');
  await sees(page, 'Desde hoy no impediría conducir a nadie.');
  await look(page, 'requirement-license');
  await fill(page, { 'Qué se pide': kind.id });
  await button(page, 'Guardar').waitFor({ state: 'detached' });
  await press(page, 'Ver a cuántos afecta');
  await sees(page, 'Desde hoy impediría conducir a 2 personas');
  await look(page, 'requirement-preview');
  await office.call('PATCH', `/users/${third.usuario_id}`, { puestoId: job.id });
  await save(page);
  await sees(page, 'impediría conducir a 3 personas');
  assert.deepEqual(await mayDrive(), [true, true, true]);
  await save(page);
  await closed(page);
  assert.deepEqual(await mayDrive(), [false, false, false]);

  await openPerson(page, third);
  await press(page, 'Corregir datos');
  await field(page, 'Puesto').selectOption('');
  await press(page, 'Guardar');
  await card(page, 'Datos').getByText('Sin puesto').waitFor();
  assert.deepEqual(await mayDrive(), [false, false, true]);

  await menu(page, 'Papeles');
  await open(page, card(page, 'Requisitos'), 'Agregar');
  const later = {
    'Qué se pide': 0,
    'Tipo M': true,
    Puesto: job.id,
    'A quien le falte': 0,
    Desde: inDays(30),
  } as const;
  await fill(page, later, 'Ver a cuántos afecta');
  await sees(page, 'Se le pediría a 2 personas. Sin cumplirlo: 2.');
  await save(page);
  await row(page, `Licencia M: ${job.nombre}`)
    .getByText(`Empieza el ${shownInDays(30)}`)
    .waitFor();
  await row(page, `Licencia M: ${job.nombre}`).getByText('Solo advierte').waitFor();
  await look(page, 'papers');
  await open(page, row(page, `${kind.nombre}: ${job.nombre}`), 'Terminar');
  await press(page, 'Sí, terminar');
  await closed(page);
  assert.deepEqual(await mayDrive(), [true, true, true]);

  // Only one that has counted for a past day stays on record, and the API makes none in the past.
  const { requisitos } = await office.call<Schemas['RequirementList']>('GET', '/requirements');
  const ended = { ...requisitos.at(-1), desde: inDays(-9), hasta: inDays(-1) };
  await page.route('**/api/requirements', (route) => route.fulfill({ json: { requisitos: [ended] } }));
  await returnToTab(page);
  await page.getByText('Los que ya terminaron (1)').click();
  await sees(page, `Del ${shownInDays(-9)} al ${shownInDays(-1)}`);
  assert.equal(await button(page, 'Terminar').count(), 0);
}

async function addWithAJob(page: Page, { office }: Stage): Promise<void> {
  const job = await office.call<Schemas['CatalogEntry']>('POST', '/jobs', { nombre: 'Ayudante de ruta' });
  await goTo(page, '/people/new');
  await fill(page, { Nombres: 'Eva', Apellidos: 'Xolpatz', Departamento: 1, Puesto: job.id }, 'Agregar');
  await card(page, 'Datos').getByText(job.nombre).waitFor();

  await menu(page, 'Papeles');
  await open(page, row(page, job.nombre), 'Quitar');
  await press(page, 'Sí, quitar');
  await page.getByRole('dialog').getByRole('alert').waitFor();
  await press(page, 'Cancelar');
  await page.goBack();
  await inDialog(page, 'Corregir datos', { Apellidos: 'Xol' }, 'Guardar');
  assert.equal((await office.read({ usuario_id: Number(page.url().split('/').pop()) })).puesto_id, job.id);
}

export async function checkPaperRules(stage: Stage): Promise<void> {
  for (const [title, work] of [
    ['an administrator ticks the usual papers, changes one, retires it and brings it back', keepKinds],
    ['she gives a job to several, and saves a requirement only after seeing whom it bars', requireOfAJob],
    ['a new person gets a job, which then cannot be removed', addWithAJob],
  ] as const)
    await sceneAs(stage, 'administrator', title, (page) => work(page, stage));
}
