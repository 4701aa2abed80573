import assert from 'node:assert/strict';
import type { Page, Request } from 'playwright-core';
import type { Schemas } from '../../../src/contract/types.js';
import { VERIFY_PAGE } from '../../../src/http/site-files.js';
import { logIn, PASSWORD, send } from '../../support/http.js';
import { mailedLink } from '../../support/mailed-link.js';
import { codeFor } from '../../support/totp.js';
import { download, field, fill, inDialog, menu, press, sees, signIn } from './gestures.js';
import { look } from './look.js';
import { enterAs, inDays, Stage } from './stage.js';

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
  await sees(page, inDays(800).split('-').reverse().join('/'));

  await inDialog(page, 'Agregar licencia', { 'Tipo de licencia': 4, 'Número de licencia': '77' }, 'Guardar');
  await sees(page, 'Anotar fecha');
  await inDialog(page, 'Quitar', {}, 'Quitar la licencia');
  await page.getByLabel('Licencia tipo C', { exact: true }).waitFor({ state: 'detached' });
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
  await press(page, 'Guardar');
  await sees(page, '5555 0199');
  await look(page, 'my-account');
  await press(page, 'Cerrar');
  await sees(page, 'Sesión cerrada.');
  assert.equal((await send(`${url}/api/me`, undefined, token)).status, 401);

  await inDialog(
    page,
    'Cambiar correo',
    { 'Correo nuevo': 'pepe@example.com', 'Su contraseña': PASSWORD },
    'Enviar el enlace',
  );
  await mailedLink(smtp, 'pepe@example.com', VERIFY_PAGE);
  await inDialog(
    page,
    'Cambiar contraseña',
    { 'Contraseña actual': PASSWORD, 'Contraseña nueva': NEW_PASSWORD },
    'Guardar',
  );
  assert.match(String(await download(page, 'Descargar mis datos')), /5555 0199/);
}

async function useSecondFactor(page: Page): Promise<void> {
  await press(page, 'Configurar');
  await fill(page, { 'Su contraseña': NEW_PASSWORD }, 'Continuar');
  const uri = await page.getByRole('link', { name: 'Abra la aplicación' }).getAttribute('href');
  await look(page, 'second-factor');
  await fill(page, { 'Código que muestra la aplicación': codeFor(uri) }, 'Activar');
  const recovery = await page.getByLabel('Códigos de recuperación').getByRole('listitem').first().innerText();
  await look(page, 'recovery-codes');
  await press(page, 'Ya los guardé');
  await menu(page, 'Salir');
  await signIn(page, 'JOSE@example.com', NEW_PASSWORD);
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
      const requests: Request[] = [];
      page.on('requestfinished', (request) => requests.push(request));
      await page.goto(`${stage.url}/app`);
      await enterAs(page, stage, 'driver');
      await look(page, 'my-licenses');
      const sizes = await Promise.all(requests.map((request) => request.sizes()));
      const bytes = sizes.reduce((sum, { responseBodySize }) => sum + responseBodySize, 0);
      console.log(`${bytes} bytes in ${requests.length} answers`);
      assert.ok(bytes > 10_000 && bytes < 60_000);
    },
    /favicon/,
  );
}
