// An installation that has its administrator and nothing else, until a first day's work is done.
import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { type Call, logIn } from '../../../scripts/demo/client.js';
import { createAdmin } from '../../../scripts/demo/command.js';
import type { Schemas } from '../../../src/contract/types.js';
import { check } from '../../support/check.js';
import { startRegistro } from '../../support/registro.js';
import { temporaryFolder, withCleanup } from '../../support/scratch.js';
import { type Smtp, startSmtp } from '../../support/smtp.js';
import { until } from '../../support/until.js';
import { visit } from './chromium.js';
import { field, inDialog, menu, press, sees, signIn } from './gestures.js';
import { look } from './look.js';
import { inDays, shownInDays, type Stage } from './stage.js';

async function setUp(page: Page, office: Call): Promise<void> {
  const done = page.getByRole('listitem').filter({ hasText: 'Listo' });
  await sees(page, 'Vienen los 22 departamentos');
  assert.equal(await done.count(), 0);
  await look(page, 'first-steps');

  assert.deepEqual(
    await page
      .getByLabel('Primeros pasos')
      .getByText(/^\d\. /)
      .allInnerTexts(),
    ['1. Sus predios', '2. Papeles y puestos', '3. Los avisos', '4. Su lista de pilotos', '5. Supervisores'],
  );

  await office('POST', '/departments', { nombre: 'Predio Norte' });
  await office('POST', '/jobs', { nombre: 'Piloto' });
  const kind = await office<{ id: number }>('POST', '/paper-types', { nombre: 'Gafete' });
  const required = await office<{ id: number }>('POST', '/requirements', {
    papelTipo: kind.id,
    bloquea: true,
  });
  await page.reload();
  await sees(page, 'Tiene 23 departamentos');
  await sees(page, 'Tiene 1 tipo de papel y 1 puesto, con 1 requisito.');
  assert.equal(await done.count(), 2);
  await office('DELETE', `/requirements/${required.id}`);

  const leaver = { usuarioNombre: 'Julio', usuarioApellido: 'Ac', departamentoId: 23, deshabilitado: true };
  await office('PUT', '/employees/9', leaver);
  await office('PUT', '/departments/5', { nombre: 'Predio Sur' });
  await press(page, 'Ver los departamentos');
  await inDialog(page, 'Quitar varios', {}, 'Quitar los marcados');
  await sees(page, '20 departamentos quitados');
  await sees(page, 'Predio Sur');
  await page
    .getByLabel('Predio Norte')
    .getByText('Sin personas activas · 1 de baja', { exact: true })
    .waitFor();
  const marvin = await office<{ usuario_id: number }>('POST', '/users', {
    usuarioNombre: 'Marvin',
    usuarioApellido: 'Tzep',
    departamentoId: 1,
    poseeLicencia: true,
    licenciaTipo: 2,
    licenciaNumero: '2456789010501',
    licenciaFechaVencimiento: inDays(-2),
  });
  await office('PATCH', `/users/${marvin.usuario_id}`, { nota: 'Solo contesta por la tarde' });
  await menu(page, 'Hoy');
  await page.reload();
  await sees(page, 'Nota: Solo contesta por la tarde');
  await sees(page, 'Sin supervisor, y por eso a su cargo: Guatemala.');
  // With no mail server, messages go to files, which must not count as having left.
  await sees(page, 'Aún no consta que el correo salga');
  assert.equal(await done.count(), 2);
  await press(page, 'Ocultar');
  await page.getByText('Primeros pasos').waitFor({ state: 'detached' });

  await inDialog(page, 'Anotar una llamada a Marvin Tzep', {}, 'No contestó');
  await sees(page, 'No queda nadie a quien llamar hoy. 1 persona sigue sin poder conducir.');
  await look(page, 'today-done');
}

async function importWithNoServer(page: Page): Promise<void> {
  const header = 'Nombre;Apellido;Correo;Departamento;Tipo de licencia;Número de licencia;Vencimiento';
  const buffer = Buffer.from(`${header}\nRosa;Coy;rosa@example.com;Guatemala;C;3012457890102;${inDays(5)}`);
  await menu(page, 'Importar');
  await field(page, 'Archivo').setInputFiles({ name: 'pilotos.csv', mimeType: 'text/csv', buffer });
  await press(page, 'Revisar el archivo');
  await sees(page, 'podrá enviar lo pendiente');
  await look(page, 'files-preview');
  await page.getByRole('button', { name: 'Importar', exact: true }).click();
  await press(page, 'Sí, importar');
  await sees(page, 'Terminada');

  await menu(page, 'Hoy');
  await until('the file', async () => {
    await page.reload();
    await sees(page, 'Rosa Coy');
    return page.getByText('Su último aviso no salió').isVisible();
  });
  await look(page, 'files-today');
  await press(page, 'Rosa Coy');
  await sees(page, 'Sin enviar');
  assert.equal(await page.getByText('Enviado', { exact: true }).count(), 0);
  await look(page, 'files-person');
  await press(page, 'Constancia');
  await sees(page, 'Recordatorios enviados hasta ese día');
  assert.doesNotMatch(await page.getByLabel('Constancia', { exact: true }).innerText(), /por correo/);
}

async function sendWhatWaited(page: Page, smtp: Smtp): Promise<void> {
  await menu(page, 'Correo');
  await sees(page, '2 correos quedaron sin enviar');
  await look(page, 'files-mail');
  await menu(page, 'Hoy');
  await press(page, 'Enviar lo pendiente');
  await until('her invitation and her reminder', () => smtp.deliveries.length === 2);
  await page.getByText('quedaron sin enviar').waitFor({ state: 'detached' });
}

async function showWhatTheListSaid(page: Page, office: Call): Promise<void> {
  const rows = [
    'Código;Nombre;Apellido;Departamento;Tipo de licencia;Número de licencia;Vencimiento;Fecha de baja',
    `77;Tomás;Xol;Guatemala;C;3012457890103;EN TRÁMITE;${inDays(20)}`,
  ];
  const file = { nombre: 'altas.csv', contenido: Buffer.from(rows.join('\n')).toString('base64') };
  const path = `/imports/${(await office<Schemas['Import']>('POST', '/imports', file)).importacion_id}`;
  const reach = (state: string): Promise<boolean> =>
    until(state, async () => (await office<Schemas['Import']>('GET', path)).estado === state);
  await reach('revisada');
  await office('POST', `${path}/run`);
  await reach('terminada');
  await menu(page, 'Hoy');
  await sees(page, /La lista dice: «Licencia.*: EN TRÁMITE»/);
  await look(page, 'listed-today');
  await press(page, 'Tomás Xol');
  await sees(page, `Se le dará de baja el ${shownInDays(20)}`);
  await page.getByLabel('Situación de hoy').getByText('EN TRÁMITE').waitFor();
  await look(page, 'listed-person');
  await press(page, 'Anular la baja');
  await page.getByText('Se le dará de baja').waitFor({ state: 'detached' });
  await page.getByLabel('Historial').getByText('Baja programada: sin indicar').waitFor();
}

export const checkFirstSteps = ({ browser }: Stage): Promise<void> =>
  withCleanup(async (cleanup) => {
    const options = { cwd: await temporaryFolder(cleanup), env: {} };
    const first = await startRegistro(cleanup, ['serve'], options);
    const { url } = first;
    const admin = await createAdmin(options);
    async function work(page: Page): Promise<void> {
      await signIn(page, admin.login, admin.password);
      await setUp(page, await logIn(url, admin));
    }
    await check('360 px: an empty installation leads through its first steps', () =>
      visit(browser, `${url}/app`, work, { width: 360 }),
    );

    const signedIn = (at: string, steps: (page: Page) => Promise<void>): Promise<void> =>
      visit(
        browser,
        `${at}/app`,
        (page) => signIn(page, admin.login, admin.password).then(() => steps(page)),
        { width: 360 },
      );
    await check("360 px: a list's words are shown, and its leaving date is called off", () =>
      signedIn(url, async (page) => showWhatTheListSaid(page, await logIn(url, admin))),
    );
    await check(
      '360 px: a list imported with no mail server is not told as sent, and one button sends it later',
      async () => {
        await signedIn(url, importWithNoServer);
        await first.stop();
        const smtp = await startSmtp(cleanup);
        const second = await startRegistro(cleanup, ['serve'], { ...options, env: { SMTP_URL: smtp.url } });
        await signedIn(second.url, (page) => sendWhatWaited(page, smtp));
      },
    );
  });
