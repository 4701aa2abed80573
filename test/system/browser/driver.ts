import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import type { Schemas } from '../../../src/contract/types.js';
import { VERIFY_PAGE } from '../../../src/http/site-files.js';
import { logIn, PASSWORD, send } from '../../support/http.js';
import { mailedLink } from '../../support/mailed-link.js';
import { codeFor } from '../../support/totp.js';
import { until } from '../../support/until.js';
import { download, field, fill, inDialog, menu, press, sees, signIn } from './gestures.js';
import { look, weigh } from './look.js';
import { checkMyDetails } from './my-details.js';
import { checkMyRejections } from './my-rejections.js';
import { enterAs, inDays, shownInDays, type Stage } from './stage.js';

const NAME = '<img src=x> José';
const NEW_PASSWORD = "D'Angelo va a Cobán";

async function register(page: Page): Promise<void> {
  await look(page, 'sign-in');
  await press(page, 'Crear una cuenta');
  await sees(page, 'Ya tengo una cuenta');
  assert.equal(await field(page, 'Número de licencia').isVisible(), false);
  await fill(
    page,
    {
      Nombres: NAME,
      Apellidos: 'Muñoz',
      Departamento: 5,
      Correo: 'sin arroba',
      Usuario: 'jose',
      Contraseña: PASSWORD,
      'Tengo licencia de conducir': true,
      'Tipo de licencia': 3,
      'Fecha de vencimiento': inDays(20),
    },
    'Crear mi cuenta',
  );
  await page.locator('[name=usuarioCorreo][aria-invalid=true]:focus').waitFor();
  assert.equal(await field(page, 'Número de licencia').getAttribute('aria-invalid'), 'true');
  await press(page, 'Mostrar');
  assert.equal(await field(page, 'Contraseña').inputValue(), PASSWORD);
  assert.equal(await field(page, 'Contraseña').getAttribute('spellcheck'), 'false');
  await look(page, 'register');

  // The account is made, and its answer is lost on the way.
  await page.route('**/api/register', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await fill(page, { Correo: 'jose@example.com', 'Número de licencia': '3012457890101' }, 'Crear mi cuenta');
  await sees(page, /conexión/);
  await page.getByRole('button', { name: 'Crear mi cuenta' }).dblclick();
  await sees(page, `Hola, ${NAME}.`);
  await sees(page, /20 días/);
  await page.goto(page.url().replace(/#.*/, '#/register'));
  await page.waitForURL(/#\/$/);
}

async function keepLicenses(page: Page): Promise<void> {
  await press(page, 'Renovar');
  await page.getByRole('dialog').waitFor();
  await page.context().setOffline(true);
  await fill(page, { 'Nueva fecha de vencimiento': inDays(800) }, 'Guardar la fecha');
  await page
    .getByRole('dialog')
    .getByText(/conexión/)
    .waitFor();
  await look(page, 'renew-offline');
  await page.context().setOffline(false);
  await press(page, 'Guardar la fecha');
  await sees(page, shownInDays(800));
  await sees(page, 'Falta que un encargado revise estos datos.');

  await inDialog(page, 'Agregar licencia', { 'Tipo de licencia': 4, 'Número de licencia': '77' }, 'Guardar');
  await sees(page, 'Anotar fecha');
  await inDialog(page, 'Quitar', {}, 'Quitar la licencia');
  await page.getByLabel('Licencia tipo C', { exact: true }).waitFor({ state: 'detached' });
}

async function changeAddress(page: Page, smtp: Stage['smtp']): Promise<void> {
  const askFor = (address: string): Promise<void> =>
    fill(page, { 'Correo nuevo': address, 'Su contraseña': PASSWORD }, 'Enviar el enlace');
  await press(page, 'Cambiar correo');
  await askFor('jose@example.com');
  await sees(page, 'Ese ya es su correo');
  smtp.refusals.set('pepe@example.net', 550);
  await askFor('pepe@example.net');
  await sees(page, 'Enviaremos un enlace a pepe@example.net.');
  await until('the refusal', async () => {
    await page.reload();
    await sees(page, 'Cancelar el cambio');
    return page.getByText('No podemos escribir a pepe@example.net').isVisible();
  });
  await look(page, 'address-refused');
  await press(page, 'Cancelar el cambio');
  await sees(page, 'Falta confirmar jose@example.com');
  await press(page, 'Cambiar correo');
  await askFor('pepe@example.com');
  await mailedLink(smtp, 'pepe@example.com', VERIFY_PAGE);
  await sees(page, 'Falta confirmar pepe@example.com');
}

async function keepAccount(page: Page, { url, smtp }: Stage): Promise<void> {
  await menu(page, 'Mi cuenta');
  await press(page, 'Cambiar datos');
  await fill(page, { Celular: '5555 0199' });
  // Another device ends this session while the form is half filled.
  const { token } = JSON.parse((await logIn(url, 'jose')).text) as Schemas['Session'];
  await fetch(`${url}/api/me/sessions`, { method: 'DELETE', headers: { Authorization: `Bearer ${token}` } });
  await press(page, 'Guardar');
  const ended = page.getByRole('dialog', { name: 'Su sesión terminó' });
  await ended.waitFor();
  await look(page, 'session-ended');
  await ended.getByLabel('Contraseña').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await ended.waitFor({ state: 'detached' });
  await page.getByText('Su sesión terminó').waitFor({ state: 'detached' });
  await press(page, 'Guardar');
  await sees(page, '5555 0199');
  await look(page, 'my-account');
  await press(page, 'Cerrar');
  await sees(page, 'Sesión cerrada.');
  assert.equal((await send(`${url}/api/me`, undefined, token)).status, 401);

  await changeAddress(page, smtp);
  await press(page, 'Cambiar contraseña');
  await sees(page, 'También se cancelará el cambio de correo a pepe@example.com');
  await fill(page, { 'Contraseña actual': PASSWORD, 'Contraseña nueva': NEW_PASSWORD }, 'Guardar');
  await sees(page, 'Contraseña cambiada.');
  assert.match(String(await download(page, 'Descargar mis datos')), /5555 0199/);
}

async function useSecondFactor(page: Page): Promise<void> {
  await press(page, 'Configurar');
  await fill(page, { 'Su contraseña': NEW_PASSWORD }, 'Continuar');
  const uri = await page.getByRole('link', { name: 'Abra la aplicación' }).getAttribute('href');
  await look(page, 'second-factor');
  await fill(page, { 'Código que muestra la aplicación': codeFor(uri).replace(/.../, '$& ') }, 'Activar');
  const firstCode = page.getByLabel('Códigos de recuperación', { exact: true }).getByRole('listitem').first();
  await firstCode.waitFor();
  await look(page, 'recovery-codes');
  for (let times = 0; times < 2; times++) await page.keyboard.press('Escape');
  const early = await firstCode.innerText();
  await press(page, 'Ya los guardé');
  await sees(page, 'Tiene 10 códigos de recuperación sin usar.');
  await press(page, 'Pedir códigos nuevos');
  const proof = { 'Su contraseña': NEW_PASSWORD, 'Código de la aplicación o de recuperación': early };
  await fill(page, proof, 'Crear códigos nuevos');
  const recovery = await firstCode.innerText();
  await press(page, 'Ya los guardé');
  await menu(page, 'Salir');
  await signIn(page, 'JOSE@example.com', NEW_PASSWORD);
  await field(page, 'Código de verificación').waitFor();
  assert.equal(await page.locator('.problem, .notice.bad').count(), 0);
  await fill(page, { 'Código de verificación': recovery }, 'Entrar');
}

export async function checkDriver(stage: Stage): Promise<void> {
  await stage.scene(
    'a driver registers, keeps licenses and account, and leaves',
    '/app',
    async (page) => {
      await register(page);
      await keepLicenses(page);
      await keepAccount(page, stage);
      await useSecondFactor(page);
      await menu(page, 'Mi cuenta');
      await inDialog(page, 'Eliminar mi cuenta', { 'Su contraseña': NEW_PASSWORD }, 'Eliminar para siempre');
      await signIn(page, 'jose', NEW_PASSWORD);
      await sees(page, 'El usuario o la contraseña no son correctos.');
    },
    /net::ERR_(FAILED|INTERNET_DISCONNECTED)/,
  );

  await stage.scene(
    "a driver's first load is under 60 kB",
    '/health/live',
    async (page) => {
      const bytes = await weigh(page, async () => {
        await page.goto(`${stage.url}/app`);
        await enterAs(page, stage, 'driver');
        await look(page, 'my-licenses');
      });
      assert.ok(bytes > 10_000 && bytes < 60_000);
    },
    /favicon/,
  );

  await checkMyRejections(stage);
  await checkMyDetails(stage);
}
