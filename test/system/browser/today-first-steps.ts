// An installation that has its administrator and nothing else, until a first day's work is done.
import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { type Call, logIn, newPassword } from '../../../scripts/demo/client.js';
import { check } from '../../support/check.js';
import { runRegistro, startRegistro } from '../../support/registro.js';
import { temporaryFolder, withCleanup } from '../../support/scratch.js';
import { visit } from './chromium.js';
import { inDialog, menu, press, sees, signIn } from './gestures.js';
import { look } from './look.js';
import { inDays, type Stage } from './stage.js';

async function setUp(page: Page, office: Call): Promise<void> {
  const done = page.getByRole('listitem').filter({ hasText: 'Listo' });
  await sees(page, 'Vienen los 22 departamentos');
  assert.equal(await done.count(), 0);
  await look(page, 'first-steps');

  await press(page, 'Ver los departamentos');
  await inDialog(page, 'Quitar varios', {}, 'Quitar los marcados');
  await sees(page, '21 departamentos quitados');
  await office('POST', '/users', {
    usuarioNombre: 'Marvin',
    usuarioApellido: 'Tzep',
    departamentoId: 1,
    poseeLicencia: true,
    licenciaTipo: 2,
    licenciaNumero: '2456789010501',
    licenciaFechaVencimiento: inDays(-2),
  });
  await menu(page, 'Hoy');
  await page.reload();
  await sees(page, 'Sin supervisor, y por eso a su cargo: Guatemala');
  // With no mail server, messages go to files, which must not count as having left.
  await sees(page, 'Aún no consta que el correo salga');
  assert.equal(await done.count(), 2);
  await press(page, 'Ocultar');
  await page.getByText('Primeros pasos').waitFor({ state: 'detached' });

  await inDialog(page, 'Anotar una llamada a Marvin Tzep', {}, 'No contestó');
  await sees(page, 'No queda nadie a quien llamar hoy. 1 persona sigue con la licencia vencida.');
  await look(page, 'today-done');
}

export const checkFirstSteps = ({ browser }: Stage): Promise<void> =>
  withCleanup(async (cleanup) => {
    const options = { cwd: await temporaryFolder(cleanup), env: {} };
    const { url } = await startRegistro(cleanup, ['serve'], options);
    const admin = { role: 'administrator', login: 'admin', password: newPassword() };
    const line = 'create-admin --login admin --email admin@example.com --first-name Andrea --last-name Quej';
    await runRegistro(line.split(' '), { ...options, input: admin.password });
    async function work(page: Page): Promise<void> {
      await signIn(page, admin.login, admin.password);
      await setUp(page, await logIn(url, admin));
    }
    await check('360 px: an empty installation leads through its first steps', () =>
      visit(browser, `${url}/app`, work, { width: 360 }),
    );
  });
