// Fills the demo's today through the API, as its people would.
import type { Schemas } from '../../src/contract/types.js';
import { addDays } from '../../src/platform/calendar.js';
import { addClaims } from './claims.js';
import { type Call, logIn, type Visitor } from './client.js';
import { addPaperClaims } from './paper-claims.js';
import type { Past } from './past/past.js';
import { calendar, driver, DRIVERS, hasLeft, isConfirmed } from './people.js';
import { addVisitors } from './visitors.js';

async function addFleet(office: Call, today: string): Promise<void> {
  for (let n = 1; n < DRIVERS; n++) {
    const form = driver(n, today);
    const { usuario_id: id, licencias } = await office<Schemas['UserDetail']>('POST', '/users', form);
    if (licencias[0] && isConfirmed(n))
      await office('PUT', `/users/${id}/licenses/${licencias[0].licencia_id}`, {
        ...form,
        licenciaConfirmada: true,
      });
    if (hasLeft(n)) await office('PATCH', `/users/${id}`, { deshabilitado: true });
  }
}

/** The supervisor has begun her morning. */
async function addCalls(supervisor: Call, today: string): Promise<void> {
  const calls: [Schemas['WorkList'], Schemas['CallRequest']][] = [
    [
      'no_pueden_conducir',
      { resultado: 'promete', nota: 'Tiene cita el lunes', volverEl: addDays(today, 4) },
    ],
    ['por_vencer', { resultado: 'avisado', nota: 'Espera la quincena', volverEl: addDays(today, 8) }],
    ['por_vencer', { resultado: 'avisado' }],
    [
      'no_pueden_conducir',
      { resultado: 'sin_respuesta', nota: 'Va en ruta; probar por la tarde', volverEl: today },
    ],
  ];
  const isUncalled = ({ ultima_llamada: last }: Schemas['WorkPerson']): boolean =>
    !last || calendar.dayOf(Date.parse(last.fecha)) < today;
  for (const [list, call] of calls) {
    const { personas } = await supervisor<Schemas['WorkPage']>('GET', `/work/${list}`);
    await supervisor(
      'POST',
      `/users/${personas.findLast((one) => isUncalled(one) && one.por_revisar.length === 0)?.usuario_id}/calls`,
      call,
    );
  }
}

/** An office that opens today, with licenses alone. */
export async function fillAfresh(url: string, admin: Visitor): Promise<Visitor[]> {
  const [office, today] = [await logIn(url, admin), calendar.today()];
  const { pilot, supervisor } = await addVisitors(url, office, today);
  await addFleet(office, today);
  await addClaims(url, office, today);
  await addCalls(supervisor.call, today);
  return [pilot, supervisor, admin];
}

export async function fillAfter(
  url: string,
  { pilot, supervisor, admin, defined }: Past,
): Promise<Visitor[]> {
  const [office, today] = [await logIn(url, admin), calendar.today()];
  await office('POST', '/invitations');
  await addClaims(url, office, today);
  await addCalls(await logIn(url, supervisor), today);
  await addPaperClaims(url, office, today, defined);
  return [pilot, supervisor, admin];
}
