// Every way of entering a new card asks when it began, whenever the days of a lapse depend on that.
import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import type { Schemas } from '../../../src/contract/types.js';
import { field, fill, press, sees, signIn } from './gestures.js';
import { look } from './look.js';
import { button, CARD_PHOTO, entryOf, goTo, openPerson, returnToTab, sceneAs } from './manager-steps.js';
import { inDays, shownInDays, type Stage } from './stage.js';

const [FIRST_DAY, EXPIRY, NEW_EXPIRY] = [
  'Vigente desde',
  'Fecha de vencimiento',
  'Nueva fecha de vencimiento',
];
const SAW_IT = 'Vi la licencia y los datos coinciden';

type Person = Schemas['UserDetail'];

/** His card began 400 days ago, and expired 30 days ago. */
async function addLapsed({ office }: Stage, name: string): Promise<Person> {
  const person = await office.addDriver(name, 0, {
    poseeLicencia: false,
    licenciaTipo: null,
    licenciaNumero: null,
    licenciaFechaVencimiento: null,
  });
  await office.call('POST', `/users/${person.usuario_id}/licenses`, {
    licenciaTipo: 2,
    licenciaNumero: '2456789010501',
    licenciaFechaVencimiento: inDays(-30),
    vigenteDesde: inDays(-400),
  });
  return office.read(person);
}

async function assertLapses(
  { office }: Stage,
  person: Person,
  ...expected: [number, number][]
): Promise<void> {
  assert.deepEqual(
    (await office.eligibility(person)).lapsos.map(({ desde, hasta }) => [desde, hasta]),
    expected.map((days) => days.map(inDays)),
  );
}

async function demandsFirstDay(page: Page, send: string): Promise<void> {
  assert.equal(await field(page, FIRST_DAY).inputValue(), '');
  await sees(page, 'ponga el día en que usted la vio');
  await press(page, send);
  await sees(page, 'Este dato es obligatorio');
}

const closed = (page: Page): Promise<void> => page.getByRole('dialog').waitFor({ state: 'detached' });

async function renew(page: Page, stage: Stage): Promise<void> {
  const person = await addLapsed(stage, 'Raúl Tiul');
  await openPerson(page, person);
  await press(page, 'Renovar');
  await fill(page, { [NEW_EXPIRY]: inDays(1400) });
  await demandsFirstDay(page, 'Guardar la fecha');
  await look(page, 'renew-first-day-missing');
  await fill(page, { [FIRST_DAY]: inDays(1) }, 'Guardar la fecha');
  await sees(page, 'No puede ser posterior a hoy');
  await fill(page, { [FIRST_DAY]: inDays(-375) });
  await sees(page, 'La nueva empezó 345 días antes de vencer la anterior.');
  await fill(page, { [FIRST_DAY]: inDays(-10) });
  await sees(page, `Quedará vencida del ${shownInDays(-29)} al ${shownInDays(-11)} (19 días).`);
  await look(page, 'renew-first-day');
  await press(page, 'Guardar la fecha');
  await closed(page);
  await assertLapses(stage, person, [-29, -11]);

  await sees(page, 'Vence en 1,400 días');
  await press(page, 'Renovar');
  await field(page, NEW_EXPIRY).waitFor();
  assert.equal(await field(page, FIRST_DAY).count(), 0);
  await press(page, 'Cancelar');
  await closed(page);
  await press(page, 'Corregir');
  await fill(page, { [EXPIRY]: inDays(-3), [FIRST_DAY]: inDays(-20) });
  await sees(page, 'hace 20 días. Si consta vencida después de ese día, eso se borra.');
  await sees(page, 'los días anteriores a ella siguen contando con la fecha de antes');
  await look(page, 'correct-past-days');
  await fill(page, { [EXPIRY]: inDays(1400) }, 'Guardar');
  await closed(page);
  await entryOf(page, 'Licencia B: cambio del día en que empezó').getByText(shownInDays(-20)).waitFor();
  await assertLapses(stage, person, [-29, -21]);

  await goTo(page, `/statements/${person.usuario_id}?fecha=${inDays(-5)}`);
  await sees(page, 'Vigente, según se anotó después');
  await look(page, 'statement-later');
  await fill(page, { Día: inDays(0) });
  await page.getByText('Vigente', { exact: true }).waitFor();
  assert.equal(await page.getByText('después').count(), 0);
}

async function accept(page: Page, stage: Stage): Promise<void> {
  const person = await addLapsed(stage, 'Saúl Tiul');
  await stage.office.claim(person, 1400, CARD_PHOTO);
  await openPerson(page, person);
  await press(page, 'Aceptar');
  await demandsFirstDay(page, 'Aceptar');
  await fill(page, { [FIRST_DAY]: inDays(-3) });
  await sees(page, `Quedará vencida del ${shownInDays(-29)} al ${shownInDays(-4)}`);
  await look(page, 'accept-first-day');
  await press(page, 'Aceptar');
  await sees(page, 'Saúl Tiul: revisión aceptada.');
  await assertLapses(stage, person, [-29, -4]);
}

async function mendAndAccept(page: Page, stage: Stage): Promise<void> {
  const person = await addLapsed(stage, 'Tito Tiul');
  await stage.office.claim(person, 3000, CARD_PHOTO);
  await openPerson(page, person);
  await press(page, 'Corregir y aceptar');
  for (const other of ['Renovar', 'Confirmar']) assert.equal(await button(page, other).count(), 0, other);
  await fill(page, { 'Número de licencia': '', [FIRST_DAY]: inDays(-29) }, 'Aceptar');
  await sees(page, 'Este dato es obligatorio');
  await fill(page, { 'Tipo de licencia': 1, 'Número de licencia': '77', [EXPIRY]: inDays(700) });
  await sees(page, 'No quedará vencida ningún día');
  await look(page, 'accept-mended');
  await press(page, 'Aceptar');
  await entryOf(page, 'Licencia A corregida y aceptada').waitFor();
  const [license] = (await stage.office.read(person)).licencias;
  assert.deepEqual(
    [license?.licencia_tipo, license?.licencia_numero, license?.vencimiento_aceptado, license?.por_revisar],
    [1, '77', inDays(700), false],
  );
  await assertLapses(stage, person);
}

async function correct(page: Page, stage: Stage): Promise<void> {
  const person = await addLapsed(stage, 'Ugo Tiul');
  await openPerson(page, person);
  await press(page, 'Corregir');
  await fill(page, { [EXPIRY]: inDays(1400) });
  const warning = page.getByRole('dialog').getByRole('alert');
  await warning.getByText(`Hoy consta vencida del ${shownInDays(-29)} al ${shownInDays(0)}`).waitFor();
  assert.match(await warning.innerText(), /use Renovar/);
  await look(page, 'correct-warning');
  await fill(page, { [EXPIRY]: inDays(-35) });
  await warning.waitFor({ state: 'detached' });

  // She has not seen the card of a claim that arrives after her tick.
  await fill(page, { [SAW_IT]: true });
  await stage.office.claim(person, 3000);
  await returnToTab(page);
  await sees(page, 'Esto cambió mientras tanto');
  assert.equal(await page.getByLabel(SAW_IT).isChecked(), false);
  await press(page, 'Cancelar');
  await closed(page);

  await page.reload();
  await press(page, 'Corregir');
  await sees(page, 'Aquí corrige lo declarado, que sigue por revisar.');
  await fill(page, { [EXPIRY]: inDays(1400) }, 'Guardar');
  await entryOf(page, 'Licencia B: corrección de lo declarado').waitFor();
  assert.equal((await stage.office.eligibility(person)).puede_conducir, false);

  await sees(page, `hasta el ${shownInDays(1400)}`);
  await press(page, 'Corregir');
  await fill(page, { [SAW_IT]: true });
  await demandsFirstDay(page, 'Guardar');
  await fill(page, { [FIRST_DAY]: inDays(-2) });
  await look(page, 'correct-claim');
  await press(page, 'Guardar');
  await closed(page);
  assert.deepEqual(await stage.office.reviewsOf(person), []);
  await assertLapses(stage, person, [-29, -3]);
}

async function add(page: Page, { office }: Stage): Promise<void> {
  const person = await office.addDriver('Vito Tiul', 300);
  await openPerson(page, person);
  await press(page, 'Agregar licencia');
  await fill(page, {
    'Tipo de licencia': 4,
    'Número de licencia': '88',
    [EXPIRY]: inDays(500),
    [FIRST_DAY]: inDays(-50),
  });
  await look(page, 'add-license');
  await press(page, 'Guardar');
  await closed(page);
  const added = (await office.eligibility(person)).licencias.find(({ licencia_tipo }) => licencia_tipo === 4);
  assert.equal(added?.cuenta_desde, inDays(-50));
}

async function mendOwnClaim(page: Page, stage: Stage): Promise<void> {
  const person = await stage.office.addAccount('Walter Tiul', -30);
  await stage.office.claim(person, 3000);
  await signIn(page, person.usuario_login, person.password);
  await sees(page, 'Venció hace 30 días');
  await look(page, 'my-licenses-claim');
  for (const [opener, label, days, send] of [
    ['Renovar', NEW_EXPIRY, 1400, 'Guardar la fecha'],
    ['Corregir', EXPIRY, 1000, 'Guardar'],
  ] as const) {
    await press(page, opener);
    await field(page, label).fill(inDays(days));
    assert.equal(await field(page, FIRST_DAY).count(), 0);
    await press(page, send);
    await closed(page);
    await sees(page, `hasta el ${shownInDays(days)}`);
  }
}

export async function checkLapses(stage: Stage): Promise<void> {
  const scenes: [title: string, work: (page: Page, stage: Stage) => Promise<void>][] = [
    [
      'Renovar asks when the card began, Corregir moves that day, and the statement says it came later',
      renew,
    ],
    ['accepting a renewal after a lapse asks when the card began', accept],
    ['she mends a claim as she accepts it, and no other button settles it', mendAndAccept],
    [
      'Corregir warns of the lapse that it would erase, and leaves a claim open unless she saw the card',
      correct,
    ],
    ['a license is added with its first day', add],
  ];
  for (const [title, work] of scenes) await sceneAs(stage, 'supervisor', title, (page) => work(page, stage));
  await stage.scene(
    'a driver mends his claim to an earlier date, and is asked for no first day',
    '/app',
    (page) => mendOwnClaim(page, stage),
  );
}
