import { beforeAll, beforeEach } from '@jest/globals';
import { clock } from './clock.js';
import { card } from './staff.js';
import { useService } from './world.js';

export const TODAY = '2031-03-11';

/** Sets the clock to noon of a day, in Guatemala. */
export const goTo = (day) => clock.set(`${day}T18:00:00Z`);

/** Enough of each format for the server, which reads only a picture's first bytes. */
export const picture = (format = 'jpeg', filler = 'a card') =>
  Buffer.from(
    { jpeg: '\xFF\xD8\xFF\xE0', png: '\x89PNG\r\n\x1A\n', webp: 'RIFF\0\0\0\0WEBPVP8 ' }[format] + filler,
    'latin1',
  ).toString('base64');

/**
 * A running service with an administrator, a writing key, and the supervisors of departments 5 (`boss`) and 6.
 * Each of them, and each new driver, has `call(method, path, body, version)`, whose version goes in `If-Match`.
 */
export function useOffice(settings) {
  const office = useService({ JWT_EXPIRES: '3650d', ...settings });
  const withCalls = (user) => ({
    ...user,
    call: (method, path, body, version) =>
      office.call(method, path, {
        token: user.token,
        body,
        headers: version === undefined ? {} : { 'If-Match': `"${version}"` },
      }),
  });
  // It runs on from test to test: set back, it would make the last test's mail wait for the next poll.
  let started;
  function setClock() {
    clock.set(`${TODAY}T18:00:00Z`);
    clock.advance(Math.round(performance.now() - (started ??= performance.now())));
  }
  beforeEach(setClock);
  beforeAll(async () => {
    setClock();
    const newcomer = async (fields) => withCalls(await office.signUp(fields));
    const admin = await office.makeAdministrator(await newcomer());
    Object.assign(office, {
      admin,
      newcomer,
      boss: await office.makeSupervisor(await newcomer(), 5),
      otherBoss: await office.makeSupervisor(await newcomer({ departamentoId: 6 }), 6),
      key: withCalls(await office.makeApiKey(true)),

      /** Someone of department 5 whose license of type C the office has entered and confirmed. */
      async driver(expiry, fields) {
        const user = await newcomer(fields);
        const confirmed = card(3, expiry, { licenciaConfirmada: true });
        const { licencia_id: id } = (await admin.call('POST', `/api/users/${user.id}/licenses`, confirmed))
          .body;
        return { ...user, own: `/api/me/licenses/${id}`, managed: `/api/users/${user.id}/licenses/${id}` };
      },
      detailOf: async ({ id }) => (await admin.call('GET', `/api/users/${id}`)).body,
      reviewsOf: async ({ id }, manager = admin) =>
        (await manager.call('GET', `/api/reviews?usuarioId=${id}`)).body.revisiones,
      historyOf: async ({ id }) =>
        (await admin.call('GET', `/api/users/${id}/license-history`)).body.entradas,
      eligibilityOf: async ({ id }, day) =>
        (await admin.call('GET', `/api/users/${id}/eligibility${day ? `?fecha=${day}` : ''}`)).body,
      reasonsOf: (user, ...days) =>
        Promise.all(days.map(async (day) => (await office.eligibilityOf(user, day)).motivo)),
      eventsOf: async ({ id }) => (await admin.call('GET', `/api/audit?usuarioId=${id}`)).body.eventos,
      /** Settles a person's oldest review. */
      async settle(user, verb, body, manager = office.boss) {
        const [{ revision_id: id }] = await office.reviewsOf(user);
        return manager.call('POST', `/api/reviews/${id}/${verb}`, body);
      },
    });
  });
  return office;
}
