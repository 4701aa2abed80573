// Prepares a scene, and looks at its results, through the API.
import assert from 'node:assert/strict';
import { type Call, register } from '../../../scripts/demo/client.js';
import type { Demo } from '../../../scripts/demo/demo.js';
import type { Schemas } from '../../../src/contract/types.js';
import { inDays } from './stage.js';

type Person = Schemas['UserDetail'];

export interface Office {
  /** As the administrator. */
  call<T>(method: string, path: string, body?: object): Promise<T>;
  /** Someone of the supervisor's, with no address and with a license of type B that expires in `days`. */
  addDriver(name: string, days: number, more?: object): Promise<Person>;
  /** The same, with a password, and with `his` calls to the API. */
  addAccount(name: string, days: number): Promise<Person & { password: string; his: Call }>;
  read(person: { usuario_id: number }): Promise<Person>;
  reviewsOf(person: Person): Promise<Schemas['Review'][]>;
  eligibility(person: Person, days?: number): Promise<Schemas['Eligibility']>;
  linkFor(person: Person): Promise<string>;
  /** As the driver does by his link. */
  claim(person: Person, days: number, photo?: Buffer): Promise<unknown>;
  photo(id: number): Promise<Buffer>;
}

export async function openOffice(url: string, visitors: Demo['visitors']): Promise<Office> {
  let token = '';
  async function ask(method: string, path: string, body?: object): Promise<Response> {
    // A connection that is kept may be closed for being idle just as a scene, a minute later, takes it again.
    const headers = {
      'Content-Type': 'application/json',
      Authorization: `Bearer ${token}`,
      Connection: 'close',
    };
    const answer = await fetch(`${url}/api${path}`, { method, headers, body: JSON.stringify(body) });
    if (!answer.ok) assert.fail(`${method} ${path}: ${await answer.text()}`);
    return answer;
  }
  const call: Office['call'] = async <T>(...request: Parameters<typeof ask>) =>
    JSON.parse((await (await ask(...request)).text()) || 'null') as T;
  async function signInAs(role: string): Promise<void> {
    const { login, password } = visitors.find((visitor) => visitor.role === role)!;
    ({ token } = await call<Schemas['Session']>('POST', '/login', {
      usuario_login: login,
      usuario_password: password,
    }));
  }
  await signInAs('supervisor');
  const [departamentoId] = (await call<Schemas['Account']>('GET', '/me')).departamentos_supervisados;
  await signInAs('administrator');

  const linkFor: Office['linkFor'] = async ({ usuario_id, licencias }) =>
    (await call<{ url: string }>('POST', `/users/${usuario_id}/licenses/${licencias[0]?.licencia_id}/link`))
      .url;
  const read: Office['read'] = (person) => call('GET', `/users/${person.usuario_id}`);
  const named = (name: string): Schemas['InviteUserRequest'] => ({
    usuarioNombre: name.split(' ')[0] ?? '',
    usuarioApellido: name.split(' ').slice(1).join(' '),
    usuarioCelular: '5555 0177',
    departamentoId: departamentoId!,
  });
  const licenseOf = (days: number): Schemas['LicenseRequest'] => ({
    licenciaTipo: 2,
    licenciaNumero: '2456789010501',
    licenciaFechaVencimiento: inDays(days),
  });
  return {
    call,
    linkFor,
    read,
    addDriver: (name, days, more) =>
      call('POST', '/users', { ...named(name), poseeLicencia: true, ...licenseOf(days), ...more }),
    async addAccount(name, days) {
      const {
        id,
        password,
        call: his,
      } = await register(url, name.toLowerCase().replaceAll(' ', '.'), named(name));
      await call('PATCH', `/users/${id}`, { aceptado: true });
      await call('POST', `/users/${id}/licenses`, licenseOf(days));
      return { ...(await read({ usuario_id: id })), password, his };
    },
    reviewsOf: async ({ usuario_id }) =>
      (await call<Schemas['ReviewPage']>('GET', `/reviews?usuarioId=${usuario_id}`)).revisiones,
    eligibility: ({ usuario_id }, days = 0) =>
      call('GET', `/users/${usuario_id}/eligibility?fecha=${inDays(days)}`),
    claim: async (person, days, photo) =>
      call('POST', '/licenses/renewal', {
        token: (await linkFor(person)).split('token=')[1],
        licenciaFechaVencimiento: inDays(days),
        foto: photo?.toString('base64'),
      }),
    photo: async (id) => Buffer.from(await (await ask('GET', `/photos/${id}`)).arrayBuffer()),
  };
}
