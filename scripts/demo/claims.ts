// One review of each kind, in the supervisor's departments, each made the way a person would make it.
import type { Schemas } from '../../src/contract/types.js';
import { addDays, addMonths } from '../../src/platform/calendar.js';
import { type Account, type Call, callsAs, register, tokenOf } from './client.js';
import { type Driver, driver, DRIVERS, SUPERVISED } from './people.js';
import { cardOf } from './scans.js';

const yearsOn = (person: Driver, years: number): string =>
  addMonths(person.licenciaFechaVencimiento ?? '', 12 * years);

/** Someone who has a password, and whose data the office has accepted. */
export async function enroll(url: string, office: Call, login: string, person: Driver): Promise<Account> {
  const account = await register(url, login, { ...person, poseeLicencia: false });
  const { codigoEmpleado, aceptaWhatsapp } = person;
  await office('PATCH', `/users/${account.id}`, { aceptado: true, codigoEmpleado, aceptaWhatsapp });
  await office('POST', `/users/${account.id}/licenses`, { ...person, licenciaConfirmada: true });
  return account;
}

export async function addClaims(url: string, office: Call, today: string): Promise<void> {
  let n = DRIVERS;
  const someone = (days: number): Driver => ({
    ...driver(++n, today, days),
    departamentoId: SUPERVISED[n % SUPERVISED.length] ?? 1,
    poseeLicencia: true,
  });

  async function renewByLink(person: Driver, years: number, yearsOnCard?: number): Promise<void> {
    const { usuario_id: id, licencias } = await office<Schemas['UserDetail']>('POST', '/users', person);
    const link = await office<{ url: string }>(
      'POST',
      `/users/${id}/licenses/${licencias[0]?.licencia_id}/link`,
    );
    await callsAs(url)('POST', '/licenses/renewal', {
      token: tokenOf(link),
      licenciaFechaVencimiento: yearsOn(person, years),
      foto: yearsOnCard && cardOf(person, yearsOn(person, yearsOnCard)),
    });
  }
  await renewByLink(someone(-6), 3, 3);
  // The card says less than this driver does.
  await renewByLink(someone(-15), 5, 1);
  await renewByLink(someone(9), 2);

  async function inApp(
    days: number,
    act: (account: Account, person: Driver) => Promise<unknown>,
  ): Promise<void> {
    const person = someone(days);
    await act(await enroll(url, office, `piloto${n}`, person), person);
  }
  await inApp(-20, ({ call }, person) =>
    call('PUT', '/me/license', { ...person, licenciaFechaVencimiento: null }),
  );
  await inApp(-9, ({ call }) => call('DELETE', '/me/license'));
  await inApp(-33, ({ call }) => call('PATCH', '/me', { departamentoId: 9 }));
  await inApp(-4, ({ call, password }) => call('DELETE', '/me', { usuarioPassword: password }));
  await inApp(400, ({ call }, person) =>
    call('PUT', '/me/license', { ...person, foto: cardOf(person, yearsOn(person, 0)) }),
  );
  await inApp(500, ({ call }, person) => {
    const higher = { ...person, licenciaTipo: person.licenciaTipo === 1 ? 2 : 1 };
    return call('PUT', '/me/license', { ...higher, foto: cardOf(higher, yearsOn(person, 0)) });
  });
  await inApp(250, ({ call }, person) => {
    const motorcycle = { ...person, licenciaTipo: 4, licenciaFechaVencimiento: yearsOn(person, 2) };
    return call('POST', '/me/licenses', { ...motorcycle, foto: cardOf(motorcycle, yearsOn(person, 2)) });
  });

  await office('POST', '/users', { ...someone(0), licenciaFechaVencimiento: addDays(today, 36 * 365) });
  await register(url, 'otra.cuenta', {
    ...driver(1, today),
    usuarioCorreo: 'otra.cuenta@example.com',
    poseeLicencia: false,
  });
}
