// The renewal page, for a driver with no account, when something has gone wrong before.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { field, fill, press, sees } from './gestures.js';
import { look } from './look.js';
import { reviewsOf, settle } from './own-account.js';
import { inDays, shownInDays, type Stage } from './stage.js';

const [DATE, SAVE] = ['Nueva fecha de vencimiento', 'Guardar la fecha'];
const [BLANK_PAGE, CARD] = ['/account/renew', 'test/support/card.png'];

const offersAccount = (page: Page): Promise<boolean> =>
  page.getByRole('link', { name: 'Entrar a mi cuenta' }).isVisible();

async function open(page: Page, link: string, name: string): Promise<void> {
  await page.goto(link);
  await sees(page, name);
}

export async function checkRenewalLink(stage: Stage): Promise<void> {
  const { office } = stage;

  await stage.scene('a dead renewal link gives no reassurance', BLANK_PAGE, async (page) => {
    const driver = await office.addDriver('Abel Caal', 100);
    async function assertDead(): Promise<void> {
      await sees(page, 'Este enlace ya se usó o caducó. Pregunte a su encargado cómo quedó su licencia');
      assert.doesNotMatch(await page.getByRole('main').innerText(), /nada más|Listo|Recibimos/);
      assert.equal(await offersAccount(page), false);
    }
    await open(page, await office.linkFor(driver), 'Abel Caal');
    await office.claim(driver, 900);
    await fill(page, { [DATE]: inDays(950) }, SAVE);
    await assertDead();

    await settle(stage, driver, 'No coincide');
    await page.reload();
    await assertDead();
    await look(page, 'renewal-dead');
  });

  for (const days of [100, -20]) {
    const title = `a rejected photo is sent again with the card's own date, ${days} days away`;
    await stage.scene(title, BLANK_PAGE, async (page) => {
      const driver = await office.addDriver('Beto Choc', days);
      await office.call('POST', '/licenses/renewal', {
        token: (await office.linkFor(driver)).split('token=')[1],
        licenciaFechaVencimiento: inDays(900),
        foto: readFileSync(CARD, 'base64'),
      });
      await settle(stage, driver, 'La foto no deja leer la fecha');
      await open(page, await office.linkFor(driver), 'Beto Choc');
      await fill(page, { [DATE]: inDays(days) }, SAVE);
      await sees(page, 'Con la fecha que ya está anotada, hace falta la foto');
      await look(page, 'renewal-same-date');
      await field(page, 'Foto de la licencia').setInputFiles(CARD);
      await page.locator('.problem').waitFor({ state: 'detached' });
      await press(page, SAVE);
      await sees(page, `Recibimos la foto de su licencia tipo B, con la misma fecha: ${shownInDays(days)}.`);
      assert.deepEqual(
        (await reviewsOf(stage, driver)).map(({ tipo }) => tipo),
        ['foto_nueva'],
      );
    });
  }

  await stage.scene(
    'a driver mends his own claim, which is not shown as a fact',
    BLANK_PAGE,
    async (page) => {
      const driver = await office.addDriver('Ciro Pop', -3);
      await office.claim(driver, 1100);
      await open(page, await office.linkFor(driver), 'Ciro Pop');
      await sees(page, `Venció el ${shownInDays(-3)}.`);
      await sees(page, `Falta que un encargado revise la fecha que se envió: ${shownInDays(1100)}.`);
      await look(page, 'renewal-claimed');
      await fill(page, { [DATE]: inDays(735) }, SAVE);
      await sees(page, `${shownInDays(735)}. Falta que un encargado la revise`);
      assert.deepEqual(
        (await reviewsOf(stage, driver)).map(({ declarado }) => declarado?.licencia_fecha_vencimiento),
        [inDays(735)],
      );
    },
  );

  await stage.scene('a typed date outlasts a reload, on its own link alone', BLANK_PAGE, async (page) => {
    const [first, second] = [await office.addDriver('Dino Tiul', 100), await office.addDriver('Eva Xi', 100)];
    const link = await office.linkFor(first);
    await open(page, link, 'Dino Tiul');
    await fill(page, { [DATE]: inDays(50) });
    await page.reload();
    assert.equal(await field(page, DATE).inputValue(), inDays(50));
    await press(page, SAVE);
    await sees(page, 'Debe ser posterior al vencimiento actual');
    const stored = await page.evaluate<string>(
      'JSON.stringify([localStorage, sessionStorage, history.state, document.cookie])',
    );
    assert.equal(stored.includes(link.split('token=')[1]!), false);

    await open(page, await office.linkFor(second), 'Eva Xi');
    assert.equal(await field(page, DATE).inputValue(), '');
  });

  await stage.scene('a blank date is called required', BLANK_PAGE, async (page) => {
    await open(page, await office.linkFor(await office.addDriver('Fito Ac', 100)), 'Fito Ac');
    await press(page, SAVE);
    assert.equal(await page.locator('.problem').innerText(), 'Este dato es obligatorio');
  });

  await stage.scene('someone with no password is offered no account', BLANK_PAGE, async (page) => {
    await open(page, await office.linkFor(await office.addDriver('Gil Bol', 100)), 'Gil Bol');
    await fill(page, { [DATE]: inDays(900) }, SAVE);
    await sees(page, 'Recibimos la fecha nueva');
    assert.equal(await offersAccount(page), false);
    await look(page, 'renewal-no-account');
  });
}
