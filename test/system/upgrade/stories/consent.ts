import assert from 'node:assert/strict';
import { card } from '../../../support/staff.js';
import { until } from '../../../support/until.js';
import { startWhatsapp } from '../../../support/whatsapp.js';
import { inDays, license } from '../installation.js';

/** It leaves WhatsApp on, against the mock. */
export async function consent({ site, admin, keep, settled, after }) {
  const meta = await startWhatsapp(site.cleanup);
  site.configure({ ...meta.env, PUBLIC_URL: 'https://flota.example.com', ORGANIZATION_NAME: 'Flota Quiché' });
  await site.command('whatsapp setup');
  meta.approveAll();
  // The release's setup left this step to the operator.
  meta.subscribed = true;
  await site.restart();
  meta.serviceUrl = site.url();

  const key = { token: (await site.command('api-keys create mensajes --write')).trim() };
  const fields = { usuarioNombre: 'Mateo', usuarioApellido: 'Tzoc', departamentoId: 10 };
  const list = (phone, more) => ({ ...key, body: { ...fields, usuarioCelular: phone, ...more } });
  const firstTo = ({ number }) => until(`a message to ${number}`, () => meta.to(number)[0]);
  /** Someone with no address. */
  async function hire(phone, days, aceptaWhatsapp = true) {
    const request = list(phone, { aceptaWhatsapp, ...license(inDays(days)) });
    const { usuario_id: id, licencias } = await site.call(201, `PUT /api/employees/${phone}`, request);
    return { id, phone, number: `+502${phone}`, licenseId: licencias[0].licencia_id };
  }

  const [reminded, willing, stopped] = [
    await hire('55550101', 9),
    await hire('55550102', 300),
    await hire('55550103', 300),
  ];
  const [unasked, rephoned] = [await hire('55550104', 300, false), await hire('55550105', 300)];
  const reminder = await firstTo(reminded);
  assert.equal(await meta.report(reminder, 'delivered'), 200);
  assert.equal(await meta.write(stopped.number, 'BAJA'), 200);
  await firstTo(stopped);
  const writer = await hire('55550106', 300);
  assert.equal(await meta.write(writer.number, '¿Dónde renuevo?'), 200);
  await firstTo(writer);
  await site.call(200, `PATCH /api/users/${rephoned.id}`, { ...admin, body: { usuarioCelular: '55550107' } });
  const own = keep(await site.signUp('consiente', { usuarioCelular: '55550108' }));
  await site.call(200, 'PATCH /api/me', { ...own, body: { aceptaWhatsapp: true } });
  await site.mail(own.email, /Confirme/);
  const sent = meta.messages.length;

  settled('no WhatsApp message leaves again', () => assert.equal(meta.messages.length, sent));
  after("a status reaches the release's WhatsApp message, and its button still renews", async () => {
    meta.serviceUrl = site.url();
    assert.equal(await meta.report(reminder, 'read'), 200);
    const { mensajes } = await site.call(200, `GET /api/users/${reminded.id}/messages`, admin);
    assert.deepEqual(
      mensajes.map(({ estado }) => estado),
      ['leido'],
    );
    const body = { token: reminder.button.url.split('/r/')[1], licenciaFechaVencimiento: inDays(1400) };
    await site.call(200, 'POST /api/licenses/renewal', { body });
  });
  after('WhatsApp reminds only the one whose consent stands, and a list cannot undo a BAJA', async () => {
    await site.call(
      200,
      `PUT /api/employees/${stopped.phone}`,
      list(stopped.phone, { aceptaWhatsapp: true }),
    );
    for (const { id, licenseId } of [stopped, unasked, rephoned, willing])
      await site.call(200, `PUT /api/users/${id}/licenses/${licenseId}`, {
        ...admin,
        body: card(3, inDays(20)),
      });
    await firstTo(willing);
    await site.reminders({ due: 0, queued: 0 });
    assert.deepEqual(meta.tried.slice(sent), [willing.number]);
    assert.deepEqual(meta.violations, []);
  });
}
