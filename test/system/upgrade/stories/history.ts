// Records that are harder to read than a single claim. proof.ts compares all of their days.
import assert from 'node:assert/strict';
import { card } from '../../../support/staff.js';
import { inDays } from '../installation.js';
import { AWAY, HOME } from './office.js';

const [LAPSED, HELD, LATER] = [-22, 200, 1400].map(inDays);

/** The release must give these answers now, so that the story is known to be what it says, and today's code later. */
async function holds({ office, settled }, title, ...cases) {
  async function work() {
    for (const [driver, verdicts] of cases) await office.assertVerdicts(driver, verdicts);
  }
  await work();
  settled(title, work);
}

export async function* lateRenewals(tools) {
  const { office, settled } = tools;
  const [claiming, served] = [await office.driver('tardio', LAPSED), await office.driver('atendido', LAPSED)];
  yield -18;
  await office.claim(claiming, card(3, LATER));
  // Still in the past, so the lapse goes on.
  await office.enter(served, card(3, inDays(-20)));
  yield -12;
  await office.claim(claiming, card(3, LATER, { licenciaNumero: '555' }));
  await office.enter(served, card(3, LATER), office.key);
  yield -6;
  await office.settle(claiming, 'accept');

  await holds(
    tools,
    'a late renewal counts from its claim or its entry',
    [claiming, { [-31]: 'sin_registro', [-22]: 'vigente', [-19]: 'vencida', [-18]: 'vigente' }],
    [served, { [-13]: 'vencida', [-12]: 'vigente' }],
  );
  settled('the lapse before a late renewal stays', async () => {
    for (const [driver, last] of [
      [claiming, -19],
      [served, -13],
    ]) {
      const { lapsos } = await office.get(driver, '/eligibility');
      assert.deepEqual(
        lapsos.map(({ desde, hasta }) => [desde, hasta]),
        [[inDays(-21), inDays(last)]],
      );
    }
  });
}

export async function* corrections(tools) {
  const { office } = tools;
  const earlier = await office.driver('adelantado', HELD);
  const later = await office.driver('enmendado', LAPSED);
  const renumbered = await office.driver('renumerado', LAPSED);
  yield -18;
  await office.enter(earlier, card(3, LAPSED));
  await office.enter(later, card(3, HELD, { esCorreccion: true }));
  await office.enter(renumbered, card(3, HELD));
  yield -12;
  await office.enter(renumbered, card(3, HELD, { licenciaNumero: '777', licenciaConfirmada: true }));
  yield -6;
  await office.enter(renumbered, card(3, HELD, { licenciaNumero: '777', licenciaConfirmada: false }));
  await office.enter(later, card(2, LATER));

  await holds(
    tools,
    'a correction reaches back to the start of its own term',
    [earlier, { [-22]: 'vigente', [-21]: 'vencida' }],
    [later, { [-21]: 'vigente', [-6]: 'vigente' }],
    [renumbered, { [-19]: 'vencida', [-18]: 'vigente' }],
  );
}

export async function* removedAndAdded(tools) {
  const { site, office, after } = tools;
  const [byOffice, byHimself] = [
    await office.driver('quitado', HELD),
    await office.driver('repuesto', LAPSED),
  ];
  const unchecked = await office.person('arrepentido');
  const add = (driver, expiry) =>
    site.call(201, 'POST /api/me/licenses', { ...driver, body: card(3, expiry) });
  await add(unchecked, LAPSED);
  yield -18;
  await site.call(204, `DELETE /api/users/${byOffice.id}/licenses/${byOffice.licenseId}`, office.admin);
  for (const driver of [byHimself, unchecked]) await site.call(204, 'DELETE /api/me/license', driver);
  yield -12;
  await site.call(201, `POST /api/users/${byOffice.id}/licenses`, { ...office.boss, body: card(3, HELD) });
  await add(byHimself, LATER);
  yield -6;
  await office.settle(byHimself, 'accept');

  await holds(
    tools,
    'a license that was removed and added again keeps its gap or its lapse',
    [byOffice, { [-19]: 'vigente', [-18]: 'sin_licencia', [-13]: 'sin_licencia', [-12]: 'vigente' }],
    [byHimself, { [-13]: 'vencida', [-12]: 'vigente' }],
  );
  after('rejecting the removal of an unchecked license makes it a claim again', async () => {
    await office.settle(unchecked, 'reject');
    assert.deepEqual(
      (await office.reviewsOf(unchecked)).map(({ tipo, declarado }) => [
        tipo,
        declarado.licencia_fecha_vencimiento,
      ]),
      [['licencia_nueva', LAPSED]],
    );
  });
}

export async function* listBesideClaim(tools) {
  const { site, office, after } = tools;
  const drivers = [];
  for (const name of ['lista1', 'lista2', 'lista3']) {
    drivers.push(await office.driver(name, LAPSED));
    await office.change(drivers.at(-1), { codigoEmpleado: name });
  }
  const [believed, doubted, matched] = drivers;
  const person = { usuarioNombre: 'Ana', usuarioApellido: 'Xol', departamentoId: HOME, poseeLicencia: true };
  const list = ({ login }, expiry) =>
    site.call(200, `PUT /api/employees/${login}`, { ...office.key, body: { ...person, ...card(3, expiry) } });
  yield -18;
  for (const driver of drivers) await office.claim(driver, card(3, LATER));
  yield -12;
  for (const driver of [believed, doubted]) await list(driver, HELD);
  await list(matched, LATER);

  await holds(
    tools,
    "a list's date counts beside a claim, and accepts one that it equals",
    [believed, { [-13]: 'por_revisar', [-12]: 'vigente', 201: 'por_revisar' }],
    [matched, { [-19]: 'vencida', [-18]: 'vigente', 201: 'vigente' }],
  );
  after("such a claim is accepted from its own day, or rejected back to the list's date", async () => {
    await office.settle(believed, 'accept');
    await office.assertVerdicts(believed, { [-19]: 'vencida', [-18]: 'vigente', 201: 'vigente' });
    await office.settle(doubted, 'reject');
    await office.assertVerdicts(doubted, {
      [-13]: 'vencida',
      [-12]: 'vigente',
      200: 'vigente',
      201: 'vencida',
    });
  });
}

export async function* firstYears(tools) {
  const { office, amend, after } = tools;
  const [plain, claiming] = [await office.driver('antiguo', HELD), await office.driver('pendiente', LAPSED)];
  yield -18;
  await office.claim(plain, card(3, HELD, { licenciaPrimerAnio: 2004 }));
  await office.claim(claiming, card(3, LATER));
  yield -12;
  await office.enter(plain, card(3, HELD, { licenciaPrimerAnio: 2005 }));
  await office.enter(claiming, card(3, LATER, { licenciaPrimerAnio: 2006 }));
  await office.enter(claiming, card(3, LATER, { licenciaPrimerAnio: 2007 }), office.key);
  // These two repeat the claim's date, which the release showed as accepted.
  amend(`/api/users/${claiming.id}/license-history`, ({ entradas }) => {
    for (const entry of entradas.slice(0, 2)) Object.assign(entry, { estado: 'sin_revisar', aceptada: null });
  });

  await holds(
    tools,
    'a change of the first year opens no review, and accepts none',
    [plain, { [-18]: 'vigente' }],
    [claiming, { [-12]: 'por_revisar' }],
  );
  after('the claim under a change of the first year is accepted from its own day', async () => {
    await office.settle(claiming, 'accept');
    await office.assertVerdicts(claiming, { [-19]: 'vencida', [-18]: 'vigente' });
    assert.equal((await office.get(claiming)).licencias[0].licencia_primer_anio, 2007);
  });
}

export async function* movedWithClaim({ site, office, amend, after }) {
  const driver = await office.driver('mudado', LAPSED, { usuarioCelular: '5555-0190' });
  yield -18;
  await site.call(200, 'PATCH /api/me', { ...driver, body: { departamentoId: AWAY } });
  yield -12;
  await office.claim(driver, card(3, LATER));
  // The release hid his phone from the supervisor whom he has left.
  amend('/api/today/por_revisar?limit=500', ({ personas }) => {
    personas.find((person) => person.usuario_id === driver.id).usuario_celular = '5555-0190';
  });

  after('the supervisor whom a driver has left still settles his claim, and his move', async () => {
    const { revisiones } = await site.call(200, `GET /api/reviews?usuarioId=${driver.id}`, office.boss);
    assert.deepEqual(
      revisiones.map(({ tipo }) => tipo),
      ['cambio_departamento', 'renovacion'],
    );
    await office.decide(revisiones[1].revision_id, 'reject');
    await office.decide(revisiones[0].revision_id, 'accept');
    await office.assertVerdicts(driver, { 0: 'vencida' });
    await site.call(404, `GET /api/users/${driver.id}`, office.boss);
  });
}

export async function* disabledPeriods(tools) {
  const { office, after } = tools;
  const driver = await office.driver('temporal', HELD);
  for (const [day, deshabilitado] of [
    [-18, true],
    [-12, false],
    [-6, true],
  ]) {
    yield day;
    await office.change(driver, { deshabilitado });
  }

  const verdicts = {
    [-19]: 'vigente',
    [-18]: 'de_baja',
    [-13]: 'de_baja',
    [-12]: 'vigente',
    [-6]: 'de_baja',
  };
  await holds(tools, 'the days on which a person was disabled stay so', [driver, verdicts]);
  after('enabling him ends the open period today', async () => {
    await office.change(driver, { deshabilitado: false });
    await office.assertVerdicts(driver, { ...verdicts, [-1]: 'de_baja', 0: 'vigente' });
  });
}
