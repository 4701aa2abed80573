import { randomBytes } from 'node:crypto';
import { Agent, request } from 'node:http';
import type { Schemas } from '../../src/contract/types.js';
import { addDays, createCalendar } from '../../src/platform/calendar.js';

export const PASSWORD = 'volcan-de-agua-77';

export interface Answer {
  /** 0 when the connection failed. */
  status: number;
  text: string;
}

const agent = new Agent({ keepAlive: true, timeout: 4000 });
const calendar = createCalendar('America/Guatemala');

/** A POST when there is a body. Not `fetch`, which would take several times the CPU from what is measured. */
export function send(url: string, body?: object, token?: string): Promise<Answer> {
  const headers = { 'Content-Type': 'application/json', ...(token && { Authorization: `Bearer ${token}` }) };
  return new Promise((resolve) => {
    const failed = ({ message }: Error): void => resolve({ status: 0, text: message });
    request(url, { agent, headers, method: body ? 'POST' : 'GET' }, (response) => {
      let text = '';
      response.setEncoding('utf8').on('data', (chunk: string) => (text += chunk));
      response.on('error', failed).on('end', () => resolve({ status: response.statusCode ?? 0, text }));
    })
      .on('error', failed)
      .end(body && JSON.stringify(body));
  });
}

export const requiredFields = (login: string): Schemas['RegisterRequest'] => ({
  usuarioLogin: login,
  usuarioCorreo: `${login}@example.com`,
  usuarioPassword: PASSWORD,
  usuarioNombre: 'Ana',
  usuarioApellido: 'Xol',
  departamentoId: 5,
});

/** The registration of a new driver whose license expires in `days`. */
export function newDriver(days: number): Schemas['RegisterRequest'] {
  return {
    ...requiredFields(`p${randomBytes(6).toString('hex')}`),
    poseeLicencia: true,
    licenciaTipo: 3,
    licenciaNumero: '3012457890101',
    licenciaFechaVencimiento: addDays(calendar.today(), days),
  };
}

export const logIn = (url: string, login: string): Promise<Answer> =>
  send(`${url}/api/login`, { usuario_login: login, usuario_password: PASSWORD });
