import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import type { Schemas } from '../../../src/contract/types.js';
import { assertShrunk } from './camera.js';
import { field, fill, inDialog, menu, press, sees } from './gestures.js';
import { look, weigh } from './look.js';
import { assertOnePage } from './manager-steps.js';
import { enterAs, inDays, shownInDays, type Stage } from './stage.js';

const DATE = 'Nueva fecha de vencimiento';

async function renewWithPhoto(page: Page, link: string, photo: Buffer): Promise<void> {
  const bytes = await weigh(page, async () => {
    await page.goto(link);
    await sees(page, `Mario Ical Chub Licencia tipo B, que termina en 0501. Venció el ${shownInDays(-20)}.`);
  });
  assert.ok(bytes > 10_000 && bytes < 40_000);

  for (const [days, problem] of [
    [-5, 'Esa fecha ya pasó'],
    [3700, 'a más de diez años'],
  ] as const) {
    await fill(page, { [DATE]: inDays(days) }, 'Guardar la fecha');
    await sees(page, problem);
  }
  const asFile = (buffer: Buffer): { name: string; mimeType: string; buffer: Buffer } => ({
    name: 'foto.jpg',
    mimeType: 'image/jpeg',
    buffer,
  });
  await field(page, 'Foto de la licencia').setInputFiles(asFile(Buffer.from('no es una foto')));
  await fill(page, { [DATE]: inDays(1400) }, 'Guardar la fecha');
  await sees(page, 'No se pudo abrir como foto');
  const onPhone = page.viewportSize()!.width < 600;
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    press(page, onPhone ? 'Tomar otra' : 'Elegir otra'),
  ]);
  assert.equal(await chooser.element().getAttribute('capture'), onPhone ? 'environment' : null);
  await chooser.setFiles(asFile(photo));
  await page.getByAltText('La foto que se enviará').waitFor();
  await page.locator('.problem').waitFor({ state: 'detached' });
  await look(page, 'renewal');
  await press(page, 'Guardar la fecha');
  await sees(page, `${shownInDays(1400)}. Falta que un encargado la revise.`);
  await look(page, 'renewal-done');
}

async function printStatement(page: Page): Promise<void> {
  await press(page, 'Constancia');
  const statement = page.getByLabel('Constancia', { exact: true });
  for (const text of ['Sí puede conducir: licencia tipo B vigente', 'Carmen Sical', shownInDays(1400)])
    await statement.getByText(text).first().waitFor();
  await statement.getByAltText('Foto de la licencia').waitFor();
  await look(page, 'statement');
  await assertOnePage(page, 'statement');
  for (const [days, verdict] of [
    [-1, 'anterior al registro'],
    [1401, 'No podrá conducir: licencia tipo B vencida'],
  ] as const) {
    await fill(page, { Día: inDays(days) });
    await sees(page, verdict);
  }
}

export async function checkReviews(stage: Stage): Promise<void> {
  const { office } = stage;
  const mario = await office.addDriver('Mario Ical Chub', -20, {
    codigoEmpleado: 'P-00417',
    usuarioDpi: '2456789010501',
  });
  const hugo = await office.addDriver('Hugo Tux', -9);
  const licenseOf = async (person: Schemas['UserDetail']): Promise<Schemas['HeldLicense']> =>
    (await office.read(person)).licencias[0]!;

  await stage.scene(
    'a driver with no address renews with a photo, on a page of under 40 kB',
    '/health/live',
    async (page) => {
      await renewWithPhoto(page, await office.linkFor(mario), await stage.photo());
      assertShrunk(await office.photo((await licenseOf(mario)).foto_id!));
      await page.reload();
      await sees(page, 'Este enlace ya se usó o caducó.');
    },
    /favicon/,
  );

  await stage.scene(
    'his supervisor accepts it, rejects the next, and prints a statement',
    '/app',
    async (page) => {
      await office.claim(hugo, 3000);
      await enterAs(page, stage, 'supervisor');
      await menu(page, 'Por revisar');
      const review = page.getByLabel('Revisión: Mario Ical Chub');
      const inQueue = page.getByLabel('Ver la revisión de Mario Ical Chub');
      await review.or(inQueue).waitFor();
      if (await inQueue.isVisible()) await inQueue.click();
      await review.getByAltText('Foto de la licencia').waitFor();
      await review.getByText(`${shownInDays(1400)}Antes: ${shownInDays(-20)}`).waitFor();
      await look(page, 'review');
      await inDialog(page, 'Aceptar', { 'Vigente desde': inDays(0) }, 'Aceptar');
      await press(page, 'Cerrar el mensaje');

      // The driver changes his claim while she looks at it.
      await page.getByLabel('Revisión: Hugo Tux').getByText('No hay foto').waitFor();
      await press(page, 'Aceptar');
      await fill(page, { 'Vigente desde': inDays(0) });
      await office.claim(hugo, 3100);
      await press(page, 'Aceptar');
      await sees(page, 'ya no está pendiente');
      await sees(page, shownInDays(3100));
      await press(page, 'Entendido');
      await inDialog(page, 'Rechazar', { 'Motivo del rechazo': 'Falta la foto' }, 'Rechazar');
      await sees(page, 'Hugo Tux: revisión rechazada.');
      const [accepted, rejected] = [await licenseOf(mario), await licenseOf(hugo)];
      assert.deepEqual(
        [accepted.licencia_confirmada, rejected.licencia_fecha_vencimiento],
        [true, inDays(-9)],
      );

      await office.call('POST', `/users/${mario.usuario_id}/calls`, {
        resultado: 'avisado',
        nota: 'Ya puede salir a ruta',
      });
      await page.goto(`${stage.url}/app#/people/${mario.usuario_id}`);
      const timeline = page.getByLabel('Historial');
      await timeline.getByText('Ya puede salir a ruta').waitFor();
      assert.match(
        await timeline.innerText(),
        /Llamada.*Por Carmen Sical.*Licencia B: renovación declarada.*con su enlace.*Licencia B agregada/s,
      );
      await look(page, 'person');
      await printStatement(page);

      const foto = (await office.photo(accepted.foto_id!)).toString('base64');
      for (const licenciaTipo of [1, 3, 4, 5])
        await office.call('POST', `/users/${mario.usuario_id}/licenses`, {
          licenciaTipo,
          licenciaNumero: '2456789010501',
          licenciaFechaVencimiento: inDays(-3),
          foto,
        });
      await fill(page, { Día: inDays(0) });
      await page.getByAltText('Foto de la licencia').nth(4).waitFor();
      await sees(page, /Tipo A: desde el .*, y sigue vencida/);
      await assertOnePage(page, 'statement-of-five');
    },
  );
}
