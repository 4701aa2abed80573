import assert from 'node:assert/strict';
import type { Schemas } from '../../../src/contract/types.js';
import { signUp } from '../../support/service.js';
import { until } from '../../support/until.js';
import { fill, inDialog, menu, press, sees } from './gestures.js';
import { look } from './look.js';
import { enterAs, inDays, type Stage } from './stage.js';

/** It leaves mail paused, so it runs last. */
export async function checkMessages(stage: Stage): Promise<void> {
  const { office, whatsapp, smtp } = stage;
  const consenting = (usuarioCelular: string): object => ({ usuarioCelular, aceptaWhatsapp: true });
  const driver = await office.addDriver('Mateo Tzoc', 5, consenting('4900 1001'));
  const { button } = await until('his reminder', () => whatsapp.to('+50249001001')[0]);

  await stage.scene(
    'a driver with no address renews from his WhatsApp button',
    '/account/renew',
    async (page) => {
      await page.goto(button?.url ?? '');
      await sees(page, /Mateo/);
      await fill(page, { 'Nueva fecha de vencimiento': inDays(1400) }, 'Guardar la fecha');
      await until('his review', async () => {
        const path = `/reviews?usuarioId=${driver.usuario_id}`;
        return (await office.call<{ revisiones: unknown[] }>('GET', path)).revisiones.length === 1;
      });
    },
  );

  await stage.scene(
    'a wrong phone is first on Hoy, until it is mended or confirmed',
    '/app',
    async (page) => {
      const luis = await office.addDriver('Luis Xicay', 20, consenting('4900 1002'));
      await office.addDriver('Edgar Tum', 21, consenting('4900 1003'));
      await until('their reminders', () => whatsapp.to('+50249001002')[0] && whatsapp.to('+50249001003')[0]);
      await whatsapp.write('+50249001002', 'Número equivocado, aquí no vive ningún Luis');
      const system = { type: 'user_changed_number', wa_id: '50249001004' };
      await whatsapp.write('+50249001003', '', { type: 'system', text: undefined, system });

      await enterAs(page, stage, 'administrator');
      const rows = page.getByRole('region', { name: 'Por vencer' }).getByRole('listitem');
      assert.match(await rows.nth(0).innerText(), /Luis Xicay[^]*Celular equivocado[^]*aquí no vive/);
      assert.match(await rows.nth(1).innerText(), /Edgar Tum[^]*Cambió de número[^]*4900 1004/);
      assert.equal(
        await rows
          .nth(0)
          .getByRole('link', { name: /^WhatsApp/ })
          .count(),
        0,
      );
      await look(page, 'wrong-phone-today');

      await press(page, 'Corregir el celular de Luis Xicay');
      await sees(page, 'No sale nada al 4900 1002');
      await look(page, 'wrong-phone-person');
      await inDialog(page, 'Corregir el celular', { Celular: '4900 1005' }, 'Guardar');
      await page.getByText('No sale nada al').waitFor({ state: 'detached' });
      // The box that emptied by itself is not her no.
      const mended = await office.call<Schemas['UserDetail']>('GET', `/users/${luis.usuario_id}`);
      assert.deepEqual([mended.acepta_whatsapp, mended.consentimiento_whatsapp], [false, null]);

      await menu(page, 'Hoy');
      await press(page, 'Corregir el celular de Edgar Tum');
      await press(page, 'Comprobé que sí es suyo');
      await sees(page, 'Celular confirmado como suyo');
    },
  );

  await stage.scene('an administrator sees what does not leave, and why', '/app', async (page) => {
    await office.addDriver('Julio Pacay', 5, consenting('4900 1013'));
    const invited = await office.addDriver('Irma Cuc', 400, {
      usuarioCorreo: 'icuc@example.com',
      invitar: false,
    });
    smtp.refuseAll = { at: 'MAIL', reply: '550 5.4.5 Daily user sending limit exceeded' };
    await signUp(stage.url, 'waits');
    await until(
      'the pause',
      async () => (await office.call<{ pausa: unknown }>('GET', '/mail/status')).pausa,
    );
    await until('the refused number', async () =>
      JSON.stringify(await office.call('GET', '/messages/undelivered')).includes('+50249001013'),
    );

    await enterAs(page, stage, 'administrator');
    await sees(page, 'El correo está en pausa.');
    await menu(page, 'Correo');
    await sees(page, 'Daily user sending limit');
    const row = page.getByRole('listitem').filter({ hasText: 'Julio Pacay' });
    assert.match(await row.innerText(), /No llegó[^]*\+50249001013[^]*no tiene WhatsApp/);
    assert.doesNotMatch(await page.getByRole('region', { name: 'WhatsApp' }).innerText(), /pausa|no está/);
    await look(page, 'mail');
    await press(page, 'Julio Pacay');
    await page.getByRole('heading', { name: 'Julio Pacay' }).waitFor();

    await page.goto(`${stage.url}/app#/people/${invited.usuario_id}`);
    await page.getByRole('heading', { name: 'Irma Cuc' }).waitFor();
    await press(page, /^Invitar/);
    await sees(page, 'a la espera');
  });
}
