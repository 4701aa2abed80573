import { randomBytes } from 'node:crypto';
import { Agent, type IncomingMessage, request, type RequestOptions } from 'node:http';
import { Readable } from 'node:stream';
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

/** Not `fetch`, which would take several times the CPU from the tests and from what is measured. */
export function exchange(
  url: string,
  options: RequestOptions,
  content?: string | Buffer | Readable,
): Promise<{ response: IncomingMessage; text: string }> {
  return new Promise((resolve, reject) => {
    const sent = request(url, { agent, ...options }, (response) => {
      let text = '';
      response.setEncoding('utf8').on('data', (chunk: string) => (text += chunk));
      response.on('error', reject).on('end', () => resolve({ response, text }));
    }).on('error', reject);
    if (content instanceof Readable) return void content.pipe(sent);
    // Node leaves the length out of a DELETE.
    if (content !== undefined) sent.setHeader('Content-Length', Buffer.byteLength(content));
    sent.end(content);
  });
}

/** A POST when there is a body. */
export function send(url: string, body?: object, token?: string): Promise<Answer> {
  const headers = { 'Content-Type': 'application/json', ...(token && { Authorization: `Bearer ${token}` }) };
  return exchange(url, { headers, method: body ? 'POST' : 'GET' }, body && JSON.stringify(body)).then(
    ({ response, text }) => ({ status: response.statusCode ?? 0, text }),
    ({ message }: Error) => ({ status: 0, text: message }),
  );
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
