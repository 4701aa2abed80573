import { beforeAll, expect, test } from '@jest/globals';
import { fieldsOf, license } from '../../support/client.js';
import { callsOf, card, statusAndError } from '../../support/staff.js';
import { useService } from '../../support/world.js';

const service = useService({ PASSWORD_HASH: 'argon2id' });
const as = callsOf(service);
let admin, boss, own, foreign;

beforeAll(async () => {
  admin = await service.makeAdministrator(await service.signUp({ departamentoId: 7 }));
  boss = await service.signUp({ departamentoId: 1 });
  own = await service.signUp({ departamentoId: 7, ...license('2020-01-01') });
  foreign = await service.signUp({ departamentoId: 9, ...license('2020-01-01') });
  await as(admin)('PATCH', `/api/users/${boss.id}`, { departamentosSupervisados: [8, 7, 8] });
});

test('supervision is shown and recorded, and takes known departments alone', async () => {
  expect((await service.me(boss.token)).body.departamentos_supervisados).toEqual([7, 8]);
  expect((await as(admin)('GET', `/api/users/${boss.id}/history`)).body.eventos).toMatchObject([
    { evento: 'supervision_asignada', detalle: '- -> 7,8', actor_id: admin.id },
    { evento: 'usuario_registrado' },
  ]);
  expect(
    fieldsOf(await as(admin)('PATCH', `/api/users/${boss.id}`, { departamentosSupervisados: [7, 99] })),
  ).toEqual(['departamentosSupervisados']);
});

test.each([
  '/api/users',
  '/api/licenses',
  '/api/licenses?format=csv',
  '/api/licenses/expiring?includeExpired=true',
  '/api/licenses/expiring?includeExpired=true&format=csv',
])("%s holds a supervisor's own people alone", async (path) => {
  const shown = async (who) => {
    const text = JSON.stringify((await as(who)('GET', path)).body);
    return [own, foreign].map(({ email }) => text.includes(email));
  };
  expect([await shown(boss), await shown(admin)]).toEqual([
    [true, false],
    [true, true],
  ]);
});

test('no filter, search or count reaches further', async () => {
  const get = async (path) => (await as(boss)('GET', path)).body;
  expect((await get('/api/licenses?departamentoId=9')).licencias).toEqual([]);
  expect((await get(`/api/users?q=${foreign.login}`)).usuarios).toEqual([]);
  expect((await get('/api/users?q=3012457890101')).usuarios).toMatchObject([{ usuario_id: own.id }]);
  expect((await get('/api/licenses/summary')).departamentos).toMatchObject([
    { departamento_id: 7, vencida: 1 },
  ]);
  expect((await get('/api/licenses/summary?departamentoId=9')).estados.vencida).toBe(0);
});

test.each([
  ['GET', ''],
  ['PATCH', '', { usuarioNombre: 'Otro' }],
  ['GET', '/licenses'],
  ['POST', '/licenses', card(4)],
  ['PUT', '/licenses/2', card(4)],
  ['GET', '/mail'],
  ['GET', '/history'],
])("%s /api/users/{id}%s does not find another's person", async (...[method, path, body]) => {
  expect(statusAndError(await as(boss)(method, `/api/users/${foreign.id}${path}`, body))).toEqual([
    404,
    'Usuario no encontrado',
  ]);
});

test("nor their license under one's own person", async () => {
  expect((await as(boss)('PUT', `/api/users/${own.id}/licenses/2`, card(4))).status).toBe(404);
});

test.each([
  { usuarioCorreo: 'jefe@example.com' },
  { usuarioRolId: 0 },
  { departamentoId: 8 },
  { departamentosSupervisados: [] },
  { deshabilitado: false },
  { usuarioDpi: null },
])('a supervisor cannot send %j', async (change) => {
  expect((await as(boss)('PATCH', `/api/users/${own.id}`, { usuarioNombre: 'Otro', ...change })).status).toBe(
    403,
  );
  expect((await service.me(own.token)).body.usuario_nombre).not.toBe('Otro');
});

test("a supervisor corrects a name and a phone, but not an administrator's", async () => {
  const change = { usuarioApellido: 'Tzul', usuarioCelular: '5555 0100', usuarioRolId: null };
  expect((await as(boss)('PATCH', `/api/users/${own.id}`, change)).body).toMatchObject({
    usuario_apellido: 'Tzul',
    usuario_celular: '5555 0100',
  });
  expect((await as(boss)('GET', `/api/users/${own.id}/history`)).body.eventos).toMatchObject([
    { evento: 'usuario_modificado', detalle: 'usuario_apellido, usuario_celular', actor_id: boss.id },
    { evento: 'usuario_registrado' },
  ]);
  expect((await as(boss)('PATCH', `/api/users/${admin.id}`, change)).status).toBe(403);
  expect((await as(boss)('POST', `/api/users/${admin.id}/licenses`, card(4))).status).toBe(403);
});

test('a move, and the end of supervision, act at once', async () => {
  await as(admin)('PATCH', `/api/users/${foreign.id}`, { departamentoId: 8 });
  expect((await as(boss)('GET', '/api/licenses')).body.licencias).toHaveLength(2);
  await as(admin)('PATCH', `/api/users/${boss.id}`, { departamentosSupervisados: [] });
  expect((await as(boss)('GET', '/api/licenses')).status).toBe(403);
});
