import { createHmac } from 'node:crypto';
import { PASSWORD } from './http.js';

/** RFC 6238, written apart from the library that the service uses. `steps` moves the clock by 30 seconds each. */
export function codeFor(uri, steps = 0) {
  const bits = [...new URL(uri).searchParams.get('secret')].map((letter) =>
    'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.indexOf(letter).toString(2).padStart(5, '0'),
  );
  const key = Buffer.from(
    bits
      .join('')
      .match(/.{8}/g)
      .map((byte) => parseInt(byte, 2)),
  );
  const counter = Buffer.alloc(8);
  counter.writeUInt32BE(Math.floor(Date.now() / 30_000) + steps, 4);
  const mac = createHmac('sha1', key).update(counter).digest();
  return String((mac.readUInt32BE(mac[19] & 15) & 0x7fffffff) % 1e6).padStart(6, '0');
}

/** Turns the second factor on, which spends this step's code. */
export async function enroll(app, { token }) {
  const { uri } = (await app.call('POST', '/api/me/totp', { token, body: { usuarioPassword: PASSWORD } }))
    .body;
  const { body } = await app.call('POST', '/api/me/totp/confirm', { token, body: { codigo: codeFor(uri) } });
  return { uri, codes: body.codigos_recuperacion };
}

export const logInWithCode = (app, { login }, code, password = PASSWORD) =>
  app.call('POST', '/api/login', {
    body: { usuario_login: login, usuario_password: password, usuario_codigo: code },
  });
