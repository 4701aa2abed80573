// No worker runs, as in an outage, so a planned leaving is still pending after its day.
import { expect, test } from '@jest/globals';
import { clock } from '../../support/clock.js';
import { callsOf, card } from '../../support/staff.js';
import { useWorld } from '../../support/world.js';

const world = useWorld({ PASSWORD_HASH: 'argon2id', JWT_EXPIRES: '3650d' });

test.each([
  [{ deshabilitado: true }, 'de_baja'],
  [{ anularBaja: true }, 'vigente'],
])('%j keeps the days since his leaving as they were answered', async (change, now) => {
  clock.set('2031-03-11T18:00:00Z');
  const app = await world.start({}, { api: true });
  const admin = callsOf(app)(await world.makeAdministrator(await app.signUp()));
  const path = `/api/users/${(await app.signUp()).id}`;
  await admin('POST', `${path}/licenses`, card(3, '2035-01-01'));
  await world.sql(`UPDATE users SET leaves_on = '2031-03-13' WHERE id = ${path.split('/').pop()}`);
  clock.set('2031-03-16T18:00:00Z');
  expect((await admin('PATCH', path, change)).status).toBe(200);

  const reasonOn = async (day) =>
    (await admin('GET', `${path}/eligibility?fecha=2031-03-${day}`)).body.motivo;
  expect(await Promise.all([12, 13, 15, 16].map(reasonOn))).toEqual(['vigente', 'de_baja', 'de_baja', now]);
});
