import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { RESET_PAGE } from '../../../src/http/site-files.js';
import { logIn } from '../../support/http.js';
import { mailedLink } from '../../support/mailed-link.js';
import { signUp } from '../../support/service.js';
import { field, fill, inDialog, menu, press, sees } from './gestures.js';
import { look } from './look.js';
import { enterAs, inDays, type Stage } from './stage.js';

async function addAndErase(page: Page, { smtp }: Stage): Promise<void> {
  await menu(page, 'Personas');
  await press(page, 'Agregar una persona');
  await sees(page, 'No necesita correo');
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
}
