// Fills the demo through the API, as its people would.
import { randomBytes } from 'node:crypto';
import type { Schemas } from '../../src/contract/types.js';
import { addDays, createCalendar } from '../../src/platform/calendar.js';
import type { Smtp } from '../../test/support/smtp.js';
import { driver, DRIVERS, isUnreachable, SUPERVISED } from './people.js';

export interface Visitor {
  role: string;
  login: string;
  password: string;
}

export async function fill(url: string, admin: Visitor, smtp: Smtp): Promise<Visitor[]> {
  const today = createCalendar('America/Guatemala').today();
  let token = '';
  async function call<T>(method: string, path: string, body: object): Promise<T> {
    const headers = { 'Content-Type': 'application/json', Authorization: `Bearer ${token}` };
    const response = await fetch(`${url}/api${path}`, { method, headers, body: JSON.stringify(body) });
    if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
    return (await response.json()) as T;
  }
  ({ token } = await call<Schemas['Session']>('POST', '/login', {
    usuario_login: admin.login,
    usuario_password: admin.password,
  }));

  async function register(role: string, login: string, form: object): Promise<[number, Visitor]> {
    const password = newPassword();
    const { user } = await call<Schemas['Session']>('POST', '/register', {
      ...form,
      usuarioLogin: login,
      usuarioPassword: password,
    });
    return [user.usuario_id, { role, login, password }];
  }
  const [driverId, asDriver] = await register('driver', 'piloto', driver(0, today));
  await call('POST', `/users/${driverId}/licenses`, {
    licenciaTipo: 4,
    licenciaNumero: '3012450000101',
    licenciaFechaVencimiento: addDays(today, 610),
    licenciaConfirmada: true,
  });
  const [bossId, asSupervisor] = await register('supervisor', 'supervisora', {
    usuarioNombre: 'Carmen',
    usuarioApellido: 'Sical',
    usuarioCorreo: 'supervisora@example.com',
    departamentoId: 1,
  });
  await call('PATCH', `/users/${bossId}`, { departamentosSupervisados: SUPERVISED });

  for (let n = 1; n < DRIVERS; n++) {
    const form = driver(n, today);
    if (isUnreachable(n)) smtp.refusals.set(form.usuarioCorreo, 550);
    const { usuario_id: id, licencias } = await call<Schemas['UserDetail']>('POST', '/users', form);
    const change = (license: object): Promise<unknown> =>
      call('PUT', `/users/${id}/licenses/${licencias[0]?.licencia_id}`, { ...form, ...license });
    if (n % 47 === 1) await change({ licenciaFechaVencimiento: addDays(today, 1400 + n) });
    else if (n % 4 > 0) await change({ licenciaConfirmada: true });
    if (n % 70 === 69) await call('PATCH', `/users/${id}`, { deshabilitado: true });
  }
  return [asDriver, asSupervisor, admin];
}

export const newPassword = (): string => randomBytes(6).toString('hex');
