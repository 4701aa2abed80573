import { expect, test } from '@jest/globals';
import { operations } from '../../support/contract.js';
import { PASSWORD } from '../../support/http.js';
import { usePaperOffice } from '../../support/papers.js';
import { card } from '../../support/staff.js';

const { office, desk } = usePaperOffice();
const NAMES = { usuarioNombre: 'Ana Rosa', usuarioApellido: 'Xol Coy', departamentoId: 5 };

test('confirming from a page that was opened before the renewal changes nothing', async () => {
  const driver = await office.driver('2031-03-16');
  const [opened] = (await office.detailOf(driver)).licencias;
  await driver.call('PUT', driver.own, card(3, '2036-03-16'));
  const { status, body } = await office.call('PUT', driver.managed, {
    token: office.boss.token,
    headers: { 'If-Match': `"${opened.version}"`, Prefer: 'errors=detailed' },
    body: card(3, '2031-03-16', { licenciaConfirmada: true }),
  });
  expect([status, body.code]).toEqual([412, 'stale']);
  expect((await office.detailOf(driver)).licencias).toMatchObject([
    { licencia_fecha_vencimiento: '2036-03-16', licencia_confirmada: false, version: opened.version + 1 },
  ]);
});

/** A write to a paper of the driver's that has version 2. */
const toPaper =
  (callerOf, method, more = '') =>
  async (d) => {
    const kind = await desk.addKind();
    await desk.enter(d, kind, '2032-01-01');
    const { papel_id: id } = await desk.enter(d, kind, '2033-01-01');
    const caller = callerOf(d);
    const path = `${caller === d ? '/api/me' : `/api/users/${d.id}`}/papers/${id}${more}`;
    return [caller, method, path, method === 'PUT' ? { papelTipo: kind.id } : undefined];
  };

const WRITES = {
  replaceMyPaper: toPaper((d) => d, 'PUT'),
  removeMyPaper: toPaper((d) => d, 'DELETE'),
  replaceUserPaper: toPaper(() => office.boss, 'PUT'),
  removeUserPaper: toPaper(() => office.key, 'DELETE'),
  removePaperFiles: toPaper(() => office.boss, 'DELETE', '/files'),
  updateMe: (d) => [d, 'PATCH', '/api/me', { usuarioCelular: '5555 0101' }],
  deleteMe: (d) => [d, 'DELETE', '/api/me', { usuarioPassword: PASSWORD }],
  changeEmail: (d) => [
    d,
    'POST',
    '/api/me/email',
    { usuarioCorreo: `x${d.email}`, usuarioPassword: PASSWORD },
  ],
  updateUser: (d) => [office.admin, 'PATCH', `/api/users/${d.id}`, { usuarioRolId: 100 }],
  deleteUser: (d) => [office.admin, 'DELETE', `/api/users/${d.id}`],
  resetUserAccess: (d) => [office.admin, 'POST', `/api/users/${d.id}/access-reset`],
  async mergeUsers(d) {
    const [path, usuarioId] = [`/api/users/${d.id}/merge`, (await office.newcomer()).id];
    const { version } = (await office.admin.call('GET', `${path}?usuarioId=${usuarioId}`)).body;
    return [office.admin, 'POST', path, { usuarioId }, version];
  },
  putEmployee: (d) => [office.key, 'PUT', `/api/employees/E${d.id}`, NAMES],
  setLicense: (d) => [d, 'PUT', '/api/me/license', card(3, '2034-01-01')],
  deleteLicense: (d) => [d, 'DELETE', '/api/me/license'],
  replaceMyLicense: (d) => [d, 'PUT', d.own, card(3, '2034-01-01')],
  removeMyLicense: (d) => [d, 'DELETE', d.own],
  replaceUserLicense: (d) => [office.boss, 'PUT', d.managed, card(3, '2034-01-01')],
  removeUserLicense: (d) => [office.key, 'DELETE', d.managed],
  removeLicensePhoto: (d) => [office.boss, 'DELETE', `${d.managed}/photo`],
  async renewLicense(d) {
    const token = await office.linkToken(d.email, /licencia/);
    return [d, 'POST', '/api/licenses/renewal', { token, licenciaFechaVencimiento: '2034-01-01' }];
  },
};

test('the table has every operation that takes If-Match', () => {
  const taking = operations.filter(({ parameters }) => parameters?.some(({ name }) => name === 'If-Match'));
  expect(taking.map(({ operationId }) => operationId).sort()).toEqual(Object.keys(WRITES).sort());
});

test.each(Object.keys(WRITES))('%s refuses the version before, and takes the present one', async (name) => {
  const driver = await office.driver(name === 'renewLicense' ? '2031-03-16' : '2033-01-01');
  const [{ licencia_fecha_vencimiento: expiry }] = (await office.detailOf(driver)).licencias;
  await office.admin.call('PATCH', `/api/users/${driver.id}`, { codigoEmpleado: `E${driver.id}` });
  await office.admin.call('PUT', driver.managed, card(3, expiry, { licenciaPrimerAnio: 2020 }));
  const [caller, method, path, body, version = 2] = await WRITES[name](driver);
  const stateOf = async () =>
    JSON.stringify([
      await office.detailOf(driver),
      (await driver.call('GET', '/api/me/papers')).body,
    ]).replace(/"proximo\w+":[^,]+/, '');
  const before = await stateOf();
  expect((await caller.call(method, path, body, version - 1)).status).toBe(412);
  expect(await stateOf()).toBe(before);
  expect((await caller.call(method, path, body, version)).status).toBeLessThan(300);
});

test('a request raises the version once, and one that changes nothing does not', async () => {
  const user = await office.newcomer();
  const patch = async (body) =>
    (await office.admin.call('PATCH', `/api/users/${user.id}`, body)).body.version;
  const all = { usuarioNombre: 'Rosa', departamentosSupervisados: [5], deshabilitado: true };
  expect([await patch(all), await patch(all), await patch({ departamentosSupervisados: [] })]).toEqual([
    2, 2, 3,
  ]);
});

test('of two writes from one version, one wins', async () => {
  const { id } = await office.newcomer();
  const answers = await Promise.all(
    ['Rosa', 'Luisa'].map((usuarioNombre) =>
      office.boss.call('PATCH', `/api/users/${id}`, { usuarioNombre }, 1),
    ),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 412]);
});

test.each([
  ['"1"', 200],
  ['1', 200],
  ['*', 200],
  ['', 200],
  ['"7", "1"', 200],
  ['W/"1",, "a,b" ,"1"', 200],
  ['"0"', 412],
  ['"7", "8"', 412],
  ['W/"1"', 412],
  ['"001"', 412],
  ['"abc"', 412],
  ['"01x"', 412],
  ['"a,1,b"', 412],
  ['"*"', 412],
  ['abc', 412],
])('If-Match: %s gets %i', async (value, status) => {
  const { token } = await office.newcomer();
  const answer = await office.call('PATCH', '/api/me', { token, body: {}, headers: { 'If-Match': value } });
  expect(answer.status).toBe(status);
});

test("a GET of a person sends the ETag that the person's next change takes", async () => {
  const user = await office.newcomer();
  await office.admin.call('PATCH', `/api/users/${user.id}`, { codigoEmpleado: 'TAG-1' });
  const answers = [
    await user.call('GET', '/api/me'),
    await office.admin.call('GET', `/api/users/${user.id}`),
    await office.key.call('GET', '/api/employees/TAG-1'),
  ];
  const tags = answers.map(({ headers }) => headers.get('ETag'));
  expect(tags).toEqual(['"2"', '"2"', '"2"']);
  const change = {
    token: user.token,
    body: { usuarioCelular: '5555 0101' },
    headers: { 'If-Match': tags[0] },
  };
  expect((await office.call('PATCH', '/api/me', change)).status).toBe(200);
  expect((await office.call('PATCH', '/api/me', change)).status).toBe(412);
  expect((await user.call('GET', '/api/me')).headers.get('ETag')).toBe('"3"');
});

test('a version of what is no longer there is stale', async () => {
  const user = await office.newcomer();
  expect((await user.call('PUT', '/api/me/license', card(3, null), 1)).status).toBe(412);
  expect((await office.key.call('PUT', '/api/employees/gone', NAMES, 1)).status).toBe(412);
});
