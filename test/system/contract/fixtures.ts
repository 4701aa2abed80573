// What a fuzzer cannot guess. hooks.py asks for it over HTTP.
import { once } from 'node:events';
import Koa from 'koa';
import { ADMINISTRATOR } from '../../../src/core/catalogs/roles.js';
import type { Cleanup } from '../../../src/platform/cleanup.js';
import { freePort } from '../../../src/platform/listen.js';
import { RESET_PAGE, VERIFY_PAGE } from '../../../src/http/site-files.js';
import { mailedLink } from '../../support/mailed-link.js';
import { query } from '../../support/postgres.js';
import { post, type Service, signUp } from '../../support/service.js';
import type { Smtp } from '../../support/smtp.js';

export async function startFixtures(
  cleanup: Cleanup,
  { url, databaseUrl }: Service,
  smtp: Smtp,
): Promise<string> {
  async function administrator(login: string): Promise<string> {
    const { token, user } = await signUp(url, login);
    await query(databaseUrl, 'UPDATE users SET role_id = $1 WHERE id = $2', [ADMINISTRATOR, user.usuario_id]);
    return token;
  }

  async function linkToken(login: string, page: string): Promise<string> {
    const address = (await signUp(url, login)).user.usuario_correo;
    if (page === RESET_PAGE) await post(`${url}/api/password/forgot`, { usuarioCorreo: address });
    return (await mailedLink(smtp, address, page)).replace(/^.*#token=/, '');
  }

  // Each makes a new account, whose password is that of the contract's examples.
  const tokens: Record<string, (login: string) => Promise<string>> = {
    '/user': async (login) => (await signUp(url, login)).token,
    '/admin': administrator,
    '/verifyEmail': (login) => linkToken(login, VERIFY_PAGE),
    '/resetPassword': (login) => linkToken(login, RESET_PAGE),
  };

  let accounts = 0;
  const port = await freePort();
  const server = new Koa()
    .use(async (ctx) => (ctx.body = await tokens[ctx.path]?.(`fixture${++accounts}`)))
    .listen(port, '127.0.0.1');
  cleanup.add(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${port}`;
}
