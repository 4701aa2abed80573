// Past and future days, in an office of its own that began 40 days ago.
import { strFromU8, unzipSync } from 'fflate';
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import type { Page, Route } from 'playwright-core';
import { type Call, logIn, register, type Visitor } from '../../../scripts/demo/client.js';
import { createAdmin } from '../../../scripts/demo/command.js';
import type { Schemas } from '../../../src/contract/types.js';
import type { Cleanup } from '../../../src/platform/cleanup.js';
import { check } from '../../support/check.js';
import { daysBack, startRegistro } from '../../support/registro.js';
import { temporaryFolder, withCleanup } from '../../support/scratch.js';
import { visit } from './chromium.js';
import { field, fill, menu, press, sees, signIn } from './gestures.js';
import { look } from './look.js';
import { CARD_PHOTO } from './manager-steps.js';
import { lineOf, openPack, PACK, says, STANDINGS, textOfWorkbook } from './matrix-steps.js';
import { inDays, type Stage } from './stage.js';

const [GUATEMALA, ESCUINTLA, PETEN] = [1, 5, 17];

const licenseOf = (days: number): Schemas['LicenseRequest'] => ({
  licenciaTipo: 2,
  licenciaNumero: '2456789010501',
  licenciaFechaVencimiento: inDays(days),
});

async function hire(
  office: Call,
  usuarioNombre: string,
  departamentoId: number,
  days?: number,
): Promise<string> {
  const person = { usuarioNombre, usuarioApellido: 'Yat', departamentoId };
  const { usuario_id: id } = await office<Schemas['UserDetail']>('POST', '/users', person);
  if (days)
    await office('POST', `/users/${id}/licenses`, {
      ...licenseOf(days),
      foto: CARD_PHOTO.toString('base64'),
    });
  return `/users/${id}`;
}

/** Since then Dino's license has expired, Elio has left, Fito has moved, and Gino's license was entered late. */
async function openOldOffice(cleanup: Cleanup): Promise<{ url: string; supervisor: Visitor }> {
  const options = { cwd: await temporaryFolder(cleanup) };
  const then = await startRegistro(cleanup, ['serve'], { ...options, env: daysBack(40) });
  const admin = await createAdmin({ ...options, env: daysBack(40) });
  let office = await logIn(then.url, admin);
  const carmen = { usuarioNombre: 'Carmen', usuarioApellido: 'Sical', departamentoId: GUATEMALA };
  const { id, password } = await register(then.url, 'carmen', carmen);
  await office('PATCH', `/users/${id}`, { departamentosSupervisados: [GUATEMALA, ESCUINTLA] });
  const dino = await hire(office, 'Dino', ESCUINTLA, -10);
  const kind = await office<Schemas['PaperType']>('POST', '/paper-types', { nombre: 'Gafete' });
  const archivos = [CARD_PHOTO.toString('base64')];
  await office('POST', `${dino}/papers`, {
    papelTipo: kind.id,
    papelFechaVencimiento: inDays(300),
    archivos,
  });
  await hire(office, 'Mario', GUATEMALA, 40);
  const [elio, fito, gino] = [
    await hire(office, 'Elio', ESCUINTLA, 200),
    await hire(office, 'Fito', ESCUINTLA, 200),
    await hire(office, 'Gino', ESCUINTLA),
  ];
  await then.stop();

  const { url } = await startRegistro(cleanup, ['serve'], options);
  office = await logIn(url, admin);
  await office('PATCH', elio, { deshabilitado: true });
  await office('PATCH', fito, { departamentoId: PETEN });
  await office('POST', `${gino}/licenses`, { ...licenseOf(200), vigenteDesde: inDays(-100) });
  await hire(office, 'Nuevo', ESCUINTLA, 200);
  return { url, supervisor: { role: 'supervisor', login: 'carmen', password } };
}

async function seeOtherDays(page: Page): Promise<void> {
  await menu(page, 'Pilotos');
  await says(lineOf(page, 'Dino Yat'), 'No puede conducir');
  await says(lineOf(page, 'Carmen Sical'), 'No figura como piloto');
  assert.equal(await lineOf(page, 'Fito Yat').count(), 0);

  let hold: (route: Route) => void;
  const held = new Promise<Route>((resolve) => (hold = resolve));
  await page.route(STANDINGS, (route) => hold(route), { times: 1 });
  await fill(page, { Día: inDays(-20) });
  await sees(page, 'Día pasado');
  assert.equal(await page.getByText('Dino Yat').count(), 0, "Today's rows stay under another day's name");
  await (await held).continue();
  await says(lineOf(page, 'Dino Yat'), 'Podía conducir');
  await says(lineOf(page, 'Elio Yat'), 'Hoy está de baja');
  await says(lineOf(page, 'Fito Yat'), 'Hoy es de otro departamento');
  await says(lineOf(page, 'Gino Yat'), 'Podía conducir, según se anotó después');
  await look(page, 'matrix-past');
  await lineOf(page, 'Fito Yat')
    .getByRole('link', { name: /^Licencia B/ })
    .click();
  await page.getByRole('heading', { name: 'Constancia de Fito Yat' }).waitFor();
  assert.equal(await field(page, 'Día').inputValue(), inDays(-20));
  await page.goBack();
  await lineOf(page, 'Dino Yat')
    .getByRole('link', { name: /Vigente/ })
    .last()
    .click();
  await page.getByLabel('Archivos de ese día').getByRole('button', { name: 'Ver foto' }).click();
  await page.getByAltText('Foto de Gafete').waitFor();
  await press(page, 'Cerrar');
  await look(page, 'statement-files');
  await page.goBack();
  await says(lineOf(page, 'Dino Yat'), 'Podía conducir');

  await fill(page, { Día: inDays(60) });
  await sees(page, 'Día futuro');
  await says(lineOf(page, 'Mario Yat'), 'No podrá conducir');
  await fill(page, { Día: '0026-09-15' });
  await field(page, 'Día').blur();
  await sees(page, 'Escriba el año completo');
  await fill(page, { Día: inDays(-41) });
  await sees(page, 'De ese día no se sabe nada');
  await press(page, 'Volver a hoy');
  await says(lineOf(page, 'Mario Yat'), 'Puede conducir');
  assert.equal(await field(page, 'Día').inputValue(), inDays(0));
}

async function answerTheAuditor(page: Page): Promise<void> {
  await menu(page, 'Pilotos');
  await fill(page, { Día: inDays(-31), Departamento: ESCUINTLA });
  await openPack(page);
  assert.match(
    await page.getByRole('dialog').innerText(),
    /Escuintla.*No lleva los archivos de los papeles reservados/s,
  );
  await look(page, 'pack');
  const [file, answer] = await Promise.all([
    page.waitForEvent('download'),
    page.waitForResponse(PACK),
    press(page, 'Descargar'),
  ]);
  await sees(page, 'El paquete llegó completo');
  assert.ok(answer.headers()['content-disposition']?.includes(file.suggestedFilename()));
  assert.ok(file.suggestedFilename().includes(inDays(-31)));

  const files = Object.entries(unzipSync(await buffer(await file.createReadStream())));
  const named = (pattern: RegExp): Uint8Array[] =>
    files.flatMap(([name, bytes]) => (pattern.test(name) ? [bytes] : []));
  for (const text of [
    named(/\.xlsx$/)
      .map(textOfWorkbook)
      .join(),
    named(/\.html$/)
      .map((one) => strFromU8(one))
      .join(),
  ])
    assert.deepEqual(
      ['Dino', 'Elio', 'Fito', 'Gino', 'Mario', 'Nuevo'].map((name) => text.includes(name)),
      [true, true, true, true, false, false],
    );
  const sums = named(/sha256/i)
    .map((one) => strFromU8(one))
    .join();
  assert.equal(named(/\.png$/).length, 4);
  for (const bytes of named(/\.(png|xlsx|html)$/))
    assert.ok(sums.includes(createHash('sha256').update(bytes).digest('hex')));
}

export const checkOtherDays = ({ browser }: Stage, width: number): Promise<void> =>
  withCleanup(async (cleanup) => {
    const { url, supervisor } = await openOldOffice(cleanup);
    const enter = (page: Page): Promise<void> => signIn(page, supervisor.login, supervisor.password);
    const scene = (title: string, work: (page: Page) => Promise<void>): Promise<void> =>
      check(`${width} px: ${title}`, () =>
        visit(browser, `${url}/app`, (page) => enter(page).then(() => work(page)), { width }),
      );
    await scene('another day has its own people, and never passes for today', seeOtherDays);
    await scene("an auditor gets one depot's drivers of a past day", answerTheAuditor);
  });
