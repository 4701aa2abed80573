// No release had papers, so these are about what today's code makes of the people whom one stored.
import assert from 'node:assert/strict';
import { startReceiver } from '../../../support/receiver.js';
import { until } from '../../../support/until.js';
import { inDays, license } from '../installation.js';
import { picture } from '../picture.js';

export async function papers({ site, admin, keep, after }) {
  const driver = keep(await site.signUp('busero', license(inDays(300))));
  await site.mail(driver.email, /Confirme/);

  after('a stored person is given a job and a paper, and only his answer turns', async () => {
    const asAdmin = (status, route, body) => site.call(status, route, { ...admin, body });
    const person = `/api/users/${driver.id}`;
    const verdict = async (query = '') => {
      const { puede_conducir, impedimentos } = await asAdmin(200, `GET ${person}/eligibility${query}`);
      return [puede_conducir, ...impedimentos.map(({ texto }) => texto)];
    };
    // From format 3 on, a registration's license is a claim.
    for (const { revision_id: id } of (await asAdmin(200, `GET /api/reviews?usuarioId=${driver.id}`))
      .revisiones)
      await asAdmin(204, `POST /api/reviews/${id}/accept`);
    const receiver = await startReceiver(site.cleanup);
    await site.command(`webhooks add ${receiver.url} --events eligibility.changed`);
    const turns = () =>
      receiver.requests
        .map(({ body }) => JSON.parse(body).data)
        .map((one) => [one.usuario_id, one.puede_conducir]);
    const before = await verdict(`?fecha=${inDays(-1)}`);

    const kind = await asAdmin(201, 'POST /api/paper-types', {
      nombre: 'Tarjeta de salud',
      vigenciaMeses: 6,
    });
    const job = await asAdmin(201, 'POST /api/jobs', { nombre: 'Piloto de bus' });
    await asAdmin(201, 'POST /api/requirements', { papelTipo: kind.id, puestoId: job.id });
    assert.deepEqual(await verdict(), [true]);
    await asAdmin(200, `PATCH ${person}`, { puestoId: job.id });
    assert.deepEqual(await verdict(), [false, 'Tarjeta de salud: falta']);
    assert.deepEqual(await verdict(`?fecha=${inDays(-1)}`), before);
    await until('the turn to no', () => turns().length > 0);

    const file = picture();
    const form = { papelTipo: kind.id, vigenteDesde: inDays(0), archivos: [file.base64] };
    const { archivos } = await asAdmin(201, `POST ${person}/papers`, form);
    assert.deepEqual(await verdict(), [true]);
    assert.match((await verdict(`?fecha=${inDays(200)}`)).join(), /^false,Tarjeta de salud: venció/);
    assert.deepEqual(await asAdmin(200, `GET /api/photos/${archivos[0].foto_id}`), file);
    await until('the turn to yes', () => turns().length > 1);
    assert.deepEqual(turns(), [
      [driver.id, false],
      [driver.id, true],
    ]);
    await site.command(`webhooks remove ${receiver.url}`);
  });
}
