import assert from 'node:assert/strict';
import type { Browser, Page } from 'playwright-core';
import type { Schemas } from '../../../src/contract/types.js';
import { RESET_PAGE, VERIFY_PAGE } from '../../../src/http/site-files.js';
import { check } from '../../support/check.js';
import { PASSWORD } from '../../support/http.js';
import { mailedLink } from '../../support/mailed-link.js';
import { post, signUp } from '../../support/service.js';
import type { Smtp } from '../../support/smtp.js';
import { visit } from './chromium.js';

const NEW_PASSWORD = 'lago de Atitlán 88';
const SPENT = 'Enlace inválido o caducado.';

const says = (page: Page, text: string): Promise<void> =>
  page.getByRole('status').getByText(text, { exact: true }).waitFor();

/** What a thorough mail scanner does: it runs the page's scripts, and presses nothing. */
const scan = (page: Page): Promise<void> => page.waitForLoadState('networkidle');

async function choosePassword(page: Page, password: string, repeated = password): Promise<void> {
  await page.getByLabel('Contraseña nueva').fill(password);
  await page.getByLabel('Repítala').fill(repeated);
  await page.getByRole('button', { name: 'Guardar la contraseña' }).click();
}

export async function checkAccountPages(browser: Browser, url: string, smtp: Smtp): Promise<void> {
  await check('a verification link survives being opened, and then works once', async () => {
    const { token, user } = await signUp(url, 'verifies');
    const link = await mailedLink(smtp, user.usuario_correo, VERIFY_PAGE);
    const isVerified = async (): Promise<boolean> => {
      const response = await fetch(`${url}/api/me`, { headers: { Authorization: `Bearer ${token}` } });
      return ((await response.json()) as Schemas['Account']).correo_verificado;
    };

    await visit(browser, link, scan);
    assert.equal(await isVerified(), false);
    for (const outcome of ['Listo: su correo está confirmado.', SPENT]) {
      await visit(browser, link, async (page) => {
        await page.getByRole('button', { name: 'Confirmar mi correo' }).click();
        await says(page, outcome);
      });
      assert.equal(await isVerified(), true);
    }
  });

  await check('a reset link survives being opened and refused passwords, and then works once', async () => {
    const { user } = await signUp(url, 'forgets');
    await post(`${url}/api/password/forgot`, { usuarioCorreo: user.usuario_correo });
    const link = await mailedLink(smtp, user.usuario_correo, RESET_PAGE);
    const logIn = async (password: string): Promise<number> =>
      (await post(`${url}/api/login`, { usuario_login: 'forgets', usuario_password: password })).status;

    await visit(browser, link, scan);
    await visit(browser, link, async (page) => {
      await choosePassword(page, NEW_PASSWORD, 'otra distinta');
      await says(page, 'Las dos contraseñas no coinciden.');
      await choosePassword(page, 'corta');
      await says(page, 'La contraseña debe tener al menos 6 caracteres.');
      await choosePassword(page, 'x'.repeat(1025));
      await says(page, 'La contraseña debe tener como máximo 1024 caracteres.');
      assert.equal(await logIn(PASSWORD), 200);

      await choosePassword(page, NEW_PASSWORD);
      await says(page, 'Listo: ya puede iniciar sesión con su contraseña nueva.');
    });
    await visit(browser, link, async (page) => {
      await choosePassword(page, 'una tercera');
      await says(page, SPENT);
    });
    assert.deepEqual([await logIn(PASSWORD), await logIn(NEW_PASSWORD)], [401, 200]);
  });

  await check('a link that lost its token says so, and offers no form', async () => {
    for (const path of [VERIFY_PAGE, RESET_PAGE]) {
      await visit(browser, url + path, async (page) => {
        await says(page, 'El enlace está incompleto. Ábralo de nuevo desde el mensaje.');
        assert.equal(await page.getByRole('button').count(), 0);
      });
    }
  });
}
