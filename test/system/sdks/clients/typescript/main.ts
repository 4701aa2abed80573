import assert from 'node:assert/strict';
import createClient from 'openapi-fetch';
import type { components, paths } from './registro.js';

const api = createClient<paths>({ baseUrl: process.env.API_URL });
const driver: components['schemas']['RegisterRequest'] = {
  usuarioLogin: 'typescript',
  usuarioCorreo: 'muñoz.typescript@example.com',
  usuarioPassword: 'volcan-de-agua-77',
  usuarioNombre: 'José',
  usuarioApellido: 'Muñoz',
  departamentoId: 5,
  usuarioNit: '4567891-K',
  poseeLicencia: true,
  licenciaTipo: 3,
  licenciaNumero: '3012457890101',
  licenciaFechaVencimiento: '2040-01-15',
};

const created = await api.POST('/api/register', { body: driver });
assert.ok(created.data, created.error?.error);
const headers = { Authorization: `Bearer ${created.data.token}` };

const me = await api.GET('/api/me', { headers });
assert.equal(me.data?.usuario_apellido, 'Muñoz');
assert.equal(me.data.licencia?.licencia_fecha_vencimiento, '2040-01-15');

const changed = await api.PATCH('/api/me', { headers, body: { usuarioCelular: '5555 0199' } });
assert.deepEqual(changed.data, { ...me.data, usuario_celular: '5555 0199' });

const invalid = await api.POST('/api/register', { body: { ...driver, usuarioPassword: 'corta' } });
assert.equal(invalid.response.status, 400);
assert.ok(invalid.error && 'details' in invalid.error);
assert.equal(invalid.error.details?.[0]?.field, 'usuarioPassword');

const taken = await api.POST('/api/register', { body: driver });
assert.equal(taken.response.status, 409);
assert.equal(taken.error?.error, 'Login o correo ya registrado');

const program = createClient<paths>({
  baseUrl: process.env.API_URL,
  headers: { Authorization: `Bearer ${process.env.API_KEY}`, Prefer: 'errors=detailed' },
});

const logins: string[] = [];
let cursor: string | undefined;
do {
  const { data } = await program.GET('/api/licenses', {
    params: { query: { estado: 'vencida', limit: 2, cursor } },
  });
  assert.ok(typeof data === 'object');
  logins.push(...data.licencias.map((license) => license.usuario_login));
  cursor = data.siguiente ?? undefined;
} while (cursor);
assert.deepEqual(logins, ['late1', 'late2', 'late3']);

const missing = await program.GET('/api/users/{id}', { params: { path: { id: 999 } } });
assert.equal(missing.error?.code, 'user_not_found');
