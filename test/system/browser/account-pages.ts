// The pages that links in mail open.
import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import type { Schemas } from '../../../src/contract/types.js';
import { RENEW_PAGE, RESET_PAGE, VERIFY_PAGE } from '../../../src/http/site-files.js';
import { newDriver, PASSWORD, send } from '../../support/http.js';
import { mailedLink } from '../../support/mailed-link.js';
import { post, signUp } from '../../support/service.js';
import { fill, press, sees, signIn } from './gestures.js';
import { look } from './look.js';
import { checkRenewalLink } from './renewal-link.js';
import { enterAs, inDays, type Stage } from './stage.js';

const NEW_PASSWORD = 'lago de Atitlán 88';
const SPENT = 'Este enlace ya se usó o caducó.';

/** First as a thorough mail scanner does: it runs the page's scripts, and presses nothing. */
async function open(page: Page, link: string): Promise<void> {
  await page.goto('about:blank');
  await page.goto(link);
  await page.getByRole('button').first().waitFor();
  await page.reload();
}

export async function checkAccountPages(stage: Stage): Promise<void> {
  const { url, smtp } = stage;
  const { token, user } = await signUp(url, 'links', newDriver(5));
  const linkTo = (path: string): Promise<string> => mailedLink(smtp, user.usuario_correo, path);
  const account = async (): Promise<Schemas['Account']> =>
    JSON.parse((await send(`${url}/api/me`, undefined, token)).text) as Schemas['Account'];

  await stage.scene(
    'a verification link survives being opened, and then works once',
    '/app',
    async (page) => {
      await open(page, await linkTo(VERIFY_PAGE));
      assert.equal((await account()).correo_verificado, false);
      await press(page, 'Confirmar mi correo');
      await sees(page, 'Listo: su correo está confirmado.');
      assert.equal((await account()).correo_verificado, true);
      await page.reload();
      await sees(page, SPENT);
      await look(page, 'link-spent');
    },
  );

  await stage.scene("a renewal on a shared phone does not open its owner's account", '/app', async (page) => {
    await enterAs(page, stage, 'driver');
    await open(page, await linkTo(RENEW_PAGE));
    await fill(page, { 'Nueva fecha de vencimiento': inDays(900) }, 'Guardar la fecha');
    await sees(page, 'Falta que un encargado la revise, y puede pedirle que le muestre la licencia.');
    assert.equal((await account()).licencia?.licencia_fecha_vencimiento, inDays(900));
    await press(page, 'Entrar a mi cuenta');
    await press(page, 'No, entrar con otra cuenta');
    await signIn(page, user.usuario_login, PASSWORD);
    await sees(page, 'Hola, Ana.');
    await look(page, 'my-claim');
  });

  await stage.scene(
    'a reset link survives being opened and refused passwords, and then works once',
    '/app',
    async (page) => {
      const choose = (password: string): Promise<void> =>
        fill(page, { 'Contraseña nueva': password }, 'Guardar la contraseña');
      const status = async (password: string): Promise<number> =>
        (await post(`${url}/api/login`, { usuario_login: user.usuario_login, usuario_password: password }))
          .status;
      await press(page, 'Olvidé mi contraseña');
      await fill(page, { Correo: user.usuario_correo }, 'Enviar el enlace');
      await sees(page, 'le escribiremos con un enlace');
      await look(page, 'forgot');

      await open(page, await linkTo(RESET_PAGE));
      for (const [password, limit] of [
        ['corta', '6'],
        ['x'.repeat(1025), '1024'],
      ] as const) {
        await choose(password);
        await page.locator('.problem', { hasText: limit }).waitFor();
      }
      await look(page, 'link-reset');
      assert.equal(await status(PASSWORD), 200);
      await choose(NEW_PASSWORD);
      await sees(page, 'Listo: ya puede iniciar sesión con su contraseña nueva.');

      await page.reload();
      await sees(page, SPENT);
      assert.deepEqual([await status(PASSWORD), await status(NEW_PASSWORD)], [401, 200]);
    },
  );

  await stage.scene('a link that lost its token says so, and offers no form', '/app', async (page) => {
    for (const path of [VERIFY_PAGE, RESET_PAGE, RENEW_PAGE]) {
      await page.goto(url + path);
      await sees(page, 'El enlace está incompleto. Ábralo de nuevo desde el mensaje.');
      assert.equal(await page.getByRole('button').count(), 0);
    }
  });

  await checkRenewalLink(stage);
}
