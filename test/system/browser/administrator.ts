import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { RESET_PAGE } from '../../../src/http/site-files.js';
import type { Schemas } from '../../../src/contract/types.js';
import { logIn } from '../../support/http.js';
import { mailedLink } from '../../support/mailed-link.js';
import { signUp } from '../../support/service.js';
import { field, fill, inDialog, menu, press, sees } from './gestures.js';
import { look } from './look.js';
import { enterAs, inDays, type Stage } from './stage.js';

async function addAndErase(page: Page, { smtp }: Stage): Promise<void> {
  await menu(page, 'Personas');
  await press(page, 'Agregar una persona');
  await sees(page, 'No necesita correo: sin él, recibe los avisos por WhatsApp si los acepta');
  await fill(page, { Nombres: 'Irma', Apellidos: 'Yat', 'Código de empleado': '007-I', Departamento: 9 });
  await look(page, 'add-person');
  await press(page, 'Agregar');
  await sees(page, 'Código 007-I');
  await inDialog(page, 'Corregir datos', { Correo: 'irma@example.com' }, 'Guardar');
  await press(page, 'Invitar');
  await sees(page, '1 invitación en cola.');
  await mailedLink(smtp, 'irma@example.com', RESET_PAGE);

  await inDialog(page, 'Rol y supervisión', { Escuintla: true }, 'Guardar');
  await page.getByLabel('Acceso').getByText('Supervisor', { exact: true }).waitFor();
  await inDialog(page, 'Dar de baja', {}, 'Dar de baja');
  await sees(page, 'Está de baja');
  await look(page, 'person-access');
  await inDialog(page, 'Eliminar', {}, 'Eliminar para siempre');
  await menu(page, 'Bitácora');
  await sees(page, 'persona eliminada');
}

async function takeBack(page: Page, { url, smtp }: Stage): Promise<void> {
  const { user } = await signUp(url, 'ajeno');
  await page.goto(`${url}/app#/people/${user.usuario_id}`);
  await inDialog(page, 'Restablecer acceso', {}, 'Sí, restablecer');
  assert.equal((await logIn(url, 'ajeno')).status, 401);
  await mailedLink(smtp, user.usuario_correo, RESET_PAGE);
  await sees(page, 'Invitar de nuevo');
  await inDialog(page, 'Cambiar usuario', { Usuario: 'propio' }, 'Guardar');
  await sees(page, 'propio (antes: ajeno)');
  await press(page, 'Aceptar a esta persona');
  await page.getByLabel('Historial').getByText('Persona aceptada').waitFor();

  await press(page, 'Ver en la bitácora');
  await sees(page, 'Registro por cuenta propia:');
  await fill(page, { 'Hecho por': 'andrea quej' });
  await press(page, /^Andrea Quej /);
  await field(page, 'Movimiento').selectOption('acceso_restablecido');
  await page.getByRole('listitem').nth(1).waitFor({ state: 'detached' });
  await sees(page, 'Por Andrea Quej');
  await look(page, 'audit');
  await fill(page, { Día: inDays(-1) });
  await sees(page, 'No hay movimientos que coincidan.');
  await press(page, /^Quitar el filtro Hecho por/);
  await fill(page, { 'Hecho por': 'nadie así' });
  await menu(page, 'Bitácora');
  await page.getByRole('listitem').first().waitFor();
  for (const label of ['Día', 'Hecho por']) assert.equal(await field(page, label).inputValue(), '');
}

async function addTwice(page: Page, { url, office }: Stage): Promise<void> {
  const first = await office.addDriver('Braulio Tiúl Pop', 300, { licenciaNumero: '2871 55410 1601' });
  await office.call('PATCH', `/users/${first.usuario_id}`, { deshabilitado: true });
  const count = async (): Promise<number> =>
    (await office.call<Schemas['UserPage']>('GET', '/users?q=braulio+tiul')).usuarios.length;
  await page.goto(`${url}/app#/people/new`);
  await fill(page, {
    Nombres: 'Braulio José',
    Apellidos: 'TIUL',
    Departamento: first.departamento_id,
    'Tiene licencia de conducir': true,
    'Tipo de licencia': 2,
    'Número de licencia': '2871554101601',
    'Fecha de vencimiento': inDays(300),
  });
  await press(page, 'Agregar');
  await sees(page, 'No se agregó, porque parece que ya está');
  await sees(page, 'de baja: puede reactivarle');
  const link = page.getByRole('link', { name: 'Braulio Tiúl Pop' });
  assert.deepEqual([await link.getAttribute('href'), await count()], [`#/people/${first.usuario_id}`, 1]);
  await look(page, 'add-twice');
  await fill(page, { 'Es otra persona': true }, 'Agregar');
  await page.getByRole('heading', { name: 'Braulio José TIUL' }).waitFor();
  assert.equal(await count(), 2);
}

async function keepOwnFields(page: Page, { url, office }: Stage): Promise<void> {
  const person = await office.addDriver('Fidelino Cuz', 300);
  const otrosDatos = [
    { nombre: 'Talla', valor: 'M' },
    { nombre: 'Ruta', valor: 'Cobán <b>norte</b>' },
  ];
  await office.call('PATCH', `/users/${person.usuario_id}`, {
    nota: 'Prefiere el turno de noche.',
    otrosDatos,
  });
  await page.goto(`${url}/app#/people/${person.usuario_id}`);
  await sees(page, 'Cobán <b>norte</b>');
  await press(page, 'Agregar un dato');
  await page.getByRole('dialog').waitFor();
  await fill(page, { 'Nombre del dato': 'TALLA', Valor: 'C-707QZX' }, 'Guardar');
  await sees(page, 'Ya tiene un dato con ese nombre');
  await fill(page, { 'Nombre del dato': 'Placa' }, 'Guardar');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await sees(page, 'C-707QZX');
  await look(page, 'person-notes');

  await press(page, 'Cambiar o quitar datos');
  await page.getByRole('dialog').waitFor();
  await look(page, 'own-fields');
  await fill(page, { Talla: '', Ruta: 'Petén' }, 'Guardar');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  assert.deepEqual((await office.read(person)).otros_datos, [
    { nombre: 'Ruta', valor: 'Petén' },
    { nombre: 'Placa', valor: 'C-707QZX' },
  ]);
  await menu(page, 'Personas');
  await Promise.all([page.waitForResponse(/q=c707qzx/), fill(page, { Buscar: 'c707qzx' })]);
  await page.getByRole('row').nth(2).waitFor({ state: 'detached' });
  await sees(page, 'Fidelino Cuz');
}

async function writeNote(page: Page, { url, office }: Stage): Promise<void> {
  const person = await office.addDriver('Gumercindo Tot', 300);
  const path = `/users/${person.usuario_id}`;
  await office.call('PATCH', path, { otrosDatos: [{ nombre: 'Talla', valor: 'XL' }] });
  await page.goto(`${url}/app#/people/${person.usuario_id}`);
  await press(page, 'Escribir una nota');
  await page.getByRole('textbox', { name: 'Nota' }).fill('No contesta de día.\nLlamar a las 6.');
  await office.call('PATCH', path, { nota: 'Está de vacaciones' });
  await press(page, 'Guardar');
  await sees(page, 'Nota: Está de vacaciones (antes: sin indicar)');
  await sees(page, 'No se guardó, porque alguien cambió estos datos');
  await look(page, 'note');
  await press(page, 'Guardar');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  const card = page.getByLabel('Apuntes de la oficina');
  await card.getByText('Nota: No contesta de día. Llamar a las 6.').waitFor();
  await card.getByText('XL').waitFor();
  assert.deepEqual(await card.getByRole('button').allInnerTexts(), ['Cambiar la nota']);
  await press(page, 'Constancia');
  await sees(page, 'Recordatorios enviados hasta ese día');
  assert.doesNotMatch(await page.getByRole('main').innerText(), /No contesta de día/);
}

async function inviteThoseWhoWait(page: Page, { office, smtp }: Stage): Promise<void> {
  await office.addDriver('Eva Sub', 300, { usuarioCorreo: 'eva.sub@example.com', invitar: false });
  await menu(page, 'Personas');
  await inDialog(page, 'Invitar a quienes faltan', {}, 'Sí, invitar');
  await mailedLink(smtp, 'eva.sub@example.com', RESET_PAGE);
}

export async function checkAdministrator(stage: Stage): Promise<void> {
  await stage.scene(
    'an administrator adds and erases a person, takes an account back, and invites the rest',
    '/app',
    async (page) => {
      await enterAs(page, stage, 'administrator');
      await addAndErase(page, stage);
      await takeBack(page, stage);
      await inviteThoseWhoWait(page, stage);
    },
  );
  await stage.scene(
    'an administrator is warned of a namesake, and keeps fields of her own',
    '/app',
    async (page) => {
      await enterAs(page, stage, 'administrator');
      await addTwice(page, stage);
      await keepOwnFields(page, stage);
    },
  );
  await stage.scene(
    "a supervisor writes a note, and sees another's before she replaces it",
    '/app',
    async (page) => {
      await enterAs(page, stage, 'supervisor');
      await writeNote(page, stage);
    },
  );
}
