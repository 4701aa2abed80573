import { beforeAll, expect, test } from '@jest/globals';
import { DAY } from '../../../src/platform/timing.js';
import { license, person } from '../../support/client.js';
import { caughtUp, newsFor } from '../../support/jobs.js';
import { useOffice } from '../../support/office.js';
import { addReceiver, delivered } from '../../support/webhooks.js';

const office = useOffice();
let receiver;
beforeAll(async () => void (receiver = await addReceiver(office)));

/** Someone whom no channel reaches. */
async function hire(expiry) {
  const names = { usuarioNombre: 'Mateo', usuarioApellido: 'Tzoc', departamentoId: 5 };
  const { body } = await office.admin.call('POST', '/api/users', { ...names, ...license(expiry) });
  return {
    id: body.usuario_id,
    path: `/api/users/${body.usuario_id}/licenses/${body.licencias[0].licencia_id}`,
  };
}
const linkFor = ({ path }, manager = office.boss) => manager.call('POST', `${path}/link`);
async function renew(driver, day) {
  const token = (await linkFor(driver)).body.url.split('#token=')[1];
  return office.call('POST', '/api/licenses/renewal', { body: { token, licenciaFechaVencimiento: day } });
}
async function announced({ id }, type) {
  await caughtUp(office);
  await delivered(office);
  return receiver.events(type).filter(({ data }) => data.usuario_id === id);
}

test.each(['2031-03-16', null])(
  'a link renews a license dated %s for someone with no address',
  async (expiry) => {
    const driver = await hire(expiry);
    expect((await renew(driver, '2035-03-16')).status).toBe(200);
    expect(await office.reviewsOf(driver)).toHaveLength(1);
    expect(await office.eventsOf(driver)).toContainEqual(
      expect.objectContaining({ evento: 'enlace_renovacion_emitido', actor_id: office.boss.id }),
    );
  },
);

test("a link is for the person's own managers and for writing keys, and not for someone who has left", async () => {
  const [driver, other] = [await hire('2032-01-01'), await hire('2032-01-01')];
  const { token } = await office.makeApiKey(false);
  const answers = [
    await linkFor(driver, office.key),
    await linkFor(driver, office.otherBoss),
    await linkFor(driver, await office.newcomer()),
    await office.call('POST', `${driver.path}/link`, { token }),
    await linkFor({ path: other.path.replace(`/${other.id}/licenses`, `/${driver.id}/licenses`) }),
  ];
  await office.admin.call('PATCH', `/api/users/${driver.id}`, { deshabilitado: true });
  expect([...answers, await linkFor(driver)].map(({ status }) => status)).toEqual([
    201, 404, 403, 403, 404, 409,
  ]);
  expect(answers[0].body.url).toMatch(`${office.url}/account/renew#token=`);
});

test('an address that is added gets the present reminder, which outlives its license', async () => {
  const [driver, email] = [await hire('2031-03-16'), person().usuarioCorreo];
  await caughtUp(office);
  await office.admin.call('PATCH', `/api/users/${driver.id}`, { usuarioCorreo: email });
  await caughtUp(office);
  expect(await newsFor(office, { email })).toEqual(['vence en 5 días']);
  await office.admin.call('DELETE', driver.path);
  expect((await office.boss.call('GET', `/api/users/${driver.id}/messages`)).body.mensajes).toMatchObject([
    { canal: 'correo', estado: 'enviado', direccion: email, licencia_tipo_nombre: 'C', etapa: 7 },
  ]);
});

test('a past date that is put back lapses anew, under a new id, and its follow-ups go on', async () => {
  const driver = await hire('2031-03-08');
  expect(await announced(driver, 'license.expired')).toHaveLength(1);
  await renew(driver, '2036-03-08');
  await office.settle(driver, 'reject', {});
  const lapses = await announced(driver, 'license.expired');
  expect(new Set(lapses.map(({ id }) => id)).size).toBe(2);

  await office.pass(4 * DAY);
  expect(await announced(driver, 'license.overdue')).toMatchObject([{ data: { dias_restantes: -7 } }]);
  expect(await office.count('messages WHERE user_id = $1', [driver.id])).toBe(0);
});
