import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import type { Schemas } from '../../src/contract/types.js';
import type { Cleanup } from '../../src/platform/cleanup.js';
import { requiredFields } from './http.js';
import { cheapenBcrypt, createDatabase, startQuickPostgres } from './postgres.js';
import { runRegistro, type Settings, startRegistro } from './registro.js';
import { temporaryFolder } from './scratch.js';

export interface Service {
  url: string;
  databaseUrl: string;
  makeApiKey(...flags: string[]): Promise<string>;
}

/** The built `registro serve`, on a new database of `server`, or of a Postgres of its own. */
export async function startService(
  cleanup: Cleanup,
  settings: Settings = {},
  server?: string,
): Promise<Service> {
  const databaseUrl = await createDatabase(server ?? (await startQuickPostgres(cleanup)));
  const options = { cwd: await temporaryFolder(cleanup), env: { DATABASE_URL: databaseUrl, ...settings } };
  async function makeApiKey(...flags: string[]): Promise<string> {
    const { code, stdout, stderr } = await runRegistro(
      ['api-keys', 'create', randomUUID(), ...flags],
      options,
    );
    assert.equal(code, 0, stderr);
    return stdout.trim();
  }
  const { url } = await startRegistro(cleanup, ['serve'], options);
  await cheapenBcrypt(databaseUrl);
  return { url, databaseUrl, makeApiKey };
}

export function post(url: string, body: object): Promise<Response> {
  const headers = { 'Content-Type': 'application/json' };
  return fetch(url, { method: 'POST', headers, body: JSON.stringify(body) });
}

/** Registers `login`, with the address `login@example.com`. */
export async function signUp(
  url: string,
  login: string,
  fields: Partial<Schemas['RegisterRequest']> = {},
): Promise<Schemas['Session']> {
  const response = await post(`${url}/api/register`, {
    ...requiredFields(login),
    ...fields,
  });
  const text = await response.text();
  assert.equal(response.status, 201, text);
  return JSON.parse(text) as Schemas['Session'];
}
