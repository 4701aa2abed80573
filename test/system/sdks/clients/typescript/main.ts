import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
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
assert.deepEqual(changed.data, { ...me.data, usuario_celular: '5555 0199', version: me.data.version + 1 });

const invalid = await api.POST('/api/register', { body: { ...driver, usuarioPassword: 'corta' } });
assert.equal(invalid.response.status, 400);
assert.ok(invalid.error && 'details' in invalid.error);
assert.equal(invalid.error.details?.[0]?.field, 'usuarioPassword');

const taken = await api.POST('/api/register', { body: driver });
assert.equal(taken.response.status, 409);
assert.equal(taken.error?.error, 'Login o correo ya registrado');

// The media type leaves out the CSV and the workbook, which the report can also answer.
const program = createClient<paths, 'application/json'>({
  baseUrl: process.env.API_URL,
  headers: { Authorization: `Bearer ${process.env.API_KEY}`, Prefer: 'errors=detailed' },
});

const states: components['schemas']['LicenseState'][] = ['vencida', 'sin_fecha'];
const logins: string[] = [];
let cursor: string | undefined;
do {
  const { data } = await program.GET('/api/licenses', {
    params: { query: { estado: states.join(), limit: 2, cursor } },
  });
  assert.ok(data);
  logins.push(...data.licencias.map((license) => license.usuario_login));
  cursor = data.siguiente ?? undefined;
} while (cursor);
assert.deepEqual(logins, ['late1', 'late2', 'late3']);

const missing = await program.GET('/api/users/{id}', { params: { path: { id: 999 } } });
assert.equal(missing.error?.code, 'user_not_found');

const office = createClient<paths>({
  baseUrl: process.env.API_URL,
  headers: { Authorization: `Bearer ${process.env.WRITING_KEY}`, Prefer: 'errors=detailed' },
});
const path = { code: '007-typescript' };
const card = { licenciaTipo: 2, licenciaNumero: '77', licenciaFechaVencimiento: process.env.EXPIRY };
const employee = {
  usuarioNombre: 'Luis',
  usuarioApellido: 'Coy',
  departamentoId: 5,
  poseeLicencia: true,
  ...card,
};

const hired = await office.PUT('/api/employees/{code}', { params: { path }, body: employee });
assert.equal(hired.response.status, 201);
assert.equal(hired.data?.codigo_empleado, path.code);
const { usuario_id: id, version, licencias } = hired.data;

const mayDrive = async (licenciaTipo: number[]) =>
  (await program.GET('/api/users/{id}/eligibility', { params: { path: { id }, query: { licenciaTipo } } }))
    .data;
assert.equal((await mayDrive([1, 2]))?.puede_conducir, true);
assert.equal((await mayDrive([4]))?.motivo, 'sin_licencia');

const setPhone = (usuarioCelular: string) =>
  office.PATCH('/api/users/{id}', {
    params: { path: { id }, header: { 'If-Match': `"${version}"` } },
    body: { usuarioCelular },
  });
assert.equal((await setPhone('5555 0101')).response.status, 200);
const stale = await setPhone('5555 0102');
assert.deepEqual([stale.response.status, stale.error?.code], [412, 'stale']);

const holder = created.data.user.usuario_id;
const openReviews = async () =>
  (await office.GET('/api/reviews', { params: { query: { usuarioId: holder } } })).data?.revisiones ?? [];
const [review] = await openReviews();
const accepted = await office.POST('/api/reviews/{id}/accept', {
  params: { path: { id: review.revision_id } },
  body: { vigenteDesde: '2025-01-10', licenciaFechaVencimiento: '2030-01-15' },
});
assert.deepEqual([accepted.response.status, await openReviews()], [204, []]);
const history = await office.GET('/api/users/{id}/license-history', { params: { path: { id: holder } } });
const entry = history.data?.entradas[0];
assert.equal(entry?.vigente_desde, '2025-01-10');
const undo = () =>
  office.POST('/api/users/{id}/license-history/{entryId}/undo', {
    params: { path: { id: holder, entryId: entry.id } },
    body: { motivo: 'Era de otro piloto' },
  });
assert.equal((await undo()).response.status, 204);
assert.equal((await openReviews()).length, 1);
assert.equal((await undo()).error?.code, 'already_undone');

const picture = await readFile('card.png');
const saved = await office.PUT('/api/users/{id}/licenses/{licenseId}', {
  params: { path: { id, licenseId: licencias[0].licencia_id } },
  body: { ...card, foto: picture.toString('base64') },
});
assert.ok(saved.data?.foto_id);

const own = await api.POST('/api/me/licenses', {
  headers,
  body: { ...card, foto: picture.toString('base64') },
});
assert.ok(own.data?.foto_id && own.data.por_revisar);
const photo = await api.GET('/api/photos/{id}', {
  headers,
  params: { path: { id: own.data.foto_id } },
  parseAs: 'arrayBuffer',
});
assert.ok(photo.data && picture.equals(Buffer.from(photo.data)));

// This service has no mail server.
const admin = { Authorization: `Bearer ${process.env.ADMIN_TOKEN}`, Prefer: 'errors=detailed' };
assert.equal((await api.POST('/api/mail/retry', { headers: admin })).error?.code, 'no_mail_server');

const kind = await api.POST('/api/paper-types', { headers: admin, body: { nombre: 'Salud typescript' } });
const job = await api.POST('/api/jobs', { headers: admin, body: { nombre: 'Piloto typescript' } });
assert.ok(kind.data && job.data);
const [papelTipo, puestoId] = [kind.data.id, job.data.id];
await api.POST('/api/requirements', { headers: admin, body: { papelTipo, puestoId } });
await office.PUT('/api/employees/{code}', { params: { path }, body: { ...employee, puestoId } });
// A field that is left out keeps its value.
const synced = await office.PUT('/api/employees/{code}', { params: { path }, body: employee });
assert.equal(synced.data?.puesto_id, puestoId);

async function dispatch() {
  const { data } = await program.GET('/api/employees/{code}/eligibility', { params: { path } });
  return [data?.puede_conducir, data?.impedimentos.map(({ texto }) => texto)];
}
assert.deepEqual(await dispatch(), [false, ['Salud typescript: falta']]);

const pdf = await readFile('paper.pdf');
const dated = { papelTipo, papelFechaVencimiento: process.env.EXPIRY };
const entered = await office.POST('/api/users/{id}/papers', {
  params: { path: { id } },
  body: { ...dated, papelNumero: 'TS-1', archivos: [pdf.toString('base64')] },
});
assert.ok(entered.data);
assert.deepEqual(await dispatch(), [true, []]);
const { data: paper } = await office.PUT('/api/users/{id}/papers/{paperId}', {
  params: { path: { id, paperId: entered.data.papel_id } },
  body: { ...dated, papelConfirmado: true },
});
assert.equal(paper?.papel_numero, 'TS-1');
const file = await api.GET('/api/photos/{id}', {
  headers: admin,
  params: { path: { id: paper.archivos[0].foto_id } },
  parseAs: 'arrayBuffer',
});
assert.ok(file.data && pdf.equals(Buffer.from(file.data)));

const hold = await api.POST('/api/users/{id}/holds', {
  headers: admin,
  params: { path: { id } },
  body: { motivo: 'Accidente' },
});
assert.ok(hold.data);
assert.deepEqual(await dispatch(), [false, ['Tiene una suspensión']]);
await api.DELETE('/api/users/{id}/holds/{holdId}', {
  headers: admin,
  params: { path: { id, holdId: hold.data.id } },
});
assert.deepEqual(await dispatch(), [true, []]);

const twin = await api.POST('/api/register', {
  body: { ...driver, usuarioLogin: 'twin-typescript', usuarioCorreo: 'twin.typescript@example.com' },
});
assert.ok(twin.data);
const other = { usuarioId: twin.data.user.usuario_id };
const preview = await api.GET('/api/users/{id}/merge', {
  headers: admin,
  params: { path: { id }, query: other },
});
const merged = await api.POST('/api/users/{id}/merge', {
  headers: admin,
  params: { path: { id }, header: { 'If-Match': `"${preview.data?.version}"` } },
  body: other,
});
assert.deepEqual(merged.data, { usuario_id: id, usuario_unido_id: other.usuarioId });

const sheet = await api.GET('/api/sheet', { headers: admin, parseAs: 'arrayBuffer' });
assert.ok(sheet.data && Buffer.from(sheet.data).toString('latin1').startsWith('PK'));

const statement = await api.GET('/api/users/{id}/statement', { headers: admin, params: { path: { id } } });
assert.equal(statement.data?.puede_conducir, true);
const query = { estado: 'al_dia,por_vencer,incompleto' };
const { data: matrix } = await api.GET('/api/standings', { headers: admin, params: { query } });
assert.ok(
  typeof matrix === 'object' && matrix.personas.some((row) => row.usuario_id === id && row.puede_conducir),
);
const { data: month } = await api.GET('/api/reports/monthly', { headers: admin });
assert.ok(month?.total.meses[0]?.porcentaje === null && month.total.meses[11]?.porcentaje);
const pack = await api.GET('/api/standings/pack', { headers: admin, parseAs: 'arrayBuffer' });
assert.ok(pack.data && Buffer.from(pack.data).includes('SHA256SUMS'));
