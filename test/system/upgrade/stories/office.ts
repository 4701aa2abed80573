// The managers of the stories that take a month, and what they and their drivers do.
import assert from 'node:assert/strict';
import { card } from '../../../support/staff.js';
import { inDays } from '../installation.js';
import { TODAY } from '../reads.js';

/** No other story has people in these departments. */
export const [HOME, AWAY, FURTHER] = [1, 2, 4];

export async function openOffice({ site, read, keep }) {
  const admin = await site.logIn('jefa');
  const key = { token: (await site.command('api-keys create oficina --write')).trim() };
  const change = ({ id }, body, by = admin) => site.call(200, `PATCH /api/users/${id}`, { ...by, body });
  const boss = keep(await site.signUp('capataz', { departamentoId: HOME }));
  await change(boss, { departamentosSupervisados: [HOME] });
  read(boss, '/api/reviews?limit=500', ...TODAY);

  const get = ({ id }, path = '') => site.call(200, `GET /api/users/${id}${path}`, admin);
  const reviewsOf = async ({ id }) =>
    (await site.call(200, `GET /api/reviews?usuarioId=${id}`, admin)).revisiones;
  const decide = (reviewId, verb, by = boss) =>
    site.call(204, `POST /api/reviews/${reviewId}/${verb}`, {
      ...by,
      body: verb === 'reject' ? { motivo: 'No se lee la tarjeta' } : undefined,
    });

  /** Someone with no license. */
  const person = (name, fields) => site.signUp(name, { departamentoId: HOME, ...fields });

  return {
    admin,
    boss,
    key,
    get,
    change,
    person,
    reviewsOf,
    decide,

    /** Someone whose license of type C the office has entered and confirmed. */
    async driver(name, expiry, fields) {
      const driver = await person(name, fields);
      const body = card(3, expiry, { licenciaConfirmada: true });
      const added = await site.call(201, `POST /api/users/${driver.id}/licenses`, { ...boss, body });
      return { ...driver, licenseId: added.licencia_id };
    },

    /** The driver changes his license. */
    claim: (driver, body) => site.call(200, `PUT /api/me/licenses/${driver.licenseId}`, { ...driver, body }),

    /** The office changes it. */
    enter: ({ id, licenseId }, body, by = boss) =>
      site.call(200, `PUT /api/users/${id}/licenses/${licenseId}`, { ...by, body }),

    /** Settles the person's only review. */
    async settle(driver, verb) {
      const reviews = await reviewsOf(driver);
      assert.equal(reviews.length, 1);
      await decide(reviews[0].revision_id, verb);
    },

    /** `expected` has the `motivo` of some days, which are counted from today. */
    async assertVerdicts(driver, expected) {
      const found = {};
      for (const day of Object.keys(expected))
        found[day] = (await get(driver, `/eligibility?fecha=${inDays(Number(day))}`)).motivo;
      assert.deepEqual(found, expected, `${driver.login}: ${JSON.stringify(found)}`);
    },
  };
}
