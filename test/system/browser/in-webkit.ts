// A driver's journey in Safari's engine, where the canvas, the date field and the dialog are other code.
import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { check } from '../../support/check.js';
import { PASSWORD, newDriver } from '../../support/http.js';
import { temporaryFolder, withCleanup } from '../../support/scratch.js';
import { until } from '../../support/until.js';
import { signUp } from '../../support/service.js';
import { assertShrunk } from './camera.js';
import { inDays, shownInDays, type Stage } from './stage.js';
import { startWebKit, type WebKit } from './webkit.js';

/** The keys that a date field takes depend on the system's language, so the day is set as its picker would. */
const CHOOSE_DAY = `const input = document.querySelector('[type=date]');
  input.value = arguments[0];
  input.dispatchEvent(new Event('input', { bubbles: true }));`;

const HAS_PREVIEW = `return document.querySelector('.photo-field img')?.naturalWidth > 0`;

async function look(webkit: WebKit, name: string): Promise<void> {
  if (process.env.SCREENSHOTS)
    await writeFile(`${process.env.SCREENSHOTS}/webkit-${name}.png`, await webkit.screenshot());
  assert.equal(
    await webkit.run('return document.documentElement.scrollWidth - document.documentElement.clientWidth'),
    0,
  );
}

async function sendRenewal(webkit: WebKit, days: number, photoFile: string): Promise<void> {
  await webkit.type('foto', photoFile);
  await webkit.sees('Quitar la foto');
  // The preview comes later and pushes the button down, so a click meanwhile could miss it.
  await until('the preview', () => webkit.run(HAS_PREVIEW));
  await webkit.run(CHOOSE_DAY, inDays(days));
  await look(webkit, `renewal-${days}`);
  await webkit.press('Guardar la fecha');
  await webkit.sees(shownInDays(days));
  await webkit.sees('Falta que un encargado');
}

export function checkInWebKit(stage: Stage): Promise<void> {
  const { url, office } = stage;
  return check('WebKit: a driver renews with a photo by his link, signs in, and does so in the app', () =>
    withCleanup(async (cleanup) => {
      const photoFile = join(await temporaryFolder(cleanup), 'foto.jpg');
      await writeFile(photoFile, await stage.photo());
      const webkit = await startWebKit(cleanup);
      console.log(`WebKitGTK ${webkit.version}`);
      const { user } = await signUp(url, 'iphone', newDriver(5));
      const storedPhoto = async (): Promise<number> => (await office.read(user)).licencias[0]!.foto_id!;

      await webkit.open(await office.linkFor(await office.read(user)));
      await webkit.sees('que termina en 0101');
      await sendRenewal(webkit, 400, photoFile);
      const first = await storedPhoto();
      assertShrunk(await office.photo(first));

      await webkit.press('Entrar a mi cuenta');
      await webkit.type('usuario_login', user.usuario_login);
      await webkit.type('usuario_password', PASSWORD);
      await webkit.press('Entrar');
      await webkit.sees('Falta que un encargado revise estos datos.');
      await look(webkit, 'my-licenses');
      await webkit.press('Renovar');
      await sendRenewal(webkit, 800, photoFile);
      assertShrunk(await office.photo(await storedPhoto()));
    }),
  );
}
