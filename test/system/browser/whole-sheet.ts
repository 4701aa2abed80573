// An office's whole sheet goes in, month after month, and comes back out. It has a service of its own.
import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { type Call, logIn } from '../../../scripts/demo/client.js';
import { createAdmin } from '../../../scripts/demo/command.js';
import type { Schemas } from '../../../src/contract/types.js';
import { check } from '../../support/check.js';
import { startRegistro } from '../../support/registro.js';
import { temporaryFolder, withCleanup } from '../../support/scratch.js';
import { DEPOTS, expiriesOf, KINDS, type Listed, widePeople } from '../../support/wide-people.js';
import { wideWorkbook } from '../../support/wide-sheet.js';
import { visit } from './chromium.js';
import { download, field, fill, menu, press, sees, signIn } from './gestures.js';
import { confirmation, counts, run, uploadFile } from './import-steps.js';
import { look } from './look.js';
import { button } from './manager-steps.js';
import { inDays, type Stage } from './stage.js';

const PEOPLE = 350;
const WIDTH = 360;
const MADE_IN_PREVIEW = ['Gafete portuario', 'Antidoping'];
/** The office has this job, which its sheet calls otherwise. */
const JOB = { ours: 'Piloto de tráiler', listed: 'Piloto de cabezal' };

const get = <Name extends keyof Schemas>(office: Call, path: string): Promise<Schemas[Name]> =>
  office('GET', path);

async function assertStored(office: Call, people: Listed[], before = people): Promise<void> {
  const { departamentos } = await get<'Catalogs'>(office, '/catalogs');
  for (const [n, listed] of people.entries()) {
    const person = await get<'UserDetail'>(office, `/employees/${listed.code}`);
    const [{ papeles }, standing] = await Promise.all([
      get<'PaperList'>(office, `/users/${person.usuario_id}/papers`),
      get<'Eligibility'>(office, `/users/${person.usuario_id}/eligibility`),
    ]);
    const expiries = [
      ...person.licencias.map((one) => [`Licencia ${one.licencia_tipo_nombre}`, one.vencimiento_aceptado]),
      ...papeles.map((one) => [one.papel_tipo_nombre, one.vencimiento_aceptado]),
    ];
    const own = (name: string): string | undefined =>
      person.otros_datos?.find(({ nombre }) => nombre === name)?.valor;
    const isGone = listed.status === 'Baja';
    assert.deepEqual(
      {
        name: [person.usuario_nombre, person.usuario_apellido],
        born: person.usuario_fecha_nacimiento,
        phone: person.usuario_celular?.replace('-', ''),
        expiries: Object.fromEntries(expiries.filter(([, day]) => day)),
        awaited: person.anotaciones?.length,
        place: [
          departamentos.find(({ id }) => id === person.departamento_id)?.nombre,
          standing.puesto_nombre,
        ],
        isGone: person.deshabilitado,
        isHeld: standing.impedimentos.some(({ causa }) => causa === 'suspension'),
        texts: [person.nota ?? '', own('Placa') ?? '', own('Departamento')],
        dropped: ['No.', 'Días para vencer', 'Talla'].flatMap((name) => own(name) ?? []),
      },
      {
        name: [listed.givenNames, listed.surnames],
        born: listed.born,
        phone: listed.phone,
        expiries: expiriesOf(listed),
        awaited: [listed.license, ...listed.papers].filter((cell) => /pendiente|TRÁMITE/.test(cell)).length,
        place: [listed.depot, listed.job.replace(JOB.listed, JOB.ours)],
        isGone,
        // Someone who leaves while he is suspended keeps his hold.
        isHeld: (before[n] ?? listed).status === 'Suspendido',
        texts: [listed.note, listed.plate, listed.province],
        dropped: [],
      },
    );
  }
}

async function makeKind(page: Page, heading: string, values: Record<string, string> = {}): Promise<void> {
  await button(page.getByRole('listitem', { name: heading }), 'Crear el papel').click();
  await page.getByRole('dialog').waitFor();
  if (Object.keys(values).length > 0) {
    await press(page, 'Guardar');
    await sees(page, 'Este dato es obligatorio');
    await look(page, 'sheet-new-kind');
  }
  await fill(page, values, 'Guardar');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

async function loadFirst(page: Page, office: Call, people: Listed[]): Promise<void> {
  for (const nombre of DEPOTS) await office('POST', '/departments', { nombre });
  for (const { nombre, vigenciaMeses } of KINDS)
    if (!MADE_IN_PREVIEW.includes(nombre)) await office('POST', '/paper-types', { nombre, vigenciaMeses });
  await office('POST', '/jobs', { nombre: JOB.ours });

  await uploadFile(page, 'control de pilotos.xlsx', await wideWorkbook(people, inDays(0)));
  await counts(page, 'Personas nuevas', people.length);
  await field(page, `«${JOB.listed}» es`).waitFor();
  await look(page, 'sheet-preview');
  await confirmation(
    page,
    /no se vigilan: «Vence gafete portuario», «Último antidoping»/,
    /no impiden conducir:.*«Suspendido»/,
  );
  await press(page, 'Cancelar');

  // She does not wait for one choice's dry run before she makes the next.
  await makeKind(page, 'Último antidoping', { 'Meses que dura': '3' });
  await makeKind(page, 'Vence gafete portuario');
  await page.getByRole('checkbox', { name: '«Suspendido»' }).check();
  await field(page, `«${JOB.listed}» es`).selectOption(JOB.ours);
  await page.getByText('Datos propios, como texto').click();
  await field(page, 'Talla').selectOption('No usar');
  await counts(page, 'Filas rechazadas', 0);
  await look(page, 'sheet-chosen');
  await confirmation(
    page,
    'Columnas que no se importan: «No.», «Días para vencer», «Talla».',
    /son una suspensión: «Suspendido» /,
    /no impiden conducir: «Suspendido IGSS» /,
    /Puestos nuevos.*«Mensajero»/,
    'un aviso de sus papeles',
  );
  await look(page, 'sheet-confirm');
  await run(page);

  await assertStored(office, people);
  const { tipos_papel: kinds } = await get<'PaperTypeList'>(office, '/paper-types');
  const test = kinds.find(({ nombre }) => nombre === 'Antidoping');
  assert.deepEqual([test?.avisar_persona, test?.reservado], [false, true]);
}

async function loadNext(page: Page, office: Call, people: Listed[], before: Listed[]): Promise<void> {
  await uploadFile(page, 'control de pilotos (2).xlsx', await wideWorkbook(people, inDays(0)));
  await sees(page, 'Se lee como la vez anterior');
  await counts(page, 'Personas nuevas', people.length - before.length);
  await counts(page, 'Filas rechazadas', 0);
  const moved = before.filter(({ depot }, n) => depot !== people[n]?.depot).length;
  await confirmation(page, `Departamento (${moved})`, 'Tarjeta de salud: se renueva', 'Se da de baja a');
  await look(page, 'sheet-next-month');
  await run(page);
  await assertStored(office, people, before);
}

async function comeBack(page: Page, people: Listed[]): Promise<void> {
  await menu(page, 'Importar');
  const sheet = await download(page, 'Descargar la hoja');
  await uploadFile(page, 'personas.xlsx', sheet);
  await sees(page, 'no agrega ni cambia a nadie');
  // The administrator has a row too, and those who have left count nowhere.
  await counts(page, 'Sin cambios', people.filter(({ status }) => status !== 'Baja').length + 1);
  for (const label of ['Con cambios', 'Regresan', 'Ausentes', 'Filas rechazadas'])
    await counts(page, label, 0);
  assert.equal(await button(page, 'Importar').count(), 0);
  await look(page, 'sheet-back');
}

async function previewHolds(page: Page, people: Listed[], old: Listed[]): Promise<void> {
  const held = people.find(({ status }) => status === 'Suspendido');
  assert.ok(held);
  const freed = people.map((one) => (one === held ? { ...one, status: 'Activo' } : one));
  await uploadFile(page, 'control de pilotos (3).xlsx', await wideWorkbook(freed, inDays(0)));
  await counts(page, 'Con cambios', 1);
  await confirmation(page, 'Se levanta la suspensión de 1 persona', `${held.givenNames} ${held.surnames}`);
  await look(page, 'sheet-freed');
  await press(page, 'Cancelar');

  await uploadFile(page, 'control de pilotos.xlsx', await wideWorkbook(old, inDays(0)));
  await counts(page, 'Personas nuevas', 0);
  await confirmation(page, 'Parece una lista vieja');
  await look(page, 'sheet-old');
}

export const checkWholeSheet = ({ browser }: Stage): Promise<void> =>
  withCleanup(async (cleanup) => {
    const options = { cwd: await temporaryFolder(cleanup), env: { RATE_LIMIT: 'off' } };
    const { url } = await startRegistro(cleanup, ['serve'], options);
    const admin = await createAdmin(options);
    const office = await logIn(url, admin);
    const { first, next } = widePeople(PEOPLE, inDays(0));

    function scene(title: string, steps: (page: Page) => Promise<void>): Promise<void> {
      async function work(page: Page): Promise<void> {
        // A step may wait for several dry runs of the whole sheet, on a busy machine.
        page.setDefaultTimeout(180_000);
        await signIn(page, admin.login, admin.password);
        await steps(page);
      }
      return check(`${WIDTH} px: ${title}`, () => visit(browser, `${url}/app`, work, { width: WIDTH }));
    }
    await scene(`a sheet of ${PEOPLE} people and 37 columns goes in whole, with every date right`, (page) =>
      loadFirst(page, office, first),
    );
    await scene("next month's takes an upload and one confirmation", (page) =>
      loadNext(page, office, next, first),
    );
    await scene('the whole sheet comes back out, and uploading it changes nothing', (page) =>
      comeBack(page, next),
    );
    await scene("the confirmation names whom a list frees from a hold, and warns of last month's", (page) =>
      previewHolds(page, next, first),
    );
  });
