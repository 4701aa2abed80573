import { randomBytes } from 'node:crypto';
import { exchange, PASSWORD, requiredFields } from './http.js';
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

async function answerTo(url, content, options) {
  const { response, text } = await exchange(url, options, content);
  const headers = new Headers(response.headers);
  const isJson = text && headers.get('Content-Type')?.startsWith('application/json');
  return { status: response.statusCode, headers, body: isJson ? JSON.parse(text) : text };
}

/** Every answer is checked against the YAML. `raw` sends a body as it is. */
export function createClient(url) {
  async function call(method, path, { body, raw, token, headers } = {}) {
    const answer = await answerTo(url + path, raw ?? JSON.stringify(body), {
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
