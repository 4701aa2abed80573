import assert from 'node:assert/strict';
import { signUp } from '../../support/service.js';
import { until } from '../../support/until.js';
import { fill, menu, press, sees } from './gestures.js';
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
