import assert from 'node:assert/strict';
import { addDays } from '../../../src/platform/calendar.js';
import { picture } from './picture.js';
import { inDays, license } from './installation.js';

/** Later than any story has set the clock. */
const DAYS_AHEAD = 7;

/** The service's main path, from a registration to the review of its renewal. */
export async function newcomerRenews(site) {
  await site.restart({ daysAgo: -DAYS_AHEAD });
  const admin = await site.logIn('jefa');
  const [expiry, renewed, photo] = [inDays(DAYS_AHEAD + 7), inDays(1500), picture('png')];
  const driver = await site.signUp('novato', license(expiry));
  const reviews = async () =>
    (await site.call(200, `GET /api/reviews?usuarioId=${driver.id}`, admin)).revisiones;
  const verdictOn = async (day) =>
    (await site.call(200, `GET /api/users/${driver.id}/eligibility?fecha=${day}`, admin)).motivo;

  async function acceptOnly(kind, day) {
    const open = await reviews();
    assert.deepEqual(
      open.map(({ tipo }) => tipo),
      [kind],
    );
    assert.equal(await verdictOn(day), 'por_revisar');
    await site.call(204, `POST /api/reviews/${open[0].revision_id}/accept`, admin);
    assert.equal(await verdictOn(day), 'vigente');
    assert.deepEqual(await reviews(), []);
    return open[0];
  }

  await acceptOnly('licencia_nueva', expiry);
  await site.mail(driver.email, /vence en 7 días/);
  const token = await site.linkToken(driver.email, '/account/renew');
  const renewal = { body: { token, licenciaFechaVencimiento: renewed, foto: photo.base64 } };
  await site.call(200, 'POST /api/licenses/renewal', renewal);
  await site.call(400, 'POST /api/licenses/renewal', renewal);

  const { aceptado, declarado, foto_id: photoId } = await acceptOnly('renovacion', addDays(expiry, 1));
  assert.deepEqual(
    [aceptado.licencia_fecha_vencimiento, declarado.licencia_fecha_vencimiento],
    [expiry, renewed],
  );
  assert.deepEqual(await site.call(200, `GET /api/photos/${photoId}`, admin), photo);
  const { licencias } = await site.call(200, 'GET /api/me/licenses', driver);
  assert.ok(licencias[0].proximo_recordatorio > addDays(renewed, -32), 'The reminders follow the new date');
}
