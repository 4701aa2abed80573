// Someone else changes a person while a manager has their page open.
import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { field, fill, press, sees } from './gestures.js';
import { look } from './look.js';
import { enterAs, inDays, shownInDays, type Stage } from './stage.js';

const REFUSED = 'No se guardó, porque alguien cambió estos datos';

/** Opens a dialog, and waits for the fresh read that follows, so that a change made afterwards is unknown to it. */
async function open(page: Page, button: string): Promise<void> {
  await Promise.all([page.waitForResponse(/\/api\/users\/\d+$/), press(page, button)]);
}

async function sendTwice(page: Page, button: string, newer: string): Promise<object> {
  await press(page, button);
  await sees(page, REFUSED);
  await sees(page, newer);
  await look(page, 'stale');
  const [request] = await Promise.all([
    page.waitForRequest((one) => one.method() !== 'GET'),
    press(page, button),
  ]);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  return request.postDataJSON() as object;
}

export async function checkStalePages(stage: Stage): Promise<void> {
  const { office } = stage;
  await stage.scene(
    'a stale form is refused, shows what is newer, and keeps what was typed',
    '/app',
    async (page) => {
      const person = await office.addDriver('Otto Mus', 10, { aceptaWhatsapp: true });
      const path = `/users/${person.usuario_id}`;
      await enterAs(page, stage, 'administrator');
      await page.goto(`${stage.url}/app#/people/${person.usuario_id}`);
      await page.getByLabel('Acceso').waitFor();

      await open(page, 'Confirmar');
      await office.claim(person, 1500);
      await press(page, 'Sí, coincide');
      // The dialog gives way to the review of what he has just claimed.
      await sees(page, REFUSED);
      await page
        .getByLabel('Revisión: Otto Mus')
        .getByText(`${shownInDays(1500)}Antes: ${shownInDays(10)}`)
        .waitFor();
      await page.getByRole('dialog').waitFor({ state: 'detached' });
      const [claimed] = (await office.read(person)).licencias;
      assert.deepEqual(
        [claimed?.licencia_fecha_vencimiento, claimed?.licencia_confirmada],
        [inDays(1500), false],
      );
      await look(page, 'person-with-review');

      await press(page, 'Aceptar');
      await open(page, 'Renovar');
      await fill(page, { 'Nueva fecha de vencimiento': inDays(1600) });
      const newer = { licenciaTipo: 1, licenciaNumero: '77', licenciaFechaVencimiento: inDays(1500) };
      await office.call('PUT', `${path}/licenses/${claimed?.licencia_id}`, newer);
      assert.deepEqual(await sendTwice(page, 'Guardar la fecha', 'Número: 77'), {
        ...newer,
        licenciaFechaVencimiento: inDays(1600),
        licenciaPrimerAnio: null,
      });

      await open(page, 'Corregir datos');
      await fill(page, { Apellidos: 'Mux' });
      await office.call('PATCH', path, { usuarioCelular: '5555 0178' });
      assert.deepEqual(await sendTwice(page, 'Guardar', 'Celular: 5555 0178'), { usuarioApellido: 'Mux' });

      // Consent is for one number, and is said again for another.
      await office.call('PATCH', path, { aceptaWhatsapp: true });
      await page.reload();
      await sees(page, 'Con permiso');
      await open(page, 'Corregir datos');
      await fill(page, { Celular: '5555 0179' });
      await page.getByRole('checkbox', { checked: false }).waitFor();
      await page.getByRole('checkbox').check();
      await press(page, 'Guardar');
      await sees(page, 'Datos guardados.');
      assert.equal((await office.read(person)).acepta_whatsapp, true);

      await office.call('PATCH', path, { usuarioRolId: 100 });
      await page.reload();
      await page.getByLabel('Acceso').waitFor();
      await open(page, 'Rol y supervisión');
      await field(page, 'Petén').check();
      await office.call('PATCH', path, { usuarioRolId: 0 });
      await sendTwice(page, 'Guardar', 'Rol: ');
      const { usuario_rol_id, departamentos_supervisados } = await office.read(person);
      assert.deepEqual([usuario_rol_id, departamentos_supervisados.length], [0, 1]);
    },
  );
}
