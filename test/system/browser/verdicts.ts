// Nothing is settled by accident or unseen, and the record says what was refused.
import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { register } from '../../../scripts/demo/client.js';
import type { Schemas } from '../../../src/contract/types.js';
import { field, fill, inDialog, menu, press, sees } from './gestures.js';
import { look } from './look.js';
import { button, CARD_PHOTO, entryOf, goTo, openPerson, returnToTab, sceneAs } from './manager-steps.js';
import { inDays, shownInDays, type Stage } from './stage.js';

/** Longer than the pause that guards against a double tap. */
const AFTER_THE_GUARD_MS = 900;

async function showInQueue(page: Page, name: string): Promise<void> {
  await goTo(page, '/reviews');
  await press(page, `Ver la revisión de ${name}`);
  await page.getByLabel(`Revisión: ${name}`).waitFor();
}

async function assertHeldBack(page: Page): Promise<void> {
  await page.waitForTimeout(AFTER_THE_GUARD_MS);
  assert.equal(await button(page, 'Aceptar').isDisabled(), true);
  await button(page, 'Aceptar').dispatchEvent('click');
}

async function tapTheMessage(page: Page, { office }: Stage): Promise<void> {
  const [first, next] = [await office.addDriver('Abel Coy', 40), await office.addDriver('Beto Coy', 40)];
  for (const person of [first, next]) await office.claim(person, 1400);
  await showInQueue(page, 'Abel Coy');
  await press(page, 'Aceptar');
  const message = page.getByText('Abel Coy: revisión aceptada.');
  await page.getByLabel('Revisión: Beto Coy').waitFor();
  await page.waitForTimeout(AFTER_THE_GUARD_MS);
  // The message is laid over the next Aceptar, as happens on a phone.
  const { x, y, width, height } = (await button(page, 'Aceptar').boundingBox())!;
  const [tapX, tapY] = [x + width / 2, y + height / 2];
  const { x: left, y: top } = (await message.boundingBox())!;
  await page.evaluate(
    `document.querySelector('.toast').style.translate = '${tapX - left - 20}px ${tapY - top - 15}px'`,
  );
  await page.mouse.dblclick(tapX, tapY, { delay: 60 });
  await message.waitFor({ state: 'detached' });
  assert.equal((await office.reviewsOf(next)).length, 1);
}

async function comeBack(page: Page, { office }: Stage): Promise<void> {
  const [person, other] = [await office.addDriver('Ciro Bol', 40), await office.addDriver('Dora Bol', 40)];
  for (const one of [person, other]) await office.claim(one, 1400);
  await showInQueue(page, 'Ciro Bol');
  await office.claim(person, 1800);
  await returnToTab(page);
  await sees(page, 'La revisión de Ciro Bol cambió mientras tanto.');
  await sees(page, `Antes decía: Vencimiento: ${shownInDays(1400)}`);
  await page.getByLabel('Revisión: Ciro Bol').getByText(shownInDays(1800)).waitFor();
  await assertHeldBack(page);
  await look(page, 'review-changed');
  await press(page, 'Entendido');

  const [open] = await office.reviewsOf(person);
  await office.call('POST', `/reviews/${open?.revision_id}/reject`, {});
  await returnToTab(page);
  await sees(page, 'La revisión de Ciro Bol ya no está pendiente.');
  await assertHeldBack(page);

  await openPerson(page, other);
  await page.getByLabel('Revisión: Dora Bol').waitFor();
  await office.claim(other, 1800);
  await returnToTab(page);
  await sees(page, 'La revisión de Dora Bol cambió mientras tanto.');
  await assertHeldBack(page);
  assert.equal((await office.reviewsOf(other)).length, 1);
  await press(page, 'Entendido');
  await press(page, 'Aceptar');
  await sees(page, 'Dora Bol: revisión aceptada.');
  await page.getByLabel('Revisión: Dora Bol').waitFor({ state: 'detached' });
  assert.equal(await button(page, 'Entendido').count(), 0);
}

async function missThePhoto(page: Page, { office }: Stage): Promise<void> {
  const person = await office.addDriver('Elio Caal', 40);
  await office.claim(person, 1400, CARD_PHOTO);
  await page.route('**/api/photos/*', (route) => route.abort());
  await goTo(page, `/reviews?usuarioId=${person.usuario_id}`);
  await button(page, 'Reintentar').waitFor();
  await assertHeldBack(page);
  await sees(page, 'No se pudo cargar la foto');
  await look(page, 'review-no-photo');

  await page.route('**/api/photos/*', (route) => route.fulfill({ contentType: 'image/png', body: 'roto' }));
  await Promise.all([page.waitForResponse(/api\/photos/), press(page, 'Reintentar')]);
  await assertHeldBack(page);
  assert.equal((await office.reviewsOf(person)).length, 1);

  await page.unroute('**/api/photos/*');
  await press(page, 'Reintentar');
  await page.getByAltText('Foto de la licencia').waitFor();
  await press(page, 'Aceptar');
  await sees(page, 'Elio Caal: revisión aceptada.');
}

async function confirmWithoutThePhoto(page: Page, { office }: Stage): Promise<void> {
  const person = await office.addDriver('Fito Caal', 40);
  await office.call('PUT', `/users/${person.usuario_id}/licenses/${person.licencias[0]?.licencia_id}`, {
    licenciaTipo: 2,
    licenciaNumero: '2456789010501',
    licenciaFechaVencimiento: inDays(40),
    foto: CARD_PHOTO.toString('base64'),
  });
  await page.route('**/api/photos/*', (route) => route.abort());
  await openPerson(page, person);
  await press(page, 'Confirmar');
  await Promise.all([page.waitForRequest(/api\/photos/), press(page, 'Reintentar')]);
  await press(page, 'Sí, coincide');
  await sees(page, 'Vea la foto antes de confirmar');
  assert.equal((await office.read(person)).licencias[0]?.licencia_confirmada, false);
}

async function refuse(page: Page, { office }: Stage): Promise<void> {
  const person = await office.addDriver('Gil Maas', 40);
  await office.claim(person, 1400, CARD_PHOTO);
  await openPerson(page, person);
  await press(page, 'Rechazar');
  await field(page, 'Motivo del rechazo', page.getByRole('dialog')).waitFor();
  assert.equal((await office.reviewsOf(person)).length, 1);
  await look(page, 'review-reject');
  await fill(page, { 'Motivo del rechazo': 'La foto no se lee' }, 'Rechazar');
  await entryOf(page, 'Licencia B: cambio rechazado')
    .filter({ hasText: `Lo rechazado decía: ${shownInDays(1400)}` })
    .getByText('Motivo: La foto no se lee')
    .waitFor();
  await entryOf(page, 'Licencia B: renovación declarada').getByText('Rechazada').waitFor();

  await goTo(page, `/audit?usuarioId=${person.usuario_id}`);
  await page
    .getByRole('listitem')
    .filter({ hasText: 'Se rechazó una renovación' })
    .filter({ hasText: `Vencimiento: se rechazó ${shownInDays(1400)} (queda: ${shownInDays(40)})` })
    .getByText('Motivo: La foto no se lee')
    .waitFor();
  await look(page, 'audit-rejection');
}

async function refuseFarDate(page: Page, { office }: Stage): Promise<void> {
  const person = await office.addDriver('Ines Pop', 36 * 365);
  await openPerson(page, person);
  await press(page, 'Rechazar');
  await sees(page, 'La licencia se queda, sin fecha de vencimiento.');
  await press(page, 'Rechazar');
  await page.getByLabel('Licencia tipo B', { exact: true }).getByText('Sin fecha de vencimiento').waitFor();
  await inDialog(page, 'Anotar fecha', { 'Nueva fecha de vencimiento': inDays(300) }, 'Guardar la fecha');
  await entryOf(page, 'Licencia B: primera fecha de vencimiento').waitFor();

  await sees(page, 'Vence en 300 días');
  await press(page, 'Corregir');
  await field(page, 'Foto de la licencia').setInputFiles({
    name: 'foto.png',
    mimeType: 'image/png',
    buffer: CARD_PHOTO,
  });
  await press(page, 'Guardar');
  await entryOf(page, 'Licencia B: foto nueva').waitFor();
  await goTo(page, `/audit?usuarioId=${person.usuario_id}`);
  for (const title of ['Cambio de foto de la licencia', 'Primera fecha de vencimiento'])
    await page.getByRole('listitem').getByText(title).waitFor();
}

async function keepTheMover(page: Page, { office }: Stage): Promise<void> {
  const person = await office.addAccount('Joel Yat', -300);
  await person.his('PATCH', '/me', { departamentoId: 9 });
  await menu(page, 'Hoy');
  const row = page.getByRole('listitem').filter({ hasText: 'Joel Yat' });
  await row.getByText('Dice que pasó a').waitFor();
  await row.getByRole('link', { name: /^Llamar a/ }).waitFor();
  await look(page, 'today-mover');
  await row.getByRole('link', { name: 'Joel Yat', exact: true }).click();
  await page.getByLabel('Historial').getByRole('listitem').first().waitFor();
  await menu(page, 'Hoy');
  await press(page, 'Anotar una llamada a Joel Yat');
  await press(page, /^No contestó/);
  await sees(page, 'Anotado: no contestó.');
  // The call moves his row to the end of its list, which may be on another page.
  await openPerson(page, person);
  await page.getByLabel('Historial').getByText('Llamada: no contestó').waitFor();

  await inDialog(page, 'Rechazar', { 'Motivo del rechazo': 'Sigue en el predio' }, 'Rechazar');
  await sees(page, 'Joel Yat: revisión rechazada.');
  assert.equal(await page.locator('.toast').getByRole('button', { name: 'Deshacer' }).count(), 0);
  await entryOf(page, 'Se rechazó un cambio de departamento')
    .filter({ hasText: /Departamento: se rechazó .+ \(queda: .+\)/ })
    .getByText('Motivo: Sigue en el predio')
    .waitFor();
}

async function refuseAnotherName(page: Page, { office }: Stage): Promise<void> {
  const person = await office.addAccount('Lino Xol', 300);
  await office.call('PATCH', `/users/${person.usuario_id}`, {
    usuarioTipoDocumento: 1,
    usuarioDpi: '1111111110101',
  });
  await person.his('PATCH', '/me', { usuarioNombre: 'Delmy', usuarioDpi: '2222222220101' });
  await goTo(page, `/statements/${person.usuario_id}`);
  const statement = page.getByLabel('Constancia', { exact: true });
  await statement.getByText('1111111110101').waitFor();
  assert.match(await statement.innerText(), /Lino Xol/);
  assert.doesNotMatch(await statement.innerText(), /Delmy|2222222220101/);
  assert.equal(await page.title(), 'Constancia de Lino Xol');
  await look(page, 'statement-identity');

  await goTo(page, `/reviews?usuarioId=${person.usuario_id}`);
  await page.getByLabel('Revisión: Lino Xol').getByText('Delmy XolAntes: Lino Xol').waitFor();
  await look(page, 'review-identity');
  await press(page, 'Rechazar');
  await sees(page, 'Vuelven el nombre, el DPI y la fecha de nacimiento');
  await press(page, 'Rechazar');
  await sees(page, 'No queda nada por revisar de esta persona.');
  assert.equal((await office.read(person)).usuario_nombre, 'Lino');
}

async function noteAnErasure(page: Page): Promise<void> {
  await menu(page, 'Hoy');
  await sees(page, `Eliminó su cuenta el ${shownInDays(0)}, con una licencia vencida.`);
  await showInQueue(page, 'Cuenta eliminada');
  await page.getByLabel('Revisión: Cuenta eliminada').getByText('Tenía una licencia vencida').waitFor();
  await look(page, 'review-erased');
}

/** A driver of the office's list, who then registers himself with a later date. */
async function listedAndRegistered({ office, url }: Stage, name: string, usuarioDpi?: string) {
  const listed = await office.addDriver(`${name} Tiul Macz`, -10, { usuarioDpi });
  const { id } = await register(url, `${name.toLowerCase()}.tiul`, {
    usuarioNombre: name,
    usuarioApellido: 'Tiul',
    departamentoId: listed.departamento_id,
    usuarioDpi,
    poseeLicencia: true,
    licenciaTipo: 2,
    licenciaNumero: '2456789010501',
    licenciaFechaVencimiento: inDays(1400),
  });
  return { listed, registered: { usuario_id: id } };
}

/** Accepting it also leaves the queue and Hoy as the later journeys expect them. */
async function assertOnlyClaimed({ office }: Stage, person: Schemas['UserDetail']): Promise<void> {
  assert.equal((await office.eligibility(person)).motivo, 'por_revisar');
  const [review] = await office.reviewsOf(person);
  await office.call('POST', `/reviews/${review?.revision_id}/accept`, {});
}

async function mergeDuplicate(page: Page, stage: Stage): Promise<void> {
  const { listed, registered } = await listedAndRegistered(stage, 'Eleuterio', '1987650431601');
  await openPerson(page, registered);
  await button(page, 'Es la misma persona: unir').waitFor();
  await look(page, 'review-duplicate');
  await press(page, 'Es la misma persona: unir');
  await page
    .getByRole('dialog')
    .getByText(`Por revisar: vencimiento ${shownInDays(1400)}`)
    .waitFor();
  await sees(page, 'eleuterio.tiul, con su contraseña');
  await look(page, 'merge-preview');
  await press(page, 'Unir los dos');
  await page.getByRole('heading', { name: 'Eleuterio Tiul Macz', level: 1 }).waitFor();
  await sees(page, 'Dice que renovó su licencia');
  await entryOf(page, 'Se le unió otro registro').waitFor();
  await look(page, 'merged');
  assert.equal((await stage.office.read(listed)).usuario_login, 'eleuterio.tiul');
  await assertOnlyClaimed(stage, listed);
}

async function mergeBySearch(page: Page, stage: Stage): Promise<void> {
  const { listed } = await listedAndRegistered(stage, 'Fulgencio');
  await openPerson(page, listed);
  await press(page, 'Unir con otro registro');
  await fill(page, { 'El otro registro': 'Fulgencio Tiul' });
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Fulgencio Tiul .*@/ })
    .waitFor();
  await look(page, 'merge-search');
  await press(page, /^Fulgencio Tiul .*@/);
  await press(page, 'Unir los dos');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.getByLabel('Acceso', { exact: true }).getByText('fulgencio.tiul', { exact: true }).waitFor();
  await assertOnlyClaimed(stage, listed);
}

export async function checkVerdicts(stage: Stage): Promise<void> {
  const scenes: [
    role: string,
    title: string,
    work: (page: Page, stage: Stage) => Promise<void>,
    expected?: RegExp,
  ][] = [
    ['supervisor', 'a tap on the message closes it, and accepts nothing', tapTheMessage],
    ['supervisor', 'a review that changed on screen waits until she has seen the notice', comeBack],
    [
      'supervisor',
      'a photo that did not load holds Aceptar back until it does',
      missThePhoto,
      /net::ERR_FAILED/,
    ],
    [
      'supervisor',
      'a photo that did not load holds Confirmar back',
      confirmWithoutThePhoto,
      /net::ERR_FAILED/,
    ],
    ['administrator', 'a rejection asks why first, and the record says what was refused', refuse],
    [
      'administrator',
      'a rejected far date leaves the license undated, and each entry says what was done',
      refuseFarDate,
    ],
    ['supervisor', 'she keeps a driver until his move is settled', keepTheMover],
    [
      'supervisor',
      'a change of name is reviewed, and the statement keeps the accepted one',
      refuseAnotherName,
    ],
    ['supervisor', 'an erased account says that its license had expired', noteAnErasure],
    ['administrator', 'a duplicate is merged from its review, and his claim stays one', mergeDuplicate],
    ['administrator', "she finds the other record from the person's page, and merges it", mergeBySearch],
  ];
  for (const [role, title, work, expected] of scenes)
    await sceneAs(stage, role, title, (page) => work(page, stage), expected);
}
