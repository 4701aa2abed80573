// From an empty installation to dispatch's yes, with each person at their own screen.
import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { callsAs, logIn, newPassword, register, type Visitor } from '../../../scripts/demo/client.js';
import type { Schemas } from '../../../src/contract/types.js';
import { freePort } from '../../../src/platform/listen.js';
import { check } from '../../support/check.js';
import { daysBack, runRegistro, startRegistro } from '../../support/registro.js';
import { temporaryFolder, withCleanup } from '../../support/scratch.js';
import { until } from '../../support/until.js';
import { connectWhatsapp, startWhatsapp } from '../../support/whatsapp.js';
import { visit } from './chromium.js';
import { field, fill, menu, press, sees, signIn } from './gestures.js';
import { look } from './look.js';
import { button } from './manager-steps.js';
import { inDays, type Stage } from './stage.js';

const [CARD, JOB, PHONE] = ['Tarjeta de salud', 'Piloto de bus', '+50249002001'];
const WEEK = 7;

async function requireOfBusDrivers(page: Page): Promise<void> {
  const pressIn = (card: string, name: string): Promise<void> =>
    button(page.getByRole('region', { name: card, exact: true }), name).click();
  const dialog = page.getByRole('dialog');
  await menu(page, 'Papeles');
  await pressIn('Tipos de papel', 'Elegir de los usuales');
  await page.getByRole('checkbox', { name: new RegExp(`^${CARD}`) }).check();
  await press(page, 'Agregar los marcados');
  await page.getByRole('listitem', { name: CARD }).waitFor();
  await pressIn('Puestos', 'Agregar');
  await dialog.waitFor();
  await fill(page, { Nombre: JOB }, 'Guardar');
  await page.getByRole('listitem', { name: JOB }).waitFor();

  await menu(page, 'Personas');
  await press(page, 'Asignar puesto');
  await page.getByRole('checkbox', { name: /^Mateo/ }).check();
  await field(page, 'Puesto', dialog).selectOption({ label: JOB });
  await press(page, 'Asignar');
  await dialog.waitFor({ state: 'detached' });

  await menu(page, 'Papeles');
  await pressIn('Requisitos', 'Agregar');
  await field(page, 'Qué se pide').selectOption({ label: CARD });
  await field(page, 'Puesto').selectOption({ label: JOB });
  await press(page, 'Ver a cuántos afecta');
  await sees(page, 'impediría conducir a 1 persona');
  // Past the pause against a double tap.
  await page.waitForTimeout(700);
  await press(page, 'Guardar');
  await dialog.waitFor({ state: 'detached' });
  await menu(page, 'Hoy');
  await sees(page, `${CARD}: falta`);
}

async function sendCard(page: Page, photo: Buffer): Promise<void> {
  await sees(page, `${CARD}: falta`);
  await field(page, 'Fotos o PDF').setInputFiles({ name: 'foto.jpg', mimeType: 'image/jpeg', buffer: photo });
  await page.getByAltText('La foto 1 que se enviará').waitFor();
  await fill(page, { 'Fecha de emisión': inDays(-1) }, 'Enviar este papel');
  await sees(page, 'Lo recibimos');
}

async function acceptCard(page: Page): Promise<void> {
  await page.getByRole('region', { name: 'No pueden conducir' }).getByText('Mateo Tzoc').waitFor();
  await look(page, 'health-card-today');
  await press(page, 'Revisar: Mateo Tzoc');
  await button(page, 'Aceptar').click();
  await sees(page, 'Mateo Tzoc: revisión aceptada.');
}

export async function checkHealthCard({ browser, photo }: Stage): Promise<void> {
  await check(
    'a health card is required, sent from WhatsApp and accepted, and dispatch turns from no to yes',
    () =>
      withCleanup(async (cleanup) => {
        const [whatsapp, port] = [await startWhatsapp(cleanup), await freePort()];
        const url = `http://127.0.0.1:${port}`;
        const env = { ...whatsapp.env, PORT: String(port), PUBLIC_URL: url, REMINDER_HOUR: '0' };
        const options = { cwd: await temporaryFolder(cleanup), env };
        const command = async (line: string, input?: string): Promise<string> =>
          (await runRegistro(line.split(' '), { ...options, input })).stdout.trim();
        const as = ({ login, password }: Visitor, work: (page: Page) => Promise<void>): Promise<void> =>
          visit(browser, `${url}/app`, (page) => signIn(page, login, password).then(() => work(page)), {
            width: 360,
          });

        // The office begins a week ago, since the first message waits for the driver's weekday.
        const lastWeek = await startRegistro(cleanup, ['serve'], {
          ...options,
          env: { ...env, ...daysBack(WEEK) },
        });
        await connectWhatsapp(whatsapp, url);
        const admin = { role: 'administrator', login: 'admin', password: newPassword() };
        await command('create-admin --login admin --email admin@example.com', admin.password);
        const [office, key] = [await logIn(url, admin), await command('api-keys create despacho')];
        const { id, password } = await register(url, 'carmen', {
          usuarioNombre: 'Carmen',
          usuarioApellido: 'Sical',
          departamentoId: 5,
        });
        await office('PATCH', `/users/${id}`, { departamentosSupervisados: [5] });
        await office('PUT', '/employees/0042', {
          ...{
            usuarioNombre: 'Mateo',
            usuarioApellido: 'Tzoc',
            departamentoId: 5,
            usuarioCelular: PHONE,
            aceptaWhatsapp: true,
          },
          ...{
            poseeLicencia: true,
            licenciaTipo: 1,
            licenciaNumero: '2456789010501',
            licenciaFechaVencimiento: inDays(400),
          },
        });
        const dispatch = async (): Promise<string> =>
          (await callsAs(url, key)<Schemas['Eligibility']>('GET', '/employees/0042/eligibility')).motivo;

        assert.equal(await dispatch(), 'vigente');
        await as(admin, requireOfBusDrivers);
        assert.deepEqual([await dispatch(), whatsapp.to(PHONE)], ['sin_licencia', []]);

        await lastWeek.stop();
        await startRegistro(cleanup, ['serve'], options);
        const message = await until('his message', () => whatsapp.to(PHONE)[0]);
        const picture = await photo();
        await visit(browser, message.button?.url ?? '', (page) => sendCard(page, picture), { width: 360 });
        assert.equal(await dispatch(), 'por_revisar');

        await as({ role: 'supervisor', login: 'carmen', password }, acceptCard);
        assert.equal(await dispatch(), 'vigente');
      }),
  );
}
