import assert from 'node:assert/strict';
import { PASSWORD } from '../../../support/http.js';
import { card } from '../../../support/staff.js';
import { inDays, license } from '../installation.js';

const verdict = async ({ site, admin }, { id }, query = '') =>
  (await site.call(200, `GET /api/users/${id}/eligibility?${query}`, admin)).motivo;

export async function record(tools) {
  const { site, admin, keep, settled } = tools;
  const people = {
    vigente: await site.signUp('alcorriente', license(inDays(500))),
    vencida: await site.signUp('atrasado', license(inDays(-400))),
    sin_fecha: await site.signUp('sinfecha', license(undefined)),
    sin_licencia: await site.signUp('peaton'),
    de_baja: await site.signUp('despedido', license(inDays(500))),
  };
  await site.mail(people.vencida.email, /licencia/);
  await site.call(200, `PATCH /api/users/${people.de_baja.id}`, { ...admin, body: { deshabilitado: true } });
  for (const person of [people.vigente, people.vencida, people.sin_fecha]) keep(person);

  settled('what is stored counts as accepted from the day of the upgrade, and not before', async () => {
    for (const [reason, person] of Object.entries(people)) {
      assert.equal(await verdict(tools, person), reason);
      assert.equal(await verdict(tools, person, `fecha=${inDays(-1)}`), 'sin_registro');
    }
    assert.equal(await verdict(tools, people.vigente, `fecha=${inDays(501)}`), 'vencida');
    const { entradas } = await site.call(200, `GET /api/users/${people.vigente.id}/license-history`, admin);
    assert.deepEqual(
      entradas.map((entry) => [entry.cambio, entry.licencia_fecha_vencimiento]),
      [['inicial', inDays(500)]],
    );
  });
}

export async function several(tools) {
  const { site, admin, keep, read, settled, after } = tools;
  const driver = keep(await site.signUp('varias', license(inDays(300))));
  const add = (body) => site.call(201, 'POST /api/me/licenses', { ...driver, body });
  const motorcycle = await add(card(4, inDays(6)));
  await site.mail(driver.email, /vence en 6 días/);
  await add(card(5, undefined));
  const removed = await add(card(2, inDays(700)));
  await site.call(204, `DELETE /api/me/licenses/${removed.licencia_id}`, driver);
  const body = card(1, inDays(900), { licenciaConfirmada: true });
  await site.call(201, `POST /api/users/${driver.id}/licenses`, { ...admin, body });
  read(driver, `/api/me/reminders?licenciaId=${motorcycle.licencia_id}`);

  settled('each of several licenses is judged by itself', async () => {
    const reasons = [1, 2, 3, 4, 5].map((type) =>
      verdict(tools, driver, `licenciaTipo=${type}&fecha=${inDays(7)}`),
    );
    assert.deepEqual(await Promise.all(reasons), [
      'vigente',
      'sin_licencia',
      'vigente',
      'vencida',
      'sin_fecha',
    ]);
  });
  after('a stored license has a version, which a change moves on', async () => {
    const { licencias } = await site.call(200, 'GET /api/me/licenses', driver);
    const route = `PUT /api/me/licenses/${licencias[0].licencia_id}`;
    const request = {
      ...driver,
      body: card(3, inDays(1000)),
      headers: { 'If-Match': `"${licencias[0].version}"` },
    };
    await site.call(200, route, request);
    await site.call(412, route, request);
    await site.call(204, 'DELETE /api/me', { ...driver, body: { usuarioPassword: PASSWORD } });
  });
}

export async function renewalLinks(tools) {
  const { site, admin, keep, review, settled, after } = tools;
  const [lapsed, renewedUntil] = [inDays(-100), inDays(1400)];
  const renew = (status, { link }, day = renewedUntil) =>
    site.call(status, 'POST /api/licenses/renewal', { body: { token: link, licenciaFechaVencimiento: day } });
  async function reminded(name) {
    const person = keep(await site.signUp(name, license(lapsed)));
    return { ...person, link: await site.linkToken(person.email, '/account/renew') };
  }
  async function decide({ id }, decision) {
    const { revisiones } = await site.call(200, `GET /api/reviews?usuarioId=${id}`, admin);
    await site.call(204, `POST /api/reviews/${revisiones[0].revision_id}/${decision}`, {
      ...admin,
      body: {},
    });
  }

  const [honest, doubted, confirmed] = [
    await reminded('honrado'),
    await reminded('dudoso'),
    await reminded('visto'),
  ];
  for (const person of [honest, doubted, confirmed]) await renew(200, person);
  for (const person of [honest, doubted]) review(person, lapsed, renewedUntil);
  const { licencias } = await site.call(200, 'GET /api/me/licenses', confirmed);
  await site.call(200, `PUT /api/users/${confirmed.id}/licenses/${licencias[0].licencia_id}`, {
    ...admin,
    body: card(3, renewedUntil, { licenciaConfirmada: true }),
  });

  const twice = await reminded('dosveces');
  await renew(200, twice, inDays(400));
  await site.call(200, 'PUT /api/me/license', { ...twice, body: card(3, renewedUntil) });
  review(twice, lapsed, renewedUntil);
  const unhurried = await reminded('tardado');

  settled('a renewal that waited for confirmation grants nothing, and a confirmed one counts', async () => {
    for (const person of [honest, doubted, twice]) assert.notEqual(await verdict(tools, person), 'vigente');
    assert.equal(await verdict(tools, confirmed), 'vigente');
  });
  after('accepting such a renewal makes it count, and rejecting one puts the old date back', async () => {
    await decide(honest, 'accept');
    assert.equal(await verdict(tools, honest), 'vigente');
    await decide(doubted, 'reject');
    assert.equal(await verdict(tools, doubted), 'vencida');
    assert.equal((await site.call(200, 'GET /api/me', doubted)).licencia.licencia_fecha_vencimiento, lapsed);
  });
  after('a mailed renewal link still works and opens a review, and a spent one stays spent', async () => {
    await renew(400, confirmed, inDays(1500));
    await renew(200, unhurried);
    await decide(unhurried, 'accept');
    await renew(400, unhurried, inDays(1500));
  });
}
