// Fills the demo through the API, as its people would.
import type { Schemas } from '../../src/contract/types.js';
import { addDays, createCalendar } from '../../src/platform/calendar.js';
import type { Smtp } from '../../test/support/smtp.js';
import { addClaims, enroll } from './claims.js';
import { type Call, logIn, register, type Visitor } from './client.js';
import { addPapers } from './papers.js';
import { driver, DRIVERS, refusesMail, SUPERVISED } from './people.js';

async function addFleet(office: Call, smtp: Smtp, today: string): Promise<void> {
  for (let n = 1; n < DRIVERS; n++) {
    const form = driver(n, today);
    if (form.usuarioCorreo && refusesMail(n)) smtp.refusals.set(form.usuarioCorreo, 550);
    const { usuario_id: id, licencias } = await office<Schemas['UserDetail']>('POST', '/users', form);
    if (licencias[0] && n % 4 > 0)
      await office('PUT', `/users/${id}/licenses/${licencias[0].licencia_id}`, {
        ...form,
        licenciaConfirmada: true,
      });
    if (n % 70 === 69) await office('PATCH', `/users/${id}`, { deshabilitado: true });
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
  for (const [list, call] of calls) {
    const { personas } = await supervisor<Schemas['WorkPage']>('GET', `/work/${list}`);
    await supervisor(
      'POST',
      `/users/${personas.findLast((one) => !one.ultima_llamada && one.por_revisar.length === 0)?.usuario_id}/calls`,
      call,
    );
  }
}

export async function fill(url: string, admin: Visitor, smtp: Smtp, hasPapers: boolean): Promise<Visitor[]> {
  const today = createCalendar('America/Guatemala').today();
  const office = await logIn(url, admin);

  const pilot = await enroll(url, office, 'piloto', driver(0, today));
  await office('POST', `/users/${pilot.id}/licenses`, {
    licenciaTipo: 4,
    licenciaNumero: '3012450000101',
    licenciaFechaVencimiento: addDays(today, 610),
    licenciaConfirmada: true,
  });
  const supervisor = await register(url, 'supervisora', {
    usuarioNombre: 'Carmen',
    usuarioApellido: 'Sical',
    departamentoId: 1,
  });
  await office('PATCH', `/users/${supervisor.id}`, { departamentosSupervisados: SUPERVISED });

  await addFleet(office, smtp, today);
  await addClaims(url, office, today);
  await addCalls(supervisor.call, today);
  if (hasPapers) await addPapers(url, office, today);
  return [
    { role: 'driver', login: 'piloto', password: pilot.password },
    { role: 'supervisor', login: 'supervisora', password: supervisor.password },
    admin,
  ];
}
