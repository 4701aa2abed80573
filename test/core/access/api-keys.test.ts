import { license, person } from '../../support/client.js';
import { callsOf } from '../../support/staff.js';
import { useService } from '../../support/world.js';

const service = useService({ PASSWORD_HASH: 'argon2id' });
const as = callsOf(service);
const apiKeys = (...args) => service.command(['api-keys', ...args]);
let admin, ana, writer;

beforeAll(async () => {
  admin = await service.makeAdministrator(await service.signUp());
  ana = await service.signUp(license('2030-01-15'));
  writer = await service.makeApiKey(true);
});

test('a key is printed alone, stored hashed, listed with its last use, and revoked at once', async () => {
  const { stdout } = await apiKeys('create', 'nómina');
  expect(stdout).toMatch(/^rk_[\w-]{43}\n$/);
  const key = { token: stdout.trim() };
  expect(await service.tablesWith(key.token.slice(3))).toEqual([]);
  expect((await as(key)('GET', '/api/licenses')).body.licencias).toHaveLength(1);
  const [list, twice] = [await apiKeys('list'), await apiKeys('create', 'nómina')];
  expect(list.stdout).toMatch(/write .* never used\nnómina +read .* last used 20/);
  expect([twice.code, twice.stdout]).toEqual([1, '']);
  await apiKeys('revoke', 'nómina');
  expect((await as(key)('GET', '/api/licenses')).status).toBe(401);
});

test('the audit record names the key that made a change', async () => {
  const same = { usuarioCorreo: ana.email, usuarioRolId: 0, departamentosSupervisados: [] };
  expect((await as(writer)('PATCH', `/api/users/${ana.id}`, { ...same, usuarioNombre: 'Rosa' })).status).toBe(
    200,
  );
  expect((await as(admin)('GET', '/api/audit')).body.eventos[0]).toMatchObject({
    evento: 'usuario_modificado',
    clave_api: writer.name,
    actor_id: null,
  });
});

test('no key makes an administrator or a supervisor, changes an address, or touches an administrator', async () => {
  const attempts = [
    ['PATCH', `/api/users/${ana.id}`, { usuarioRolId: 100 }],
    ['PATCH', `/api/users/${ana.id}`, { departamentosSupervisados: [5] }],
    ['PATCH', `/api/users/${ana.id}`, { usuarioCorreo: 'otro@example.com' }],
    ['POST', '/api/users', person({ usuarioRolId: 100 })],
    ['POST', '/api/users', person({ departamentosSupervisados: [5] })],
    ['POST', '/api/register', person({ usuarioRolId: 100 })],
    ['PATCH', `/api/users/${admin.id}`, { deshabilitado: true }],
    ['DELETE', `/api/users/${admin.id}`],
  ];
  for (const attempt of attempts)
    expect([attempt, (await as(writer)(...attempt)).status]).toEqual([attempt, 403]);
  expect((await as(writer)('POST', '/api/users', person({ usuarioRolId: 1 }))).status).toBe(201);
});
