// What a company does besides signing up, so that the faults meet every kind of work.
import assert from 'node:assert/strict';
import type { Schemas } from '../../../src/contract/types.js';
import type { Cleanup } from '../../../src/platform/cleanup.js';
import { DAY, HOUR } from '../../../src/platform/timing.js';
import { logIn, newDriver, PASSWORD, send } from '../../support/http.js';
import { query } from '../../support/postgres.js';
import { daysBack, type Options, runRegistro, startRegistro } from '../../support/registro.js';
import { signUp } from '../../support/service.js';
import { codeFor } from '../../support/totp.js';
import { until } from '../../support/until.js';

const LAPSED = 40;
const IMPORTED = 600;

/** A month's report is due on the first at eight in Guatemala, which is 14:00 UTC. */
const reportMonth = (instant: number): number => new Date(instant - 14 * HOUR).getUTCMonth();

export interface Office {
  /** The secret of the webhook endpoint. */
  secret: string;
  /** A key that writes. */
  apiKey: string;
  /** How many digests the administrator is owed. */
  digests: number;
  /** And how many monthly reports: one, if a month has begun since the service first ran. */
  reports(): number;
  sendDigest(): Promise<void>;
  /** Runs an upload, calls `midway` once its first rows are stored, and waits for its end. */
  importRoster(url: string, midway: () => Promise<void>): Promise<void>;
  /** Sends one recovery code to every copy at once. */
  raceCode(urls: string[]): Promise<void>;
}

/** Runs the service eight days ago, so that the next start owes a Monday's digest and a round of follow-ups. */
export async function openOffice(
  cleanup: Cleanup,
  options: Options,
  databaseUrl: string,
  receiverUrl: string,
): Promise<Office> {
  const lastWeek = { ...options, env: { ...options.env, ...daysBack(8) } };
  async function command(line: string, when = options): Promise<string> {
    const { code, stdout, stderr } = await runRegistro(line.split(' '), { ...when, input: PASSWORD });
    assert.equal(code, 0, stderr);
    return stdout.trim();
  }
  await command('create-admin --login jefa --email jefa@example.com');
  const secret = await command(`webhooks add ${receiverUrl}`, lastWeek);
  const firstMonth = reportMonth(Date.now() - 8 * DAY);
  const past = await startRegistro(cleanup, ['serve'], lastWeek);
  for (let n = 0; n < LAPSED; n += 1)
    await signUp(past.url, `lapsed${n}`, { ...newDriver(-8), usuarioCorreo: `lapsed${n}@example.com` });
  const sent = `SELECT FROM messages WHERE state = 'sent' AND kind = 'reminder'`;
  await until("last week's reminders", async () => (await query(databaseUrl, sent)).length === LAPSED);
  await past.stop();

  async function asAdmin(url: string): Promise<<T>(path: string, body?: object) => Promise<T>> {
    const { token } = JSON.parse((await logIn(url, 'jefa')).text) as Schemas['Session'];
    return async <T>(path: string, body?: object) => {
      const { status, text } = await send(`${url}/api${path}`, body, token);
      assert.ok(status >= 200 && status < 300, text);
      return JSON.parse(text) as T;
    };
  }

  const office: Office = {
    secret,
    apiKey: await command('api-keys create payroll --write'),
    digests: 1,
    reports: () => Number(reportMonth(Date.now()) !== firstMonth),
    async sendDigest() {
      await command('digest send');
      office.digests += 1;
    },
    async importRoster(url, midway) {
      const call = await asAdmin(url);
      const rows = Array.from({ length: IMPORTED }, (_, n) => `Rosa,Coy,invited${n}@example.com,5`);
      const contenido = btoa(['Nombre,Apellido,Correo,Departamento', ...rows].join('\n'));
      const path = `/imports/${(await call<Schemas['Import']>('/imports', { nombre: 'a.csv', contenido })).importacion_id}`;
      const read = (): Promise<Schemas['Import']> => call(path);
      await until('the dry run', async () => (await read()).estado === 'revisada');
      await call(`${path}/run`, {});
      await until('the first rows', async () => (await read()).importadas > 0);
      assert.equal((await read()).estado, 'importando');
      await midway();
      await until('the import', async () => (await read()).estado === 'terminada', 120);
      assert.deepEqual(await read().then((done) => [done.importadas, done.rechazadas]), [IMPORTED, 0]);
    },
    async raceCode(urls) {
      const [url = '', other = ''] = urls;
      const { token } = await signUp(url, 'careful');
      const { uri } = JSON.parse(
        (await send(`${url}/api/me/totp`, { usuarioPassword: PASSWORD }, token)).text,
      ) as { uri: string };
      const { text } = await send(`${other}/api/me/totp/confirm`, { codigo: codeFor(uri) }, token);
      const { codigos_recuperacion: recovery } = JSON.parse(text) as { codigos_recuperacion: string[] };
      for (const code of [codeFor(uri, 1), recovery[0]]) {
        const body = { usuario_login: 'careful', usuario_password: PASSWORD, usuario_codigo: code };
        const answers = await Promise.all(urls.map((each) => send(`${each}/api/login`, body)));
        assert.deepEqual(answers.map(({ status }) => status).sort(), [200, 401]);
      }
    },
  };
  return office;
}
