// A manager takes back an entry, a verdict or a wrong photo.
import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import type { Schemas } from '../../../src/contract/types.js';
import { fill, inDialog, press, sees } from './gestures.js';
import { look } from './look.js';
import { button, CARD_PHOTO, entryOf, goTo, openPerson, sceneAs } from './manager-steps.js';
import { inDays, shownInDays, type Stage } from './stage.js';

async function undoEntry(page: Page, title: string, reason: string): Promise<void> {
  await button(entryOf(page, title), 'Deshacer').click();
  await fill(page, { Motivo: reason }, 'Deshacer');
}

async function fromTheTimeline(page: Page, { office }: Stage): Promise<void> {
  const person = await office.addDriver('Noé Chub', 10);
  await openPerson(page, person);
  await inDialog(page, 'Renovar', { 'Nueva fecha de vencimiento': inDays(1400) }, 'Guardar la fecha');
  await sees(page, 'Vence en 1,400 días');
  await inDialog(page, 'Corregir', { 'Número de licencia': '77' }, 'Guardar');
  await entryOf(page, 'Licencia B corregida').waitFor();

  await undoEntry(page, 'Licencia B renovada', ' ');
  await sees(page, 'Este dato es obligatorio');
  await fill(page, { Motivo: 'Era de otro piloto' }, 'Deshacer');
  await sees(page, /Deshaga primero.*«Licencia B corregida», del /);
  await look(page, 'undo-later-first');
  await press(page, 'Cancelar');

  for (const title of ['Licencia B corregida', 'Licencia B renovada']) {
    await undoEntry(page, title, 'Era de otro piloto');
    await entryOf(page, title).getByText('Deshecha').waitFor();
    assert.equal(await button(entryOf(page, title), 'Deshacer').count(), 0);
  }
  await entryOf(page, 'Licencia B: anotación deshecha')
    .nth(1)
    .getByText('Motivo: Era de otro piloto')
    .waitFor();
  await sees(page, 'Vence en 10 días');
  await look(page, 'undone');

  await goTo(page, `/audit?usuarioId=${person.usuario_id}`);
  await page
    .getByRole('listitem')
    .filter({ hasText: 'Anotación deshecha' })
    .filter({ hasText: `Vencimiento: ${shownInDays(10)} (antes: ${shownInDays(1400)})` })
    .getByText('Motivo: Era de otro piloto')
    .waitFor();
  await look(page, 'audit-undone');
}

async function fromTheMessage(page: Page, { office }: Stage): Promise<void> {
  const person = await office.addDriver('Omar Chub', 10);
  await office.claim(person, 1400);
  await page.clock.install();
  await goTo(page, `/reviews?usuarioId=${person.usuario_id}`);
  await press(page, 'Aceptar');
  await sees(page, 'No queda nada por revisar de esta persona.');
  await page.clock.fastForward(30_000);
  await page.clock.fastForward(1000);
  await look(page, 'undo-offered');
  await inDialog(page, 'Deshacer', { Motivo: 'Lo toqué sin querer' }, 'Deshacer');
  await page.getByLabel('Revisión: Omar Chub').waitFor();
  assert.equal((await office.eligibility(person, 11)).puede_conducir, false);

  await inDialog(page, 'Rechazar', {}, 'Rechazar');
  await press(page, 'Deshacer');
  await sees(page, 'Puede que la persona ya haya recibido el aviso del rechazo.');
  await look(page, 'undo-rejection');
  await fill(page, { Motivo: 'Sí era su licencia' }, 'Deshacer');
  await page.getByLabel('Revisión: Omar Chub').getByText(shownInDays(1400)).waitFor();
}

async function takeThePhotoOff(page: Page, { office }: Stage): Promise<void> {
  const person = await office.addDriver('Pío Chub', 10);
  await office.claim(person, 1400, CARD_PHOTO);
  await office.call('POST', `/reviews/${(await office.reviewsOf(person))[0]?.revision_id}/accept`);
  await openPerson(page, person);
  await press(page, 'Quitar la foto');
  await page.getByRole('dialog').getByAltText('Foto de la licencia').waitFor();
  await look(page, 'remove-photo');
  await press(page, 'Sí, quitarla');
  await entryOf(page, 'Licencia B: foto quitada').waitFor();
  assert.equal((await office.eligibility(person)).licencias[0]?.foto_id, null);
}

async function notHerOwn(page: Page, { office, visitors }: Stage): Promise<void> {
  const { login } = visitors.find(({ role }) => role === 'supervisor')!;
  const { usuarios } = await office.call<Schemas['UserPage']>('GET', `/users?q=${login}`);
  const path = `/users/${usuarios[0]?.usuario_id}/licenses`;
  const { licencia_id } = await office.call<Schemas['HeldLicense']>('POST', path, {
    licenciaTipo: 2,
    licenciaNumero: '99',
    licenciaFechaVencimiento: inDays(300),
    foto: CARD_PHOTO.toString('base64'),
  });
  await openPerson(page, usuarios[0]!);
  await entryOf(page, 'Licencia B agregada').waitFor();
  for (const name of ['Deshacer', 'Quitar la foto']) assert.equal(await button(page, name).count(), 0, name);
  await office.call('DELETE', `${path}/${licencia_id}`);
}

export async function checkUndo(stage: Stage): Promise<void> {
  const scenes: [role: string, title: string, work: (page: Page, stage: Stage) => Promise<void>][] = [
    ['administrator', 'an entry is undone from the timeline, after those that rest on it', fromTheTimeline],
    ['supervisor', 'the message after a review undoes it', fromTheMessage],
    ['supervisor', 'a wrong photo is taken off', takeThePhotoOff],
    ['supervisor', 'her own record offers no undoing', notHerOwn],
  ];
  for (const [role, title, work] of scenes) await sceneAs(stage, role, title, (page) => work(page, stage));
}
