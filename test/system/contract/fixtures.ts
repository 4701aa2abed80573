// What a fuzzer cannot guess. hooks.py asks for it over HTTP.
import Koa from 'koa';
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { Schemas } from '../../../src/contract/types.js';
import { ADMINISTRATOR } from '../../../src/core/catalogs/roles.js';
import { RENEW_PAGE, RESET_PAGE, VERIFY_PAGE } from '../../../src/http/site-files.js';
import type { Cleanup } from '../../../src/platform/cleanup.js';
import { addDays, createCalendar } from '../../../src/platform/calendar.js';
import { freePort } from '../../../src/platform/listen.js';
import { operations } from '../../support/contract.js';
import { logIn, newDriver, PASSWORD, send, type Answer } from '../../support/http.js';
import { mailedLink } from '../../support/mailed-link.js';
import { query } from '../../support/postgres.js';
import type { Settings } from '../../support/registro.js';
import type { Service } from '../../support/service.js';
import type { Smtp } from '../../support/smtp.js';
import { codeFor } from '../../support/totp.js';
import { until } from '../../support/until.js';

/** What to put into a request, for it to succeed. */
interface Fixture {
  token?: string;
  path?: Record<string, string | number>;
  body?: object;
  query?: Record<string, string | number>;
  /** With which to sign the body, as Meta does. */
  secret?: string;
  /** Of what the request changes, for If-Match. */
  version?: number;
}

/** Each has a heading of its own, or it would be read as the fuzzer chose for an earlier one. */
const roster = (): string =>
  Buffer.from(
    `Nombre,Apellido,Correo,Departamento,x${randomUUID()}\nRosa,Coy,rosa@example.com,5,\n`,
  ).toString('base64');

const PHOTO = readFileSync('test/support/card.png', 'base64');

/** The contract's examples name the first kind and the first job. */
const CATALOGS = `
  INSERT INTO paper_types (name, months, expires, warning_days, tells_person, reserved) VALUES
    ('Carné de salud', 6, true, 30, true, false),
    ('Diploma', NULL, false, 30, true, false),
    ('Antecedentes', NULL, true, 30, true, true);
  INSERT INTO jobs (name) VALUES ('Repartidor')`;
const [KIND, JOB] = [101, 1];

const inDays = (days: number): string => addDays(createCalendar('America/Guatemala').today(), days);

const PROMOTIONS: Record<string, string> = {
  admin: `UPDATE users SET role_id = ${ADMINISTRATOR} WHERE id = $1`,
  supervisor: 'INSERT INTO supervisors (user_id, department_id) VALUES ($1, 5)',
};

async function answerOf<T>(sent: Promise<Answer>): Promise<T> {
  const { status, text } = await sent;
  assert.ok(status >= 200 && status < 300, text);
  return JSON.parse(text) as T;
}

/**
 * `/caller` gives a token of that kind of caller, `/catalogs` the entries of every catalog, and `/<operationId>` a
 * fixture, if that operation needs one.
 */
export async function startFixtures(
  cleanup: Cleanup,
  service: Service,
  smtp: Smtp,
  caller: string,
  whatsapp: Settings,
): Promise<string> {
  const { url, databaseUrl } = service;
  const call = <T>(path: string, body?: object, token?: string): Promise<T> =>
    answerOf(send(`${url}/api${path}`, body, token));

  /** With a license that is due a reminder, and the password of the contract's examples. */
  async function account(kind = 'user'): Promise<Schemas['Session'] & { licenseId: number }> {
    const session = await call<Schemas['Session']>('/register', newDriver(5));
    const { licencias } = await call<Schemas['LicenseList']>('/me/licenses', undefined, session.token);
    const promotion = PROMOTIONS[kind];
    if (promotion) await query(databaseUrl, promotion, [session.user.usuario_id]);
    return { ...session, licenseId: licencias[0]?.licencia_id ?? 0 };
  }
  // A new one each time, since the fuzzer may have disabled the last.
  const newAdmin = async (): Promise<string> => (await account('admin')).token;

  // Not by the API, whose administrator would then head the lists that the contract's links start from.
  await query(databaseUrl, CATALOGS);
  const kinds = (): Promise<{ id: number }[]> =>
    query(databaseUrl, 'SELECT id FROM paper_types WHERE retired_on IS NULL ORDER BY id');
  const catalogs = async (): Promise<object> => ({
    ...(await call<Schemas['Catalogs']>('/catalogs')),
    tipos_papel: await kinds(),
    puestos: await query(databaseUrl, 'SELECT id FROM jobs WHERE NOT removed ORDER BY id'),
  });

  async function linkToken(page: string): Promise<{ token: string }> {
    const address = (await account()).user.usuario_correo;
    if (page === RESET_PAGE) await send(`${url}/api/password/forgot`, { usuarioCorreo: address });
    return { token: (await mailedLink(smtp, address, page)).replace(/^.*#token=/, '') };
  }

  /** Of someone who holds a paper of a new kind. The dates are given too, since a link refuses many. */
  async function papersLink(): Promise<Fixture> {
    const [his, admin] = [`/users/${(await account()).user.usuario_id}`, await newAdmin()];
    const { id } = await call<Schemas['PaperType']>('/paper-types', { nombre: randomUUID() }, admin);
    await call(`${his}/papers`, { papelTipo: id }, admin);
    const { url: link } = await call<Schemas['RenewalLink']>(`${his}/papers-link`, {}, admin);
    const [vigenteDesde, papelFechaVencimiento] = [-2, 900].map(
      (days) => newDriver(days).licenciaFechaVencimiento,
    );
    return {
      body: { token: link.replace(/^.*#token=/, ''), papelTipo: id, vigenteDesde, papelFechaVencimiento },
    };
  }

  async function enrolling(): Promise<{ token: string; body: { codigo: string } }> {
    const { token } = await account(caller);
    const { uri } = await call<{ uri: string }>('/me/totp', { usuarioPassword: PASSWORD }, token);
    return { token, body: { codigo: codeFor(uri) } };
  }

  async function ownLicense(): Promise<Fixture> {
    const { token, licenseId } = await account(caller);
    return { token, path: { id: licenseId }, version: 1 };
  }

  /** With a second factor that is on, and a code for it. */
  async function enrolled(): Promise<Fixture> {
    const { token, body } = await enrolling();
    const answer = await call<{ codigos_recuperacion: string[] }>('/me/totp/confirm', body, token);
    return { token, body: { codigo: answer.codigos_recuperacion[0], usuarioPassword: PASSWORD } };
  }

  async function catalogEntry(path: string): Promise<Fixture> {
    const { id } = await call<Schemas['CatalogEntry']>(path, { nombre: randomUUID() }, await newAdmin());
    return { path: { id } };
  }

  async function changingAddress(): Promise<Fixture> {
    const { token } = await account(caller);
    await send(
      `${url}/api/me/email`,
      { usuarioCorreo: `${randomUUID()}@example.com`, usuarioPassword: PASSWORD },
      token,
    );
    return { token };
  }

  /** A registration with a license opens one. */
  async function reviewOf({ user }: Schemas['Session']): Promise<number> {
    const query = `/reviews?usuarioId=${user.usuario_id}`;
    const { revisiones } = await call<Schemas['ReviewPage']>(query, undefined, await newAdmin());
    return revisiones[0]?.revision_id ?? 0;
  }

  async function settle(session: Schemas['Session'], verdict: 'accept' | 'reject'): Promise<void> {
    const path = `/api/reviews/${await reviewOf(session)}/${verdict}`;
    const { status, text } = await send(url + path, {}, await newAdmin());
    assert.equal(status, 204, text);
  }

  const addWithPhoto = (token: string): Promise<Schemas['HeldLicense']> =>
    call('/me/licenses', { licenciaTipo: 4, licenciaNumero: '77', foto: PHOTO }, token);

  const newcomer = async (): Promise<Fixture> => ({
    token: (await account(caller)).token,
    body: { licenciaTipo: 4 },
  });

  const paper = { papelTipo: KIND, papelNumero: '77', papelFechaVencimiento: inDays(20), archivos: [PHOTO] };
  const waiver = { papelTipo: KIND, motivo: 'Clínica cerrada', hasta: inDays(30) };

  async function claimedPaper(kind?: string): Promise<Schemas['Paper'] & { token: string; id: number }> {
    const { token, user } = await account(kind);
    return { token, id: user.usuario_id, ...(await call<Schemas['Paper']>('/me/papers', paper, token)) };
  }

  /** A new person, with one thing that an administrator has added under his path. */
  async function personWith<T>(path: string, body: object): Promise<{ id: number; added: T }> {
    const [id, admin] = [(await account()).user.usuario_id, await newAdmin()];
    return { id, added: await call<T>(`/users/${id}/${path}`, body, admin) };
  }

  async function enteredPaper(): Promise<Fixture> {
    const { id, added } = await personWith<Schemas['Paper']>('papers', paper);
    return { path: { id, paperId: added.papel_id }, body: { papelTipo: KIND }, version: added.version };
  }

  /** A link offers the kinds that its person has claimed, which here are all. */
  async function papersLink(): Promise<Fixture> {
    const { token, user } = await account();
    for (const { id } of await kinds()) await call('/me/papers', { papelTipo: id }, token);
    const path = `/users/${user.usuario_id}/papers-link`;
    const link = await call<Schemas['RenewalLink']>(path, {}, await newAdmin());
    return { body: { token: link.url.replace(/^.*#token=/, '') } };
  }

  async function employee(): Promise<Fixture> {
    const code = randomUUID();
    await call('/users', { ...newDriver(400), codigoEmpleado: code, puestoId: JOB }, await newAdmin());
    return { path: { code } };
  }

  const person = async (body?: object): Promise<Fixture> => ({
    path: { id: (await account()).user.usuario_id },
    body,
  });

  // By operation, or else by the start of its path.
  const fixtures: Record<string, () => Promise<Fixture>> = {
    verifyEmail: async () => ({ body: await linkToken(VERIFY_PAGE) }),
    resetPassword: async () => ({ body: await linkToken(RESET_PAGE) }),
    renewLicense: async () => ({
      body: {
        ...(await linkToken(RENEW_PAGE)),
        licenciaFechaVencimiento: newDriver(900).licenciaFechaVencimiento,
      },
    }),
    logIn: async () => ({
      body: { usuario_login: (await account()).user.usuario_login, usuario_password: PASSWORD },
    }),
    addMyLicense: newcomer,
    confirmTotp: enrolling,
    disableTotp: enrolled,
    '/api/me/totp/recovery-codes': enrolled,
    '/api/me/email': changingAddress,
    checkLink: async () => ({ body: { ...(await linkToken(RENEW_PAGE)), tipo: 'renewal' } }),
    checkPapersLink: papersLink,
    sendLinkedPaper: papersLink,
    verifyWhatsappEvents: async () => ({
      query: { 'hub.mode': 'subscribe', 'hub.verify_token': whatsapp.WHATSAPP_VERIFY_TOKEN ?? '' },
    }),
    receiveWhatsappEvents: async () => ({ secret: whatsapp.WHATSAPP_APP_SECRET }),
    // So that the list has a first review to link to.
    listReviews: async () => account().then(() => ({})),
    '/api/reviews/{id}': async () => ({ path: { id: await reviewOf(await account()) } }),
    // So that the list has a rejection to hold to its schema.
    async listMyRejections() {
      const session = await account(caller);
      await settle(session, 'reject');
      return { token: session.token };
    },
    async undoLicenseEntry() {
      const session = await account();
      await settle(session, 'accept');
      const id = session.user.usuario_id;
      const history = `/users/${id}/license-history`;
      const { entradas } = await call<Schemas['LicenseHistoryPage']>(history, undefined, await newAdmin());
      return { path: { id, entryId: entradas[0]?.id ?? 0 } };
    },
    async removeLicensePhoto() {
      const { token, user } = await account();
      const license = await addWithPhoto(token);
      return { path: { id: user.usuario_id, licenseId: license.licencia_id }, version: license.version };
    },
    '/api/departments/{id}': () => catalogEntry('/departments'),
    '/api/license-types/{id}': () => catalogEntry('/license-types'),
    async getPhoto() {
      const { token } = await account(caller);
      return { token, path: { id: (await addWithPhoto(token)).foto_id ?? 0 } };
    },
    getEmployee: employee,
    getEmployeeEligibility: employee,
    '/api/paper-types/{id}': () => catalogEntry('/paper-types'),
    '/api/jobs/{id}': () => catalogEntry('/jobs'),
    async endRequirement() {
      const body = { papelTipo: KIND, puestoId: JOB, departamentoId: 5 };
      return {
        path: { id: (await call<Schemas['Requirement']>('/requirements', body, await newAdmin())).id },
      };
    },
    // hooks.py asks for this one where the body of `acceptReview` is about a paper.
    acceptPaperReview: async () => ({ path: { id: (await claimedPaper()).revision_id ?? 0 } }),
    listMyPapers: () => claimedPaper(caller),
    getMyEligibility: () => claimedPaper(caller),
    async '/api/me/papers/{paperId}'() {
      const { token, papel_id: paperId, version } = await claimedPaper(caller);
      return { token, path: { paperId }, body: { papelTipo: KIND }, version };
    },
    checkPapersLink: papersLink,
    sendLinkedPaper: papersLink,
    addUserPaper: person,
    '/api/users/{id}/papers': enteredPaper,
    // An acceptance, since a supervisor may not undo a first card, which would remove the paper.
    async '/api/users/{id}/paper-history'() {
      const [{ id, revision_id: review }, admin] = [await claimedPaper(), await newAdmin()];
      assert.equal((await send(`${url}/api/reviews/${review}/accept`, {}, admin)).status, 204);
      const history = `/users/${id}/paper-history`;
      const { entradas } = await call<Schemas['PaperHistoryPage']>(history, undefined, admin);
      return { path: { id, entryId: entradas[0]?.id ?? 0 } };
    },
    // With no version, since that depends on the other person, whom later cases choose at random.
    mergeUsers: async () => person({ usuarioId: (await account()).user.usuario_id }),
    previewMerge: async () => ({
      ...(await person()),
      query: { usuarioId: (await account()).user.usuario_id },
    }),
    addHold: () => person({ desde: inDays(0), hasta: inDays(3) }),
    async '/api/users/{id}/holds'() {
      const { id, added } = await personWith<Schemas['Hold']>('holds', { motivo: 'Accidente' });
      return { path: { id, holdId: added.id } };
    },
    addWaiver: () => person({ hasta: waiver.hasta }),
    async '/api/users/{id}/waivers'() {
      const { id, added } = await personWith<Schemas['Waiver']>('waivers', waiver);
      return { path: { id, waiverId: added.id } };
    },
    async endSession() {
      const { token, user } = await account(caller);
      await logIn(url, user.usuario_login);
      const { sesiones } = await call<Schemas['SessionList']>('/me/sessions', undefined, token);
      return { token, path: { sessionId: sesiones.find(({ actual }) => !actual)?.id ?? '' } };
    },
    async resendInvitation() {
      return {
        path: {
          id: (await call<Schemas['UserDetail']>('/users', newDriver(400), await newAdmin())).usuario_id,
        },
      };
    },
    '/api/me/licenses/{id}': ownLicense,
    async '/api/users/{id}'() {
      const { user, licenseId } = await account();
      return { path: { id: user.usuario_id, licenseId }, version: 1 };
    },
    async '/api/imports/{importId}'() {
      const admin = await newAdmin();
      const { importacion_id: importId } = await call<Schemas['Import']>(
        '/imports',
        { nombre: 'a.csv', contenido: roster() },
        admin,
      );
      await until(
        'the dry run',
        async () =>
          (await call<Schemas['Import']>(`/imports/${importId}`, undefined, admin)).estado === 'revisada',
      );
      return { path: { importId } };
    },
  };

  async function fixtureFor(name: string): Promise<object> {
    if (name === 'catalogs') return catalogs();
    if (name === 'caller')
      return {
        token: caller === 'key' ? await service.makeApiKey('--write') : (await account(caller)).token,
      };
    const path = operations.find(({ operationId }) => operationId === name)?.path ?? '';
    const make = fixtures[name] ?? Object.entries(fixtures).find(([start]) => path.startsWith(start))?.[1];
    return (await make?.()) ?? {};
  }

  const port = await freePort();
  const server = new Koa()
    .use(async (ctx) => (ctx.body = await fixtureFor(ctx.path.slice(1))))
    .listen(port, '127.0.0.1');
  cleanup.add(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${port}`;
}
