// A person's phone, consent and address, as he and the office change them.
import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { PASSWORD } from '../../support/http.js';
import { field, fill, menu, press, sees } from './gestures.js';
import { look } from './look.js';
import { newAccount, settle } from './own-account.js';
import { enterAs, type Stage } from './stage.js';

const NOTHING_LEAVES = 'Por ahora no le salen avisos por WhatsApp.';

async function save(page: Page): Promise<void> {
  await press(page, 'Guardar');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

/** On the way to the same number with other spaces, the field holds other numbers. */
async function untickAndRetype(page: Page, opener: string): Promise<void> {
  await press(page, opener);
  await page.getByRole('dialog').getByRole('checkbox').uncheck();
  await field(page, 'Celular').clear();
  await field(page, 'Celular').pressSequentially('55550177');
  await save(page);
}

async function checkConsent(stage: Stage): Promise<void> {
  const { office } = stage;
  await stage.scene(
    'a driver who unticks WhatsApp and respaces his number has it off',
    '/app',
    async (page) => {
      const driver = await newAccount(stage);
      await driver.call('PATCH', '/me', { usuarioCelular: '5555 0177', aceptaWhatsapp: true });
      await driver.enter(page);
      await menu(page, 'Mi cuenta');
      await untickAndRetype(page, 'Cambiar datos');
      assert.equal((await office.read(driver)).acepta_whatsapp, false);
    },
  );

  await stage.scene("a manager's box for WhatsApp shows what is then stored", '/app', async (page) => {
    const driver = await office.addDriver('Hugo Maas', 200, { aceptaWhatsapp: true });
    await enterAs(page, stage, 'supervisor');
    await page.goto(`${stage.url}/app#/people/${driver.usuario_id}`);
    await press(page, 'Corregir datos');
    await fill(page, { Celular: '+502 5555-0177' });
    assert.equal(await page.getByRole('dialog').getByRole('checkbox').isChecked(), true);
    await save(page);
    await sees(page, '+502 5555-0177');
    assert.equal((await office.read(driver)).acepta_whatsapp, true);
    await untickAndRetype(page, 'Corregir datos');
    assert.equal((await office.read(driver)).acepta_whatsapp, false);

    await office.call('PATCH', `/users/${driver.usuario_id}`, { usuarioCelular: '', aceptaWhatsapp: true });
    await page.reload();
    await sees(page, 'Con permiso, pero sin celular');
    await look(page, 'consent-without-phone');
  });

  await stage.scene('a consent with which nothing leaves yet says why', '/app', async (page) => {
    const driver = await newAccount(stage);
    const notice = page.getByRole('status').filter({ hasText: NOTHING_LEAVES });
    await driver.enter(page);
    await menu(page, 'Mi cuenta');
    await press(page, 'Cambiar datos');
    await page.getByRole('checkbox').check();
    await sees(page, 'Sin un celular no sale ningún aviso por WhatsApp.');
    await look(page, 'consent-form');
    await save(page);
    await notice.filter({ hasText: /celular/ }).waitFor();

    await driver.call('PATCH', '/me', { usuarioCelular: '5555 0177', aceptaWhatsapp: true });
    await menu(page, 'Mi cuenta');
    await notice.filter({ hasText: /oficina/ }).waitFor();
    await look(page, 'consent-waits');
    await menu(page, 'Mis licencias');
    await sees(page, 'Hola, Ana.');
    await notice.waitFor();
    await settle(stage, driver);
    await menu(page, 'Mis licencias');
    await notice.waitFor({ state: 'detached' });
  });
}

export async function checkMyDetails(stage: Stage): Promise<void> {
  await checkConsent(stage);

  await stage.scene('an older tab does not undo a newer change of address', '/app', async (page) => {
    const driver = await newAccount(stage);
    const address = (name: string): string => `${name}${driver.usuario_id}@example.com`;
    await driver.enter(page);
    await menu(page, 'Mi cuenta');
    await Promise.all([page.waitForResponse(/\/api\/me$/), press(page, 'Cambiar correo')]);
    await fill(page, { 'Correo nuevo': address('viejo'), 'Su contraseña': PASSWORD });
    await driver.call('POST', '/me/email', { usuarioCorreo: address('nuevo'), usuarioPassword: PASSWORD });
    // As when the tab returns to the front, and so learns the newer version.
    await page.evaluate('document.dispatchEvent(new Event("visibilitychange"))');
    await sees(page, 'Esto cambió mientras tanto');
    await sees(page, `Correo por confirmar: ${address('nuevo')}`);
    await press(page, 'Enviar el enlace');
    await sees(page, 'No se guardó');
    await look(page, 'address-stale');
    await press(page, 'Cancelar');
    await sees(page, `Falta confirmar ${address('nuevo')}`);

    await driver.call('POST', '/me/email', { usuarioCorreo: address('otro'), usuarioPassword: PASSWORD });
    await press(page, 'Cancelar el cambio');
    await sees(page, 'No se canceló nada.');
    await sees(page, new RegExp(`^Falta confirmar ${address('otro')}`));
  });

  await stage.scene('every blank field that is required says so', '/app#/register', async (page) => {
    await press(page, 'Crear mi cuenta');
    await page.locator('[aria-invalid=true]:focus').waitFor();
    assert.deepEqual(
      await page.locator('.problem').allInnerTexts(),
      Array(6).fill('Este dato es obligatorio'),
    );
  });
}
