// The driver and the supervisor as whom a visitor signs in.
import { addDays } from '../../src/platform/calendar.js';
import { enroll } from './claims.js';
import { type Account, type Call, register, type Visitor } from './client.js';
import { driver, SUPERVISED } from './people.js';

export interface Staff {
  pilot: Account & Visitor;
  supervisor: Account & Visitor;
}

export async function addVisitors(url: string, office: Call, today: string): Promise<Staff> {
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
  return {
    pilot: { ...pilot, role: 'driver', login: 'piloto' },
    supervisor: { ...supervisor, role: 'supervisor', login: 'supervisora' },
  };
}
