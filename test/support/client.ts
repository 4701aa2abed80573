import { randomBytes } from 'node:crypto';
import { request } from 'node:http';
import { Readable } from 'node:stream';
import { PASSWORD, requiredFields } from './http.js';
import { checkAnswer } from './contract.js';

export { PASSWORD };

/** A valid registration that no other has used. */
export const person = (fields = {}) => ({
  ...requiredFields(`u${randomBytes(5).toString('hex')}`),
  ...fields,
});

export const license = (expiry) => ({
  poseeLicencia: true,
  licenciaTipo: 3,
  licenciaNumero: '3012457890101',
  licenciaFechaVencimiento: expiry,
});

/** Not `fetch`, which costs more CPU than the service spends on most answers. */
function send(url, content, options) {
  return new Promise((resolve, reject) => {
    const sent = request(url, options, (response) => {
      const [chunks, headers] = [[], new Headers(response.headers)];
      response.on('data', (chunk) => chunks.push(chunk)).on('error', reject);
      response.on('end', () =>
        resolve({ status: response.statusCode, headers, text: Buffer.concat(chunks).toString() }),
      );
    }).on('error', reject);
    if (content?.getReader) return Readable.fromWeb(content).pipe(sent);
    if (content !== undefined) sent.setHeader('Content-Length', Buffer.byteLength(content));
    sent.end(content);
  }).then(({ status, headers, text }) => {
    const isJson = text && headers.get('Content-Type')?.startsWith('application/json');
    return { status, headers, body: isJson ? JSON.parse(text) : text };
  });
}

/** Every answer is checked against the YAML. `raw` sends a body as it is. */
export function createClient(url) {
  async function call(method, path, { body, raw, token, headers } = {}) {
    const answer = await send(url + path, raw ?? JSON.stringify(body), {
      method,
      headers: {
        ...((body !== undefined || raw !== undefined) && { 'Content-Type': 'application/json' }),
        ...(token && { Authorization: `Bearer ${token}` }),
        ...headers,
      },
    });
    checkAnswer(method, path, answer);
    return answer;
  }

  const register = (body, options) => call('POST', '/api/register', { body, ...options });
  return {
    url,
    call,
    register,
    me: (token) => call('GET', '/api/me', { token }),
    logIn: (login, password = PASSWORD, options = {}) =>
      call('POST', '/api/login', { body: { usuario_login: login, usuario_password: password }, ...options }),
    /** Registers someone, or fails. */
    async signUp(fields) {
      const { status, body } = await register(person(fields));
      if (status !== 201) throw new Error(`Registration got ${status}: ${JSON.stringify(body)}`);
      const { usuario_id: id, usuario_login: login, usuario_correo: email } = body.user;
      return { id, login, email, token: body.token };
    },
  };
}

export const fieldsOf = ({ body }) => body.details?.map(({ field }) => field);

export const tally = (values) =>
  values.reduce((counts, value) => ({ ...counts, [value]: (counts[value] ?? 0) + 1 }), {});
