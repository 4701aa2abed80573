import assert from 'node:assert/strict';
import createClient from 'openapi-fetch';
import type { paths } from './registro.js';

const api = createClient<paths>({
  baseUrl: process.env.API_URL,
  headers: { Authorization: `Bearer ${process.env.API_KEY}`, Prefer: 'errors=detailed' },
});

const logins: string[] = [];
let cursor: string | undefined;
do {
  const { data } = await api.GET('/api/licenses', {
    params: { query: { estado: 'vencida', limit: 2, cursor } },
  });
  assert.ok(typeof data === 'object');
  logins.push(...data.licencias.map((license) => license.usuario_login));
  cursor = data.siguiente ?? undefined;
} while (cursor);
assert.deepEqual(logins, ['late1', 'late2', 'late3']);

const missing = await api.GET('/api/users/{id}', { params: { path: { id: 999 } } });
assert.equal(missing.error?.code, 'user_not_found');
