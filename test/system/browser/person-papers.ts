// A person's standing, papers, holds and waivers, on the manager's page, the statement and his own page.
import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import type { Schemas } from '../../../src/contract/types.js';
import { addMonths } from '../../../src/platform/calendar.js';
import { field, fill, inDialog, press, sees, signIn } from './gestures.js';
import { look } from './look.js';
import {
  assertOnePage,
  button,
  CARD_PHOTO,
  entryOf,
  goTo,
  openPerson,
  returnToTab,
  sceneAs,
} from './manager-steps.js';
import { addKind, giveJob, papersOf, rowOf, standingSays } from './paper-steps.js';
import { inDays, shownInDays, type Stage } from './stage.js';

const PICTURE = { name: 'frente.png', mimeType: 'image/png', buffer: CARD_PHOTO };
const [ISSUE, EXPIRY] = ['Fecha de emisión', 'Fecha de vencimiento'];

async function attach(page: Page): Promise<void> {
  await field(page, 'Fotos o PDF').setInputFiles(PICTURE);
  await page.getByAltText('La foto 1 que se enviará').waitFor();
}

async function fromMissingToHeld(page: Page, { office }: Stage): Promise<void> {
  const person = await office.addDriver('Abel Coy Tzul', 400);
  const card = await addKind(office, 'Tarjeta de pulmones del predio', { vigenciaMeses: 6 });
  const course = await addKind(office, 'Curso de inducción', { vence: false });
  await giveJob(office, person, 'Piloto de reparto frío', [
    { papelTipo: card.id },
    { papelTipo: course.id, bloquea: false },
    { licenciaTipos: [1, 2] },
    { licenciaTipos: [4], bloquea: false },
  ]);
  const row = rowOf(page, card.nombre);
  await openPerson(page, person);
  for (const text of ['No puede conducir', `${card.nombre}: falta`, 'Puesto: Piloto de reparto frío'])
    await standingSays(page, text);
  await rowOf(page, 'Licencia A o B').getByText('Vigente', { exact: true }).waitFor();
  await rowOf(page, 'Licencia M').getByText('No cumple').waitFor();
  await entryOf(page, 'Cambio de puesto').getByText('Puesto: Piloto de reparto frío').waitFor();
  await look(page, 'person-barred');

  await button(row, 'Agregar').click();
  await fill(page, { Número: 'TP-77', [ISSUE]: inDays(-10) });
  const expiry = addMonths(inDays(-10), 6);
  await sees(page, 'Son 6 meses desde su emisión');
  assert.equal(await field(page, EXPIRY).inputValue(), expiry);
  await fill(page, { [EXPIRY]: addMonths(expiry, 12) }, 'Guardar');
  await sees(page, 'Revise esta fecha');
  await look(page, 'paper-far-date');
  assert.deepEqual(await papersOf(office, person), []);
  await attach(page);
  await fill(page, { [EXPIRY]: expiry }, 'Guardar');
  await standingSays(page, 'Puede conducir');

  await button(rowOf(page, course.nombre), 'Agregar').click();
  await sees(page, 'Este papel no vence.');
  assert.equal(await page.locator('dialog input[type=date]').count(), 0);
  await press(page, 'Guardar');
  await rowOf(page, course.nombre).getByText('No vence', { exact: true }).waitFor();

  await button(row, 'Confirmar').click();
  await page.getByRole('dialog').getByAltText(`Foto de ${card.nombre}`).waitFor();
  await press(page, 'Sí, coincide');
  await button(row, 'Retirar confirmación').waitFor();
  await look(page, 'person-papers');
  await button(row, 'Quitar archivos').click();
  await press(page, 'Sí, quitarlos');
  await entryOf(page, `${card.nombre}: se quitaron los archivos`).waitFor();
  assert.equal(
    await page
      .getByLabel('Historial')
      .getByText(/^Papel /)
      .count(),
    0,
  );

  await button(row, 'Corregir').click();
  await fill(page, { Número: '' }, 'Guardar');
  await row.getByText('TP-77').waitFor({ state: 'detached' });
  const [stored] = await papersOf(office, person);
  assert.deepEqual(
    [stored?.papel_numero, stored?.papel_fecha_vencimiento, stored?.archivos],
    [null, expiry, []],
  );

  await button(row, 'Quitar').click();
  await press(page, 'Quitar el papel');
  await standingSays(page, 'No puede conducir');
  await button(entryOf(page, `${card.nombre}: se quitó`), 'Deshacer').click();
  await fill(page, { Motivo: 'Sí lo tiene' }, 'Deshacer');
  await standingSays(page, 'Puede conducir');

  await goTo(page, '/audit');
  for (const text of ['Anotación de un papel deshecha', 'Requisito agregado', 'Tipo de papel agregado'])
    await page.getByRole('listitem').getByText(text).first().waitFor();
  await sees(page, 'Puesto: Piloto de reparto frío (antes: sin indicar)');
  await look(page, 'audit-papers');
}

async function renewOrCorrect(page: Page, { office }: Stage): Promise<void> {
  const person = await office.addDriver('Beto Coy', 400);
  const kind = await addKind(office, 'Gafete del muelle');
  const path = `/users/${person.usuario_id}/papers`;
  const old = { papelTipo: kind.id, vigenteDesde: inDays(-300), papelFechaVencimiento: inDays(-20) };
  const { papel_id } = await office.call<Schemas['Paper']>('POST', path, old);
  await openPerson(page, person);
  await button(rowOf(page, kind.nombre), 'Corregir').click();
  await fill(page, { [EXPIRY]: inDays(300) });
  await sees(page, `Hoy consta vencido del ${shownInDays(-19)} al ${shownInDays(0)}`);
  await press(page, 'Cancelar');

  await button(rowOf(page, kind.nombre), 'Renovar').click();
  await fill(page, { [EXPIRY]: inDays(300) }, 'Guardar');
  await sees(page, 'Este dato es obligatorio');
  await fill(page, { [ISSUE]: inDays(-5) });
  await sees(page, `Constará vencido del ${shownInDays(-19)} al ${shownInDays(-6)}`);
  await office.call('PUT', `${path}/${papel_id}`, { ...old, papelNumero: 'G-2' });
  await press(page, 'Guardar');
  await sees(page, 'alguien cambió estos datos mientras tanto');
  await sees(page, 'Esto cambió mientras tanto');
  await look(page, 'paper-renewal');
  await press(page, 'Guardar');
  await entryOf(page, `${kind.nombre}: se renovó`).waitFor();
  assert.equal((await papersOf(office, person))[0]?.papel_numero, 'G-2');
  const stateIn = async (days: number): Promise<unknown> =>
    (await office.eligibility(person, days)).papeles[0]?.estado;
  assert.deepEqual([await stateIn(-6), await stateIn(-5)], ['vencido', 'vigente']);
}

async function reserved(page: Page, { office }: Stage): Promise<void> {
  const person = await office.addDriver('Ciro Coy', 400);
  const kind = await addKind(office, 'Récord reservado', { reservado: true });
  await giveJob(office, person, 'Piloto de valores', [{ papelTipo: kind.id }]);
  await office.call('POST', `/users/${person.usuario_id}/papers`, {
    papelTipo: kind.id,
    papelNumero: 'AP-90210',
    papelFechaVencimiento: inDays(20),
    archivos: [CARD_PHOTO.toString('base64')],
  });
  const row = rowOf(page, kind.nombre);
  await openPerson(page, person);
  await row.getByText('solo un administrador ve su número y sus archivos').waitFor();
  assert.deepEqual(await row.getByRole('button').allInnerTexts(), ['Renovar', 'Corregir']);
  await button(row, 'Corregir').click();
  await fill(page, { [EXPIRY]: inDays(-2) });
  await sees(page, 'ya pasó');
  await look(page, 'paper-reserved');
  await fill(page, { 'La fecha es correcta': true }, 'Guardar');
  await standingSays(page, `${kind.nombre}: venció el ${shownInDays(-2)}`);
  const [stored] = await papersOf(office, person);
  assert.deepEqual([stored?.papel_numero, stored?.archivos.length], ['AP-90210', 1]);
  assert.equal(await button(page, 'Dispensar').count(), 0);
}

async function holdAndLift(page: Page, { office, visitors }: Stage): Promise<void> {
  const person = await office.addDriver('Darío Coy', 400);
  const statement = page.getByLabel('Constancia', { exact: true });
  await openPerson(page, person);
  await press(page, 'Suspender');
  await fill(page, { Desde: inDays(3) }, 'Suspender');
  await sees(page, 'Este dato es obligatorio');
  await sees(page, `No le impedirá conducir antes del ${shownInDays(3)}`);
  await look(page, 'hold-form');
  await fill(page, { Motivo: 'Choque <b>en</b> ruta', Desde: '' }, 'Suspender');
  await standingSays(page, 'No puede conducir');
  await entryOf(page, 'Suspensión').getByText('Motivo: Choque <b>en</b> ruta').waitFor();
  await look(page, 'person-held');

  await press(page, 'Constancia');
  await statement.getByText('No puede conducir').waitFor();
  assert.doesNotMatch(await statement.innerText(), /de baja|Choque/i);
  await openPerson(page, person);
  await inDialog(page, 'Levantar', {}, 'Levantar la suspensión');
  await standingSays(page, 'Puede conducir');
  await entryOf(page, 'Suspensión levantada').waitFor();
  await press(page, 'Constancia');
  await statement.getByText('Ese día tuvo una suspensión, que se levantó el').waitFor();
  await fill(page, { Día: inDays(1) });
  await sees(page, 'si nada cambia');
  assert.doesNotMatch(await statement.locator('.finding').innerText(), /suspensión/i);

  const { login } = visitors.find(({ role }) => role === 'supervisor')!;
  const [herself] = (await office.call<Schemas['UserPage']>('GET', `/users?q=${login}`)).usuarios;
  const path = `/users/${herself?.usuario_id}/holds`;
  const { id } = await office.call<Schemas['Hold']>('POST', path, { motivo: 'Examen pendiente' });
  await openPerson(page, herself!);
  await standingSays(page, 'Tiene una suspensión');
  for (const name of ['Suspender', 'Levantar']) assert.equal(await button(page, name).count(), 0, name);
  await office.call('DELETE', `${path}/${id}`);
}

async function waiveAndPrint(page: Page, { office }: Stage): Promise<void> {
  const person = await office.addDriver('Efraín Coy', 400, { codigoEmpleado: 'E-7701' });
  const missing = await addKind(office, 'Examen de la vista');
  const held = await addKind(office, 'Constancia reservada', { reservado: true });
  await giveJob(office, person, 'Piloto de cisterna', [
    { papelTipo: missing.id },
    { papelTipo: held.id },
    { licenciaTipos: [1, 2] },
  ]);
  const paper = { papelTipo: held.id, papelNumero: 'AP-31337', papelFechaVencimiento: inDays(90) };
  await office.call('POST', `/users/${person.usuario_id}/papers`, paper);
  const statement = page.getByLabel('Constancia', { exact: true });
  await openPerson(page, person);
  await press(page, 'Dispensar');
  await fill(page, { Motivo: 'Clínica cerrada', Hasta: inDays(61) }, 'Dar la dispensa');
  await page.locator('dialog .problem').waitFor();
  await fill(page, { Hasta: inDays(15) }, 'Dar la dispensa');
  await standingSays(page, 'Puede conducir');
  await entryOf(page, `Dispensa de ${missing.nombre}`).getByText('Motivo: Clínica cerrada').waitFor();
  await look(page, 'person-waived');

  await press(page, 'Constancia');
  for (const text of [
    'Sí puede conducir',
    'como Piloto de cisterna, con dispensa',
    `Del ${shownInDays(0)} al ${shownInDays(15)}`,
  ])
    await statement.getByText(text).waitFor();
  assert.doesNotMatch(await statement.innerText(), /AP-31337|Clínica/);
  await look(page, 'statement-papers');
  await assertOnePage(page, 'statement-papers');
  await fill(page, { Día: inDays(16) });
  await statement.locator('.finding.bad').getByText(`${missing.nombre}: falta.`).waitFor();
  assert.doesNotMatch(await statement.locator('.finding').innerText(), /Sin licencia|dispensa/i);

  await openPerson(page, person);
  await inDialog(page, 'Terminar', {}, 'Terminar la dispensa');
  await standingSays(page, 'No puede conducir');
  await entryOf(page, `Dispensa de ${missing.nombre}: se terminó`).waitFor();
}

async function noDriver(page: Page, { office }: Stage): Promise<void> {
  const { departamento_id: departamentoId } = await office.addDriver('Félix Coy', 400);
  const clerk = {
    usuarioNombre: 'Flor',
    usuarioApellido: 'Coy',
    usuarioCelular: '5555 0178',
    departamentoId,
  };
  const kind = await addKind(office, 'Carné de oficina');
  await openPerson(page, await office.call('POST', '/users', { ...clerk, poseeLicencia: false }));
  await standingSays(page, 'No figura como piloto');
  assert.equal(await page.locator('main .bad').count(), 0);
  await press(page, 'Agregar papel');
  await page.getByRole('dialog').waitFor();
  await fill(page, { Papel: kind.id, [EXPIRY]: inDays(200) }, 'Guardar');
  await rowOf(page, kind.nombre).getByText('No se exige').waitFor();
  await look(page, 'person-no-driver');
}

async function hisOwnPage(page: Page, { office }: Stage): Promise<void> {
  const person = await office.addAccount('Gil Coy', 400);
  const kind = await addKind(office, 'Carné de manipulación', { vigenciaMeses: 12 });
  const secret = await addKind(office, 'Prueba sorpresa', { avisarPersona: false });
  await giveJob(office, person, 'Piloto de panadería', [{ papelTipo: kind.id }]);
  const row = rowOf(page, kind.nombre);
  async function settle(verdict: string, body?: object): Promise<void> {
    const [paper] = await papersOf(office, person);
    await office.call('POST', `/reviews/${paper?.revision_id}/${verdict}`, body);
    await returnToTab(page);
  }
  async function send(): Promise<void> {
    await button(row, 'Enviar').click();
    await attach(page);
    await fill(page, { [ISSUE]: inDays(-3) }, 'Enviar');
    await row.getByText('No cuenta hasta que lo revise un encargado.').waitFor();
  }
  await signIn(page, person.usuario_login, person.password);
  await standingSays(page, `${kind.nombre}: falta`);
  await look(page, 'my-papers-missing');
  await send();
  await standingSays(page, 'No puede conducir');
  await look(page, 'my-papers-claimed');

  await settle('reject', { motivo: 'La foto salió borrosa' });
  await sees(page, `La oficina no aceptó su papel «${kind.nombre}»`);
  await sees(page, 'Motivo: La foto salió borrosa');
  await look(page, 'my-papers-rejected');
  await send();
  assert.equal(await page.getByText('La foto salió borrosa').count(), 0);
  await settle('accept');
  await standingSays(page, 'Puede conducir');

  await button(row, 'Renovar').click();
  await fill(page, { [ISSUE]: inDays(0) }, 'Enviar');
  await row.getByText(`emitido el ${shownInDays(0)}`).waitFor();
  await row.getByText('Fecha aceptada').waitFor();
  await button(row, 'Corregir').click();
  await fill(page, { Número: 'M-5' }, 'Enviar');
  await row.getByText(/Declarado: n.º\sM-5/).waitFor();
  await button(row, 'Quitar').click();
  await press(page, 'Quitar el papel');
  await row.getByText('Pidió quitarlo').waitFor();
  await standingSays(page, 'Puede conducir');

  await page.route('**/api/me/eligibility', (route) => route.abort());
  await returnToTab(page);
  await standingSays(page, 'No se pudo comprobar si puede conducir');
  await page.unroute('**/api/me/eligibility');
  await giveJob(office, person, 'Piloto de pastelería', [{ papelTipo: secret.id }]);
  await returnToTab(page);
  await standingSays(page, 'Tiene un pendiente con la oficina');
  assert.doesNotMatch(await page.content(), /Prueba sorpresa/);
}

export async function checkPersonPapers(stage: Stage): Promise<void> {
  const scenes: [role: string, title: string, work: (page: Page, stage: Stage) => Promise<void>][] = [
    ['administrator', 'a missing paper is added, confirmed, removed and brought back', fromMissingToHeld],
    ['supervisor', "a paper's renewal keeps its lapse, and heeds another tab", renewOrCorrect],
    ['supervisor', 'she corrects a reserved paper, and its number and files stay', reserved],
    ['supervisor', 'a hold bars him until it is lifted, and stays on the statement', holdAndLift],
    ['administrator', 'a waiver excuses one paper, and the statement says so', waiveAndPrint],
    ['supervisor', 'someone who is no driver gets no alarm', noDriver],
  ];
  for (const [role, title, work] of scenes) await sceneAs(stage, role, title, (page) => work(page, stage));
  await stage.scene(
    'a driver sends a paper, which counts once it is accepted',
    '/app',
    (page) => hisOwnPage(page, stage),
    /net::ERR_FAILED/,
  );
}
