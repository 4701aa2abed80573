import { strFromU8, unzipSync } from 'fflate';
import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { RENEW_PAGE, RESET_PAGE } from '../../../src/http/site-files.js';
import { mailedLink } from '../../support/mailed-link.js';
import { signUp } from '../../support/service.js';
import { until } from '../../support/until.js';
import { download, field, fill, inDialog, menu, press, sees } from './gestures.js';
import { look } from './look.js';
import { enterAs, inDays, Stage } from './stage.js';

const ROSTER = (): string => `Nombres;Apellidos;Correo electrónico;Depto.;Tipo de licencia;No. licencia;Dato
Rosa;Tzul;rosa.tzul@example.com;Escuintla;B;3012457890102;${inDays(10)}
Mario;Choc;mario.choc@example.com;Petén;C;3012457890103;${inDays(500)}
Luis;Pop;sin correo;Escuintla;C;3012457890104;${inDays(500)}
`;

async function supervise(page: Page): Promise<void> {
  await look(page, 'today');
  const expired = page.getByLabel('Vencidas', { exact: true }).getByRole('listitem').first();
  const link = async (name: RegExp): Promise<string> =>
    decodeURIComponent((await expired.getByRole('link', { name }).getAttribute('href')) ?? '');
  assert.match(await link(/^Llamar/), /^tel:\+5025555\d{4}$/);
  assert.match(
    await link(/^WhatsApp/),
    /^https:\/\/wa\.me\/5025555\d{4}\?text=Hola, .* venció el \d\d\/\d\d\/\d{4}/,
  );
  const name = await expired.getByRole('link').first().innerText();

  await page.getByLabel('Licencias por estado').getByText('Por vencer').click();
  await sees(page, 'Descargar en Excel');
  await look(page, 'licenses');
  await field(page, 'Estado').selectOption('vencida');
  await page.getByRole('searchbox').fill(name);
  await page.waitForURL(/q=/);
  await page.reload();
  assert.equal(await page.getByRole('searchbox').inputValue(), name);
  assert.equal(await field(page, 'Estado').inputValue(), 'vencida');
  const workbook = unzipSync(await download(page, 'Descargar en Excel'));
  assert.ok(Object.values(workbook).some((part) => strFromU8(part).includes(name.split(' ').at(-1) ?? name)));

  await press(page, name);
  await inDialog(page, 'Renovar', { 'Nueva fecha de vencimiento': inDays(700) }, 'Guardar la fecha');
  await sees(page, 'Vigente');
  await inDialog(page, 'Confirmar', {}, 'Sí, coincide');
  await sees(page, 'Retirar confirmación');
  await inDialog(page, 'Corregir datos', { Celular: '5555 0001' }, 'Guardar');
  await page.getByLabel('Historial').getByText('Por Carmen Sical').nth(2).waitFor();
  await look(page, 'person');
  assert.equal(await page.getByRole('button', { name: 'Eliminar' }).count(), 0);

  await page.goto(page.url().replace(/#.*/, '#/audit'));
  await sees(page, 'Página no encontrada');
}

async function administer(page: Page, { smtp }: Stage): Promise<void> {
  await menu(page, 'Personas');
  await sees(page, 'Con o sin licencia.');
  await look(page, 'people');
  await press(page, 'Invitar a una persona');
  await fill(page, { Nombres: 'Irma', Apellidos: 'Yat', Correo: 'irma@example.com', Departamento: 9 });
  await look(page, 'invite');
  await press(page, 'Enviar la invitación');
  await mailedLink(smtp, 'irma@example.com', RESET_PAGE);

  await inDialog(page, 'Rol y supervisión', { Escuintla: true }, 'Guardar');
  await page.getByLabel('Acceso').getByRole('definition').getByText('Escuintla').waitFor();
  await inDialog(page, 'Dar de baja', {}, 'Dar de baja');
  await sees(page, 'Está de baja');
  await look(page, 'person-access');
  await inDialog(page, 'Eliminar', {}, 'Eliminar para siempre');
  await menu(page, 'Bitácora');
  await sees(page, 'persona eliminada');
  await look(page, 'audit');
}

async function importRoster(page: Page, { smtp }: Stage): Promise<void> {
  await menu(page, 'Importar');
  await field(page, 'Archivo').setInputFiles({
    name: 'pilotos.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(ROSTER()),
  });
  await look(page, 'imports');
  await press(page, 'Revisar el archivo');
  await field(page, 'Dato').selectOption('licenciaFechaVencimiento');
  await sees(page, 'saldrán 2 invitaciones y 1 recordatorio');
  await sees(page, 'Fila 4');
  await look(page, 'import');
  await page.getByRole('button', { name: 'Importar', exact: true }).click();
  await press(page, 'Sí, importar');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.reload();
  await sees(page, 'Terminada');
  await mailedLink(smtp, 'rosa.tzul@example.com', RENEW_PAGE);
}

export async function checkManagers(stage: Stage): Promise<void> {
  const as = (
    role: string,
    title: string,
    work: (page: Page, stage: Stage) => Promise<void>,
  ): Promise<void> =>
    stage.scene(`the ${role} ${title}`, '/app', async (page) => {
      await enterAs(page, stage, role);
      await work(page, stage);
    });

  await as('supervisor', 'finds whom to call, and records and confirms a renewal', supervise);
  await as('administrator', 'invites, promotes, disables and erases a person', administer);
  await as('administrator', 'imports a list', importRoster);
  await as('administrator', 'sees why mail is paused', async (page) => {
    stage.smtp.refuseAll = { at: 'MAIL', reply: '550 5.4.5 Daily user sending limit exceeded' };
    await signUp(stage.url, 'waits');
    await menu(page, 'Correo');
    await until('the pause', async () => {
      await press(page, 'Actualizar');
      return page.getByText('Daily user sending limit').isVisible();
    });
    await look(page, 'mail');
  });
}
